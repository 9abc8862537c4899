"""The forces that pass between the timber and one plate.

Top and bottom plates are loaded along the beam, by shear flow.
Side plates are loaded across it, by their share of the load.
"""

from typing import NamedTuple

from apps.kayu.checks.plated_beam.forces import Forces
from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.checks.plated_beam.properties import Section
from apps.mechanics.piecewise import Piecewise
from apps.sheet.expressions import Value, amount, least
from apps.sheet.kinds import FORCE, LENGTH, LINE_LOAD, MOMENT, SHEAR_FLOW, SPAN
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

ALONG_THE_PLATE = _("Largest force along one plate")


class PlateEnd(NamedTuple):
    number: int  # 1 at the left, 2 at the right
    at: float
    room: Value  # the length of beam beyond it
    force: Value
    lever: Value | None = None  # of the couple that holds a side plate's moment

    @property
    def side(self) -> str:
        return "left" if self.number == 1 else "right"

    @property
    def outward(self) -> int:
        return -1 if self.number == 1 else 1


class Connection(NamedTuple):
    flow: Value
    source: Piecewise  # the force along the plate is this times `flow_factor`
    flow_factor: float
    ends: list[PlateEnd]
    concentrated: Value | None = None


def connection_forces(sheet: Sheet, given: PlatedBeam, section: Section, forces: Forces, share: Value) -> Connection:
    sheet.section(_("Forces on the plate fasteners"))
    connection = (
        _across(sheet, given, forces, share) if given.has_side_plates else _along(sheet, given, section, forces)
    )
    sheet.values["fastener_flow"] = connection.flow
    for end in connection.ends:
        sheet.values[f"end_force_{end.side}"] = end.force
    return connection


def _ends(given: PlatedBeam) -> list[tuple[int, float, Value, Text]]:
    start, end = given.plated
    return [
        (number, x, Value(f"c_{number}", room, LENGTH), _("at $x$ = {place}", place=amount(x, SPAN)))
        for number, x, room in ((1, start, start), (2, end, given.beam.length - end))
    ]


def _end_moment(sheet: Sheet, forces: Forces, number: int, x: float, place: Text) -> Value:
    return sheet.state(
        f"M_{number}", abs(forces.statics.moment.after(x)), MOMENT, _("Moment where the plates end"), place
    )


def _along(sheet: Sheet, given: PlatedBeam, section: Section, forces: Forces) -> Connection:
    first_moment, inertia = section.plate_moment, section.inertia
    flow = sheet.step("q_f", forces.plated.shear * first_moment / inertia, SHEAR_FLOW, ALONG_THE_PLATE)
    ends = []
    for number, x, room, place in _ends(given):
        label = _("Force to anchor at the plate's end")
        if room.value:
            moment = _end_moment(sheet, forces, number, x, place)
            force = sheet.step(f"F_{number}", moment * first_moment / inertia, FORCE, label, place)
        else:
            force = sheet.state(f"F_{number}", 0, FORCE, label, place)
        ends.append(PlateEnd(number, x, room, force))
    return Connection(flow, forces.statics.shear, first_moment.value / inertia.value, ends)


def _across(sheet: Sheet, given: PlatedBeam, forces: Forces, share: Value) -> Connection:
    statics, (start, end) = forces.statics, given.plated
    largest = abs(statics.intensity.peak([given.plated]).value)
    intensity = sheet.state("w", largest, LINE_LOAD, _("Largest line load at the plates"))
    flow = sheet.step("q_f", share * intensity / 2, SHEAR_FLOW, ALONG_THE_PLATE)

    concentrated = None
    if inner := [abs(force) for x, force in statics.point_forces.items() if start < x < end]:
        point = sheet.state("P", max(inner), FORCE, _("Largest point load or reaction at the plates"))
        label = _("Force on one plate at a point load or support")
        concentrated = sheet.step("F_P", share * point / 2, FORCE, label, name="point_force")

    ends = []
    for number, x, room, place in _ends(given):
        inside = statics.shear.after(x) if number == 1 else statics.shear.before(x)
        shear = sheet.state(f"V_{number}", abs(inside), FORCE, _("Shear where the plates end"), place)
        formula, lever = share * shear / 2, None
        if room.value and statics.moment.after(x):
            moment = _end_moment(sheet, forces, number, x, place)
            label = _("Lever arm of the end fasteners")
            lever = sheet.step(f"e_{number}", least(given.end_lever or 2 * given.depth, room), LENGTH, label)
            formula = share / 2 * (shear + moment / lever)
        force = sheet.step(f"F_{number}", formula, FORCE, _("Force to anchor at the plate's end"), place)
        ends.append(PlateEnd(number, x, room, force, lever))
    return Connection(flow, statics.intensity, share.value / 2, ends, concentrated)
