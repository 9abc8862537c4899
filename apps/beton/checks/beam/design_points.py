"""A section's design moment under factored axial forces: the points at which φPn = Pu, for many forces at once."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from apps.beton.bending import BlockMaterials
from apps.beton.layers import BeamSection
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS
from apps.beton.standards.sni_2847.strength_factors import strength_factors
from apps.mechanics.equilibrium import first_crossing
from apps.mechanics.laws import Array, elastic_plastic, stress_block

_SHALLOWEST, _DEEPEST = 1e-7, 2.0  # c/h


class DesignPoint(NamedTuple):
    """NaN throughout where the section cannot carry the force."""

    nominal_axial: float
    moment: float  # φMn, about the gross centroid
    net_strain: float


def design_points(section: BeamSection, materials: BlockMaterials, forces: Iterable[float]) -> dict[float, DesignPoint]:
    """With the top in compression, by factored axial force."""
    axial = np.array(sorted(set(forces)))
    if not axial.size:
        return {}
    fc, fy, beta1, ultimate = (each.value for each in materials)
    model = section.model(stress_block(BLOCK_STRESS * fc, beta1, ultimate), elastic_plastic(STEEL_MODULUS.value, fy))
    centroid, deepest = section.centroid, max(layer.depth for layer in section.layers)

    def state(c: Array) -> tuple[Array, Array, Array, Array]:
        resultants = model.resultants(ultimate * (1 - centroid / c), ultimate / c)
        strain = ultimate * (deepest - c) / c
        phi = strength_factors(strain, fy / STEEL_MODULUS.value)
        return phi * resultants.axial, resultants.axial, phi * resultants.mx, strain

    shallowest = np.full(axial.shape, _SHALLOWEST * section.height)
    depths = first_crossing(lambda c: state(c)[0] - axial[:, None], shallowest, _DEEPEST * section.height, 17, 5)
    points = zip(*(each.tolist() for each in state(depths)[1:]), strict=True)
    return {force: DesignPoint(*point) for force, point in zip(axial.tolist(), points, strict=True)}
