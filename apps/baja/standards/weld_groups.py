"""Fillet welds as lines of unit throat: the elastic method, and the effect of length (SNI 1729 J2.2b)."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.expressions import Value
from apps.sheet.kinds import NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

Point = tuple[float, float]
Line = tuple[Point, Point]


class LineProperties(NamedTuple):
    length: float
    centroid: Point
    ix: float
    iy: float
    ixy: float


def line_properties(lines: Sequence[Line]) -> LineProperties:
    length = sum(math.dist(*line) for line in lines)
    cx, cy = (sum(math.dist(a, b) * (a[axis] + b[axis]) / 2 for a, b in lines) / length for axis in (0, 1))
    ix = iy = ixy = 0.0
    for (x1, y1), (x2, y2) in lines:
        dx, dy, x, y = x2 - x1, y2 - y1, (x1 + x2) / 2 - cx, (y1 + y2) / 2 - cy
        own = math.hypot(dx, dy)
        ix += own * (y * y + dy * dy / 12)
        iy += own * (x * x + dx * dx / 12)
        ixy += own * (x * y + dx * dy / 12)
    return LineProperties(length, (cx, cy), ix, iy, ixy)


def overlap(one: Line, other: Line) -> bool:
    """Whether they share more than a millimetre of one straight line."""
    (x, y), length = one[0], math.dist(*one)
    ux, uy = (one[1][0] - x) / length, (one[1][1] - y) / length
    if any(abs((px - x) * uy - (py - y) * ux) > 0.5 for px, py in other):
        return False
    start, end = sorted((px - x) * ux + (py - y) * uy for px, py in other)
    return min(end, length) - max(start, 0) > 1


def long_weld_factor(sheet: Sheet, length: Value, size: Value) -> Value | None:
    """For an end-loaded weld. None where its whole length counts."""
    clause = SNI_1729("J2.2b")
    if sheet.holds(length / size <= 100, _("the whole length counts"), _("a long weld"), clause):
        return None
    is_capped = sheet.holds(length / size > 300, _("180 sizes of it count"), clause=clause)
    if is_capped:
        sheet.unconfirmed(SNI_1729(), _("the effective length of a very long weld"))
    formula = 180 * size / length if is_capped else 1.2 - 0.002 * (length / size)
    return sheet.step("β", formula, NUMBER, _("Reduction for length"), clause, name="beta")
