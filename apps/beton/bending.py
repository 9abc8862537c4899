"""The nominal moment of a beam's section by strain compatibility, worked so that it can be followed by hand."""

import math
from typing import NamedTuple

from apps.beton.layers import BeamSection, Layer
from apps.beton.standards.sni_2847 import SNI_2847
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS, ULTIMATE_STRAIN
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS
from apps.mechanics.equilibrium import balancing_depth
from apps.mechanics.laws import elastic_plastic, stress_block
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Expr, Value, amount, least, total
from apps.sheet.kinds import AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _, compose

NO_AXIAL = Value("P_n", 0, FORCE)


class BlockMaterials(NamedTuple):
    fc: Value
    fy: Value
    beta1: Value
    ultimate_strain: Value = ULTIMATE_STRAIN


class LayerState(NamedTuple):
    """Tension is positive. The force is net of the concrete that the bars displace."""

    layer: Layer
    strain: float
    stress: float
    force: float


class Nominal(NamedTuple):
    neutral_depth: Value
    block_depth: Value
    net_strain: Value  # at the deepest layer, positive in tension
    moment: Value  # about the gross centroid
    concrete_force: float
    layers: list[LayerState]


def neutral_depth(section: BeamSection, materials: BlockMaterials, axial: float = 0.0) -> float:
    """NaN if the section cannot carry the axial force, which is positive in compression."""
    fc, fy, beta1, strain = (each.value for each in materials)
    model = section.model(stress_block(BLOCK_STRESS * fc, beta1, strain), elastic_plastic(STEEL_MODULUS.value, fy))
    return balancing_depth(model, strain, axial)


def nominal_moment(
    sheet: Sheet, section: BeamSection, materials: BlockMaterials, axial: Value = NO_AXIAL, suffix: str | None = ""
) -> Nominal:
    """With the top in compression. Exports `c`, `a`, `eps_t` and `Mn` with the `suffix`, or nothing if it is None."""

    def named(name: str) -> str:
        return "" if suffix is None else name + suffix

    clause = SNI_2847("22.2")
    found = neutral_depth(section, materials, axial.value)
    c = sheet.state("c", found, LENGTH, _("Neutral axis depth at which the forces balance"), clause, name=named("c"))
    formula = materials.beta1 * c
    if formula.value > section.height:
        formula = least(formula, Value("h", section.height, LENGTH))
    a = sheet.step("a", formula, LENGTH, _("Depth of the stress block"), clause, name=named("a"))
    blocks = _concrete_forces(sheet, section, materials.fc, a)
    states = [
        _layer_state(layer, materials, c.value, a.value)
        for layer in sorted(section.layers, key=lambda each: each.depth)
    ]
    _list_layers(sheet, states)

    forces = [(Value(f"F_{each.layer.number}", each.force, FORCE), _depth(each.layer)) for each in states]
    concrete, steel = sum(force.value for force, _arm in blocks), total(force for force, _depth in forces)
    label = _("Equilibrium: equal to the concrete's {force}", force=amount(concrete, FORCE))
    sheet.step("ΣF", steel + axial if axial.value else steel, FORCE, label)
    moment = total(force * depth for force, depth in forces)
    for force, arm in blocks:
        moment -= force * arm
    if axial.value:
        moment += axial * Value("y_g", section.centroid, LENGTH)
    m_n = sheet.step("M_n", moment, MOMENT, _("Nominal moment"), clause, name=named("Mn"))
    strain = materials.ultimate_strain * (_depth(states[-1].layer) - c) / c
    net_strain = sheet.step("ε_t", strain, NUMBER, _("Net tensile strain"), clause, name=named("eps_t"))
    return Nominal(c, a, net_strain, m_n, concrete, states)


def _depth(layer: Layer) -> Value:
    return Value(f"d_{layer.number}", layer.depth, LENGTH)


def _concrete_forces(sheet: Sheet, section: BeamSection, fc: Value, a: Value) -> list[tuple[Value, Expr]]:
    """Each rectangle of the stress block: its force and the depth at which that acts."""
    label = _("Force in the concrete")
    widths = [
        Value("b_w" if width == section.width else "b_f", width, LENGTH) for width, _upper, _lower in section.bands
    ]
    joint = Value("h_w" if section.is_flipped else "h_f", section.bands[0][2], LENGTH)
    if len(widths) == 1 or sheet.holds(a <= joint, _("the block is a rectangle"), _("the block covers flange and web")):
        return [(sheet.step("C_c", BLOCK_STRESS * fc * widths[0] * a, FORCE, label), a / 2)]
    return [
        (sheet.step("C_1", BLOCK_STRESS * fc * widths[0] * joint, FORCE, label), joint / 2),
        (sheet.step("C_2", BLOCK_STRESS * fc * widths[1] * (a - joint), FORCE, label), (a + joint) / 2),
    ]


def _layer_state(layer: Layer, materials: BlockMaterials, c: float, a: float) -> LayerState:
    strain = materials.ultimate_strain.value * (layer.depth - c) / c
    stress = math.copysign(min(abs(strain) * STEEL_MODULUS.value, materials.fy.value), strain)
    displaced = BLOCK_STRESS * materials.fc.value if layer.depth < a else 0.0
    return LayerState(layer, strain, stress, layer.area * (stress + displaced))


def _list_layers(sheet: Sheet, states: list[LayerState]) -> None:
    rows: list[list[Cell | Ratio]] = [
        [
            layer.number,
            layer.name,
            amount(layer.depth, LENGTH),
            amount(layer.area, AREA),
            amount(strain),
            amount(stress, STRESS),
            amount(force, FORCE),
        ]
        for layer, strain, stress, force in states
    ]
    symbols = [compose(f"${symbol}$") for symbol in ("d_i", "A_i", "ε_i", "f_i", "F_i")]
    sheet.table(_("The layers, with tension positive"), [compose("$i$"), _("Bars"), *symbols], rows)
    sheet.note(
        _("Depths are from the compressed face. Within the block, $F_i$ is net of the concrete that the bars displace.")
    )
