"""A rectangular section's curvature ductility by hand: cracked and elastic at yield, the stress block at ultimate."""

from typing import NamedTuple

from apps.beton.bending import BlockMaterials, Nominal, nominal_moment
from apps.beton.layers import BeamSection, Layer
from apps.beton.standards.sni_2847.flexure import block_depth_factor
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS, concrete_modulus, yield_strain
from apps.sheet.blocks import Standard
from apps.sheet.expressions import Value, amount, sqrt, total
from apps.sheet.kinds import AREA, CURVATURE, LENGTH, MOMENT, NUMBER, STRESS, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _

PARK_PAULAY = Standard("Park & Paulay (1975)")
NEARLY_ELASTIC = 0.7  # of f′c
NO_TENSION_BARS = _("There are no bars in the tension half of the section, so it breaks as soon as it cracks.")


class HandMaterials(NamedTuple):
    block: BlockMaterials
    concrete_modulus: Value
    modular_ratio: Value
    yield_strain: Value


class Yield(NamedTuple):
    curvature: Value
    moment: Value
    concrete_stress: Value


class ByHand(NamedTuple):
    """Bars that never yield leave no `first_yield` and no `ductility`."""

    nominal: Nominal
    ultimate_curvature: Value
    first_yield: Yield | None
    ductility: Value | None


def tension_layers(section: BeamSection) -> list[Layer]:
    return [layer for layer in section.layers if layer.depth > section.height / 2]


def compression_layers(section: BeamSection) -> list[Layer]:
    return [layer for layer in section.layers if layer.depth <= section.height / 2]


def cell(number: Value | float | None, kind: Kind = NUMBER) -> Cell:
    """For a table: a dash where a method gives no result."""
    return "–" if number is None else number if isinstance(number, Value) else amount(number, kind)


def hand_materials(sheet: Sheet, fc: Value, fy: Value, ultimate_strain: Value) -> HandMaterials:
    modulus = concrete_modulus(sheet, fc)
    ratio = sheet.step("n", STEEL_MODULUS / modulus, NUMBER, _("Modular ratio"))
    strain = yield_strain(sheet, fy)
    return HandMaterials(BlockMaterials(fc, fy, block_depth_factor(sheet, fc), ultimate_strain), modulus, ratio, strain)


def ductility_by_hand(sheet: Sheet, section: BeamSection, materials: HandMaterials, suffix: str = "") -> ByHand:
    """With the top in compression and no axial force. The names of the exported values end in `suffix`."""
    nominal = nominal_moment(sheet, section, materials.block, suffix=suffix)
    formula = materials.block.ultimate_strain / nominal.neutral_depth
    ultimate = sheet.step("κ_u", formula, CURVATURE, _("Ultimate curvature"), PARK_PAULAY(), name=f"kappa_u{suffix}")
    if not sheet.holds(
        nominal.net_strain >= materials.yield_strain,
        _("the bars yield before the concrete crushes"),
        _("the concrete crushes before the bars yield, and there is no ductility"),
    ):
        return ByHand(nominal, ultimate, None, None)
    first = _first_yield(sheet, section, materials, suffix)
    mu = sheet.step(
        "μ", ultimate / first.curvature, NUMBER, _("Curvature ductility"), PARK_PAULAY(), name=f"mu{suffix}"
    )
    return ByHand(nominal, ultimate, first, mu)


def _first_yield(sheet: Sheet, section: BeamSection, materials: HandMaterials, suffix: str) -> Yield:
    """Of the deepest layer. With two layers, k is the textbook's formula in ρ and ρ′."""
    sheet.unconfirmed(PARK_PAULAY(), _("the hand formula for $k$"))
    n, clause = materials.modular_ratio, PARK_PAULAY()
    layers = [
        (Value(f"A_{layer.number}", layer.area, AREA), Value(f"d_{layer.number}", layer.depth, LENGTH))
        for layer in section.layers
    ]
    b, d = Value("b_w", section.width, LENGTH), max((depth for _area, depth in layers), key=lambda depth: depth.value)
    formula = total(area for area, _depth in layers) / (b * d)
    rho = sheet.step("ρ_t", formula, NUMBER, _("Steel ratio of all the layers"))
    formula = total(area * depth for area, depth in layers) / (b * d**2)
    weighted = sheet.step("ρ_d", formula, NUMBER, _("The same, with each layer weighted by its depth"))
    formula = sqrt((n * rho) ** 2 + 2 * n * weighted) - n * rho
    k = sheet.step("k", formula, NUMBER, _("Neutral axis factor of the cracked section"), clause, name=f"k{suffix}")
    formula = materials.yield_strain / (d * (1 - k))
    curvature = sheet.step("κ_y", formula, CURVATURE, _("Curvature at first yield"), clause, name=f"kappa_y{suffix}")
    c = sheet.step("c_y", k * d, LENGTH, _("Neutral axis depth at first yield"))
    formula = STEEL_MODULUS * curvature * total(area * (depth - c) * (depth - c / 3) for area, depth in layers)
    moment = sheet.step("M_y", formula, MOMENT, _("Moment at first yield"), name=f"My{suffix}")
    formula = materials.concrete_modulus * curvature * c
    stress = sheet.step("f_c", formula, STRESS, _("Elastic stress in the concrete at first yield"))
    sheet.holds(
        stress <= NEARLY_ELASTIC * materials.block.fc,
        _("the concrete is nearly elastic, as this method assumes"),
        _("the concrete is no longer elastic, so this method understates $κ_y$"),
    )
    return Yield(curvature, moment, stress)
