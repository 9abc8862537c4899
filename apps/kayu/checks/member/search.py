"""The smallest stock sizes that pass."""

from dataclasses import replace

from apps.kayu.checks.member.calculation import calculate
from apps.kayu.checks.member.input import Member
from apps.kayu.standards.stock import SAWN_SIZES
from apps.sheet.check import Advice, Suggestion
from apps.sheet.expressions import Value
from apps.sheet.kinds import LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _, compose

SUGGESTIONS = 3


def smallest_sizes(given: Member) -> Advice:
    if given.net_area or given.CF or given.Cfu:
        return Advice([], _("The net area and typed size factors belong to one size. Empty them to search."))
    found = []
    for width, depth in sorted(SAWN_SIZES, key=lambda size: size[0] * size[1]):
        trial = replace(given, width=Value("b", width, LENGTH), depth=Value("d", depth, LENGTH))
        if any(trial.problems()):
            continue
        calculate(sheet := Sheet(), trial)
        if sheet.status == "pass":
            summary = compose("{width}/{depth} cm", width=width // 10, depth=depth // 10)
            found.append(Suggestion(summary, {"width": f"{width} mm", "depth": f"{depth} mm"}, sheet.governing_ratio))
        if len(found) == SUGGESTIONS:
            break
    return Advice(found, None if found else _("No stock size passes. See what fails or is missing on the sheet."))
