"""Buckling of a steel strut by the ω method of PPBBI 1984, the allowable-stress steel rules of PKKI's time."""

from apps.sheet.blocks import Standard
from apps.sheet.expressions import PI, Value, greatest, least, sqrt
from apps.sheet.kinds import NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

PPBBI = Standard("PPBBI 1984")
UNCONFIRMED = _("Unconfirmed: the buckling factor ω of PPBBI 1984. It keeps a factor of at least 2.4 on Euler's load.")

STOCKY, SLENDER = 0.183, 1
NUMERATOR, POLE, ELASTIC = 1.41, 1.593, 2.381
GREATEST_SLENDERNESS = 200


def limiting_slenderness(sheet: Sheet, modulus: Value, allowable: Value) -> Value:
    label = _("Limiting slenderness, with a yield stress of 1.5 times the allowable")
    return sheet.step("λ_g", PI * sqrt(modulus / (0.7 * (1.5 * allowable))), NUMBER, label, PPBBI())


def buckling_factor(sheet: Sheet, relative: Value) -> Value:
    label = _("Buckling factor")
    if sheet.holds(relative <= STOCKY, _("stocky: no buckling")):
        return sheet.state("ω", 1, NUMBER, label, PPBBI(), name="omega")
    if sheet.holds(relative < SLENDER, _("inelastic buckling"), _("elastic buckling")):
        return sheet.step("ω", NUMERATOR / (POLE - relative), NUMBER, label, PPBBI(), name="omega")
    return sheet.step("ω", ELASTIC * relative**2, NUMBER, label, PPBBI(), name="omega")


def slenderness_for(sheet: Sheet, factor: Value) -> Value:
    """The inverse of `buckling_factor`."""
    if sheet.holds(factor < ELASTIC, _("inelastic buckling"), _("elastic buckling")):
        formula = least(POLE - NUMERATOR / greatest(factor, 1), 0.999)
    else:
        formula = sqrt(factor / ELASTIC)
    return sheet.step("λ_s,max", formula, NUMBER, _("Relative slenderness that this allows"), PPBBI())
