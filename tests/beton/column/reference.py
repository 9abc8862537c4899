"""A point of the design surface from a chosen neutral axis, by thin strips. It imports nothing from `apps`."""

import math

import numpy as np

STRIPS = 4000


def rectangle_bars(b, h, across, down, offset):
    xs, ys = np.linspace(offset - b / 2, b / 2 - offset, across), np.linspace(offset - h / 2, h / 2 - offset, down)
    return [(x, y) for i, x in enumerate(xs) for j, y in enumerate(ys) if i in (0, across - 1) or j in (0, down - 1)]


def design_point(b, h, bars, diameter, fc, fy, c, angle, *, circle=False, spiral=False):
    """(φPn, φMnx, φMny) without the cap, for an angle below 90°, and the cap."""
    sine, cosine = math.sin(angle), math.cos(angle)
    top = b / 2 if circle else b / 2 * sine + h / 2 * cosine
    edge = top - np.interp(fc, (28, 54.999, 55), (0.85, 0.85 - 0.05 * 26.999 / 7, 0.65)) * c
    x = (np.arange(STRIPS) + 0.5) * b / STRIPS - b / 2
    upper = np.sqrt(b**2 / 4 - x**2) if circle else np.full(STRIPS, h / 2)
    lower = np.clip((edge - x * sine) / cosine, -upper, upper)
    strips = 0.85 * fc * (upper - lower) * b / STRIPS
    forces = np.array([strips.sum(), strips @ (upper + lower) / 2, strips @ x])
    area, stretched = math.pi * diameter**2 / 4, -1.0
    for bar_x, bar_y in bars:
        level = bar_x * sine + bar_y * cosine
        strain = 0.003 * (level - top + c) / c
        stress = max(-fy, min(fy, 200_000 * strain)) - (0.85 * fc if level > edge else 0)
        forces += stress * area * np.array([1, bar_y, bar_x])
        stretched = max(stretched, -strain)
    low = 0.75 if spiral else 0.65
    phi = low + (0.9 - low) * max(0, min(1, (stretched - fy / 200_000) / (0.005 - fy / 200_000)))
    gross, steel = b * h * (math.pi / 4 if circle else 1), area * len(bars)
    return phi * forces, low * (0.85 if spiral else 0.8) * (0.85 * fc * (gross - steel) + fy * steel)
