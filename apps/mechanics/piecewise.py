"""Piecewise polynomials with exact extremes. They are small, so plain Python beats numpy here."""

import bisect
import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

Polynomial = tuple[float, ...]  # constant term first
Stretch = tuple[float, float]


class Extreme(NamedTuple):
    at: float
    value: float


def evaluate(polynomial: Polynomial, t: float) -> float:
    value = 0.0
    for coefficient in reversed(polynomial):
        value = value * t + coefficient
    return value


def derivative(polynomial: Polynomial) -> Polynomial:
    return tuple(power * coefficient for power, coefficient in enumerate(polynomial))[1:]


def integral(polynomial: Polynomial, start_value: float, factor: float = 1.0) -> Polynomial:
    return (start_value, *(factor * coefficient / power for power, coefficient in enumerate(polynomial, 1)))


def crossings(polynomial: Polynomial, length: float) -> list[float]:
    """Where it changes sign within (0, length). Between two roots of its derivative there is at most one."""
    if not any(polynomial[1:]):
        return []
    slope = derivative(polynomial)
    bounds = [0.0, *crossings(slope, length), length]
    return [
        _root(polynomial, slope, low, high)
        for low, high in itertools.pairwise(bounds)
        if (evaluate(polynomial, low) < 0) != (evaluate(polynomial, high) < 0)
    ]


def _root(polynomial: Polynomial, slope: Polynomial, low: float, high: float) -> float:
    """Newton's method, halving the bracket whenever a step would leave it."""
    rises = evaluate(polynomial, low) < 0
    tolerance = 1e-11 * (high - low)
    t = (low + high) / 2
    for _step in range(100):
        value, gradient = evaluate(polynomial, t), evaluate(slope, t)
        low, high = (t, high) if (value < 0) == rises else (low, t)
        guess = t - value / gradient if gradient else math.inf
        following = guess if low <= guess <= high else (low + high) / 2
        if abs(following - t) <= tolerance:
            return following
        t = following
    return t


@dataclass(frozen=True)
class Piecewise:
    """One polynomial between each two breaks, in the distance from the first. It may jump at a break.

    Values smaller than `noise` are round-off, and are given as zero.
    """

    breaks: Sequence[float]
    pieces: Sequence[Polynomial]
    noise: float = 0.0

    def before(self, x: float) -> float:
        """The value just left of x."""
        return self._value(max(bisect.bisect_left(self.breaks, x) - 1, 0), x)

    def after(self, x: float) -> float:
        return self._value(min(bisect.bisect_right(self.breaks, x), len(self.pieces)) - 1, x)

    def candidates(self, stretches: Iterable[Stretch] | None = None) -> list[Extreme]:
        """Both ends of every piece and its turning points, in order: any extreme is among them."""
        found = []
        for low, high in [(self.breaks[0], self.breaks[-1])] if stretches is None else stretches:
            for index, (start, end) in enumerate(itertools.pairwise(self.breaks)):
                start, end = max(start, low), min(end, high)
                if start < end:
                    places = (start, *(x for x in self._turns[index] if start < x < end), end)
                    found += [Extreme(x, self._value(index, x)) for x in places]
        return found

    def peak(self, stretches: Iterable[Stretch] | None = None) -> Extreme:
        """The value of greatest size, with its sign. Of equal ones, the leftmost."""
        candidates = self.candidates(stretches)
        size = max(abs(each.value) for each in candidates)
        return next(each for each in candidates if not abs(each.value) < size - self.noise)

    def outline(self, points: int = 48, stretch: Stretch | None = None) -> list[tuple[float, float]]:
        """Points to draw it by, with its jumps and its true extremes."""
        low, high = stretch or (self.breaks[0], self.breaks[-1])
        outline = []
        for index, (start, end) in enumerate(itertools.pairwise(self.breaks)):
            start, end = max(start, low), min(end, high)
            if start < end:
                count = math.ceil(points * (end - start) / (high - low)) if any(self.pieces[index][2:]) else 1
                places = [start + (end - start) * step / count for step in range(count)]
                places += [x for x in self._turns[index] if start < x < end]
                outline += [(x, self._value(index, x)) for x in (*sorted(places), end)]
        return outline

    @cached_property
    def _turns(self) -> list[list[float]]:
        return [
            [start + t for t in crossings(derivative(piece), end - start)]
            for piece, (start, end) in zip(self.pieces, itertools.pairwise(self.breaks), strict=True)
        ]

    def _value(self, index: int, x: float) -> float:
        value = evaluate(self.pieces[index], x - self.breaks[index])
        return 0.0 if abs(value) <= self.noise else value
