"""Properties of a cold-formed lipped channel, whose bends have an inside radius equal to its thickness."""

import math
from dataclasses import dataclass
from typing import NamedTuple


class ChannelProperties(NamedTuple):
    area: float
    centroid: float  # from the back of the web
    ix: float
    iy: float
    torsion: float


class _Part(NamedTuple):
    """Area and its moments about the back of the web (x) and the axis of symmetry (y)."""

    area: float
    x: float
    xx: float
    yy: float


@dataclass(frozen=True)
class LippedChannel:
    """Outside dimensions."""

    depth: float
    width: float
    lip: float
    thickness: float

    @property
    def properties(self) -> ChannelProperties:
        t, top, width = self.thickness, self.depth / 2, self.width
        bend = 2 * t  # outside radius
        upper_half = [
            _plate(0, t, 0, top - bend),
            _bend(bend, top - bend, -1, t),
            _plate(bend, width - bend, top - t, top),
            _bend(width - bend, top - bend, 1, t),
            _plate(width - t, width, top - self.lip, top - bend),
        ]
        area, x, xx, yy = (2 * sum(terms) for terms in zip(*upper_half, strict=True))
        return ChannelProperties(area, x / area, yy, xx - x**2 / area, area * t**2 / 3)


def _plate(left: float, right: float, bottom: float, top: float) -> _Part:
    width, height = right - left, top - bottom
    return _Part(
        width * height,
        height * (right**2 - left**2) / 2,
        height * (right**3 - left**3) / 3,
        width * (top**3 - bottom**3) / 3,
    )


def _bend(x: float, y: float, side: int, thickness: float) -> _Part:
    """A quarter ring above its centre (x, y), to the left or right by `side`."""
    area, first, second = 3 * math.pi * thickness**2 / 4, 7 * thickness**3 / 3, 15 * math.pi * thickness**4 / 16
    return _Part(
        area, area * x + side * first, area * x**2 + 2 * x * side * first + second, area * y**2 + 2 * y * first + second
    )
