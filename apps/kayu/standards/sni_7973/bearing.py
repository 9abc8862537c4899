"""Dowel bearing strengths. The SI coefficients are exact conversions of the NDS's."""

from apps.kayu.standards.sni_7973 import SNI_7973
from apps.sheet.expressions import Value, cos, sin, sqrt
from apps.sheet.kinds import STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

SMALL_DIAMETER = 6.35  # mm; below it the direction of the grain does not matter
GRAVITY_RANGE = (0.31, 0.73)  # of the species that the formulas' tables cover


def timber_bearing(sheet: Sheet, symbol: str, label: Text, gravity: Value, diameter: Value, angle: Value) -> Value:
    """`diameter` is nominal, and `angle` lies between load and grain."""
    clause = SNI_7973("11")
    if sheet.holds(diameter < SMALL_DIAMETER - 1e-9, _("bearing is the same in every direction")):
        return sheet.step(symbol, 114.5 * gravity**1.84, STRESS, label, clause)
    along, across = 77.2 * gravity, 212 * gravity**1.45 / sqrt(diameter)
    if angle.value in (0, 90):
        return sheet.step(symbol, across if angle.value else along, STRESS, label, clause)
    along = sheet.step("F_e∥", along, STRESS, _("Bearing strength along the grain"), clause)
    across = sheet.step("F_e⊥", across, STRESS, _("Bearing strength across the grain"), clause)
    return sheet.step(
        symbol, along * across / (along * sin(angle) ** 2 + across * cos(angle) ** 2), STRESS, label, clause
    )
