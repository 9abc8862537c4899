"""Equal fasteners under shear and a moment in their plane. Places are from the centroid; moments turn anticlockwise."""

import math
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

import numpy as np

Pair: TypeAlias = tuple[float, float]

# Crawford and Kulak's curve, R = Rult (1 - exp(-10 Δ))^0.55, with the furthest bolt at Δ = 0.34 in.
_DECAY_AT_FAILURE, _EXPONENT = 3.4, 0.55
_TOLERANCE = 1e-8
MOST_ITERATIONS = 500


class Ultimate(NamedTuple):
    """The group as it fails under the given load."""

    strength: float  # the Rult that each fastener needs
    centre: Pair | None  # None if the plate slides without turning
    forces: list[Pair]


def grid(columns: int, rows: int, gauge: float, pitch: float) -> list[Pair]:
    """Row by row from the top left."""
    return [
        ((column - (columns - 1) / 2) * gauge, ((rows - 1) / 2 - row) * pitch)
        for row in range(rows)
        for column in range(columns)
    ]


def polar_sum(places: Sequence[Pair]) -> float:
    return sum(x * x + y * y for x, y in places)


def resultant(places: Sequence[Pair], forces: Sequence[Pair]) -> tuple[float, float, float]:
    moment = sum(x * fy - y * fx for (x, y), (fx, fy) in zip(places, forces, strict=True))
    return sum(fx for fx, _fy in forces), sum(fy for _fx, fy in forces), moment


def elastic_forces(places: Sequence[Pair], vx: float, vy: float, moment: float) -> list[Pair]:
    """A lone fastener holds no moment, so its force is then NaN."""
    polar, count = polar_sum(places), len(places)
    twist = moment / polar if polar else math.nan if moment else 0.0
    return [(vx / count - twist * y, vy / count + twist * x) for x, y in places]


def instantaneous_centre(places: Sequence[Pair], vx: float, vy: float, moment: float) -> Ultimate | None:
    """None if no equilibrium is found.

    It solves for the plate's movement by secant stiffness, not for the centre, which runs off to infinity
    as the moment vanishes.
    """
    radius = math.sqrt(polar_sum(places) / len(places))
    if not moment:
        share = vx / len(places), vy / len(places)
        return Ultimate(
            math.hypot(*share) / (-math.expm1(-_DECAY_AT_FAILURE)) ** _EXPONENT, None, [share] * len(places)
        )
    if not radius:
        return None
    x, y = np.array(places).T / radius
    ones, zeros = np.ones_like(x), np.zeros_like(x)
    along_x, along_y = np.array([ones, zeros, -y]), np.array([zeros, ones, x])
    size = math.hypot(vx, vy, moment / radius)
    load = np.array([vx, vy, moment / radius]) / size
    movement = load
    for _iteration in range(MOST_ITERATIONS):
        dx, dy = movement @ along_x, movement @ along_y
        slips = np.hypot(dx, dy)
        furthest = slips.max()
        # The curve starts vertically, so a fastener at the centre would be infinitely stiff.
        slips = np.maximum(slips / furthest, 1e-12)
        secants = (-np.expm1(-_DECAY_AT_FAILURE * slips)) ** _EXPONENT / slips
        stiffness = (along_x * secants) @ along_x.T + (along_y * secants) @ along_y.T
        resisted = stiffness @ movement / furthest
        carried = float(resisted @ load)
        if np.linalg.norm(resisted - carried * load) <= _TOLERANCE * carried:
            scale = secants * size / carried / furthest
            u, v, turn = movement.tolist()
            centre = (-v / turn * radius, u / turn * radius) if abs(turn) > 1e-9 * furthest else None
            return Ultimate(
                size / carried, centre, list(zip((scale * dx).tolist(), (scale * dy).tolist(), strict=True))
            )
        movement = np.linalg.solve(stiffness, load)
    return None
