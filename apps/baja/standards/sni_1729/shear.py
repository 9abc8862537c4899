"""Chapters G and H: shear in a web without stiffeners, and combined forces."""

from apps.baja.standards.sni_1729 import SNI_1729, E, limit
from apps.sheet.expressions import Expr, Operation, Value, sqrt
from apps.sheet.kinds import FORCE, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

UNSTIFFENED_WEB = Value("k_v", 5.34)


def design_shear(
    sheet: Sheet, depth: Value, clear: Value, web: Value, fy: Value, *, is_rolled: bool, name: str = "phi_Vn"
) -> Value:
    clause, label, yielding = SNI_1729("G2.1"), _("Design shear"), 0.6 * fy * depth * web
    if is_rolled and sheet.holds(clear / web <= limit(2.24, fy), _("a stocky rolled web"), clause=clause):
        return sheet.step("φV_n", Value("φ_v", 1) * yielding, FORCE, label, clause, name=name)
    buckling = 1.10 * sqrt(UNSTIFFENED_WEB * E / fy)
    if not sheet.holds(clear / web <= buckling, _("the web yields"), _("the web buckles"), clause):
        yielding *= sheet.step("C_v1", buckling / (clear / web), NUMBER, _("Web shear coefficient"), clause)
    return sheet.step("φV_n", Value("φ_v", 0.9) * yielding, FORCE, label, clause, name=name)


def interaction(sheet: Sheet, axial: Expr, bending: Expr) -> Value:
    """Of the two demands over their capacities."""
    is_large = sheet.holds(axial >= 0.2, _("large axial force"), _("small axial force"))
    formula = axial + Operation("/", 8, 9) * bending if is_large else axial / 2 + bending
    return sheet.step("η", formula, NUMBER, _("Axial force with bending"), SNI_1729("H1.1"))
