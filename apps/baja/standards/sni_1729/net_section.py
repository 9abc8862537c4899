"""Sections B4.3, D3, F13.1 and J4.2: an I section with one line of holes across it."""

from typing import NamedTuple

from apps.baja.materials import Steel
from apps.baja.sections import SteelSection
from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.expressions import Value, total
from apps.sheet.kinds import AREA, FORCE, LENGTH, MOMENT, NUMBER, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

DAMAGE = 2.0  # mm added to each hole


class Holes(NamedTuple):
    diameter: Value
    in_flange: Value  # in each of the two
    in_web: Value


def holed_area(sheet: Sheet, section: SteelSection, holes: Holes) -> Value:
    own, pierced = section.values, []
    if holes.in_flange.value:
        pierced.append(holes.in_flange * (own.tf + Value("t_f2", section.shape.bottom.thickness, SMALL_LENGTH)))
    if holes.in_web.value:
        pierced.append(holes.in_web * own.tw)
    return sheet.step("A_n", own.A - (holes.diameter + DAMAGE) * total(pierced), AREA, _("Net area"), SNI_1729("B4.3"))


def least_shear_lag(sheet: Sheet, section: SteelSection, *, by_flanges: bool) -> Value:
    """The connected share of the area, which U need never be below."""
    shape = section.shape
    area = shape.top.area + shape.bottom.area if by_flanges else shape.between_flanges * shape.web
    label = _("Area of the connected flanges") if by_flanges else _("Area of the connected web")
    connected = sheet.state("A_c", area, AREA, label)
    return sheet.step("U", connected / section.values.A, NUMBER, _("Shear lag factor"), SNI_1729("D3"))


def holed_web_shear(sheet: Sheet, section: SteelSection, steel: Steel, holes: Holes) -> Value:
    own, clause = section.values, SNI_1729("J4.2")
    formula = (own.d - holes.in_web * (holes.diameter + DAMAGE)) * own.tw
    area = sheet.step("A_nv", formula, AREA, _("Net area of the web"), clause)
    return sheet.step("φV_r", 0.75 * (0.6 * steel.fu * area), FORCE, _("Shear rupture of the holed web"), clause)


def holed_flange_moment(sheet: Sheet, section: SteelSection, steel: Steel, holes: Holes) -> Value | None:
    """The nominal moment at which the bottom flange ruptures, unless it yields first."""
    own, clause = section.values, SNI_1729("F13.1")
    width = Value("b_ft", section.shape.bottom.width, LENGTH)
    formula = 1 - holes.in_flange * (holes.diameter + DAMAGE) / width
    share = sheet.step("ρ_n", formula, NUMBER, _("Net over gross area of the tension flange"), clause)
    margin = Value("Y_t", 1.0 if steel.fy.value <= 0.8 * steel.fu.value else 1.1)
    if sheet.holds(steel.fu * share >= margin * steel.fy, _("the holes do not weaken the flange"), clause=clause):
        return None
    modulus = min(own.Sxc, own.Sxt, key=lambda each: each.value)
    return sheet.step("M_n,h", steel.fu * share * modulus, MOMENT, _("Rupture of the tension flange"), clause)
