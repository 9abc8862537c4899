"""The section solver beside concreteproperties, on one beam: 300 × 500, 4D19 below and 2D16 above."""

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
from concreteproperties import stress_strain_profile as profiles
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section

from apps.beton.bending import BlockMaterials, nominal_moment
from apps.beton.layers import BeamSection, Layer
from apps.beton.notation import bar_area, parse_bars
from apps.beton.stress_strain import kent_park
from apps.mechanics.laws import elastic_plastic
from apps.mechanics.moment_curvature import Curve, Limit, moment_curvature
from apps.sheet.expressions import Value
from apps.sheet.sheet import Sheet
from bench.measure import Result, median_seconds

WIDTH, HEIGHT, FC, FY, MODULUS = 300, 500, 25.0, 420.0, 200_000.0
LAYERS = ((parse_bars("4D19"), 440.5), (parse_bars("2D16"), 58.0))
CRUSHING, FRACTURE = 0.003, 0.08
CONCRETE = kent_park(FC, 0.002, 262.5)
BEAM = BeamSection(WIDTH, HEIGHT, tuple(Layer(n, depth, bars.area, bars) for n, (bars, depth) in enumerate(LAYERS, 1)))


def results() -> Iterator[Result]:
    theirs = _their_section()
    yield from _speeds("Mn", _our_moment, theirs.ultimate_bending_capacity, their_runs=20, at_least=50)
    yield _difference("Mn", [_our_moment() / theirs.ultimate_bending_capacity().m_x])

    curves: list[Any] = []

    def their_curve() -> None:
        curves.append(theirs.moment_curvature_analysis(progress_bar=False))

    yield from _speeds("Moment-curvature", _our_curve, their_curve, their_runs=2, at_least=500)
    ours, curve = _our_curve(), curves[-1]
    moments = np.interp(
        curve.kappa[1:], [state.curvature for state in ours.states], [state.moment for state in ours.states]
    )
    yield _difference("Moment-curvature", [ours.ultimate.curvature / curve.kappa[-1], *(moments / curve.m_x[1:])])


def _speeds(
    what: str, ours: Callable[[], object], theirs: Callable[[], object], their_runs: int, at_least: float
) -> Iterator[Result]:
    our_time, their_time = median_seconds(ours, 200), median_seconds(theirs, their_runs)
    yield Result(f"{what}, Kokoh", 1000 * our_time, "ms")
    yield Result(f"{what}, times faster than concreteproperties", their_time / our_time, "×", at_least=at_least)


def _difference(what: str, ratios: list[float]) -> Result:
    return Result(f"{what}, largest difference from it", 100 * max(abs(ratio - 1) for ratio in ratios), "%", at_most=1)


def _our_moment() -> float:
    return nominal_moment(
        Sheet(), BEAM, BlockMaterials(Value("f′_c", FC), Value("f_y", FY), Value("β_1", 0.85))
    ).moment.value


def _our_curve() -> Curve:
    bottom = BEAM.centroid - LAYERS[0][1]
    limits = [Limit("concrete", HEIGHT / 2, CRUSHING), Limit("fracture", bottom, -FRACTURE)]
    curve = moment_curvature(
        BEAM.model(CONCRETE, elastic_plastic(MODULUS, FY)), limits, Limit("yield", bottom, -FY / MODULUS)
    )
    assert curve is not None
    return curve


def _their_section() -> Any:
    """Its laws are straight lines, so the parabola is given as 16 chords."""
    strains = [-0.1, *np.linspace(0, 0.002, 17), CRUSHING]
    stresses = CONCRETE.stress(strains).tolist()
    service = profiles.ConcreteServiceProfile([*strains, 0.2], [*stresses, stresses[-1]], ultimate_strain=CRUSHING)
    service.elastic_modulus = 4700 * FC**0.5
    block = profiles.RectangularStressBlock(compressive_strength=FC, alpha=0.85, gamma=0.85, ultimate_strain=CRUSHING)
    concrete = Concrete(
        name="concrete",
        density=2.4e-6,
        stress_strain_profile=service,
        ultimate_stress_strain_profile=block,
        flexural_tensile_strength=0.0,
        colour="grey",
    )
    law = profiles.SteelElasticPlastic(yield_strength=FY, elastic_modulus=MODULUS, fracture_strain=FRACTURE)
    steel = SteelBar(name="steel", density=7.85e-6, stress_strain_profile=law, colour="black")
    geometry = rectangular_section(d=HEIGHT, b=WIDTH, material=concrete)
    for bars, depth in LAYERS:
        for x, diameter in zip(np.linspace(60, WIDTH - 60, len(bars.diameters)), bars.diameters, strict=True):
            geometry = add_bar(geometry, bar_area(diameter), steel, x, HEIGHT - depth)
    return ConcreteSection(geometry)
