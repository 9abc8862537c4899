"""Deflection, with the rigidity that the beam really has at each place."""

from typing import NamedTuple

from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.checks.plated_beam.properties import Section
from apps.kayu.standards.pkki_1961 import PKKI, deflection_divisor
from apps.mechanics.beam import Statics, deflection, unit_load_integral
from apps.mechanics.piecewise import Piecewise
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import LENGTH, SPAN, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

MOMENT_INTEGRAL = Kind("N.mm3", "kg.cm3")


class Deflections(NamedTuple):
    line: Piecewise
    in_span: Value
    limit: Value


def check_deflection(
    sheet: Sheet, given: PlatedBeam, modulus: Value, section: Section, statics: Statics
) -> Deflections:
    sheet.section(_("Deflection"))
    beam, (start, end) = given.beam, given.plated
    plated, bare = modulus * section.inertia, modulus * section.timber_inertia
    line = deflection(statics, lambda x: plated.value if start < x < end else bare.value)

    def size_at(x: float, symbol: str, label: Text, name: str) -> Value:
        """Worked again by the unit-load method, whose terms a checker can follow."""
        place = _("at $x$ = {place}", place=amount(x, SPAN))
        work = unit_load_integral(statics, x, [given.plated])
        formula = sheet.state("Φ_p", work, MOMENT_INTEGRAL, _("$∫ M m dx$ along the plates"), place) / plated
        if given.bare:
            work = unit_load_integral(statics, x, given.bare)
            formula += sheet.state("Φ_0", work, MOMENT_INTEGRAL, _("$∫ M m dx$ beyond the plates"), place) / bare
        return sheet.step(symbol, abs(formula) if formula.value < 0 else formula, LENGTH, label, name=name)

    sheet.note(_("By the unit-load method: $m$ is the moment from a unit load at the place in question."))
    peak = line.peak([(beam.left, beam.right)])
    label = _("Largest deflection in the span") if peak.value >= 0 else _("Largest deflection in the span, upward")
    in_span = size_at(peak.at, "δ", label, "deflection")
    divisor = given.deflection_limit or deflection_divisor(sheet, given.exposure)
    limit = sheet.step("δ̄", given.span / divisor, LENGTH, _("Allowable deflection"), PKKI())
    sheet.verify("deflection", _("Deflection"), in_span, limit, PKKI())

    for side, title, length, stretch in (
        ("left", _("Deflection of the left overhang"), given.overhang_left, (0.0, beam.left)),
        ("right", _("Deflection of the right overhang"), given.overhang_right, (beam.right, beam.length)),
    ):
        if stretch[0] == stretch[1]:
            continue
        # An overhang that the span tips against its own load is not sagging, and no limit is meant for that.
        moments = [each.value for each in statics.moment.candidates([stretch])]
        down, up = min(moments) < 0 or not any(moments), max(moments) > 0
        moves = line.candidates([stretch])
        own = [each for each in moves if (down and each.value > 0) or (up and each.value < 0)]
        if own:
            worst = max(own, key=lambda each: abs(each.value))
            moved = size_at(worst.at, "δ_a", title, f"deflection_{side}")
            label = _("Allowable deflection, as for a span twice as long")
            sheet.verify(
                f"deflection_{side}", title, moved, sheet.step("δ̄_a", 2 * length / divisor, LENGTH, label), PKKI()
            )
        if abs((tipped := line.peak([stretch])).value) > max((abs(each.value) for each in own), default=0):
            sheet.not_checked.append(
                _(
                    "The overhang's movement of {size} at $x$ = {place}, which the span causes by tipping it.",
                    size=amount(abs(tipped.value), LENGTH),
                    place=amount(tipped.at, SPAN),
                )
            )
    return Deflections(line, in_span, limit)
