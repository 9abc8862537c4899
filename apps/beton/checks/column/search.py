"""The lightest bars and ties that pass, in the section given."""

import bisect
import heapq
import math
from collections.abc import Iterator
from dataclasses import replace

from apps.beton.checks.column.calculation import calculate, check_transverse
from apps.beton.checks.column.detailing import check_bars
from apps.beton.checks.column.input import MOST_IN_A_RING, MOST_ON_A_FACE, Column
from apps.beton.checks.column.magnification import slender_axes
from apps.beton.checks.column.properties import section_properties
from apps.beton.checks.column.strength import rate_rows
from apps.beton.notation import BarGroup, Stirrups, bar_area
from apps.beton.standards.sni_2052 import DENSITY
from apps.beton.standards.sni_2847.columns import LEAST_STEEL
from apps.beton.standards.sni_2847.ties import least_tie_diameter, legs_needed
from apps.sheet.blocks import Verdict
from apps.sheet.check import Advice, Document, Suggestion
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import LENGTH, MASS_PER_LENGTH, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

OFFERED, COMPARED, MOST_TRIED = 3, 6, 40
BAR_SIZES, TIE_SIZES = (13, 16, 19, 22, 25, 29, 32, 36), (10, 13, 16)
SPACINGS = (50, 60, 75, 100, 125, 150, 200, 250, 300)
WIDEST_PITCH = 350  # mm between bars
_KEPT_ROWS = 6


def suggest_bars(given: Column) -> Advice:
    cover = math.ceil(round(max(given.least_cover.value, given.cover.value if given.cover else 0), 6))
    if given.bar_offset:
        cover = max(cover, math.floor(given.bar_offset.value - given.bar_diameter.value / 2 - given.placing_tie))
    bare = replace(given, cover=amount(cover, LENGTH), bar_offset=None, ties=None, cross_legs=None, middle_spacing=None)
    search = _Search(_with_critical_rows(bare))
    chains = [chain for size in BAR_SIZES for chain in _chains(search.base, size)]
    strong = [chain[bisect.bisect_left(chain, True, key=search.is_strong) :] for chain in chains]
    queue = {trial.layout: trial for trial in heapq.merge(*strong, key=lambda each: each.layout.steel_area)}
    designs: list[Column] = []
    for trial in list(queue.values())[:MOST_TRIED]:
        if (design := search.with_ties(trial)) and search.passes(design):
            designs.append(design)
        if len(designs) == COMPARED:
            break
    suggestions = []
    for design in sorted(designs, key=_mass):
        calculate(sheet := Sheet(), replace(design, forces=given.forces))
        if search.accepts(sheet):
            suggestions.append(_suggestion(design, sheet.governing_ratio))
        if len(suggestions) == OFFERED:
            break
    if suggestions:
        return Advice(suggestions)
    if not any(strong) and chains:
        search.passes(max((chain[-1] for chain in chains), key=lambda each: each.layout.steel_area))
    if not search.obstacle:
        return Advice([], _("No layout of bars fits this section."))
    return Advice(
        [], _("No layout passes in this section. What stands in the way: {title}.", title=search.obstacle.title)
    )


class _Search:
    def __init__(self, base: Column) -> None:
        self.base = base
        self.obstacle: Verdict | None = None
        self._strong: dict[object, bool] = {}

    def accepts(self, sheet: Sheet) -> bool:
        if sheet.status in ("pass", "info"):
            return True
        self.obstacle = sheet.governing
        return False

    def passes(self, trial: Column) -> bool:
        calculate(sheet := Sheet(), trial)
        return self.accepts(sheet)

    def is_strong(self, trial: Column) -> bool:
        if trial.layout not in self._strong:
            column = section_properties(sheet := Sheet(), trial)
            axes = slender_axes(sheet, column)
            fits_cap = max(row.Pu.value for row in trial.forces) <= column.cap.value
            self._strong[trial.layout] = (
                fits_cap and sheet.status != "fail" and rate_rows(column, axes).severity.max() <= 1
            )
        return self._strong[trial.layout]

    def with_ties(self, trial: Column) -> Column | None:
        """Ties closer than 100 mm are hard to place concrete through, so they are the last resort."""
        smallest = least_tie_diameter(trial.bar_diameter.value, spiral=trial.is_spiral)
        found = []
        for size in (size for size in TIE_SIZES if size >= smallest):
            for legs in _leg_counts(trial):
                design = self._widest(trial, size, legs)
                found += [design] if design else []
                if design and not _is_congested(design):
                    break
            if found and not _is_congested(found[-1]):
                break
        return min(found, key=lambda each: (_is_congested(each), _mass(each)), default=None)

    def _widest(self, trial: Column, size: int, legs: tuple[int, ...]) -> Column | None:
        def tied(spacing: int) -> Column:
            cross_legs = amount(legs[1]) if legs[1:] else None
            return replace(trial, ties=Stirrups(BarGroup(legs[0], size), spacing), cross_legs=cross_legs)

        spacings = [spacing for spacing in SPACINGS if spacing - size >= 4 * trial.aggregate.value / 3]
        if not self._holds(tied(spacings[0])):
            return None
        spacing = spacings[bisect.bisect_left(spacings, True, lo=1, key=lambda each: not self._holds(tied(each))) - 1]
        wider = [each for each in (150, 125, 100) if each > spacing and trial.srpmk]
        relaxed = (replace(tied(spacing), middle_spacing=Value("s", each, SMALL_LENGTH)) for each in wider)
        return next(filter(self._holds, relaxed), tied(spacing))

    def _holds(self, trial: Column) -> bool:
        if any(trial.problems()):
            return False
        column = section_properties(sheet := Sheet(), trial)
        check_bars(sheet, column)
        check_transverse(sheet, column)
        return self.accepts(sheet)


def _with_critical_rows(given: Column) -> Column:
    """The few rows likely to govern, to search with. What is offered is then checked against them all."""
    rows = given.forces
    if len(rows) <= 4 * _KEPT_ROWS:
        return given
    kept: set[int] = set()
    for chain in _chains(given, 22):
        for trial in (chain[0], chain[len(chain) // 2]):
            kept.update(rate_rows(section_properties(Sheet(), trial), []).severity.argsort()[-_KEPT_ROWS:].tolist())
    for key in ("Pu", "Mux", "Muy", "Vu", "Tu"):
        ranked = sorted(range(len(rows)), key=lambda index: getattr(rows[index], key).value)
        kept.update(ranked[:2] + ranked[-2:])
    column = section_properties(sheet := Sheet(), given)
    if not any(given.problems()):
        kept.update(rate_rows(column, slender_axes(sheet, column)).severity.argsort()[-_KEPT_ROWS:].tolist())
    # Of the rest, shear can govern only in a row that has more of it than every row with less compression.
    largest = 0.0
    for index in sorted(range(len(rows)), key=lambda index: rows[index].Pu.value):
        if abs(rows[index].Vu.value) > largest:
            largest = abs(rows[index].Vu.value)
            kept.add(index)
    return replace(given, forces=tuple(rows[index] for index in sorted(kept)))


def _chains(base: Column, size: int) -> list[list[Column]]:
    """Runs of ever more bars of one size: evenly spread, and closer on either pair of faces."""
    base = replace(base, bar_diameter=Value("d_b", size, SMALL_LENGTH))
    if base.layout.is_round:
        runs = [[replace(base, bar_count=Value("n", count)) for count in range(6, MOST_IN_A_RING + 1, 2)]]
    else:
        runs = [list(_filling(base, bias)) for bias in (1, 0.5, 2)]
    return [chain for run in runs if (chain := [trial for trial in run if _is_buildable(trial)])]


def _filling(base: Column, bias: float) -> Iterator[Column]:
    across = down = 2
    while max(across, down) <= MOST_ON_A_FACE:
        trial = replace(base, bars_x=Value("n_x", across), bars_y=Value("n_y", down))
        if trial.layout.least_pitch < 2 * trial.layout.bar_diameter:
            return
        yield trial
        first, second = (face.pitch for face in trial.layout.faces)
        across, down = across + (first * bias >= second), down + (first * bias <= second)


def _is_buildable(trial: Column) -> bool:
    layout = trial.layout
    if layout.steel_area < LEAST_STEEL * layout.gross_area or layout.least_pitch < 2 * layout.bar_diameter:
        return False
    if any(face.pitch > WIDEST_PITCH for face in layout.faces) or any(trial.problems()):
        return False
    check_bars(sheet := Sheet(), section_properties(Sheet(), trial))
    return all(verdict.status == "pass" for name, verdict in sheet.verdicts.items() if name != "concrete_grade")


def _leg_counts(trial: Column) -> list[tuple[int, ...]]:
    faces = trial.layout.faces
    if not faces:
        return [(2,)]
    fewest = [legs_needed(face.bars, face.pitch - trial.bar_diameter.value) for face in faces]
    counts = (
        tuple(min(legs + extra, face.bars) for legs, face in zip(fewest, faces, strict=True))
        for extra in (0, 1, 2, 4, MOST_ON_A_FACE)
    )
    return list(dict.fromkeys(counts))


def _is_congested(design: Column) -> bool:
    return bool(design.ties and design.ties.spacing < 100 and not design.is_spiral)


def _mass(design: Column) -> float:
    """In kg/m, without hooks and laps, and with the ties as they are at the ends."""
    layout = design.layout
    assert design.ties
    width, depth = (size - 2 * layout.cover - layout.tie_diameter for size in (layout.width, layout.depth))
    length = math.pi * width if layout.is_round else layout.legs[0] * depth + layout.legs[1] * width
    return (layout.steel_area + bar_area(layout.tie_diameter) * length / design.ties.spacing) * DENSITY / 1e6


def _suggestion(design: Column, ratio: float | None) -> Suggestion:
    layout, ties = design.layout, str(design.ties)
    changes: Document = {
        "bar_diameter": f"{layout.bar_diameter:g} mm",
        "ties": ties,
        "cover": f"{layout.cover:g} mm",
        "bar_offset": None,
    }
    if design.srpmk:
        changes["middle_spacing"] = f"{design.middle_spacing.value:g} mm" if design.middle_spacing else None
    mass = amount(_mass(design) * MASS_PER_LENGTH.size("si"), MASS_PER_LENGTH)
    if layout.is_round:
        summary = _("{bars} with {ties}, {mass}", bars=layout.name, ties=ties, mass=mass)
        return Suggestion(summary, changes | {"bar_count": layout.count}, ratio)
    across, down = layout.counts
    summary = _(
        "{bars} ({across} × {down}) with {ties} and {legs} legs across, {mass}",
        bars=layout.name,
        across=across,
        down=down,
        ties=ties,
        legs=layout.legs[1],
        mass=mass,
    )
    return Suggestion(summary, changes | {"bars_x": across, "bars_y": down, "cross_legs": layout.legs[1]}, ratio)
