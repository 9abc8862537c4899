"""Section 22.5: one-way shear."""

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import AREA_PER_LENGTH, FORCE, LENGTH, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LARGEST_ROOT = 8.3
LARGEST_STIRRUP_STRENGTH = 420


def capped_root(sheet: Sheet, fc: Value) -> Expr:
    """√f′c, as far as the concrete's share of shear, torsion or bond may use it."""
    if sheet.holds(sqrt(fc) > LARGEST_ROOT, _("the root is capped"), clause=SNI_2847("22.5.3.1")):
        note_unconfirmed(sheet, _("the cap on the root of $f′_c$"))
        return sqrt(Value("f′_c,max", LARGEST_ROOT**2, STRESS))
    return sqrt(fc)


def design_stirrup_strength(sheet: Sheet, fyt: Value) -> Value:
    clause = SNI_2847("20.2.2.4")
    if sheet.holds(fyt > LARGEST_STIRRUP_STRENGTH, _("the strength is capped"), clause=clause):
        note_unconfirmed(sheet, _("the cap on $f_yt$"))
        return sheet.state("f_yt", LARGEST_STIRRUP_STRENGTH, STRESS, _("Yield strength used for shear"), clause)
    return fyt


def concrete_shear(sheet: Sheet, root: Expr, bw: Value, d: Value, axial: Value, gross_area: Value) -> Value:
    """`root` is λ√f′c, and `axial` is positive in compression."""
    formula, clause = 0.17 * root * bw * d, "22.5.5.1"
    if axial.value:
        note_unconfirmed(sheet, _("$V_c$ with axial force"))
        if sheet.holds(axial > 0, _("axial compression"), _("axial tension")):
            formula, clause = 0.17 * (1 + axial / (14 * gross_area)) * root * bw * d, "22.5.6.1"
        else:
            formula, clause = 0.17 * greatest(1 + axial / (3.5 * gross_area), 0) * root * bw * d, "22.5.7.1"
    return sheet.step("V_c", formula, FORCE, _("Shear strength of the concrete"), SNI_2847(clause), name="Vc")


def stirrup_shear(sheet: Sheet, area: Value, spacing: Value, fyt: Value, d: Value) -> Value:
    label = _("Shear strength of the stirrups")
    return sheet.step("V_s", area * fyt * d / spacing, FORCE, label, SNI_2847("22.5.10.5.3"), name="Vs")


def largest_stirrup_shear(sheet: Sheet, fc: Value, bw: Value, d: Value) -> Value:
    label = _("Most that stirrups may add")
    return sheet.step("V_s,max", 0.66 * sqrt(fc) * bw * d, FORCE, label, SNI_2847("22.5.1.2"), name="Vs_max")


def least_stirrups(sheet: Sheet, fc: Value, bw: Value, fyt: Value, clause: str) -> Value:
    """Beams and columns have this same rule, under clauses of their own."""
    formula = greatest(0.062 * sqrt(fc), 0.35) * bw / fyt
    return sheet.step("A_v,min/s", formula, AREA_PER_LENGTH, _("Least shear reinforcement"), clause, name="Av_s_min")


def widest_stirrup_spacing(sheet: Sheet, needed_shear: Value, fc: Value, bw: Value, d: Value, clause: str) -> Value:
    """For beams and columns alike. `needed_shear` is what the stirrups must carry."""
    formula = least(d / 2, 600)
    if sheet.holds(needed_shear > 0.33 * sqrt(fc) * bw * d, _("the spacing is halved"), _("the usual spacing")):
        note_unconfirmed(sheet, _("the halved spacing of stirrups"))
        formula = least(d / 4, 300)
    return sheet.step("s_max", formula, LENGTH, _("Widest spacing for shear"), clause, name="s_max")
