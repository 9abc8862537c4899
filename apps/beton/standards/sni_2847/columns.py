"""Chapter 10 and section 22.4: a column's axial strength, and the limits on its bars."""

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS
from apps.beton.standards.sni_2847.materials import STRONGEST_BARS
from apps.beton.standards.sni_2847.strength_factors import PHI_SPIRAL, PHI_TENSION, PHI_TIED
from apps.sheet.expressions import Expr, Value, greatest, sqrt
from apps.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LEAST_STEEL, MOST_STEEL = 0.01, 0.08
LEAST_BARS_TIED, LEAST_BARS_SPIRAL = 4, 6


def design_bar_strength(sheet: Sheet, fy: Value) -> Value:
    clause = SNI_2847("20.2.2.4")
    if sheet.holds(fy > STRONGEST_BARS.value, _("the strength is capped"), clause=clause):
        note_unconfirmed(sheet, _("the cap on $f_y$ in columns"))
        return sheet.state("f_y", STRONGEST_BARS.value, STRESS, _("Yield strength used for the column"), clause)
    return fy


def axial_limit(sheet: Sheet, fc: Value, fy: Value, gross: Value, steel: Value, *, spiral: bool) -> Value:
    formula = BLOCK_STRESS * fc * (gross - steel) + fy * steel
    squash = sheet.step(
        "P_o", formula, FORCE, _("Nominal strength in pure compression"), SNI_2847("22.4.2.2"), name="Po"
    )
    if spiral:
        note_unconfirmed(sheet, _("$P_n,max$ with a spiral"))
    formula = Value("φ", PHI_SPIRAL if spiral else PHI_TIED) * (0.85 if spiral else 0.80) * squash
    return sheet.step(
        "φP_n,max", formula, FORCE, _("Cap on the design axial strength"), SNI_2847("22.4.2.1"), name="phi_Pn_max"
    )


def tension_limit(sheet: Sheet, fy: Value, steel: Value) -> Value:
    formula = Value("φ", PHI_TENSION) * fy * steel
    return sheet.step("φP_nt", formula, FORCE, _("Design strength in pure tension"), SNI_2847("22.4"), name="phi_Pnt")


def least_bar_gap(sheet: Sheet, diameter: Value, aggregate: Value) -> Value:
    formula = greatest(40, 1.5 * diameter, 4 * aggregate / 3)
    return sheet.step(
        "s_c,min", formula, LENGTH, _("Least clear spacing of column bars"), SNI_2847("25.2.3"), detail=True
    )


def torsion_threshold(sheet: Sheet, root: Expr, gross: Value, perimeter: Value, axial: Value) -> Value:
    formula = 0.083 * root * (gross**2 / perimeter)
    if axial.value:
        note_unconfirmed(sheet, _("the torsion threshold of a column with axial force"))
        factor = sqrt(greatest(1 + axial / (0.33 * gross * root), 0))
        formula *= sheet.step("k_N", factor, NUMBER, _("Effect of the axial force"), SNI_2847("22.7.4"))
    return sheet.step("T_th", formula, MOMENT, _("Torsion that may be neglected"), SNI_2847("22.7.4"))
