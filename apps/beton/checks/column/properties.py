"""The materials, the section and its axial limits, from which everything else is worked."""

from dataclasses import dataclass
from functools import partial

from apps.beton.checks.column.input import Column
from apps.beton.checks.column.layout import Layout
from apps.beton.materials import concrete_strength, transverse_strength
from apps.beton.standards.sni_2847.columns import axial_limit, design_bar_strength, tension_limit
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS, ULTIMATE_STRAIN, block_depth_factor
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS, yield_strain
from apps.beton.standards.sni_2847.strength_factors import strength_factors
from apps.mechanics.interaction import Surface
from apps.mechanics.laws import elastic_plastic
from apps.sheet.expressions import PI, Value
from apps.sheet.kinds import AREA, LENGTH, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


@dataclass(frozen=True)
class Properties:
    given: Column
    fc: Value
    fy: Value
    fyt: Value
    beta1: Value
    yield_strain: Value
    offset: Value
    gross: Value
    steel: Value
    cap: Value
    pull: Value

    @property
    def layout(self) -> Layout:
        return self.given.layout

    def surface(self, overstrength: float = 1.0) -> Surface:
        return Surface(
            self.layout.outline(),
            self.layout.bars(),
            self.layout.bar_diameter,
            elastic_plastic(STEEL_MODULUS.value, overstrength * self.fy.value),
            BLOCK_STRESS * self.fc.value,
            self.beta1.value,
            ULTIMATE_STRAIN.value,
            partial(strength_factors, yield_strain=self.yield_strain.value, spiral=self.given.is_spiral),
            self.cap.value,
        )


def section_properties(sheet: Sheet, given: Column) -> Properties:
    sheet.section(_("Section and axial strength"))
    fc, fy = concrete_strength(sheet, given.fc), design_bar_strength(sheet, given.fy.value)
    fyt = transverse_strength(sheet, given.ties, given.fyt)
    beta1, strain = block_depth_factor(sheet, fc), yield_strain(sheet, fy)
    (width, depth), bar = given.sizes, given.bar_diameter
    offset = given.bar_offset
    if not offset:
        formula = (
            (given.cover or given.least_cover).named("c_c") + Value("d_t", given.placing_tie, SMALL_LENGTH) + bar / 2
        )
        label = _("Face to bar centre") if given.ties else _("Face to bar centre, with the smallest tie allowed")
        offset = sheet.step("d′", formula, LENGTH, label, name="bar_offset")
    formula = PI * width**2 / 4 if given.layout.is_round else width * depth
    gross = sheet.step("A_g", formula, AREA, _("Gross area"), name="Ag")
    formula = Value("n", given.layout.count) * PI * bar**2 / 4
    steel = sheet.step("A_st", formula, AREA, _("Area of the bars, {bars}", bars=given.layout.name), name="Ast")
    cap = axial_limit(sheet, fc, fy, gross, steel, spiral=given.is_spiral)
    return Properties(given, fc, fy, fyt, beta1, strain, offset, gross, steel, cap, tension_limit(sheet, fy, steel))
