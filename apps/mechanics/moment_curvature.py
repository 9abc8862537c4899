"""A section's moment against its curvature, under a constant axial force. The top is compressed; nothing unloads."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from apps.mechanics.equilibrium import rising_root
from apps.mechanics.section import Section

MOMENT_DROP, LOST_EQUILIBRIUM = "moment_drop", "equilibrium"
_STRAIGHT = 1e-18  # stands for no curvature
_FIRST_STRIDE, _LONGEST_STRIDE = 0.01, 0.1  # of the yield strain; a longer one could step over a hump in the force
_HALVINGS, _FEWEST_POINTS = 18, 10


class Limit(NamedTuple):
    """A strain at the height `y`: positive for crushing, negative for yield or fracture in tension."""

    name: str
    y: float
    strain: float


class State(NamedTuple):
    curvature: float
    strain: float  # at the origin
    moment: float

    def strain_at(self, y: float) -> float:
        return self.strain + self.curvature * y


class Curve(NamedTuple):
    states: list[State]
    first_yield: State | None
    ended_by: str  # a limit's name, MOMENT_DROP or LOST_EQUILIBRIUM

    @property
    def ultimate(self) -> State:
        return self.states[-1]

    @property
    def peak_moment(self) -> float:
        return max(state.moment for state in self.states)

    @property
    def ductility(self) -> float | None:
        return self.ultimate.curvature / self.first_yield.curvature if self.first_yield else None


def moment_curvature(
    section: Section,
    limits: Sequence[Limit],
    first_yield: Limit,
    axial: float = 0.0,
    *,
    residual: float = 0.8,
    step: float = 0.08,
) -> Curve | None:
    """The curve up to the first of: a limit, a fall to `residual` of the peak moment, or the loss of equilibrium.

    `limits` needs one in compression above one in tension. The curvature grows by the share `step` from point to
    point; the yield and ultimate states are solved for. None if the axial force alone crushes or yields the section.
    """
    path = _Path(section, limits, axial, -first_yield.strain)
    start = path.balance(0.0, _Plane(0.0, 0.0))
    if start is None or start.top <= first_yield.strain:
        return None
    planes, ended_by = path.follow(start, step, 2 * step * path.yield_strain / path.height)
    if len(planes) == 1:
        return None
    if len(planes) < _FEWEST_POINTS:  # a heavy axial force ends the curve early
        planes, ended_by = path.follow(start, 0, planes[-1].curvature / (_FEWEST_POINTS - 0.5))
    states, yielded = path.with_peak(path.states(planes)), None
    for index, state in enumerate(states):
        if state.strain_at(first_yield.y) <= first_yield.strain:
            plane = path.reaching(first_yield, states[index - 1].curvature, state.curvature)
            yielded = path.states([plane])[0] if plane else state
            states = sorted({*states, yielded})
            break
    if fallen := path.up_to_drop(states, residual):
        states, ended_by = fallen, MOMENT_DROP
    return Curve(states, yielded if yielded in states else None, ended_by)


class _Plane(NamedTuple):
    curvature: float
    top: float  # the strain there, which changes less from point to point than that at the origin


class _Path:
    """The planes in equilibrium that break no limit. Each is sought from its neighbour, as loading would reach it."""

    def __init__(self, section: Section, limits: Sequence[Limit], axial: float, yield_strain: float) -> None:
        self.section, self.limits, self.axial, self.yield_strain = section, limits, axial, yield_strain
        self.top = float(section.reach())
        self.height = self.top + float(section.reach(math.pi))
        self.force = section.level_axial_force()
        self.tolerance = 1e-9 * self.force(yield_strain, _STRAIGHT)

    def excess(self, curvature: float, top: float) -> float:
        excess = self.force(top - curvature * self.top, curvature or _STRAIGHT) - self.axial
        return excess if abs(excess) > self.tolerance else 0.0

    def strain_at(self, plane: _Plane, y: float) -> float:
        return plane.top - plane.curvature * (self.top - y)

    def top_strain(self, limit: Limit, curvature: float) -> float:
        return limit.strain + curvature * (self.top - limit.y)

    def balance(self, curvature: float, near: _Plane) -> _Plane | None:
        """Strides from a neighbour's strain until the force changes sign. None if a limit comes first."""
        lowest = max(self.top_strain(limit, curvature) for limit in self.limits if limit.strain < 0)
        highest = min(self.top_strain(limit, curvature) for limit in self.limits if limit.strain > 0)
        if lowest > highest:
            return None
        here = min(max(near.top, lowest), highest)
        excess = self.excess(curvature, here)
        if not excess:
            return _Plane(curvature, here)
        longest = _LONGEST_STRIDE * self.yield_strain
        stride = min(longest, abs(curvature - near.curvature) * self.height / 4 or _FIRST_STRIDE * self.yield_strain)
        while here < highest if excess < 0 else here > lowest:
            there = min(here + stride, highest) if excess < 0 else max(here - stride, lowest)
            if (self.excess(curvature, there) < 0) != (excess < 0):
                top = rising_root(lambda top: self.excess(curvature, top), min(here, there), max(here, there))
                return None if math.isnan(top) else _Plane(curvature, top)
            here, stride = there, min(2 * stride, longest)
        return None

    def reaching(self, limit: Limit, before: float, beyond: float) -> _Plane | None:
        """The plane with a limit's strain, found by turning about that fibre between two curvatures."""
        sense = -1 if limit.strain > 0 else 1
        curvature = rising_root(lambda trial: sense * self.excess(trial, self.top_strain(limit, trial)), before, beyond)
        return None if math.isnan(curvature) else _Plane(curvature, self.top_strain(limit, curvature))

    def follow(self, start: _Plane, step: float, least_step: float) -> tuple[list[_Plane], str]:
        planes = [start]
        while True:
            curvature = planes[-1].curvature + max(step * planes[-1].curvature, least_step)
            plane = self.balance(curvature, planes[-1])
            if plane is None:
                end, ended_by = self._end(planes[-1], curvature)
                return planes if end == planes[-1] else [*planes, end], ended_by
            planes.append(plane)

    def _end(self, last: _Plane, beyond: float) -> tuple[_Plane, str]:
        for limit in self.limits:
            if plane := self.reaching(limit, last.curvature, beyond):
                # Loading must lead there: past a hump in the force, or past another limit, it does not.
                close = self.balance(plane.curvature - 1e-4 * (beyond - last.curvature), last)
                if close and abs(close.top - plane.top) < _FIRST_STRIDE * self.yield_strain:
                    return plane, limit.name
        for _halving in range(_HALVINGS):
            middle = (last.curvature + beyond) / 2
            plane = self.balance(middle, last)
            last, beyond = (plane, beyond) if plane else (last, middle)
        for limit in self.limits:
            if math.isclose(self.strain_at(last, limit.y), limit.strain, rel_tol=1e-3):
                return last, limit.name
        return last, LOST_EQUILIBRIUM

    def states(self, planes: Sequence[_Plane]) -> list[State]:
        curvatures, tops = np.array(planes).T
        strains = tops - curvatures * self.top
        moments = self.section.resultants(strains, curvatures).mx
        return [State(*row) for row in np.column_stack([curvatures, strains, moments]).tolist()]

    def between(self, state: State, beyond: float, count: int) -> list[State]:
        """Evenly spaced, without the two ends."""
        planes = [_Plane(state.curvature, state.strain_at(self.top))]
        for index in range(1, count + 1):
            if plane := self.balance(state.curvature + (beyond - state.curvature) * index / (count + 1), planes[-1]):
                planes.append(plane)
        return self.states(planes)[1:]

    def with_peak(self, states: list[State]) -> list[State]:
        """Adds the top of the curve, where that lies between two of its points."""
        for _round in range(2):
            top = max(range(len(states)), key=lambda index: states[index].moment)
            if 0 < top < len(states) - 1:
                states = sorted({*states, *self.between(states[top - 1], states[top + 1].curvature, 6)})
        return states

    def up_to_drop(self, states: list[State], residual: float) -> list[State] | None:
        moments = np.array([state.moment for state in states])
        peaks = np.maximum.accumulate(moments)
        fallen = (peaks > 0) & (moments < residual * peaks)
        if not fallen.any():
            return None
        states = self.with_peak(states[: fallen.argmax() + 1])
        peak = max(states, key=lambda state: state.moment)
        floor = residual * peak.moment
        index = next(index for index, state in enumerate(states) if state > peak and state.moment < floor)
        last, beyond = states[index - 1], states[index].curvature
        # Narrowing, not interpolating: the moment can fall at a stroke, as when the cover spalls.
        for _round in range(6):
            for state in self.between(last, beyond, 5):
                if state.moment < floor:
                    beyond = state.curvature
                    break
                last = state
        return sorted({*states[:index], last})
