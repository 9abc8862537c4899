"""Details that pass: for each type, the smallest bolt, with every part thickened until its own verdicts hold."""

import math
from dataclasses import replace
from typing import Any

from apps.baja.checks.end_plate.calculation import calculate
from apps.baja.checks.end_plate.detailing import wrench_room
from apps.baja.checks.end_plate.inputs import EndPlate
from apps.baja.standards.end_plates import PATTERNS
from apps.baja.standards.sni_1729 import bolts
from apps.sheet.check import Advice, Suggestion
from apps.sheet.expressions import Value, amount
from apps.sheet.forces import ForceRow
from apps.sheet.kinds import SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _, joined

PLATES = (8, 10, 12, 16, 19, 22, 25, 28, 32, 36, 40, 45, 50, 60)
FILLETS = (5, 6, 8, 10, 12, 14, 16, None)  # then complete penetration
REMEDIES: dict[str, tuple[str, ...]] = {
    "plate_thickness": ("plate", "plate_shear", "bolts"),
    "flange_weld": ("flange_weld", "flange_weld_minimum", "flange_weld_size"),
    "web_weld": ("web_shear", "web_weld_tension", "web_weld_size"),
    "stiffener_thickness": ("column_flange", "column_web_tension", "column_web_compression", "stiffener_size"),
    "doubler_thickness": ("panel_zone",),
    "rib_thickness": ("rib",),
}
Sizes = dict[str, float | None]


def suggest(given: EndPlate) -> Advice:
    extremes = replace(given, forces=_extreme_rows(given))
    found: list[tuple[float, Suggestion]] = []
    obstacle: Cell = _("the bolts do not fit")
    for kind, pattern in PATTERNS.items():
        for diameter in bolts.METRIC:
            sizes, sheet = _grow(extremes, kind, diameter)
            if sheet.status == "pass" and len(extremes.forces) < len(given.forces):
                sheet = _tried(given, kind, sizes)
            if sheet.status == "pass":
                found.append((diameter * (pattern.outer + pattern.inner), _suggestion(kind, sizes, sheet)))
                break
            obstacle = sheet.governing.title if sheet.governing else obstacle
    if found:
        return Advice([each for _cost, each in sorted(found, key=lambda pair: pair[0])[:5]])
    remark = _(
        "No detail up to M36 passes. The last one tried is short in: {obstacle}. Try a deeper haunch, stronger bolts or larger sections.",  # noqa: E501
        obstacle=obstacle,
    )
    return Advice([], remark)


def _extreme_rows(given: EndPlate) -> tuple[ForceRow, ...]:
    """The few rows that size the parts. A detail is then tried on all."""
    half = given.depth.value / 2
    mixes = [(moment, axial, 0) for moment in (1, -1) for axial in (half, 0, -half)] + [(0, 0, 1), (0, 0, -1)]
    chosen = {
        max((m * row.Mux.value + p * row.Pu.value + v * row.Vu.value, at) for at, row in enumerate(given.forces))[1]
        for m, p, v in mixes
    }
    return tuple(given.forces[index] for index in sorted(chosen))


def _rounded(size: float) -> float:
    return 5 * math.ceil(size / 5)


def _grow(given: EndPlate, kind: str, diameter: float) -> tuple[Sizes, Sheet]:
    pattern = PATTERNS[kind]
    pitch, edge = _rounded(wrench_room(diameter) + 5), _rounded(1.5 * diameter)
    webs = [given.section.shape.web + 2 * 12]
    if given.column:
        webs.append(given.column.shape.web + 2 * max(given.column.shape.radius, 16))
    gauge, between = _rounded(max(3 * diameter, max(webs) + 2 * diameter)), _rounded(3 * diameter)
    sizes: Sizes = dict.fromkeys(REMEDIES) | {
        "diameter": diameter,
        "pretension": None,
        "gauge": gauge,
        "plate_width": _rounded(max(given.section.shape.top.width + 20, gauge + 2 * edge)),
        "plate_thickness": next(each for each in PLATES if each >= 0.6 * diameter),
        "pitch_inside": pitch,
        "pitch_outside": pitch if pattern.outer else None,
        "row_pitch": between,
        "extension": pitch + (pattern.outer - 1) * between + edge if pattern.outer else None,
        "rib_thickness": PLATES[0] if pattern.has_rib else None,
        "flange_weld": FILLETS[0],
        "web_weld": FILLETS[0],
    }
    while True:
        sheet = _tried(given, kind, sizes)
        failing = {name: verdict for name, verdict in sheet.verdicts.items() if verdict.status != "pass"}
        if not failing or failing.keys() - {name for names in REMEDIES.values() for name in names}:
            return sizes, sheet
        unpried, asked = sheet.values["phi_Mnp"], failing["bolts"].demand if "bolts" in failing else None
        if asked and isinstance(unpried, Value) and asked > unpried:
            return sizes, sheet
        for key, names in REMEDIES.items():
            if failing.keys() & names:
                steps: list[float | None] = [*FILLETS] if key.endswith("weld") else [None, *PLATES]
                if sizes[key] == steps[-1]:
                    return sizes, sheet
                sizes[key] = steps[steps.index(sizes[key]) + 1]


def _tried(given: EndPlate, kind: str, sizes: Sizes) -> Sheet:
    changes: dict[str, Any] = {key: size and amount(size, SMALL_LENGTH) for key, size in sizes.items()}
    trial, sheet = replace(given, type=kind, **changes), Sheet()
    if not any(trial.problems()):
        calculate(sheet, trial)
    return sheet


def _suggestion(kind: str, sizes: Sizes, sheet: Sheet) -> Suggestion:
    parts: list[Cell] = [kind, f"M{sizes['diameter']}"]
    for key, label in (
        ("plate_thickness", _("plate")),
        ("stiffener_thickness", _("stiffeners")),
        ("doubler_thickness", _("doubler")),
    ):
        if size := sizes[key]:
            parts.append(joined([label, amount(size, SMALL_LENGTH)], " "))
    changes = {key: size and f"{size:g} mm" for key, size in sizes.items()}
    return Suggestion(joined(parts), {"type": kind, **changes}, sheet.governing_ratio)
