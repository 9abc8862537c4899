import math
import random

import numpy as np
import pytest

from apps.mechanics.equilibrium import balancing_depth, first_crossing, rising_root
from apps.mechanics.laws import Law, elastic, elastic_plastic, straight_pieces, stress_block
from apps.mechanics.section import Bars, Region, Section, rectangle

STEEL, BLOCK = elastic_plastic(200_000, 420), stress_block(21.25, 0.85, 0.003)
PARABOLA = Law([(0, 0.002, 0, 25_000, -6.25e6), *straight_pieces([(0.002, 25), (0.005, 5)])])
L_SHAPE = np.array([(-100, -250), (100, -250), (100, 150), (400, 150), (400, 250), (-100, 250)], dtype=float)
TRAPEZOID = np.array([(-80, -200), (120, -200), (200, 300), (-150, 300)], dtype=float)


def with_bars(corners, concrete, heights, areas):
    bars = Bars(np.linspace(-50, 50, len(heights)), np.array(heights, float), np.array(areas, float), STEEL, concrete)
    return Section([Region(corners, concrete)], [bars])


def test_an_elastic_rectangle_gives_ea_and_ei():
    section = Section([Region(rectangle(300, -250, 250), elastic(1e4))], [])
    assert section.resultants(1e-4, 0) == pytest.approx((1e4 * 1e-4 * 150_000, 0, 0), abs=1e-6)
    assert section.resultants(0, 1e-6).mx == pytest.approx(1e4 * 1e-6 * 300 * 500**3 / 12)
    assert section.resultants(0, 1e-6, math.pi / 2).my == pytest.approx(1e4 * 1e-6 * 500 * 300**3 / 12)


def test_a_clockwise_region_is_a_hole():
    law = elastic(1.0)
    hollow = Section([Region(rectangle(300, -250, 250), law), Region(rectangle(100, -50, 50)[::-1], law)], [])
    assert hollow.resultants(1, 0).axial == pytest.approx(140_000)


@pytest.mark.parametrize("seed", range(8))
def test_any_plane_agrees_with_a_sum_of_fibres(seed):
    chance = random.Random(seed)
    strain, curvature, angle = chance.uniform(0, 0.002), chance.uniform(0, 1e-5), chance.uniform(0, 2 * math.pi)
    x, y = np.meshgrid(np.arange(-99.75, 400, 0.5), np.arange(-249.75, 250, 0.5))
    local = strain + curvature * (x * math.sin(angle) + y * math.cos(angle))
    stress = np.where(local < 0.002, 25 * (2 * local / 0.002 - (local / 0.002) ** 2), 25 - (local - 0.002) * 20 / 0.003)
    stress *= 0.25 * ((local > 0) & (local < 0.005) & ((x < 100) | (y > 150)))
    found = Section([Region(L_SHAPE, PARABOLA)], []).resultants(strain, curvature, angle)
    assert found == pytest.approx((stress.sum(), (stress * y).sum(), (stress * x).sum()), rel=2e-4)


def test_turning_the_section_with_its_plane_turns_the_moment():
    turn = 0.7
    rotation = np.array([[math.cos(turn), -math.sin(turn)], [math.sin(turn), math.cos(turn)]])
    before = Section([Region(L_SHAPE, PARABOLA)], []).resultants(5e-4, 8e-6, 0.3)
    after = Section([Region(L_SHAPE @ rotation, PARABOLA)], []).resultants(5e-4, 8e-6, 0.3 + turn)
    assert (after.axial, after.my, after.mx) == pytest.approx(
        (before.axial, *(np.array([before.my, before.mx]) @ rotation))
    )


@pytest.mark.parametrize("concrete", [BLOCK, PARABOLA])
def test_the_forces_balance_at_every_solution(concrete):
    chance = random.Random(3)
    for _trial in range(300):
        heights = [chance.uniform(-190, 240) for _layer in range(chance.randint(1, 5))]
        areas = [chance.uniform(50, 2500) for _layer in heights]
        section = with_bars(chance.choice([L_SHAPE, TRAPEZOID]), concrete, heights, areas)
        axial = chance.choice([0, chance.uniform(-0.9 * 420 * sum(areas), 2e6)])
        depth = balancing_depth(section, 0.003, axial)
        found = section.resultants(0.003 * (1 - section.reach() / depth), 0.003 / depth).axial
        assert found == pytest.approx(axial, abs=0.01)


def test_a_force_beyond_the_sections_strength_has_no_solution():
    section = with_bars(rectangle(300, -250, 250), BLOCK, [-200], [1000])
    assert balancing_depth(section, 0.003) == pytest.approx(420_000 / (21.25 * 300 * 0.85))
    assert math.isnan(balancing_depth(section, 0.003, -420_001))
    assert math.isnan(balancing_depth(section, 0.003, 21.25 * 149_000 + 420_001))


def test_roots_are_where_a_function_rises_and_never_at_a_drop():
    assert first_crossing(np.sin, [1.0, 0.5], [15.0, 3.0]) == pytest.approx([2 * math.pi, math.nan], nan_ok=True)
    assert rising_root(lambda x: x - 1 if x < 1.5 else x - 2, 0, 3) in (pytest.approx(1), pytest.approx(2))
