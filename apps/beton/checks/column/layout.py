"""Where a column's bars and ties lie. The origin is the centre, x runs along the width and y along the depth."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from apps.beton.notation import bar_area
from apps.mechanics.laws import Array
from apps.mechanics.section import rectangle

_SIDES = 36  # of the polygon of equal area that stands for a circle


class Face(NamedTuple):
    """A pair of opposite faces, with the tie legs that end on them."""

    length: float
    bars: int
    pitch: float
    legs: int

    @property
    def held(self) -> list[int]:
        """The bars that the legs hold, spread as evenly as they can be."""
        return [math.floor(leg * (self.bars - 1) / (self.legs - 1) + 0.5) for leg in range(self.legs)]

    @property
    def widest_support(self) -> float:
        return math.ceil((self.bars - 1) / (self.legs - 1)) * self.pitch


@dataclass(frozen=True)
class Layout:
    """A round column has its diameter as both width and depth, and no `counts` or `legs`."""

    width: float
    depth: float
    count: int
    bar_diameter: float
    offset: float
    tie_diameter: float  # zero if the ties are not given
    counts: tuple[int, ...] = ()
    legs: tuple[int, ...] = ()

    @property
    def is_round(self) -> bool:
        return not self.counts

    @property
    def name(self) -> str:
        return f"{self.count}D{self.bar_diameter:.4g}"

    @property
    def steel_area(self) -> float:
        return self.count * bar_area(self.bar_diameter)

    @property
    def gross_area(self) -> float:
        return self.width * self.depth * (math.pi / 4 if self.is_round else 1)

    @property
    def cover(self) -> float:
        return self.offset - self.bar_diameter / 2 - self.tie_diameter

    @property
    def faces(self) -> list[Face]:
        """Those as long as the width, then those as long as the depth."""
        return [
            Face(length, bars, (length - 2 * self.offset) / (bars - 1), legs)
            for length, bars, legs in zip((self.width, self.depth), self.counts, self.legs, strict=False)
        ]

    @property
    def least_pitch(self) -> float:
        if self.is_round:
            return (self.width - 2 * self.offset) * math.sin(math.pi / self.count)
        return min(face.pitch for face in self.faces)

    def outline(self) -> Array:
        if not self.is_round:
            return rectangle(self.width, -self.depth / 2, self.depth / 2)
        step = 2 * math.pi / _SIDES
        return _ring(self.width / 2 * math.sqrt(step / math.sin(step)), _SIDES)

    def bars(self) -> Array:
        x, y = self.width / 2 - self.offset, self.depth / 2 - self.offset
        if self.is_round:
            return _ring(x, self.count)
        across, down = self.counts
        return np.array(
            [
                (x * (2 * column / (across - 1) - 1), y * (1 - 2 * row / (down - 1)))
                for row in range(down)
                for column in (range(across) if row in (0, down - 1) else (0, across - 1))
            ]
        )


def _ring(radius: float, count: int) -> Array:
    """Anticlockwise from the top."""
    angles = 2 * np.pi * np.arange(count) / count
    return np.column_stack([-radius * np.sin(angles), radius * np.cos(angles)])
