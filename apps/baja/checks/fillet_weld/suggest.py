"""Leg sizes that pass; for parallel lines, each with its shortest length."""

from bisect import bisect_left
from dataclasses import replace
from functools import partial

from apps.baja.checks.fillet_weld.calculation import calculate
from apps.baja.checks.fillet_weld.inputs import FilletWeld
from apps.sheet.check import Advice, Suggestion
from apps.sheet.expressions import amount
from apps.sheet.kinds import LENGTH, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _, compose

SIZES = (3, 4, 5, 6, 8, 10, 12, 14, 16, 20)
LENGTHS = range(40, 6001, 10)


def _tried(given: FilletWeld, length: float | None = None) -> Sheet:
    sheet = Sheet()
    calculate(sheet, replace(given, length=amount(length, LENGTH)) if length else given)
    return sheet


def _passes(given: FilletWeld, length: float) -> bool:
    return _tried(given, length).status == "pass"


def suggest(given: FilletWeld) -> Advice:
    found: list[Suggestion] = []
    for size in SIZES:
        leg = amount(size, SMALL_LENGTH)
        trial, length = replace(given, size=leg), None
        summary, changes = compose("$w$ = {size}", size=leg), {"size": f"{size} mm"}
        if given.length:
            length = LENGTHS[min(bisect_left(LENGTHS, True, key=partial(_passes, trial)), len(LENGTHS) - 1)]
            summary = compose("$w$ = {size}; $l$ = {length}", size=leg, length=amount(length, LENGTH))
            changes["length"] = f"{length} mm"
        if (sheet := _tried(trial, length)).status == "pass":
            found.append(Suggestion(summary, changes, sheet.governing_ratio))
        if len(found) == 3:
            break
    remark = _("No leg up to 20 mm passes. Add weld, thicken the parts, or see what lies outside the method.")
    return Advice(found, None if found else remark)
