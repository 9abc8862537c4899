"""The forces that a plane of strain sets up in a section of polygons and bars.

Stresses are integrated exactly around each polygon's edges, so there is no mesh, and many planes are worked at once.
y is upward, compression is positive, and a positive Mx or My compresses the side of positive y or x.
"""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from apps.mechanics.laws import Array, Law

_GAUSS_PLACES = np.array([0.5 - 0.15**0.5, 0.5, 0.5 + 0.15**0.5])  # exact to the fifth degree
_GAUSS_WEIGHTS = np.array([5, 8, 5]) / 18


@dataclass(frozen=True)
class Region:
    """Corners run anticlockwise. Clockwise, the region is taken away."""

    corners: Array
    law: Law


@dataclass(frozen=True)
class Bars:
    """Point areas, each of which displaces the `host` material, if there is one."""

    x: Array
    y: Array
    area: Array
    law: Law
    host: Law | None

    def net_stress(self, strain: Array) -> Array:
        return self.law.stress(strain) - self.host.stress(strain) if self.host else self.law.stress(strain)


class Resultants(NamedTuple):
    axial: Array
    mx: Array  # about the origin
    my: Array


@dataclass(frozen=True)
class Section:
    regions: Sequence[Region]
    bars: Sequence[Bars]

    def resultants(self, strain: ArrayLike, curvature: ArrayLike, angle: ArrayLike = 0.0) -> Resultants:
        """For the strain at the origin, growing by `curvature` along the direction `angle`. The three broadcast.

        The angle is in radians: 0 compresses the top, and π/2 the side of positive x.
        """
        origin, slope, turn = (np.asarray(each, dtype=float)[..., None] for each in (strain, curvature, angle))
        sine, cosine = np.sin(turn), np.cos(turn)
        axial = mx = my = np.zeros(())
        for region in self.regions:
            x, y = np.vstack([region.corners, region.corners[:1]]).T
            force, along, across = _integrate(region.law, x * cosine - y * sine, x * sine + y * cosine, origin, slope)
            axial = axial + force
            mx = mx + along * cosine[..., 0] - across * sine[..., 0]
            my = my + along * sine[..., 0] + across * cosine[..., 0]
        for bars in self.bars:
            forces = bars.area * bars.net_stress(origin + slope * (bars.x * sine + bars.y * cosine))
            axial, mx, my = axial + forces.sum(-1), mx + forces @ bars.y, my + forces @ bars.x
        return Resultants(axial, mx, my)

    def level_axial_force(self) -> Callable[[float, float], float]:
        """`resultants(strain, curvature).axial` for one plane with a positive curvature, without numpy's overhead."""
        edges = [
            (x0, y0, (x1 - x0) / (y1 - y0), min(y0, y1), max(y0, y1), 1 if y1 > y0 else -1, region.law.listed)
            for region in self.regions
            for (x0, y0), (x1, y1) in itertools.pairwise([*region.corners.tolist(), region.corners[0].tolist()])
            if y0 != y1
        ]
        points = [
            (y, area, bars.law, bars.host)
            for bars in self.bars
            for y, area in zip(bars.y.tolist(), bars.area.tolist(), strict=True)
        ]

        def axial_force(strain: float, curvature: float) -> float:
            force = 0.0
            for x0, y0, lean, bottom, top, sense, pieces in edges:
                for low, high, a, b, c in pieces:
                    start, end = max(bottom, (low - strain) / curvature), min(top, (high - strain) / curvature)
                    if start < end:
                        for y, weight in ((start, 1), ((start + end) / 2, 4), (end, 1)):  # Simpson's rule is exact here
                            local = strain + curvature * y
                            width = x0 + lean * (y - y0)
                            force += sense * weight * (end - start) / 6 * width * (a + local * (b + local * c))
            for y, area, law, host in points:
                local = strain + curvature * y
                force += area * (law.stress_at(local) - (host.stress_at(local) if host else 0.0))
            return force

        return axial_force

    def reach(self, angle: ArrayLike = 0.0) -> Array:
        """How far the section extends from the origin in the direction `angle`."""
        x, y = np.vstack([region.corners for region in self.regions]).T
        turn = np.asarray(angle, dtype=float)[..., None]
        farthest: Array = (x * np.sin(turn) + y * np.cos(turn)).max(-1)
        return farthest


def _integrate(law: Law, u: Array, v: Array, origin: Array, slope: Array) -> tuple[Array, Array, Array]:
    """∬σ, ∬σv and ∬σu by Green's theorem, where the strain varies with v alone. Axes: ..., edge, piece, point."""
    u0, v0, du, dv = (each[..., None] for each in (u[..., :-1], v[..., :-1], np.diff(u), np.diff(v)))
    low, high, a, b, c = law.pieces.T
    start, rise = origin[..., None] + slope[..., None] * v0, slope[..., None] * dv
    # An edge of even strain then lies wholly inside one piece.
    safe_rise = np.where(np.abs(rise) < 1e-200, 1e-200, rise)
    enters, leaves = (np.minimum(np.maximum((bound - start) / safe_rise, 0), 1) for bound in (low, high))
    t = enters[..., None] + (leaves - enters)[..., None] * _GAUSS_PLACES
    strain = start[..., None] + rise[..., None] * t
    stress = a[:, None] + strain * (b[:, None] + strain * c[:, None])
    at_u = u0[..., None] + du[..., None] * t
    force = stress * at_u * (np.abs(leaves - enters) * dv)[..., None] * _GAUSS_WEIGHTS
    over = (-3, -2, -1)
    return force.sum(over), (force * (v0[..., None] + dv[..., None] * t)).sum(over), (force * at_u).sum(over) / 2


def rectangle(width: float, bottom: float, top: float) -> Array:
    return np.array([(-width / 2, bottom), (width / 2, bottom), (width / 2, top), (-width / 2, top)])
