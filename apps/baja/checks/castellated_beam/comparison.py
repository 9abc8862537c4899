"""The castellated beam beside its uncut parent and the lightest plain section that does the same job."""

from functools import lru_cache
from typing import NamedTuple

from apps.baja.checks.castellated_beam.input import CastellatedBeam
from apps.baja.checks.castellated_beam.loading import point_loads, sag_times_rigidity, statics_of
from apps.baja.materials import STRENGTH, Steel
from apps.baja.sections import SteelSection, catalogue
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
    shear: float
    live_sag: float  # times the rigidity
    dead_sag: float

    def deflection_ratio(self, given: CastellatedBeam, rigidity: float) -> float:
        live, dead = self.live_sag / rigidity, max(self.dead_sag / rigidity - given.camber.value, 0)
        return max(live * given.live_limit.value, (live + dead) * given.total_limit.value) / given.span.value


def demands(given: CastellatedBeam, weight: float) -> Demands:
    dead, live = given.dead.value + weight * given.self_weight, given.live.value
    solved = [statics_of(given.span, a * dead + b * live, point_loads(given, a, b)) for a, b in ((1.4, 0), (1.2, 1.6))]
    return Demands(
        max(each.moment.peak().value for each in solved),
        max(max(each.reactions) for each in solved),
        sag_times_rigidity(given.span, live, point_loads(given, 0, 1)),
        sag_times_rigidity(given.span, dead, point_loads(given, 1, 0)),
    )


def plain_ratio(given: CastellatedBeam, section: SteelSection, needs: Demands) -> float | None:
    """The highest of bending, axial force, shear and deflection. None if it buckles outright or is out of scope."""
    paper, own = Sheet(), section.values
    steel = given.steel.resolve(paper, section.thickest)
    force = given.Pu.value if given.Pu else 0.0
    remaining = 1 - max(force, 0) * given.span.value**2 / (PI.value**2 * E.value * own.Ix.value)
    if remaining <= 0 or beyond_proportions(section, steel.fy):
        return None
    bending = needs.moment / remaining / _moment(given, section, steel)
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
        if weightless.deflection_ratio(given, E.value * section.values.Ix.value) > 1:
            continue
        if weightless.moment > _moment(given, section, given.steel.resolve(Sheet(), section.thickest)):
            continue
        if (ratio := plain_ratio(given, section, weightless)) is None or ratio > 1:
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
    if given.slab_given:
        sheet.note(_("Plain sections are compared only for a beam without a slab."))
        return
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


def _moment(given: CastellatedBeam, section: SteelSection, steel: Steel) -> float:
    return design_moment(Sheet(), _axis(section, steel.fy.value), given.Lb, given.Cb).value


@lru_cache(maxsize=1024)
def _axis(section: SteelSection, fy: float) -> MajorAxis:
    return major_axis(Sheet(), section, Value("F_y", fy, STRENGTH))
