"""Finds the plane of strain that balances an axial force."""

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from apps.mechanics.laws import Array
from apps.mechanics.section import Section

_NEAREST, _FARTHEST = 1e-7, 1 - 1e-6  # c/(c + h), from nearly all tension to nearly even compression


def first_crossing(
    excess: Callable[[Array], Array], low: ArrayLike, high: ArrayLike, points: int = 33, rounds: int = 4
) -> Array:
    """The least x at which `excess` rises through zero, or NaN, for each pair of bounds.

    Each round tries evenly spaced points at once, along a new last axis, and keeps the first interval that crosses.
    Unlike Newton's method, that is not misled by softening, nor by the drop where a bar enters a stress block.
    """
    low, high = (np.asarray(bound, dtype=float)[..., None] for bound in np.broadcast_arrays(low, high))
    shares = np.linspace(0, 1, points)
    found = np.ones(low.shape, dtype=bool)
    for _round in range(rounds):
        trials = low * (1 - shares) + high * shares
        values = excess(trials)
        crosses = (values[..., :-1] < 0) & (values[..., 1:] >= 0)
        first = crosses.argmax(-1, keepdims=True)
        found &= crosses.any(-1, keepdims=True)
        low, high = np.take_along_axis(trials, first, -1), np.take_along_axis(trials, first + 1, -1)
    below, above = np.take_along_axis(values, first, -1), np.take_along_axis(values, first + 1, -1)
    root: Array = np.where(found, low - below * (high - low) / np.where(found, above - below, 1), np.nan)[..., 0]
    return root


class Ultimate(NamedTuple):
    """NaN throughout where the section cannot carry the axial force."""

    neutral_depth: Array
    axial: Array
    mx: Array
    my: Array


def ultimate_state(section: Section, top_strain: float, axial: ArrayLike = 0.0, angle: float = 0.0) -> Ultimate:
    """The state with `top_strain` at the extreme fibre, for one axial force or an array of them."""
    top = section.reach(angle)
    height = top + section.reach(angle + np.pi)
    axial = np.asarray(axial, dtype=float)

    def state(share: Array) -> Ultimate:
        depth = height * share / (1 - share)
        return Ultimate(depth, *section.resultants(top_strain * (1 - top / depth), top_strain / depth, angle))

    return state(
        first_crossing(lambda share: state(share).axial - axial[..., None], np.full(axial.shape, _NEAREST), _FARTHEST)
    )


def rising_root(excess: Callable[[float], float], low: float, high: float) -> float:
    """Where `excess` rises through zero between the bounds, or NaN. The bracket never closes on a drop."""
    below, above = excess(low), excess(high)
    if not below < 0 <= above:
        return math.nan
    tolerance, kept = 1e-13 * (high - low), 0
    for _step in range(200):
        # False position, halving the value at an end that stays put (the Illinois method).
        x = low - below * (high - low) / (above - below)
        value = excess(x)
        if value < 0:
            low, below, above, kept = x, value, above / 2 if kept > 0 else above, 1
        else:
            high, above, below, kept = x, value, below / 2 if kept < 0 else below, -1
        if high - low <= tolerance or value == 0:
            return x
    return math.nan


def balancing_depth(section: Section, top_strain: float, axial: float = 0.0) -> float:
    """The depth of a level neutral axis with `top_strain` at the top; NaN if the axial force cannot be carried."""
    levels: list[float] = [y for region in section.regions for y in region.corners[:, 1].tolist()]
    top, height = max(levels), max(levels) - min(levels)
    axial_force = section.level_axial_force()

    def excess(share: float) -> float:
        curvature = top_strain * (1 - share) / (height * share)
        return axial_force(top_strain - curvature * top, curvature) - axial

    share = rising_root(excess, _NEAREST, _FARTHEST)
    return height * share / (1 - share)
