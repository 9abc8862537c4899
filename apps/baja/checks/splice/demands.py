"""One row of forces, shared between the flanges and the web and set against each capacity."""

from typing import NamedTuple

from apps.baja.checks.splice.capacities import Flange, Member, Web
from apps.baja.checks.splice.input import Splice
from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.expressions import Value, amount, greatest, sqrt
from apps.sheet.forces import ForceRow
from apps.sheet.kinds import FORCE, LENGTH, MOMENT, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

# Each verdict's title and clause.
VERDICTS = {
    "flange_bolts": (_("Flange bolts in shear"), SNI_1729("J3.6")),
    "flange_bearing": (_("Bearing and tear-out at the flange"), SNI_1729("J3.10")),
    "flange_plate_tension": (_("Flange plates in tension"), SNI_1729("J4")),
    "flange_plate_compression": (_("Flange plates in compression"), SNI_1729("J4")),
    "flange_block_shear": (_("Block shear at the flange"), SNI_1729("J4.3")),
    "flange_slip": (_("Slip at the flange"), SNI_1729("J3")),
    "web_bolts": (_("Web bolts in shear"), SNI_1729("J3.6")),
    "web_bearing": (_("Bearing and tear-out at the web"), SNI_1729("J3.10")),
    "web_plates": (_("Web plates under all their forces"), SNI_1729("J4")),
    "web_block_shear": (_("Block shear at the web"), SNI_1729("J4.3")),
    "web_slip": (_("Slip at the web"), SNI_1729("J3")),
    "member_flange": (_("The holed flange, with the web's shear along the bolts"), SNI_1729("J4")),
    "member": (_("Holed member under axial force and moment"), SNI_1729("F13.1")),
    "member_shear": (_("Shear of the holed web"), SNI_1729("J4.2")),
}
UNITY = amount(1)


class Capacities(NamedTuple):
    member: Member
    flange: Flange
    web: Web


class Pairing(NamedTuple):
    demand: Value
    capacity: Value

    @property
    def ratio(self) -> float:
        return self.demand.value / self.capacity.value if self.capacity.value > 0 else float("inf")


def work_row(sheet: Sheet, given: Splice, capacities: Capacities, row: ForceRow) -> dict[str, Pairing]:
    member, flange, web = capacities
    own, shear, is_pulled = given.section.values, abs(row.Vu), row.Pu.value < 0
    couple = sheet.step("F_M", abs(row.Mux) / (own.d - own.tf), FORCE, _("Flange force from the moment"))
    axial = sheet.step("F_P", row.Pu * member.flange_area / own.A, FORCE, _("Flange force from the axial force"))
    pull = sheet.step("F_t", greatest(couple - axial, 0), FORCE, _("Tension in a flange"), name="flange_tension")
    push = sheet.step(
        "F_c", greatest(couple + axial, 0), FORCE, _("Compression in a flange"), name="flange_compression"
    )
    force = max(pull, push, key=lambda each: each.value)

    thrust = sheet.step("N_w", abs(row.Pu - 2 * axial), FORCE, _("Axial force in the web"))
    moment = sheet.step("M_w", shear * web.eccentricity, MOMENT, _("Moment on the web bolts"), name="web_moment")
    along = thrust / web.bolt_count + moment * Value("y", given.down_web.span / 2, LENGTH) / web.polar
    down = shear / web.bolt_count
    if not given.along_web.is_single:
        down += moment * Value("x", given.along_web.span / 2, LENGTH) / web.polar
    bolt = sheet.step(
        "r_u", sqrt(along**2 + down**2), FORCE, _("Force on a corner bolt of the web"), name="web_bolt_force"
    )
    normal = thrust / (web.tension if is_pulled else web.compression) + moment / web.moment
    plates = sheet.step("η_p", sqrt(normal**2 + (shear / web.shear) ** 2), NUMBER, VERDICTS["web_plates"][0])
    torn = shear / web.block_down + thrust / web.block_along if is_pulled else shear / web.block_down
    block = sheet.step("η_bs", torn, NUMBER, VERDICTS["web_block_shear"][0])
    # The moment grows with the shear on one side of the joint, whatever their signs.
    bending = sheet.step("M_h", abs(row.Mux) + shear * member.reach, MOMENT, _("Moment at the furthest holes"))
    used = abs(row.Pu) / (member.tension if is_pulled else member.compression) + bending / member.moment
    holed = sheet.step("η_m", used, NUMBER, VERDICTS["member"][0])
    pairs = {
        "flange_bolts": (force, flange.bolts),
        "flange_bearing": (force, flange.bearing),
        "flange_plate_tension": (pull, flange.tension),
        "flange_plate_compression": (push, flange.compression),
        "flange_block_shear": (pull, flange.block),
        "flange_slip": (force, flange.slip),
        "web_bolts": (bolt, web.bolt),
        "web_bearing": (bolt, web.bearing),
        "web_plates": (plates, UNITY),
        "web_block_shear": (block, UNITY),
        "web_slip": (bolt, web.slip),
        "member_flange": (force, member.flange),
        "member": (holed, UNITY),
        "member_shear": (Value("V_u", shear.value, FORCE), member.shear),
    }
    return {name: Pairing(demand, capacity) for name, (demand, capacity) in pairs.items() if capacity}
