"""The castellated beam beside its uncut parent and the lightest plain section that does the same job."""

from functools import lru_cache
from typing import NamedTuple

from apps.baja.checks.castellated_beam.input import CastellatedBeam
from apps.baja.checks.castellated_beam.loading import gradient_factor, point_loads, sag_times_rigidity, statics_of
from apps.baja.materials import STRENGTH, Steel
from apps.baja.sections import SteelSection, catalogue
from apps.baja.standards.design_guide_31.composite import LEAST_ACTION, concrete_modulus
from apps.baja.standards.sni_1729 import E
from apps.baja.standards.sni_1729.axial import design_compression, design_tension
from apps.baja.standards.sni_1729.flexure import MajorAxis, beyond_proportions, design_moment, major_axis
from apps.baja.standards.sni_1729.shear import design_shear, interaction
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import PI, Value, amount
from apps.sheet.kinds import LENGTH, MASS, MASS_PER_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _


class Demands(NamedTuple):
    moment: float
    at: float
    shear: float
    live_sag: float  # times the rigidity
    dead_sag: float
    gradient: Value

    def deflection_ratio(self, given: CastellatedBeam, rigidity: float) -> float:
        live, dead = self.live_sag / rigidity, max(self.dead_sag / rigidity - given.camber.value, 0)
        return max(live * given.live_limit.value, (live + dead) * given.total_limit.value) / given.span.value


def demands(given: CastellatedBeam, weight: float) -> Demands:
    return _demands(given, given.dead.value + weight * given.self_weight, given.live.value, 1)


def _demands(given: CastellatedBeam, dead: float, live: float, live_points: float) -> Demands:
    solved = [
        statics_of(given.span, on_dead * dead + on_live * live, point_loads(given, on_dead, on_live * live_points))
        for on_dead, on_live in ((1.4, 0), (1.2, 1.6))
    ]
    peak, statics = max(((each.moment.peak(), each) for each in solved), key=lambda each: each[0].value)
    return Demands(
        peak.value,
        peak.at,
        max(max(each.reactions) for each in solved),
        sag_times_rigidity(given.span, live, point_loads(given, 0, live_points)),
        sag_times_rigidity(given.span, dead, point_loads(given, 1, 0)),
        gradient_factor(given, statics),
    )


def plain_ratio(given: CastellatedBeam, section: SteelSection, needs: Demands) -> float | None:
    """The highest of bending, axial force, shear and deflection. None if it buckles outright or is out of scope."""
    paper, own = Sheet(), section.values
    steel = given.steel.resolve(paper, section.thickest)
    if given.slab_given:
        return _composite_ratio(given, section, steel, needs)
    force = given.Pu.value if given.Pu else 0.0
    remaining = 1 - max(force, 0) * given.span.value**2 / (PI.value**2 * E.value * own.Ix.value)
    if remaining <= 0 or beyond_proportions(section, steel.fy):
        return None
    bending = needs.moment / remaining / _moment(given, section, steel, needs)
    if force:
        lateral = given.Lcy or given.span
        strength = (
            design_compression(paper, section, steel.fy, given.span, lateral, lateral)
            if force > 0
            else design_tension(paper, steel, own.A, own.A)
        )
        bending = interaction(paper, abs(force) / strength, amount(bending)).value
    shear = design_shear(paper, own.d, own.h, own.tw, steel.fy, is_rolled=section.is_rolled).value
    return max(bending, needs.shear / shear, needs.deflection_ratio(given, E.value * own.Ix.value * remaining))


def lightest_plain(given: CastellatedBeam) -> tuple[SteelSection, float] | None:
    weightless = demands(given, 0)
    for section in catalogue():
        if _is_hopeless(given, section, weightless):
            continue
        ratio = plain_ratio(given, section, demands(given, section.values.weight.value))
        if ratio is not None and ratio <= 1:
            return section, ratio
    return None


def compare(sheet: Sheet, given: CastellatedBeam) -> None:
    def row(kind: Text, name: str, depth: float, weight: float, ratio: float | None) -> list[Cell | Ratio]:
        masses = amount(weight, MASS_PER_LENGTH), amount(weight * given.span.value, MASS)
        return [kind, name, amount(depth, LENGTH), *masses, "–" if ratio is None else Ratio(ratio)]

    def plain(kind: Text, section: SteelSection, ratio: float | None) -> list[Cell | Ratio]:
        return row(kind, section.name, section.shape.depth, section.values.weight.value, ratio)

    sheet.section(_("Comparison with plain sections"))
    depth, weight, parents = sheet.values["depth"], sheet.values["mass"], dict.fromkeys(given.parents)
    assert isinstance(depth, Value)
    assert isinstance(weight, Value)
    name = " / ".join(parent.name for parent in parents)
    rows = [row(_("Castellated"), name, depth.value, weight.value, sheet.governing_ratio)]
    for parent in parents:
        ratio = plain_ratio(given, parent, demands(given, parent.values.weight.value))
        rows.append(plain(_("Parent, uncut"), parent, ratio))
    if lightest := lightest_plain(given):
        rows.append(plain(_("Lightest plain"), *lightest))
        sheet.values["lightest_plain"] = lightest[0].name
    else:
        sheet.note(_("No plain section of the catalogue does this job."))
    headings: list[Cell] = ["", _("Section"), _("Depth"), _("Mass"), _("Whole beam"), _("Ratio")]
    caption = _("The same span, loads and bracing. Plain sections: bending, axial force, shear and deflection only")
    sheet.table(caption, headings, rows, leading=True)


def _is_hopeless(given: CastellatedBeam, section: SteelSection, weightless: Demands) -> bool:
    """Quick tests that spare solving the span for most sections."""
    own, steel = section.values, given.steel.resolve(Sheet(), section.thickest)
    if slab := given.slab_given:
        arm = own.d.value / 2 + slab.ribs.value + slab.thickness.value
        return weightless.moment > 0.9 * steel.fy.value * own.A.value * arm
    return (
        weightless.deflection_ratio(given, E.value * own.Ix.value) > 1
        or weightless.moment > _moment(given, section, steel, weightless)
        or (plain_ratio(given, section, weightless) or 0) > 1
    )


def _composite_ratio(given: CastellatedBeam, section: SteelSection, steel: Steel, needs: Demands) -> float | None:
    """A lower bound of the plastic moment: the steel's own share falls in a straight line with the slab's force."""
    slab, own, span = given.slab_given, section.values, given.span.value
    assert slab
    axis = _axis(section, steel.fy.value)
    width, thickness = min(span / 4, slab.width.value), slab.thickness.value
    per_depth, squash = 0.85 * slab.fc.value * width, steel.fy.value * own.A.value
    full, top = min(per_depth * thickness, squash), own.d.value / 2 + slab.ribs.value + thickness
    action = min(slab.studs.value / full, 1)
    if axis.classes.web.kind != "compact" or action < LEAST_ACTION:
        return None
    force = min(full, 2 * slab.studs.value * min(needs.at, span - needs.at) / span)
    moment = 0.9 * (force * (top - force / per_depth / 2) + axis.plateau.value * (1 - force / squash))
    shear = design_shear(Sheet(), own.d, own.h, own.tw, steel.fy, is_rolled=section.is_rolled).value
    ratios = [needs.moment / moment, needs.shear / shear]

    area = width * thickness * concrete_modulus(slab.fc).value / E.value
    gain = area * thickness**2 / 12 + area * own.A.value * (top - thickness / 2) ** 2 / (area + own.A.value)
    inertia = own.Ix.value + action**0.5 * gain
    if not given.propped:
        dead = (given.wet_load or given.dead).value + own.weight.value * given.self_weight
        wet = _demands(given, dead, given.casting_load.value, 0)
        ratios.append(wet.moment / _moment(given, section, steel, wet))
        needs = needs._replace(dead_sag=needs.dead_sag + wet.dead_sag * (inertia / own.Ix.value - 1))
    return max(*ratios, needs.deflection_ratio(given, E.value * inertia))


def _moment(given: CastellatedBeam, section: SteelSection, steel: Steel, needs: Demands) -> float:
    return design_moment(Sheet(), _axis(section, steel.fy.value), given.Lb, needs.gradient).value


@lru_cache(maxsize=1024)
def _axis(section: SteelSection, fy: float) -> MajorAxis:
    return major_axis(Sheet(), section, Value("F_y", fy, STRENGTH))
