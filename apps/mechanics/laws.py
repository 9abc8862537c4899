"""Stress against strain, as pieces of polynomials up to the second degree. Compression is positive."""

import itertools
from collections.abc import Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array: TypeAlias = NDArray[np.float64]
Piece: TypeAlias = tuple[float, float, float, float, float]  # from strain, to strain, then a, b, c of a + b ε + c ε²

ENDLESS = 1e6  # a strain that nothing reaches


class Law:
    """The pieces follow each other with no gap. Beyond them there is no stress."""

    def __init__(self, pieces: Sequence[Piece]) -> None:
        self.listed = tuple(pieces)

    @cached_property
    def pieces(self) -> Array:
        return np.array(self.listed, dtype=float)

    @cached_property
    def _bounds(self) -> Array:
        return np.append(self.pieces[:, 0], self.pieces[-1, 1])

    @cached_property
    def _terms(self) -> Array:
        return np.vstack([np.zeros(3), self.pieces[:, 2:], np.zeros(3)]).T

    def stress_at(self, strain: float) -> float:
        for low, high, a, b, c in self.listed:
            if low <= strain < high:
                return a + strain * (b + strain * c)
        return 0.0

    def stress(self, strain: ArrayLike) -> Array:
        strain = np.asarray(strain, dtype=float)
        a, b, c = self._terms[:, self._bounds.searchsorted(strain, side="right")]
        stress: Array = a + strain * (b + strain * c)
        return stress


def straight_pieces(points: Sequence[tuple[float, float]]) -> list[Piece]:
    """Straight lines through (strain, stress) points."""
    pieces = []
    for (low, first), (high, last) in itertools.pairwise(points):
        slope = (last - first) / (high - low)
        pieces.append((low, high, first - slope * low, slope, 0.0))
    return pieces


def elastic(modulus: float, *, takes_tension: bool = True) -> Law:
    return Law([(-ENDLESS if takes_tension else 0.0, ENDLESS, 0.0, modulus, 0.0)])


def elastic_plastic(modulus: float, strength: float) -> Law:
    limit = strength / modulus
    return Law([(-ENDLESS, -limit, -strength, 0, 0), (-limit, limit, 0, modulus, 0), (limit, ENDLESS, strength, 0, 0)])


def stress_block(stress: float, depth_factor: float, ultimate_strain: float) -> Law:
    """The equivalent rectangular block. It is true only while the extreme fibre is at the ultimate strain."""
    return Law([((1 - depth_factor) * ultimate_strain, ENDLESS, stress, 0, 0)])
