"""A section's moment against its curvature, under a constant axial force. The top is compressed; nothing unloads."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from apps.mechanics.equilibrium import first_crossing
from apps.mechanics.laws import Array
from apps.mechanics.section import Section

MOMENT_DROP, LOST_EQUILIBRIUM = "moment_drop", "equilibrium"
_SEARCH = np.append(0, np.geomspace(1e-3, 1.001, 11))  # of the greatest curvature that the limits leave room for
_ZOOM = np.linspace(0, 1, 17)
_RELIEF = np.geomspace(1e-3, 1, 24)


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
    points: int = 40,
) -> Curve | None:
    """The curve up to the first of: a limit, a fall to `residual` of the peak moment, or the loss of equilibrium.

    `limits` needs one in compression above one in tension. The yield and ultimate states are solved for, and added
    to about `points` others. None if the axial force alone crushes or yields the section.
    """
    path = _Path(section, limits, axial)
    found = path.end()
    if found is None:
        return None
    end, ended_by = found
    # Closer together at the start, where the curve bends most.
    states = [*path.states(end.curvature * np.linspace(0, 1, points)[:-1] ** 1.5), end]
    if states[0].curvature or states[0].strain <= first_yield.strain:
        return None
    states = path.with_peak(states)
    if fallen := path.up_to_drop(states, residual):
        states, ended_by = fallen, MOMENT_DROP
    for index, state in enumerate(states):
        if state.strain_at(first_yield.y) <= first_yield.strain:
            reached = path.reaching([first_yield], states[index - 1].curvature, state.curvature)
            yielded = reached[0] if reached else state
            return Curve([*states[:index], yielded, *states[index:]], yielded, ended_by)
    return Curve(states, None, ended_by)


@dataclass(frozen=True)
class _Path:
    """The states in equilibrium that break no limit. Where a curvature has several, it takes the least compressed."""

    section: Section
    limits: Sequence[Limit]
    axial: float

    def strains(self, curvatures: Array, rounds: int = 4) -> Array:
        """At the origin; NaN where there is no such state."""
        low = np.max([limit.strain - curvatures * limit.y for limit in self.limits if limit.strain < 0], axis=0)
        high = np.min([limit.strain - curvatures * limit.y for limit in self.limits if limit.strain > 0], axis=0)
        if self.axial >= 0:  # then the top cannot be stretched
            low = np.maximum(low, -curvatures * self.section.reach() - 1e-9)
        strains = first_crossing(
            lambda strain: self.section.resultants(strain, curvatures[..., None]).axial - self.axial,
            low,
            high,
            points=7,
            rounds=rounds if self.axial >= 0 else rounds + 2,  # in tension the interval is far wider
        )
        return np.where(low < high, strains, np.nan)

    def states(self, curvatures: Array) -> list[State]:
        strains = self.strains(curvatures)
        moments = self.section.resultants(strains, curvatures).mx
        return [State(*row) for row in np.column_stack([curvatures, strains, moments])[np.isfinite(strains)].tolist()]

    def reaching(self, limits: Sequence[Limit], low: float, high: float) -> tuple[State, str] | None:
        """The first state between two curvatures that has a limit's strain, by turning the plane about that fibre."""
        y, strain = np.array([(limit.y, limit.strain) for limit in limits]).T[..., None]

        def shortfall(curvature: Array) -> Array:
            excess: Array = self.section.resultants(strain - curvature * y, curvature).axial - self.axial
            return np.where(strain > 0, -excess, excess)

        curvatures = first_crossing(shortfall, np.full(len(limits), low), high, rounds=3)
        if np.isnan(curvatures).all():
            return None
        first = int(np.nanargmin(curvatures))
        curvature = float(curvatures[first])
        origin = limits[first].strain - curvature * limits[first].y
        return State(curvature, origin, float(self.section.resultants(origin, curvature).mx)), limits[first].name

    def end(self) -> tuple[State, str] | None:
        greatest = min(
            (upper.strain - lower.strain) / (upper.y - lower.y)
            for upper in self.limits
            for lower in self.limits
            if upper.strain > 0 > lower.strain and upper.y > lower.y
        )
        bracket = self._last_interval(greatest * _SEARCH)
        if bracket is None:
            return None
        reached = self.reaching(self.limits, *bracket)
        if reached and self._is_stable(reached[0]):
            return reached
        for _round in range(4):
            bracket = self._last_interval(bracket[0] + (bracket[1] - bracket[0]) * _ZOOM) or bracket
        last = self.states(np.array(bracket[:1]))
        return (last[0], LOST_EQUILIBRIUM) if last and last[0].curvature else None

    def with_peak(self, states: list[State]) -> list[State]:
        """Adds the top of the curve, where that lies between two of its points."""
        top = max(range(len(states)), key=lambda index: states[index].moment)
        if top in (0, len(states) - 1):
            return states
        low, high = states[top - 1].curvature, states[top + 1].curvature
        finer = self.states(low + (high - low) * _ZOOM[1:-1])
        return sorted({*states, max([states[top], *finer], key=lambda state: state.moment)})

    def up_to_drop(self, states: list[State], residual: float) -> list[State] | None:
        moments = np.array([state.moment for state in states])
        peaks = np.maximum.accumulate(moments)
        fallen = (peaks > 0) & (moments < residual * peaks)
        if not fallen.any():
            return None
        index = int(fallen.argmax())
        kept = self.with_peak(states[:index])
        floor = residual * max(state.moment for state in kept)
        last, high = kept[-1], states[index].curvature
        # Narrowing, not interpolating: the moment can fall at a stroke, as when the cover spalls.
        for _round in range(4):
            for state in self.states(last.curvature + (high - last.curvature) * _ZOOM[1:-1]):
                if state.moment < floor:
                    high = state.curvature
                    break
                last = state
        return sorted({*kept, last})

    def _last_interval(self, curvatures: Array) -> tuple[float, float] | None:
        """The last curvature with a state, and the first without."""
        lost = int(np.isnan(self.strains(curvatures, rounds=1)).argmax())
        return (float(curvatures[lost - 1]), float(curvatures[lost])) if lost else None

    def _is_stable(self, state: State) -> bool:
        """Whether loading reaches this state: no less compressed plane of its curvature carries the force."""
        if any((state.strain_at(limit.y) - limit.strain) * np.sign(limit.strain) > 1e-9 for limit in self.limits):
            return False
        top = state.strain_at(float(self.section.reach()))
        if top <= 0:
            return True
        forces = self.section.resultants(state.strain - top * _RELIEF, state.curvature).axial
        return bool((forces < self.axial).all())
