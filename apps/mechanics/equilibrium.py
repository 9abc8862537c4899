"""Finds the plane of strain that balances an axial force."""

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
