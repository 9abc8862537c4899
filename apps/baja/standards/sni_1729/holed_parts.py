"""Sections F13.1 and J4: a beam with holes in its flanges, and splice plates under axial force."""

from apps.baja.materials import Steel
from apps.baja.sections import SectionValues
from apps.baja.standards.sni_1729 import SNI_1729, E
from apps.baja.standards.sni_1729.axial import critical_stress
from apps.sheet.expressions import PI, Expr, Value, least, sqrt
from apps.sheet.kinds import AREA, FORCE, MOMENT, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

SWAY = Value("K", 1.2)  # the ends of the members do not touch, so they can move sideways


def holed_flexure(sheet: Sheet, own: SectionValues, steel: Steel, gross: Value, net: Value) -> Value:
    """Of the cross-section alone. `gross` and `net` are the areas of the tension flange."""
    sheet.unconfirmed(SNI_1729(), _("the rule for holes in a tension flange"))
    clause, nominal = SNI_1729("F13.1"), steel.fy * own.Zx
    factor = Value("Y_t", 1 if steel.fy.value / steel.fu.value <= 0.8 else 1.1)
    is_whole = steel.fu * net >= factor * steel.fy * gross
    if not sheet.holds(is_whole, _("the holes cost no strength"), _("the flange ruptures at its holes"), clause):
        nominal = least(nominal, steel.fu * net / gross * own.Sxt)
    return sheet.step("φM_n", 0.9 * nominal, MOMENT, _("Design moment at the holes"), clause, name="phi_Mn")


def plate_tension(sheet: Sheet, steel: Steel, gross: Value, holes: Expr) -> Value:
    """`holes` is the area that they take out."""
    sheet.unconfirmed(SNI_1729(), _("the strength of splice plates in tension and compression"))
    clause = SNI_1729("J4")
    net = sheet.step("A_e", least(gross - holes, 0.85 * gross), AREA, _("Effective net area of the plates"), clause)
    formula = least(0.9 * steel.fy * gross, 0.75 * steel.fu * net)
    return sheet.step("φR_t", formula, FORCE, _("Plates in tension"), clause)


def plate_compression(sheet: Sheet, steel: Steel, gross: Value, thickness: Value, length: Value) -> Value:
    clause, stress = SNI_1729("J4"), steel.fy
    slenderness = sheet.step("λ", SWAY * length * sqrt(12) / thickness, NUMBER, _("Slenderness of a plate"), clause)
    if not sheet.holds(slenderness <= 25, _("the plate yields"), _("the plate buckles"), clause):
        elastic = sheet.step("F_e", PI**2 * E / slenderness**2, STRESS, _("Euler stress of a plate"), SNI_1729("E3"))
        stress = critical_stress(sheet, steel.fy, elastic)
        sheet.values.pop("Fcr", None)  # the name is that of a member's stress
    return sheet.step("φR_c", 0.9 * stress * gross, FORCE, _("Plates in compression"), clause)
