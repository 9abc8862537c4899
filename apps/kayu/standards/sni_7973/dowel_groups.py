"""Fasteners in rows: their slip, their group action, and the distances that they need."""

from typing import NamedTuple

from apps.kayu.standards.sni_7973 import SNI_7973
from apps.kayu.standards.sni_7973.dowels import is_small
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import NUMBER, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

CONNECTIONS = SNI_7973("10")
SLIP_MODULUS = Kind("kN/mm", "kg/cm")
WIDEST_GROUP = 127.0  # mm across the grain, beyond which shrinkage can split the timber
THIN_DISTANCES = _("the distances of fasteners under 6.35 mm, which are recommendations")


class Row(NamedTuple):
    """What a row's group action depends on, besides the number of fasteners."""

    decay: Value  # m
    ratio: Value  # the smaller EA over the larger

    def group_action(self, n: Value) -> Expr:
        m, r = self.decay, self.ratio
        return m * (1 - m ** (2 * n)) * (1 + r) / (n * ((1 + r * m**n) * (1 + m) - 1 + m ** (2 * n)) * (1 - m))


class Limits(NamedTuple):
    minimum: Expr
    full: Expr | None = None  # for a geometry factor of 1, where that is more than the minimum


def slip_modulus(sheet: Sheet, diameter: Value, *, all_timber: bool) -> Value:
    formula = (246 if all_timber else 369) * diameter**1.5
    return sheet.step("γ", formula, SLIP_MODULUS, _("Slip modulus of one fastener"), CONNECTIONS, name="gamma")


def row_of(sheet: Sheet, slip: Value, spacing: Value, one: Value, other: Value | None) -> Row:
    """`one` and `other` are the members' EA. None is a rigid member, which shares the load least evenly."""
    label = _("Term of the group action")
    if other is None:
        u = sheet.step("u", 1 + slip * spacing / (2 * one), NUMBER, label, CONNECTIONS)
        ratio = sheet.state("R_EA", 0, NUMBER, _("The stiffer member is taken as rigid, which is safe"))
    else:
        u = sheet.step("u", 1 + slip * spacing / 2 * (1 / one + 1 / other), NUMBER, label, CONNECTIONS)
        ratio = sheet.step("R_EA", least(one / other, other / one), NUMBER, label, CONNECTIONS)
    return Row(sheet.step("m", u - sqrt(u**2 - 1), NUMBER, label, CONNECTIONS), ratio)


def end_limits(diameter: Value, *, pulled: bool, hardwood: bool, predrilled: bool) -> Limits:
    """`pulled`: the fasteners bear towards the end."""
    if is_small(diameter):
        return Limits(((10 if pulled else 5) + (0 if predrilled else 5)) * diameter)
    full = (5 if hardwood else 7) if pulled else 4
    return Limits(full / 2 * diameter, full * diameter)


def spacing_limits(diameter: Value, *, predrilled: bool = False) -> Limits:
    if is_small(diameter):
        return Limits((10 if predrilled else 15) * diameter)
    return Limits(3 * diameter, 4 * diameter)


def least_edge(diameter: Value, *, loaded: bool) -> Expr:
    return (4 if loaded else 2.5 if is_small(diameter) else 1.5) * diameter


def least_row_spacing(diameter: Value, length: Value, *, across: bool) -> Expr:
    """`length` is the lesser of the bearing lengths in the main member and in the side members together."""
    if is_small(diameter):
        return (10 if across else 5) * diameter
    if across:
        return least(greatest((5 * length + 10 * diameter) / 8, 2.5 * diameter), 5 * diameter)
    return 1.5 * diameter
