"""Stress-strain laws for a moment-curvature curve: Kent-Park concrete, and bars that harden."""

import math

from apps.mechanics.laws import ENDLESS, Law, Piece, straight_pieces
from apps.sheet.blocks import Standard

KENT_PARK = Standard("Kent & Park (1971)")
SCOTT = Standard("Scott, Park & Priestley (1982)")
PEAK_STRAIN = 0.002  # unconfirmed
RESIDUAL_STRESS = 0.2  # of the peak


def kent_park(peak: float, peak_strain: float, slope: float, spalling: float = math.inf) -> Law:
    """A parabola, then a line that loses `slope` (Z) of the peak for a unit of strain. No tension."""
    floor, level = RESIDUAL_STRESS * peak, peak_strain + (1 - RESIDUAL_STRESS) / slope
    pieces: list[Piece] = [
        (0, peak_strain, 0, 2 * peak / peak_strain, -peak / peak_strain**2),
        *straight_pieces([(peak_strain, peak), (level, floor), (ENDLESS, floor)]),
    ]
    return Law([(low, min(high, spalling), a, b, c) for low, high, a, b, c in pieces if low < spalling])


def hardening_bars(modulus: float, fy: float, fu: float, onset: float, fracture: float) -> Law:
    """Elastic, level up to `onset`, then a parabola with its top at `fracture`. The same in tension and compression."""
    bend, limit = (fu - fy) / (fracture - onset) ** 2, fy / modulus
    beyond: list[Piece] = [
        (limit, onset, fy, 0, 0),
        (onset, fracture, fu - bend * fracture**2, 2 * bend * fracture, -bend),
        (fracture, ENDLESS, fu, 0, 0),
    ]
    mirrored: list[Piece] = [(-high, -low, -a, b, -c) for low, high, a, b, c in reversed(beyond)]
    return Law([*mirrored, (-limit, limit, 0, modulus, 0), *beyond])
