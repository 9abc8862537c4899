"""The material laws of the fibre analysis, and the section that they make."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from apps.beton.checks.ductility.input import Ductility
from apps.beton.layers import BeamSection
from apps.beton.materials import STRENGTH
from apps.beton.notation import Stirrups, bar_area
from apps.beton.standards.sni_2052 import GRADES
from apps.beton.standards.sni_2847.materials import STEEL_MODULUS
from apps.beton.stress_strain import KENT_PARK, PEAK_STRAIN, SCOTT, hardening_bars, kent_park
from apps.mechanics.laws import Law, elastic_plastic
from apps.mechanics.moment_curvature import Curve, Limit, moment_curvature
from apps.mechanics.section import Bars, Region, Section, rectangle
from apps.sheet.expressions import Value, least, sqrt
from apps.sheet.kinds import AREA, LENGTH, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

RESIDUAL_MOMENT = 0.8  # of the peak
TENSILE_OVER_YIELD = 1.25
LARGEST_CORE_STRAIN = 0.05


class Core(NamedTuple):
    """Measured to the outside of the hoops."""

    width: float
    height: float
    law: Law
    strain_limit: float


@dataclass(frozen=True)
class Fibres:
    given: Ductility
    unconfined: Law
    core: Core | None
    steel: Law

    def model(self, section: BeamSection) -> Section:
        whole = section.model(self.unconfined, self.steel)
        if not self.core:
            return whole
        corners = rectangle(self.core.width, -self.core.height / 2, self.core.height / 2)
        regions = [*whole.regions, Region(corners[::-1], self.unconfined), Region(corners, self.core.law)]
        heights, areas = section.bar_heights(), np.array([layer.area for layer in section.layers])
        return Section(regions, [Bars(np.zeros_like(heights), heights, areas, self.steel, self.core.law)])

    def curve(self, section: BeamSection, step: float = 0.08) -> Curve | None:
        given, lowest = self.given, float(section.bar_heights().min())
        crushing = Limit("concrete", section.height / 2, given.eps_cu.value)
        if self.core:
            crushing = Limit("core", self.core.height / 2, self.core.strain_limit)
        return moment_curvature(
            self.model(section),
            [crushing, Limit("fracture", lowest, -given.eps_su.value)],
            Limit("yield", lowest, -given.fy.value.value / STEEL_MODULUS.value),
            given.axial_load.value,
            residual=RESIDUAL_MOMENT,
            step=step,
        )


def fibre_laws(sheet: Sheet, given: Ductility, fc: Value) -> Fibres:
    peak = sheet.state("ε_0", PEAK_STRAIN, NUMBER, _("Strain at the concrete's peak stress"), KENT_PARK())
    label = _("Strain at which unconfined concrete has lost half its strength")
    half = sheet.step("ε_50u", (3 + 0.29 * fc) / (145 * fc - 1000), NUMBER, label, KENT_PARK())
    slope = sheet.step("Z", 0.5 / (half - peak), NUMBER, _("Slope of the falling branch"), KENT_PARK(), name="Z")
    core = None
    if given.stirrups and given.fyt:
        core = _core(sheet, given, given.stirrups, given.fyt.value, fc, half)
    unconfined = kent_park(fc.value, peak.value, slope.value, given.eps_cu.value if core else math.inf)
    return Fibres(given, unconfined, core, _steel(sheet, given))


def _core(sheet: Sheet, given: Ductility, hoops: Stirrups, fyt: Value, fc: Value, unconfined_half: Value) -> Core:
    size, spacing = Value("d_t", hoops.legs.diameter, LENGTH), Value("s", hoops.spacing, LENGTH)
    b = sheet.step("b_c", given.width - 2 * given.cover, LENGTH, _("Width of the core, outside the hoops"))
    h = sheet.step("h_c", given.depth - 2 * given.cover, LENGTH, _("Depth of the core, outside the hoops"))
    length = 2 * (b - size) + Value("n_t", hoops.legs.count) * (h - size)
    formula = Value("A_t", bar_area(size.value), AREA) * length / (b * h * spacing)
    rho = sheet.step("ρ_s", formula, NUMBER, _("Volume of the hoops over that of the core"), KENT_PARK(), name="rho_s")
    formula = 0.75 * rho * sqrt(least(b, h) / spacing)
    gain = sheet.step("ε_50h", formula, NUMBER, _("Strain that the hoops add at half strength"), KENT_PARK())
    peak, strength, source = Value("ε_0", PEAK_STRAIN), fc, KENT_PARK()
    if given.concrete_model == "modified_kent_park":
        source = SCOTT()
        factor = sheet.step("K", 1 + rho * fyt / fc, NUMBER, _("Gain in the core's strength"), source, name="K")
        strength = sheet.step("f′_cc", factor * fc, STRENGTH, _("Strength of the core"), source)
        peak = sheet.step("ε_0c", factor * peak, NUMBER, _("Strain at the core's peak stress"), source)
    formula = 0.5 / (unconfined_half + gain - peak)
    slope = sheet.step("Z_c", formula, NUMBER, _("Slope of the core's falling branch"), source, name="Z_core")
    limit = given.eps_ccu
    if limit is None:
        formula = least(0.004 + 0.9 * rho * fyt / 300, LARGEST_CORE_STRAIN)
        limit = sheet.step("ε_ccu", formula, NUMBER, _("Strain limit of the core"), SCOTT(), name="eps_ccu")
        sheet.basis.append(_("The formula for the core's strain limit is unconfirmed. You can give your own limit."))
    return Core(b.value, h.value, kent_park(strength.value, peak.value, slope.value), limit.value)


def _steel(sheet: Sheet, given: Ductility) -> Law:
    fy, fu, label = given.fy.value, given.fu, _("Tensile strength of the bars")
    if given.eps_sh is None:
        return elastic_plastic(STEEL_MODULUS.value, fy.value)
    if fu is None and given.fy.grade:
        fu = sheet.state("f_u", GRADES[given.fy.grade].fu, STRENGTH, label, "SNI 2052:2017", name="fu")
    elif fu is None:
        fu = sheet.step("f_u", TENSILE_OVER_YIELD * fy, STRENGTH, label, name="fu")
    return hardening_bars(STEEL_MODULUS.value, fy.value, fu.value, given.eps_sh.value, given.eps_su.value)
