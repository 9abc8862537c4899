"""A beam by the stiffness method and a section by fibre sums, in N and mm. The check uses neither method."""

from itertools import pairwise
from types import SimpleNamespace

import numpy as np

SAMPLES = np.linspace(0, 1, 2001)
FIBRES = 4000


def line_load(lines, low, high):
    """The load at both ends of an element. `lines` holds (start, end, load at start, load at end)."""
    over = [line for line in lines if line[0] <= low and high <= line[1]]
    return sum((np.interp([low, high], line[:2], line[2:]) for line in over), np.zeros(2))


def _element(size, rigidity, first, last):
    shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    scale = np.array([1, size, 1, size])
    nodal = np.array([[21, 9], [3, 2], [9, 21], [-2, -3]]) @ [first, last] * scale * size / 60
    return shape * np.outer(scale, scale) * rigidity / size**3, nodal


def analyse(length, supports, points, lines, rigidity_at, cuts=()):
    """Loads and deflections are positive downward. Each array has a row for an element and a column for a sample."""
    nodes = sorted({0, length, *supports, *cuts, *(at for at, _ in points), *(x for line in lines for x in line[:2])})
    stiffness, forces = np.zeros((2 * len(nodes),) * 2), np.zeros(2 * len(nodes))
    elements = []
    for index, (low, high) in enumerate(pairwise(nodes)):
        own, rigidity, loads = (
            slice(2 * index, 2 * index + 4),
            rigidity_at((low + high) / 2),
            line_load(lines, low, high),
        )
        matrix, nodal = _element(high - low, rigidity, *loads)
        stiffness[own, own] += matrix
        forces[own] += nodal
        elements.append((low, high - low, own, rigidity, *loads, matrix, nodal))
    for at, force in points:
        forces[2 * nodes.index(at)] += force
    held = [2 * nodes.index(at) for at in supports]
    free = np.setdiff1d(range(len(forces)), held)
    moves = np.zeros(len(forces))
    moves[free] = np.linalg.solve(stiffness[np.ix_(free, free)], forces[free])

    rows, t = [], SAMPLES
    hermite = np.array([1 - 3 * t**2 + 2 * t**3, t * (1 - t) ** 2, 3 * t**2 - 2 * t**3, t**2 * (t - 1)])
    for low, size, own, rigidity, first, last, matrix, nodal in elements:
        end_force, end_moment = (matrix @ moves[own] - nodal)[:2]
        s, rise = t * size, (last - first) / size
        clamped = size**4 * t**2 * (1 - t) ** 2 * (5 * first + (last - first) * (2 + t)) / (120 * rigidity)
        shear = -end_force - first * s - rise * s**2 / 2
        moment = end_moment - end_force * s - first * s**2 / 2 - rise * s**3 / 6
        rows.append((low + s, first + rise * s, shear, moment, moves[own] * [1, size, 1, size] @ hermite + clamped))
    x, load, shear, moment, deflection = np.array(rows).transpose(1, 0, 2)
    return SimpleNamespace(
        x=x,
        load=load,
        shear=shear,
        moment=moment,
        deflection=deflection,
        reactions=(forces - stiffness @ moves)[held],
        within=lambda low, high: (x[:, 0] >= low) & (x[:, -1] <= high),
    )


def section(width, depth, plate_width, thickness, on_sides, ratio):
    """Sums over the upper half. Each shear stress is that of a unit shear force on the transformed section."""
    if on_sides:
        bands = [(0, plate_width / 2, width, 2 * thickness), (plate_width / 2, depth / 2, width, 0)]
    else:
        bands = [(0, depth / 2, width, 0), (depth / 2, depth / 2 + thickness, 0, plate_width)]
    fibres = []
    for low, high, timber, steel in bands:
        if high > low:
            edges = np.linspace(low, high, FIBRES + 1)
            fibres.append([edges[:-1], np.diff(edges), np.full(FIBRES, timber), np.full(FIBRES, steel)])
    bottom, height, timber, steel = np.hstack(fibres)
    y, transformed = bottom + height / 2, timber + ratio * steel
    inertia = 2 * np.sum(transformed * height * y**2)
    shear = np.cumsum((transformed * height * y)[::-1])[::-1] / (transformed * inertia)
    return SimpleNamespace(
        timber_area=2 * np.sum(timber * height),
        steel_area=2 * np.sum(steel * height),
        timber_inertia=2 * np.sum(timber * height * y**2),
        steel_inertia=2 * np.sum(steel * height * y**2),
        inertia=inertia,
        steel_edge=(bottom + height)[steel > 0].max(),
        steel_first_moment=ratio * np.sum(steel * height * y),
        timber_shear=shear[timber > 0].max(),
        steel_shear=ratio * shear[steel > 0].max(),
    )
