"""SNI 1729:2020 by LRFD, a module for each chapter. It adopts AISC 360-16 and keeps its numbering.

Each function gives a capacity and knows no demand, so that one call serves any number of force rows.
"""

from apps.sheet.blocks import Standard
from apps.sheet.expressions import Expr, Value, sqrt
from apps.sheet.kinds import STRESS

SNI_1729 = Standard("SNI 1729:2020")
E = Value("E", 200_000, STRESS)
G = Value("G", 77_200, STRESS)


def limit(factor: float, fy: Value) -> Expr:
    """The form that most limits of slenderness take."""
    return factor * sqrt(E / fy)
