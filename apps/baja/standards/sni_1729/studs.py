"""Section I8: headed studs."""

from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.expressions import PI, Value, least, sqrt
from apps.sheet.kinds import AREA, FORCE, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

STUD_STRENGTH = Value("F_u", 448, STRESS)
NORMAL_DENSITY = Value("w_c", 2300)


def strength_of_studs(sheet: Sheet, count: Value, diameter: Value, fc: Value, *, in_ribs: bool) -> Value:
    """In normal-weight concrete. In a deck, they are taken as pairs on the weak side of ribs that cross the beam."""
    sheet.basis.append(_("Studs of 448 MPa in normal-weight concrete; in a deck, at most two to a rib."))
    group, position = (0.85, 0.6) if in_ribs else (1, 0.75)
    one = stud_strength(sheet, diameter, STUD_STRENGTH, fc, NORMAL_DENSITY, Value("R_g", group), Value("R_p", position))
    return sheet.step("ΣQ_n", count * one, FORCE, _("Strength of the studs in half the span"), name="stud_strength")


def stud_strength(
    sheet: Sheet, diameter: Value, fu: Value, fc: Value, density: Value, group: Value, position: Value
) -> Value:
    """`density` is a plain number of kg/m³; `group` and `position` are Rg and Rp."""
    clause = SNI_1729("I8.2a")
    area = sheet.step("A_sa", PI * diameter**2 / 4, AREA, _("Area of one stud"))
    # The exact conversion of the US form. The rounded SI form, 0.043, is 5 % higher.
    modulus = sheet.step(
        "E_c", 0.04096 * density**1.5 * sqrt(fc), STRESS, _("Concrete's modulus, for the studs"), clause
    )
    formula = least(0.5 * area * sqrt(fc * modulus), group * position * area * fu)
    return sheet.step("Q_n", formula, FORCE, _("Strength of one stud"), clause, name="Qn")
