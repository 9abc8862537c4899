"""What the plates add to the bare beam."""

from apps.kayu.checks.plated_beam.deflection import Deflections
from apps.kayu.checks.plated_beam.forces import Forces
from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.checks.plated_beam.properties import Materials, Section
from apps.kayu.checks.plated_beam.stresses import rectangle_shear
from apps.mechanics.beam import deflection
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import least
from apps.sheet.kinds import MOMENT, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _


def compare_with_bare_beam(
    sheet: Sheet, given: PlatedBeam, materials: Materials, section: Section, forces: Forces, deflections: Deflections
) -> None:
    sheet.section(_("Gain over the bare beam"))
    i_k, inertia, y_k = section.timber_inertia, section.inertia, section.timber_edge
    bare = sheet.step("M̄_0", materials.bending * i_k / y_k, MOMENT, _("Allowable moment without plates"))
    by_steel = given.steel_bending * inertia / (materials.modular_ratio * section.steel_edge)
    formula = least(materials.bending * inertia / y_k, by_steel)
    plated = sheet.step("M̄", formula, MOMENT, _("Allowable moment with plates"), name="M_allowable")
    sheet.step("η_M", plated / bare, NUMBER, _("Gain in the section's bending strength"), name="gain_strength")
    sheet.step("η_I", inertia / i_k, NUMBER, _("Gain in the section's stiffness"), name="gain_stiffness")

    beam, rigidity = given.beam, (materials.modulus * i_k).value
    sag = deflection(forces.statics, lambda _x: rigidity).peak([(beam.left, beam.right)]).value
    without = {
        "timber_bending": forces.overall.moment / bare,
        "timber_shear": rectangle_shear(forces.overall.shear, section.timber_area) / materials.shear,
        "deflection": abs(sag) / deflections.limit,
    }
    verdicts = sheet.verdicts
    rows: list[list[Cell | Ratio]] = [
        [verdicts[name].title, Ratio(ratio.value), "–" if (now := verdicts[name].ratio) is None else Ratio(now)]
        for name, ratio in without.items()
    ]
    sheet.table(_("Ratios under the same loads"), [_("Limit checked"), _("Without plates"), _("With plates")], rows)
