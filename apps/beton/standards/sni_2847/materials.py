"""Chapters 19 and 20: concrete and reinforcement."""

from apps.beton.standards.sni_2847 import SNI_2847
from apps.sheet.expressions import Value, sqrt
from apps.sheet.kinds import NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

STEEL_MODULUS = Value("E_s", 200_000, STRESS)
NORMAL_WEIGHT = Value("λ", 1)
LEAST_CONCRETE = Value("f′_c,min", 17, STRESS)
STRONGEST_BARS = Value("f_y,max", 550, STRESS)
LEAST_SEISMIC_CONCRETE = Value("f′_c,min", 21, STRESS)
STRONGEST_SEISMIC_BARS = Value("f_y,max", 420, STRESS)
OVERSTRENGTH = 1.25  # of fy, in a probable moment


def concrete_modulus(sheet: Sheet, fc: Value) -> Value:
    return sheet.step(
        "E_c", 4700 * sqrt(fc), STRESS, _("Concrete's modulus of elasticity"), SNI_2847("19.2.2.1"), name="Ec"
    )


def rupture_modulus(sheet: Sheet, fc: Value, lightweight: Value = NORMAL_WEIGHT) -> Value:
    return sheet.step(
        "f_r", 0.62 * lightweight * sqrt(fc), STRESS, _("Modulus of rupture"), SNI_2847("19.2.3.1"), name="fr"
    )


def yield_strain(sheet: Sheet, fy: Value) -> Value:
    return sheet.step("ε_y", fy / STEEL_MODULUS, NUMBER, _("Yield strain of the bars"), name="eps_y")
