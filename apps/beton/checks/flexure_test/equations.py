"""Equations 1 to 10 of Permana, Muhtaris, Susanti and Yanisfa (2019): from two measured loads to a ductility."""

import math
from typing import NamedTuple

import numpy as np

from apps.beton.checks.flexure_test.input import FlexureTest
from apps.beton.hand_ductility import HandMaterials, compression_layers, tension_layers
from apps.beton.layers import BeamSection, Layer
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS
from apps.mechanics.equilibrium import first_crossing
from apps.mechanics.laws import Array
from apps.sheet.expressions import Value, amount, total
from apps.sheet.kinds import AREA, CURVATURE, FORCE, LENGTH, MOMENT, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

PAPER = "Permana et al. (2019)"


def equation(number: int) -> Text:
    return _("Permana et al., eq.\u00a0{number}", number=number)


class Steel(NamedTuple):
    area: Value
    depth: Value


class Setup(NamedTuple):
    given: FlexureTest
    materials: HandMaterials
    weight: Value
    tension: Steel
    compression: Steel | None
    suffix: str


class Measured(NamedTuple):
    """What the equations cannot give is None, and `fault` says why."""

    yield_load: Value
    ultimate_load: Value
    yield_moment: Value
    ultimate_moment: Value
    yield_curvature: Value | None
    ultimate_curvature: Value | None
    ductility: Value | None
    fault: Text | None


def lumped_steel(sheet: Sheet, section: BeamSection) -> tuple[Steel, Steel | None]:
    """The equations know one area in each half of the section."""
    tension = _lump(sheet, tension_layers(section), "", _("Area of the tension bars"), _("Depth of their centroid"))
    if not (pushed := compression_layers(section)):
        return tension, None
    return tension, _lump(sheet, pushed, "′", _("Area of the compression bars"), _("Depth of their centroid"))


def _lump(sheet: Sheet, layers: list[Layer], prime: str, area_label: Text, depth_label: Text) -> Steel:
    area = sheet.state(f"A{prime}_s", sum(layer.area for layer in layers), AREA, area_label)
    if len(layers) == 1:
        return Steel(area, sheet.state(f"d{prime}", layers[0].depth, LENGTH, depth_label))
    moment = total(
        Value(f"A_{layer.number}", layer.area, AREA) * Value(f"d_{layer.number}", layer.depth, LENGTH)
        for layer in layers
    )
    return Steel(area, sheet.step(f"d{prime}", moment / area, LENGTH, depth_label))


def evaluate(sheet: Sheet, setup: Setup, yield_load: Value, ultimate_load: Value) -> Measured:
    m_y = _moment(sheet, setup, yield_load, "y", _("Moment at the yield load"))
    k_y = _yield_curvature(sheet, setup, m_y) if m_y.value > 0 else None
    m_u = _moment(sheet, setup, ultimate_load, "u", _("Moment at the ultimate load"))
    k_u = _ultimate_curvature(sheet, setup, m_u) if m_u.value > 0 else None
    mu = fault = None
    if m_y.value <= 0:
        fault = _("The overhangs outweigh the yield load, so the middle of the span does not sag.")
    elif k_y is None:
        fault = _("The yield load is too high for equation 2, whose $c$ reaches the tension bars.")
    elif k_u is None:
        fault = _("The ultimate load is too high: no neutral axis above the tension bars satisfies equation 6 or 8.")
    else:
        mu = sheet.step("μ", k_u / k_y, NUMBER, _("Curvature ductility"), equation(10), name=f"mu_test{setup.suffix}")
        if mu.value < 1:
            fault = _("The equations put the ultimate curvature below that at yield, which cannot be.")
    return Measured(yield_load, ultimate_load, m_y, m_u, k_y, k_u, mu, fault)


def _moment(sheet: Sheet, setup: Setup, load: Value, stage: str, label: Text) -> Value:
    q, length = setup.weight, setup.given.overall_length
    reaction = sheet.step(f"R_{stage}", load / 2 + q * length / 2, FORCE, _("Reaction at each support"), equation(1))
    formula = reaction * setup.given.span / 2 - q * length**2 / 8
    return sheet.step(f"M_{stage}", formula, MOMENT, label, equation(1), name=f"M{stage}_test{setup.suffix}")


def _yield_curvature(sheet: Sheet, setup: Setup, moment: Value) -> Value | None:
    (area, d), materials = setup.tension, setup.materials
    label = _("The paper's estimate of the neutral axis depth, in truth a lever arm")
    c = sheet.step("c_y", moment / (area * materials.block.fy), LENGTH, label, equation(2))
    if not sheet.holds(c < d, None, _("the equations have no solution")):
        return None
    strain = sheet.step("ε_c", materials.yield_strain * c / (d - c), NUMBER, _("Concrete strain at yield"), equation(3))
    name = f"kappa_y_test{setup.suffix}"
    return sheet.step("κ_y", strain / c, CURVATURE, _("Curvature at first yield"), equation(4), name=name)


def _block_depth(setup: Setup, moment: float) -> float:
    """Equations 6 and 8 as one, with the bars' stress held within ±fy. NaN if the axis would pass the tension bars."""
    fc, fy, beta, limit = (each.value for each in setup.materials.block)
    b, d = setup.given.width.value, setup.tension.depth.value
    area, top = (each.value for each in setup.compression) if setup.compression else (0.0, 0.0)

    def excess(a: Array) -> Array:
        stress = np.clip(STEEL_MODULUS.value * limit * (a - beta * top) / a, -fy, fy)
        return BLOCK_STRESS * fc * a * b * (d - a / 2) + area * stress * (d - top) - moment

    return float(first_crossing(excess, 1e-12 * d, beta * d, points=129))


def _ultimate_curvature(sheet: Sheet, setup: Setup, moment: Value) -> Value | None:
    (fc, fy, beta, limit), e_y, d = setup.materials.block, setup.materials.yield_strain, setup.tension.depth
    found = _block_depth(setup, moment.value)
    if math.isnan(found):
        return None
    a = sheet.state("a", found, LENGTH, _("Depth of the stress block that gives this moment"))
    c = sheet.step("c_u", a / beta, LENGTH, _("Neutral axis depth at the ultimate load"), equation(5))
    formula, number = BLOCK_STRESS * fc * a * setup.given.width * (d - a / 2), 6
    if setup.compression:
        area, top = setup.compression
        strain = sheet.step("ε′_s", limit * (c - top) / c, NUMBER, _("Strain in the compression bars"), equation(7))
        if sheet.holds(abs(strain) < e_y, _("these bars have not yielded"), _("these bars have yielded")):
            formula += area * STEEL_MODULUS * limit * ((a - beta * top) / a) * (d - top)
        else:
            steel, number = area * fy * (d - top), 8
            formula = formula + steel if strain.value > 0 else formula - steel
        sheet.values[f"compression_bars{setup.suffix}"] = "elastic" if number == 6 else "yielded"
    label = _("Equilibrium: equal to the measured {moment}", moment=amount(moment.value, MOMENT))
    sheet.step("M", formula, MOMENT, label, equation(number))
    name = f"kappa_u_test{setup.suffix}"
    return sheet.step("κ_u", limit / c, CURVATURE, _("Ultimate curvature"), equation(9), name=name)
