import random

import numpy as np
import pytest

from apps.mechanics.laws import ENDLESS, Law, elastic_plastic, straight_pieces
from apps.mechanics.moment_curvature import LOST_EQUILIBRIUM, MOMENT_DROP, Limit, moment_curvature
from apps.mechanics.section import Bars, Region, Section, rectangle

YIELD = Limit("yield", -50, -0.001)
STEEL = Section([Region(rectangle(20, -50, 50), elastic_plastic(200_000, 200))], [])
PLASTIC_MOMENT, SQUASH_LOAD = 200 * 20 * 100**2 / 4, 200 * 20 * 100
SOFTENING = Law(straight_pieces([(0, 0), (0.002, 30), (0.005, 3), (ENDLESS, 3)]))


def limits(crushing, fracture):
    return [Limit("crushing", 50, crushing), Limit("fracture", -50, -fracture)]


def reinforced(area):
    heights = np.array([-40.0, 40.0])
    bars = Bars(np.zeros(2), heights, np.array([area, area / 2]), elastic_plastic(200_000, 400), SOFTENING)
    return Section([Region(rectangle(100, -50, 50), SOFTENING)], [bars])


@pytest.mark.parametrize(("strains", "ending"), [((0.01, 0.02), "crushing"), ((0.02, 0.01), "fracture")])
def test_a_steel_rectangle_follows_its_closed_form(strains, ending):
    curve = moment_curvature(STEEL, limits(*strains), YIELD)
    assert curve.ended_by == ending
    assert curve.ductility == pytest.approx(10)
    for curvature, _strain, moment in curve.states:
        share = curvature / 2e-5
        expected = 2 / 3 * share if share < 1 else 1 - 1 / (3 * share**2)
        assert moment / PLASTIC_MOMENT == pytest.approx(expected, abs=1e-6)


def test_tension_brings_yield_forward():
    curve = moment_curvature(STEEL, limits(0.01, 0.01), YIELD, -SQUASH_LOAD / 4)
    assert curve.first_yield.curvature == pytest.approx(0.75 * 2e-5)


@pytest.mark.parametrize("axial", [1.01 * SQUASH_LOAD, -1.01 * SQUASH_LOAD])
def test_a_force_beyond_the_section_gives_no_curve(axial):
    assert moment_curvature(STEEL, limits(0.01, 0.01), YIELD, axial) is None


def test_a_limit_before_yield_gives_no_ductility():
    curve = moment_curvature(STEEL, limits(0.0009, 0.01), YIELD)
    assert (curve.first_yield, curve.ductility) == (None, None)


def test_the_curve_stops_at_a_drop_in_moment_whatever_its_grid():
    coarse, fine = (
        moment_curvature(reinforced(100), limits(0.02, 0.1), YIELD, 80e3, step=step) for step in (0.35, 0.01)
    )
    assert coarse.ended_by == fine.ended_by == MOMENT_DROP
    assert coarse.ultimate.moment == pytest.approx(0.8 * coarse.peak_moment, rel=1e-4)
    assert coarse.ultimate.curvature == pytest.approx(fine.ultimate.curvature, rel=2e-3)


def test_the_curve_stops_where_no_plane_carries_the_force():
    section = reinforced(100)
    curve = moment_curvature(section, limits(0.02, 0.1), YIELD, 250e3, residual=-100)
    assert curve.ended_by == LOST_EQUILIBRIUM
    strains = np.linspace(0, 0.02, 20_001)
    before, after = (section.resultants(strains, curve.ultimate.curvature * share).axial.max() for share in (1, 1.01))
    assert after < 250e3 <= before


def test_a_heavy_axial_force_still_gives_a_whole_curve():
    coarse, fine = (moment_curvature(reinforced(100), limits(0.02, 0.1), YIELD, 330e3, step=step) for step in (1, 0.01))
    assert coarse.peak_moment == pytest.approx(fine.peak_moment, rel=1e-3)
    assert coarse.ultimate.curvature == pytest.approx(fine.ultimate.curvature, rel=1e-2)


@pytest.mark.parametrize("seed", range(40))
def test_every_state_is_in_equilibrium_and_within_the_limits(seed):
    chance = random.Random(seed)
    section, axial = reinforced(chance.uniform(60, 400)), chance.choice([0, chance.uniform(-10e3, 280e3)])
    crushing, fracture = chance.uniform(0.002, 0.012), chance.uniform(0.01, 0.1)
    curve = moment_curvature(section, limits(crushing, fracture), YIELD, axial)
    curvatures, strains, moments = np.array(curve.states).T
    found = section.resultants(strains, curvatures)
    assert found.axial == pytest.approx(axial, abs=0.01)
    assert found.mx == pytest.approx(moments)
    assert curvatures[0] == 0
    assert (np.diff(curvatures) >= 0).all()
    assert (strains + 50 * curvatures <= crushing + 1e-9).all()
    assert (strains - 50 * curvatures >= -fracture - 1e-9).all()
    if curve.first_yield:
        assert curve.first_yield.strain_at(-50) == pytest.approx(-0.001)
