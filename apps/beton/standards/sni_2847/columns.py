"""Chapter 10 and section 22.4: a column's axial strength, and the limits on its bars."""

import numpy as np

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS
from apps.beton.standards.sni_2847.strength_factors import PHI_SPIRAL, PHI_TENSION, PHI_TIED, TENSION_CONTROLLED
from apps.mechanics.laws import Array
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER, SMALL_LENGTH, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LARGEST_BAR_STRENGTH = 550
LEAST_CONCRETE_STRENGTH = 17
LEAST_STEEL, MOST_STEEL = 0.01, 0.08
LEAST_BARS_TIED, LEAST_BARS_SPIRAL = 4, 6


def design_bar_strength(sheet: Sheet, fy: Value) -> Value:
    clause = SNI_2847("20.2.2.4")
    if sheet.holds(fy > LARGEST_BAR_STRENGTH, _("the strength is capped"), clause=clause):
        note_unconfirmed(sheet, _("the cap on $f_y$ in columns"))
        return sheet.state("f_y", LARGEST_BAR_STRENGTH, STRESS, _("Yield strength used for the column"), clause)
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


def strength_factors(net_strain: Array, yield_strain: float, *, spiral: bool) -> Array:
    """`flexure_factor`, for a whole surface at once."""
    return np.interp(net_strain, (yield_strain, TENSION_CONTROLLED), (PHI_SPIRAL if spiral else PHI_TIED, PHI_TENSION))


def least_bar_gap(sheet: Sheet, diameter: Value, aggregate: Value) -> Value:
    formula = greatest(40, 1.5 * diameter, 4 * aggregate / 3)
    return sheet.step(
        "s_c,min", formula, LENGTH, _("Least clear spacing of column bars"), SNI_2847("25.2.3"), detail=True
    )


def widest_shear_spacing(sheet: Sheet, needed: Value, fc: Value, bw: Value, d: Value) -> Value:
    """`needed` is the shear that the ties must carry."""
    note_unconfirmed(sheet, _("the spacing of ties that carry shear"))
    is_halved = sheet.holds(needed > 0.33 * sqrt(fc) * bw * d, _("the spacing is halved"))
    formula = least(d / 4, 300) if is_halved else least(d / 2, 600)
    return sheet.step("s_max", formula, SMALL_LENGTH, _("Widest spacing for shear"), SNI_2847("10.7"))


def torsion_threshold(sheet: Sheet, root: Expr, gross: Value, perimeter: Value, axial: Value) -> Value:
    formula = 0.083 * root * (gross**2 / perimeter)
    if axial.value:
        note_unconfirmed(sheet, _("the torsion threshold of a column with axial force"))
        factor = sqrt(greatest(1 + axial / (0.33 * gross * root), 0))
        formula *= sheet.step("k_N", factor, NUMBER, _("Effect of the axial force"), SNI_2847("22.7.4"))
    return sheet.step("T_th", formula, MOMENT, _("Torsion that may be neglected"), SNI_2847("22.7.4"))
