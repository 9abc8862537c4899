"""Moment-curvature by thin strips and small steps of curvature. It shares nothing with the product."""

import math

import numpy as np

ES = 200_000


def concrete(strain, peak, at, slope):
    rising = peak * (2 * strain / at - (strain / at) ** 2)
    return np.where(strain < 0, 0, np.where(strain < at, rising, peak * np.maximum(1 - slope * (strain - at), 0.2)))


def bisect(is_past, low, high, rounds=36):
    for _ in range(rounds):
        middle = (low + high) / 2
        low, high = (low, middle) if is_past(middle) else (middle, high)
    return low


class Strips:
    """`layers` are (area, depth). `hoops` are (diameter, spacing, fyt), with two legs and 40 mm of cover."""

    def __init__(self, b, h, fc, fy, layers, axial=0.0, hoops=None, modified=False, fu=None):
        self.b, self.h, self.fc, self.fy, self.axial, self.fu = b, h, fc, fy, axial, fu
        self.areas, self.depths = np.array(layers).T
        half = (3 + 0.29 * fc) / (145 * fc - 1000)
        self.plain = self.inner = (fc, 0.002, 0.5 / (half - 0.002))
        self.limit, self.spalling = (0, 0.003), math.inf
        if hoops:
            size, spacing, fyt = hoops
            bc, hc = b - 80, h - 80
            rho = math.pi * size**2 / 4 * 2 * (bc + hc - 2 * size) / (bc * hc * spacing)
            k = 1 + rho * fyt / fc if modified else 1
            self.inner = (k * fc, 0.002 * k, 0.5 / (half + 0.75 * rho * math.sqrt(min(bc, hc) / spacing) - 0.002 * k))
            self.limit, self.spalling = (40, 0.004 + 0.003 * rho * fyt), 0.003
        edges = np.concatenate([np.linspace(0, 40, 400, endpoint=False), np.linspace(40, h, 2000)])
        self.y, self.dy = (edges[1:] + edges[:-1]) / 2, np.diff(edges)
        self.core = np.where((self.y > 40) & (self.y < h - 40), b - 80, 0) if hoops else 0

    def steel(self, strain):
        size = np.abs(strain)
        stress = np.minimum(ES * size, self.fy)
        if self.fu:
            left = (0.08 - np.minimum(size, 0.08)) / 0.072
            stress = np.where(size > 0.008, self.fu - (self.fu - self.fy) * left**2, stress)
        return np.sign(strain) * stress

    def forces(self, top, curvature):
        strain, at_bars = top - curvature * self.y, top - curvature * self.depths
        cover = np.where(strain > self.spalling, 0, concrete(strain, *self.plain))
        strips = (cover * (self.b - self.core) + concrete(strain, *self.inner) * self.core) * self.dy
        bars = self.areas * (self.steel(at_bars) - concrete(at_bars, *self.inner))
        return strips.sum() + bars.sum(), strips @ (self.h / 2 - self.y) + bars @ (self.h / 2 - self.depths)

    def pivoted(self, depth, strain, highest):
        """Curvature and moment with a strain at a depth, for a section whose force then changes one way only."""

        def is_past(curvature):
            return (self.forces(strain + curvature * depth, curvature)[0] < self.axial) == (strain > 0)

        curvature = bisect(is_past, 0, highest)
        return curvature, self.forces(strain + curvature * depth, curvature)[1]

    def first_yield(self):
        return self.pivoted(self.depths.max(), -self.fy / ES, (0.003 + self.fy / ES) / self.depths.max())

    def ultimate(self):
        return self.pivoted(*self.limit, 1e-2)


def by_hand(b, fc, fy, layers):
    """Curvatures at yield and at ultimate, each from a balance of forces."""
    n, d = ES / (4700 * math.sqrt(fc)), max(depth for _area, depth in layers)
    elastic = bisect(lambda c: b * c**2 / 2 > n * sum(area * (depth - c) for area, depth in layers), 0, d)
    beta = min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7))

    def net(c):
        bars = sum(
            area * (max(-fy, min(fy, 600 * (c - depth) / c)) - 0.85 * fc * (depth < beta * c)) for area, depth in layers
        )
        return 0.85 * fc * b * beta * c + bars

    past = next(c for c in np.arange(0.25, d, 0.25) if net(c) > 0)
    return fy / ES / (d - elastic), 0.003 / bisect(lambda c: net(c) > 0, past - 0.25, past)
