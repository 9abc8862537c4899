"""The lightest stock plates that pass, in the position and over the length given."""

import dataclasses
import itertools

from apps.kayu.checks.plated_beam.calculation import calculate
from apps.kayu.checks.plated_beam.forces import STEEL_DENSITY
from apps.kayu.checks.plated_beam.input import DENSITY, PlatedBeam
from apps.kayu.standards.stock import FLAT_BAR_THICKNESSES, FLAT_BAR_WIDTHS
from apps.sheet.check import Advice, Suggestion
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import MASS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

OFFERED = 3


def lightest_plates(given: PlatedBeam) -> Advice:
    suggestions: list[Suggestion] = []
    closest = None
    for width, thickness in sorted(
        itertools.product(FLAT_BAR_WIDTHS, FLAT_BAR_THICKNESSES), key=lambda size: size[0] * size[1]
    ):
        trial = dataclasses.replace(
            given,
            plate_width=_resized(given.plate_width, width),
            plate_thickness=_resized(given.plate_thickness, thickness),
        )
        if any(trial.problems()):
            continue
        calculate(sheet := Sheet(), trial)
        if sheet.status == "pass":
            suggestions.append(_suggestion(trial, width, thickness, sheet.governing_ratio))
            if len(suggestions) == OFFERED:
                break
        elif (verdict := sheet.governing) and (closest is None or (verdict.ratio or 0) < (closest.ratio or 0)):
            closest = verdict
    if suggestions:
        return Advice(suggestions)
    if closest is None:
        return Advice([], _("No stock plate fits this timber."))
    return Advice([], _("No stock plate passes. What stands in the way: {title}.", title=closest.title))


def _resized(size: Value, millimetres: float) -> Value:
    return Value(size.symbol, millimetres, size.kind)


def _suggestion(trial: PlatedBeam, width: int, thickness: int, ratio: float | None) -> Suggestion:
    start, end = trial.plated
    mass = amount(2 * width * thickness * (end - start) * STEEL_DENSITY * DENSITY.size("si"), MASS)
    summary = _("Two plates {width} × {thickness} mm, {mass}", width=width, thickness=thickness, mass=mass)
    return Suggestion(summary, {"plate_width": f"{width} mm", "plate_thickness": f"{thickness} mm"}, ratio)
