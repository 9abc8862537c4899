import numpy as np
import pytest

from apps.mechanics import interaction
from apps.mechanics.interaction import Surface
from apps.mechanics.laws import elastic_plastic, stress_block
from apps.mechanics.section import Bars, Section, rectangle


def surface(width=400, depth=600, diameter=25, fy=420, cap=1e12):
    x, y = width / 2 - 60, depth / 2 - 60
    bars = np.array([(i * x, j * y) for i in (-1, 0, 1) for j in (-1, 0, 1) if i or j], dtype=float)
    return Surface(
        rectangle(width, -depth / 2, depth / 2),
        bars,
        diameter,
        elastic_plastic(2e5, fy),
        25.0,
        0.8,
        0.003,
        lambda strain: np.interp(strain, (0.002, 0.005), (0.65, 0.9)),
        cap,
    )


def points_on(shape, depths, angles):
    """By the section solver alone, with the bars displacing concrete."""
    host = stress_block(25.0, 0.8, 0.003)
    bars = Bars(*shape.bars.T, np.full(8, np.pi * shape.bar_diameter**2 / 4), shape.steel, host)
    section = Section(shape.section.regions, [bars])
    top = section.reach(angles)
    forces = np.column_stack(section.resultants(0.003 * (1 - top / depths), 0.003 / depths, angles))
    deepest = top - (np.column_stack([np.sin(angles), np.cos(angles)]) @ shape.bars.T).min(-1)
    return forces * shape.factor(0.003 * (deepest / depths - 1))[:, None]


@pytest.mark.parametrize(
    ("width", "depth", "diameter", "fy"), [(400, 600, 25, 420), (200, 2000, 13, 280), (300, 300, 32, 550)]
)
def test_every_ray_is_solved_and_never_beyond_a_point_of_the_surface(width, depth, diameter, fy):
    chance, shape = np.random.default_rng(width), surface(width, depth, diameter, fy)
    points = points_on(shape, width * 10 ** chance.uniform(-2, 0.1, 3000), chance.uniform(-np.pi, np.pi, 3000))
    found = shape.crossings(0.7 * points)
    assert found.ratio.min() > 0.7 * (1 - 1e-5)
    assert found.ratio.max() < 0.7 * 1.04
    assert np.median(found.ratio) == pytest.approx(0.7, rel=1e-6)


def test_the_nearer_side_of_a_step_is_taken():
    shape = surface()
    sides = points_on(shape, 300 / 0.8 + np.array([-1e-6, 1e-6]), np.zeros(2))
    found = shape.crossings(sides)
    assert found.ratio.min() == pytest.approx(1, rel=1e-6)
    assert found.ratio.max() > 1.0001


def test_the_cap_changes_nothing_else():
    forces = np.random.default_rng(2).normal(size=(600, 3)) * (2e6, 1e8, 6e7)
    free, capped = surface().crossings(forces).ratio, surface(cap=3.9e6).crossings(forces).ratio
    assert capped == pytest.approx(np.maximum(free, forces[:, 0] / 3.9e6), rel=1e-5)


def test_rays_along_and_beside_the_axis():
    pull = 0.9 * 8 * np.pi * 25**2 / 4 * 420
    forces = [(0, 0, 0), (2e6, 0, 0), (2e6, 1, 1)] + [(-pull, 10.0**power, 0.3 * 10.0**power) for power in range(-3, 6)]
    assert surface(cap=4e6).crossings(np.array(forces)).ratio == pytest.approx([0, 0.5, 0.5] + [1] * 9, rel=1e-3)


def test_a_ray_that_does_not_converge_has_no_ratio(monkeypatch):
    monkeypatch.setattr(interaction, "_TOLERANCE", 0)
    assert np.isnan(surface().crossings(np.array([[1e6, 2e8, 1e8]])).ratio).all()


def test_a_contour_lies_on_the_surface():
    shape = surface()
    moments = shape.contour(1.5e6, np.linspace(0, np.pi / 2, 9))
    assert shape.crossings(np.column_stack([np.full(9, 1.5e6), moments])).ratio == pytest.approx(1, rel=0.01)
