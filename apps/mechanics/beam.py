"""A beam on two supports, with overhangs, solved in closed form.

x runs from the beam's left end. Loads and deflections are positive downward, reactions upward, and moments sagging.
"""

import itertools
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from apps.mechanics.piecewise import Piecewise, Polynomial, Stretch, evaluate, integral

_ROUND_OFF = 1e-12
_GAUSS = ((0.5 - 0.15**0.5, 5 / 18), (0.5, 8 / 18), (0.5 + 0.15**0.5, 5 / 18))  # exact to the fifth degree


def position(x: float) -> float:
    """3.3 m and 330 cm must be the same place, whatever their conversions left in the last digit."""
    return round(x, 6)


class PointLoad(NamedTuple):
    at: float
    force: float

    def moment_about(self, x: float) -> float:
        return self.force * (self.at - x)


class LineLoad(NamedTuple):
    start: float
    end: float
    start_intensity: float
    end_intensity: float

    @property
    def force(self) -> float:
        return (self.start_intensity + self.end_intensity) / 2 * (self.end - self.start)

    def moment_about(self, x: float) -> float:
        about_start = (self.start_intensity + 2 * self.end_intensity) / 6 * (self.end - self.start) ** 2
        return about_start + self.force * (self.start - x)


Load = PointLoad | LineLoad


@dataclass(frozen=True)
class Beam:
    length: float
    left: float  # where the supports stand
    right: float

    def reactions(self, loads: Sequence[Load]) -> tuple[float, float]:
        right = sum(load.moment_about(self.left) for load in loads) / (self.right - self.left)
        return sum(load.force for load in loads) - right, right


@dataclass(frozen=True)
class Statics:
    beam: Beam
    reactions: tuple[float, float]
    point_forces: dict[float, float]  # the net force at each place, reactions included, downward
    intensity: Piecewise
    shear: Piecewise
    moment: Piecewise


def solve(beam: Beam, loads: Sequence[Load], extra_breaks: Iterable[float] = ()) -> Statics:
    """`extra_breaks` must hold every place where the rigidity changes."""
    reactions = beam.reactions(loads)
    point_forces: dict[float, float] = defaultdict(float, {beam.left: -reactions[0], beam.right: -reactions[1]})
    for load in loads:
        if isinstance(load, PointLoad):
            point_forces[load.at] += load.force
    lines = [load for load in loads if isinstance(load, LineLoad)]
    ends = [x for line in lines for x in (line.start, line.end)]
    breaks = sorted({0.0, beam.length, *point_forces, *ends, *extra_breaks})

    intensities = [_intensity(lines, start, end) for start, end in itertools.pairwise(breaks)]
    shears, moments = [], []
    shear = moment = 0.0
    for (start, end), intensity in zip(itertools.pairwise(breaks), intensities, strict=True):
        shears.append(integral(intensity, shear - point_forces.get(start, 0.0), -1))
        moments.append(integral(shears[-1], moment))
        shear, moment = evaluate(shears[-1], end - start), evaluate(moments[-1], end - start)
    noise = _ROUND_OFF * (sum(map(abs, reactions)) + sum(abs(load.force) for load in loads))
    return Statics(
        beam,
        reactions,
        {x: force for x, force in point_forces.items() if abs(force) > noise},
        Piecewise(breaks, intensities, noise / beam.length),
        Piecewise(breaks, shears, noise),
        Piecewise(breaks, moments, noise * beam.length),
    )


def _intensity(lines: list[LineLoad], start: float, end: float) -> Polynomial:
    at_start = rate = 0.0
    for line in lines:
        if line.start <= start and end <= line.end:
            slope = (line.end_intensity - line.start_intensity) / (line.end - line.start)
            at_start += line.start_intensity + slope * (start - line.start)
            rate += slope
    return at_start, rate


def deflection(statics: Statics, rigidity_at: Callable[[float], float]) -> Piecewise:
    """Integrates M/EI twice from the left end, then turns the line so that it passes through both supports."""
    breaks, beam = statics.moment.breaks, statics.beam
    pieces = []
    slope = sag = largest = 0.0
    for (start, end), moment in zip(itertools.pairwise(breaks), statics.moment.pieces, strict=True):
        slopes = integral(moment, slope, -1 / rigidity_at((start + end) / 2))
        pieces.append(integral(slopes, sag))
        slope, sag = evaluate(slopes, end - start), evaluate(pieces[-1], end - start)
        largest = max(largest, abs(sag))
    free = Piecewise(breaks, pieces)
    at_left = free.after(beam.left)
    tilt = (free.before(beam.right) - at_left) / (beam.right - beam.left)
    turned = [
        (piece[0] - at_left - tilt * (start - beam.left), piece[1] - tilt, *piece[2:])
        for start, piece in zip(breaks, pieces, strict=False)
    ]
    return Piecewise(breaks, turned, _ROUND_OFF * largest)


def unit_load_integral(statics: Statics, at: float, stretches: Iterable[Stretch]) -> float:
    """∫ M m dx over the stretches, where m is the moment from a unit load at `at`. Over EI it is a deflection."""
    unit = solve(statics.beam, [PointLoad(at, 1.0)]).moment
    work = 0.0
    for low, high in stretches:
        places = sorted({low, high, *(x for x in (*statics.moment.breaks, at) if low < x < high)})
        for start, end in itertools.pairwise(places):
            for share, weight in _GAUSS:
                x = start + share * (end - start)
                work += weight * (end - start) * statics.moment.after(x) * unit.after(x)
    return work
