"""The lightest rolled sections that pass."""

from collections.abc import Callable
from dataclasses import replace

from apps.baja.checks.member.calculation import calculate
from apps.baja.checks.member.input import Member
from apps.baja.checks.member.span import COMBINATIONS, check_deflection, span_statics
from apps.baja.checks.member.working import ADVISED_SLENDERNESS
from apps.baja.sections import SectionValues, catalogue
from apps.baja.standards.sni_1729.axial import largest_slenderness
from apps.sheet.check import Advice, Suggestion
from apps.sheet.sheet import Sheet
from apps.sheet.text import _, compose

SUGGESTIONS = 5


def lightest_sections(given: Member) -> Advice:
    if given.net_area:
        return Advice([], _("A typed net area belongs to one section. Give the holes instead to search."))
    may_pass, found = _screen(given), []
    for section in catalogue():
        if not may_pass(section.values) or any((trial := replace(given, section=section)).hole_problems()):
            continue
        calculate(sheet := Sheet(), trial)
        if sheet.status == "pass":
            summary = compose("{name}; {mass}", name=section.name, mass=section.values.weight)
            if not section.is_local:
                summary = _("{section}; may not be stocked locally", section=summary)
            if _is_too_slender(trial, sheet):
                summary = _("{section}; more slender than advised", section=summary)
            found.append(Suggestion(summary, {"section": section.name}, sheet.governing_ratio))
            if len(found) == SUGGESTIONS:
                break
    return Advice(
        found, None if found else _("No catalogue section passes. See what fails or is missing on the sheet.")
    )


def _is_too_slender(given: Member, sheet: Sheet) -> bool:
    limits = [limit for name, limit in ADVISED_SLENDERNESS.items() if name in sheet.verdicts]
    if not (limits and given.Lcx and given.Lcy):
        return False
    return largest_slenderness(Sheet(), given.section, given.Lcx, given.Lcy).value > min(limits)


def _screen(given: Member) -> Callable[[SectionValues], bool]:
    """Bounds that no passing section can miss: full plasticity, and stiffness under the lightest self-weight."""
    fy = given.steel.resolve(Sheet(), 0).fy.value
    axial = max((abs(row.Pu.value) for row in given.forces), default=0)
    moment = max((abs(row.Mux.value) for row in given.forces), default=0)
    inertia = 0.0
    if given.simple_span:
        lightest = replace(given, section=catalogue()[0])
        moment = max(moment, *(span_statics(lightest, *each).moment.peak().value for each in COMBINATIONS.values()))
        check_deflection(sheet := Sheet(), lightest)
        inertia = (sheet.governing_ratio or 0) * lightest.section.values.Ix.value
    deepest = given.max_depth.value + 1e-6 if given.max_depth else float("inf")
    stress = 0.901 * fy  # a little over φ Fy, so that round-off never screens out an exact pass
    return lambda own: (
        own.d.value <= deepest
        and stress * own.A.value >= axial
        and stress * own.Zx.value >= moment
        and 1.001 * own.Ix.value >= inertia
    )
