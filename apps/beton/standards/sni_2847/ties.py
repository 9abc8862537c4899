"""Sections 25.7.2 and 25.7.3: ties and spirals."""

import math

from apps.beton.standards.sni_2847 import SNI_2847
from apps.sheet.expressions import Expr, Value, least
from apps.sheet.kinds import SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

FARTHEST_FROM_SUPPORT = 150  # mm clear
SPIRAL_GAPS = (25, 75)  # mm clear


def least_tie_diameter(bar_diameter: float, *, spiral: bool) -> int:
    return 10 if spiral or bar_diameter <= 32 else 13


def widest_tie_spacing(sheet: Sheet, bar: Value, tie: Value, least_size: Value) -> Value:
    formula = least(16 * bar, 48 * tie, least_size)
    return sheet.step("s_max", formula, SMALL_LENGTH, _("Widest spacing of the ties"), SNI_2847("25.7.2.1"))


def legs_needed(bars: int, clear_gap: float) -> int:
    """A leg holds each corner bar and every other bar, or every bar if they stand far apart."""
    return bars if clear_gap > FARTHEST_FROM_SUPPORT + 1e-6 else math.ceil((bars - 1) / 2) + 1


def least_spiral_ratio(gross: Value, core: Value, fc: Value, fyt: Value) -> Expr:
    return 0.45 * (gross / core - 1) * fc / fyt
