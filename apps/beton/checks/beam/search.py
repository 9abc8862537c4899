"""Suggests bars. For each size, a layout starts bare and gains only what its failing verdicts ask for."""

import math
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from apps.beton.checks.beam.calculation import calculate
from apps.beton.checks.beam.input import ConcreteBeam
from apps.beton.checks.beam.model import OPPOSITE, length, service_side
from apps.beton.layers import LayerRow
from apps.beton.notation import BarGroup, BarRow, Stirrups, bar_area
from apps.beton.standards.sni_2052 import DENSITY
from apps.beton.standards.sni_2847.beams import least_clear_spacing
from apps.sheet.blocks import Verdict
from apps.sheet.check import Advice, Suggestion
from apps.sheet.expressions import amount
from apps.sheet.kinds import MASS_PER_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, joined
from apps.sheet.units import GRAVITY

SIZES = (13, 16, 19, 22, 25, 29, 32)
STIRRUP_SIZES = (10, 13)
SIDE_SIZE = 13
WIDEST, CLOSEST, STEP = 300, 75, 25  # mm, for stirrups
MOST_LAYERS, MOST_LEGS, MOST_SIDE_BARS = 3, 6, 20
MOST_SUGGESTIONS = 4
FEW_ROWS = 8

_CLOSER_STIRRUPS = {
    "shear", "capacity_shear", "torsion", "minimum_stirrups", "stirrup_spacing", "torsion_spacing", "hoop_spacing",
}  # fmt: skip
_BY_FACE = ("minimum_steel", "crack_control", "torsion_steel", "torsion_bars", "leg_anchors")
_SERVICE = ("deflection_live", "deflection_long_term", "service_stress")


class Layout(NamedTuple):
    bottom: BarGroup
    top: BarGroup
    stirrups: Stirrups
    side_bars: int = 0

    def face(self, side: str) -> BarGroup:
        return self.bottom if side == "bottom" else self.top

    def with_face(self, side: str, bars: BarGroup) -> "Layout":
        return self._replace(bottom=bars) if side == "bottom" else self._replace(top=bars)


def suggest_bars(given: ConcreteBeam) -> Advice:
    rough = _Search(_with_extreme_rows(given))
    for stirrup in STIRRUP_SIZES:
        # Thicker stirrups can be lighter only where the thin ones crowd.
        if not any(each.stirrups.legs.count == 2 and each.stirrups.spacing >= 100 for each in rough.lightest()[:1]):
            for size in SIZES:
                rough.grow(_bare(size, stirrup))
    for layout in rough.lightest()[:3]:
        lesser = min(OPPOSITE, key=lambda side: (layout.face(side).area, side == "bottom"))
        main = layout.face(lesser).diameter
        for thinner in [each for each in SIZES if each < main]:
            rough.grow(_bare(main, layout.stirrups.legs.diameter).with_face(lesser, BarGroup(2, thinner)))

    full = rough
    if rough.given is not given:
        full = _Search(given, obstacles=rough.obstacles)
        for layout in rough.lightest()[:MOST_SUGGESTIONS]:
            full.grow(layout)
    if not full.passing:
        obstacles = min(full.obstacles, key=len, default=[_("Clear spacing of bars")])
        remark = _("No layout passes in this section. In the way: {verdicts}.", verdicts=joined(list(obstacles), "; "))
        return Advice([], remark)
    return Advice([full.suggestion(layout) for layout in full.lightest()[:MOST_SUGGESTIONS]])


def _bare(size: float, stirrup: float) -> Layout:
    return Layout(BarGroup(2, size), BarGroup(2, size), Stirrups(BarGroup(2, stirrup), WIDEST))


def _with_extreme_rows(given: ConcreteBeam) -> ConcreteBeam:
    """A long table is searched on the rows that hold its extremes, and only the best layouts meet every row."""
    if len(given.forces) <= FEW_ROWS:
        return given
    axial, moment, lateral, shear, torque = (
        np.array([getattr(row, key).value for row in given.forces]) for key in ("Pu", "Mux", "Muy", "Vu", "Tu")
    )
    b, h, shear, torque = given.width.value, given.depth.value, abs(shear), abs(torque)
    # Roughly the force in the stirrups, and in each face's bars.
    scores = [
        axial,
        -axial,
        abs(lateral),
        shear,
        torque,
        shear + 1.6 * torque / b,
        shear + 1.6 * torque / b - axial / 4,
    ]
    for chord in (moment / (0.8 * h), -moment / (0.8 * h)):
        scores += [chord, chord - axial / 2, chord - axial / 2 + torque / b, chord - axial / 2 + torque / (2 * b)]
    indices = {int(score.argmax()) for score in scores}
    return replace(given, forces=tuple(given.forces[index] for index in sorted(indices)))


@dataclass
class _Search:
    given: ConcreteBeam
    passing: dict[Layout, float | None] = field(default_factory=dict)  # with the governing ratio
    obstacles: list[list[Text]] = field(default_factory=list)

    def grow(self, layout: Layout | None) -> None:
        failing: list[Verdict] = []
        while layout and (trial := self._build(layout)):
            sheet = Sheet()
            calculate(sheet, trial)
            if sheet.status == "pass":
                self.passing[layout] = sheet.governing_ratio
                return
            failing = [verdict for verdict in sheet.verdicts.values() if verdict.status != "pass"]
            if hopeless := [verdict for verdict in failing if not self._remedy(sheet, layout, verdict)]:
                failing = hopeless
                break
            layout = self._mend(sheet, layout, failing)
        if failing:
            self.obstacles.append([verdict.title for verdict in failing])

    def lightest(self) -> list[Layout]:
        return sorted(self.passing, key=self._mass)

    def suggestion(self, layout: Layout) -> Suggestion:
        rows = self._rows(layout)
        bottom, top = (" + ".join(str(bars) for face, bars in rows if face == side) for side in OPPOSITE)
        sides = str(BarGroup(layout.side_bars, SIDE_SIZE)) if layout.side_bars else None
        parts: list[Cell] = [
            _("bottom {bottom}, top {top}, stirrups {stirrups}", bottom=bottom, top=top, stirrups=str(layout.stirrups))
        ]
        parts += [_("{bars} on each side", bars=sides)] if sides else []
        parts.append(amount(self._mass(layout) * GRAVITY / 1000, MASS_PER_LENGTH))
        layers = [{"bars": str(bars), "face": face} for face, bars in rows]
        changes = {"layers": layers, "stirrups": str(layout.stirrups), "side_bars": sides}
        return Suggestion(joined(parts), changes, self.passing[layout])

    def _mass(self, layout: Layout) -> float:
        """In kg/m, with hooks of 75 mm on the stirrups."""
        given, legs = self.given, layout.stirrups.legs
        width, height = (each.value - 2 * given.cover.value for each in (given.width, given.depth))
        stirrup = bar_area(legs.diameter) * (2 * width + legs.count * height + (legs.count - 1) * 150)
        along = layout.bottom.area + layout.top.area + 2 * layout.side_bars * bar_area(SIDE_SIZE)
        return (along + stirrup / layout.stirrups.spacing) * DENSITY * 1e-6

    def _per_layer(self, layout: Layout, side: str) -> int:
        size = layout.face(side).diameter
        gap = least_clear_spacing(length(size), self.given.aggregate).value
        room = self.given.width.value - 2 * (self.given.cover.value + layout.stirrups.legs.diameter)
        return math.floor((room + gap) / (size + gap) + 1e-9)

    def _rows(self, layout: Layout) -> list[tuple[str, BarGroup]]:
        """Full layers from each face inward."""
        rows = []
        for side in OPPOSITE:
            bars, most = layout.face(side), self._per_layer(layout, side)
            rows += [(side, replace(bars, count=min(most, left))) for left in range(bars.count, 0, -most)]
        return rows

    def _build(self, layout: Layout) -> ConcreteBeam | None:
        if any(
            (most := min(self._per_layer(layout, side), 100)) < 2 or layout.face(side).count > MOST_LAYERS * most
            for side in OPPOSITE
        ):
            return None
        if layout.stirrups.legs.count > MOST_LEGS or layout.side_bars > MOST_SIDE_BARS:
            return None
        rows = tuple(
            LayerRow(bars=BarRow((bars,)), face=side, depth=None, area=None) for side, bars in self._rows(layout)
        )
        sides = BarRow((BarGroup(layout.side_bars, SIDE_SIZE),)) if layout.side_bars else None
        trial = replace(self.given, layers=rows, stirrups=layout.stirrups, side_bars=sides)
        return None if any(trial.problems()) else trial

    def _remedy(self, sheet: Sheet, layout: Layout, verdict: Verdict) -> str:
        """What must grow: a face, "sides", "spacing" or "legs". Empty if no steel mends it."""
        name = verdict.name
        stem, _mark, side = name.rpartition("_")
        if verdict.status == "outside":
            return ""
        if name in ("skin_bars", "torsion_bars_sides"):
            return "sides"
        if stem in _BY_FACE:
            return side
        if name in _CLOSER_STIRRUPS:
            return "spacing"
        if name in _SERVICE:
            # Once the tension bars are heavy, compression bars do more against creep.
            side = service_side(self.given)
            is_heavy = layout.face(side).count >= 2 * self._per_layer(layout, side)
            is_lopsided = layout.face(OPPOSITE[side]).area < layout.face(side).area / 2
            return OPPOSITE[side] if name == "deflection_long_term" and is_heavy and is_lopsided else side
        return {
            "flexure": str(sheet.values.get("flexure_face", "")),
            "tension_strain": OPPOSITE.get(str(sheet.values.get("strain_face")), ""),
            "axial_tension": str(sheet.values.get("flexure_face", "")),
            "srpmk_sagging": "bottom",
            "srpmk_hogging": "top",
            "hoop_legs": "legs",
        }.get(name, "")

    def _mend(self, sheet: Sheet, layout: Layout, failing: list[Verdict]) -> Layout:
        wants: dict[str, list[Verdict]] = {}
        for verdict in failing:
            wants.setdefault(self._remedy(sheet, layout, verdict), []).append(verdict)
        if "sides" in wants:  # first, since they relieve the top and bottom in torsion
            return layout._replace(side_bars=layout.side_bars + 1)
        for side in [side for side in OPPOSITE if side in wants]:
            bars = layout.face(side)
            # Strength grows no faster than the count, so most of a shortfall can be made up at once.
            shortfall = max((each.ratio or 1 for each in wants[side] if each.name == "flexure"), default=1)
            count = max(bars.count + 1, math.floor(0.9 * shortfall * bars.count))
            count += count % self._per_layer(layout, side) == 1  # a layer needs two bars to be tied
            layout = layout.with_face(side, replace(bars, count=count))
        legs, spacing = layout.stirrups.legs, layout.stirrups.spacing
        if "spacing" in wants:
            shortfall = max(each.ratio or 1 for each in wants["spacing"])
            spacing = min(spacing - STEP, STEP * math.floor(spacing / shortfall / STEP + 1e-9))
        if "legs" in wants or spacing < CLOSEST:
            legs, spacing = replace(legs, count=legs.count + 1), WIDEST
        return layout._replace(stirrups=Stirrups(legs, spacing))
