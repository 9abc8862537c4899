"""The sheet of a dowelled joint, from top to bottom."""

from apps.kayu.checks.dowel_joint.capacity import Factors, check_fasteners
from apps.kayu.checks.dowel_joint.distances import geometry_factor
from apps.kayu.checks.dowel_joint.group_action import group_action
from apps.kayu.checks.dowel_joint.input import DowelJoint
from apps.kayu.checks.dowel_joint.lateral import reference_values
from apps.kayu.checks.dowel_joint.local_stresses import check_timber
from apps.kayu.checks.dowel_joint.pictures import joint_drawing
from apps.kayu.drawings.dowel_modes import mode_sketches
from apps.kayu.standards.sni_7973.adjustment import time_factor
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


def calculate(sheet: Sheet, given: DowelJoint) -> None:
    _state_scope(sheet, given)
    lateral = reference_values(sheet, given)
    sheet.figure(
        _("The joint. A distance that was not given has no dimension"), lambda: joint_drawing(given), leading=True
    )
    sheet.figure(
        _("The yield modes, each with its reference value for one fastener"),
        lambda: mode_sketches(
            lateral.by_mode, lateral.mode, (given.side_material, given.main_material), double=given.is_double
        ),
        leading=True,
    )
    geometry = geometry_factor(sheet, given)
    group, row = group_action(sheet, given)
    time = time_factor(sheet, given.method, given.duration, connection=True)
    check_fasteners(sheet, given, lateral.reference, Factors(geometry, group, row, time))
    if given.load.value:
        for member in given.timbers:
            check_timber(sheet, given, member, time)


def _state_scope(sheet: Sheet, given: DowelJoint) -> None:
    sheet.basis += [
        _("SNI 7973:2013 by DFBK: the loads are factored.")
        if given.method == "dfbk"
        else _("SNI 7973:2013 by DTI: the loads are service loads."),
        _("The fasteners are alike and stand in straight rows, and the load passes through their centre."),
    ]
    if given.fastener != "bolt" and given.main.is_timber and not given.is_double:
        sheet.basis.append(_("Only the penetrated thickness of the main member is counted."))
    if given.toe_nailed:
        sheet.basis.append(_("The toe-nail is driven at 30°, starting a third of its length from the member's end."))
    if given.main_material == "concrete":
        sheet.basis.append(_("The slip modulus with concrete is taken as that with steel, and is only an estimate."))
        sheet.not_checked.append(_("The concrete's own breakout and pry-out, its edge distances, and the anchorage."))
    if "steel" in (given.side_material, given.main_material):
        sheet.not_checked.append(
            _("The steel plates' own strength: net section, block shear, edge distances and buckling.")
        )
    sheet.not_checked += [
        _("Moment on the joint, and bending of the members from its eccentricity."),
        _("Other load combinations: a smaller load that lasts longer may govern."),
        _("The members away from the joint; fire, decay and corrosion."),
    ]
