"""End and edge distances and spacings, and the geometry factor that follows from them."""

from dataclasses import dataclass, field

from apps.kayu.checks.dowel_joint.input import DowelJoint
from apps.kayu.checks.dowel_joint.members import Member
from apps.kayu.standards.sni_7973 import SNI_7973
from apps.kayu.standards.sni_7973 import dowel_groups as groups
from apps.kayu.standards.sni_7973.dowel_groups import Limits
from apps.kayu.standards.sni_7973.dowels import CHAPTER, is_small
from apps.sheet.expressions import Expr, Value, amount, greatest, least
from apps.sheet.kinds import LENGTH, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, compose, joined


@dataclass
class _Survey:
    sheet: Sheet
    given: DowelJoint
    ratios: list[Expr] = field(default_factory=list)
    assumed: list[Cell] = field(default_factory=list)

    def measure(self, name: str, title: Text, symbol: str, actual: float | None, limits: Limits) -> None:
        if limits.full and self.given.withdrawal_load.value and self.given.fastener == "lag_screw":
            self.sheet.unconfirmed(SNI_7973(), _("the distances of 4$D$ in withdrawal"))
            limits = Limits(greatest(limits.minimum, 4 * self.given.diameter), limits.full)
        if actual is None:
            needed = amount((limits.full or limits.minimum).value, LENGTH)
            self.assumed.append(compose("{title} ≥ {needed}", title=title, needed=needed))
            return
        distance = Value(symbol, actual, LENGTH)
        stem = symbol + ("," if "_" in symbol else "_")
        minimum = self.sheet.step(f"{stem}min", limits.minimum, LENGTH, _("{title}, least", title=title), CHAPTER)
        self.sheet.verify(name, title, minimum, distance, CHAPTER, detailing=True)
        if limits.full:
            self.ratios.append(distance / limits.full)


def geometry_factor(sheet: Sheet, given: DowelJoint) -> Value:
    sheet.section(_("Distances and geometry factor"))
    survey, pattern = _Survey(sheet, given), given.pattern
    if is_small(given.diameter):
        sheet.unconfirmed(SNI_7973(), groups.THIN_DISTANCES)
    lengths = [given.main_length.value] * given.main.is_timber
    lengths += [given.side.pieces * given.side_length.value] * given.side.is_timber
    length = Value("l", min(lengths), LENGTH)
    for member in given.timbers:
        _measure_member(survey, member, length)
    if pattern.per_row > 1:
        limits = groups.spacing_limits(given.diameter, predrilled=given.predrilled)
        survey.measure("spacing", _("Spacing in a row"), "s", pattern.spacing, limits)
    if pattern.rows > 1:
        across = any(member.angle.value for member in given.timbers)
        needed = groups.least_row_spacing(given.diameter, length, across=across)
        if given.withdrawal_load.value:
            needed = greatest(needed, 4 * given.diameter)
        survey.measure("row_spacing", _("Spacing between rows"), "s_r", pattern.row_spacing, Limits(needed))
    if survey.assumed:
        sheet.warn(
            _(
                "These distances were not given, and the joint must have them. {list}.",
                list=joined(survey.assumed, "; "),
            )
        )
        sheet.not_checked.append(_("The end and edge distances that were not given."))
    if any(pattern.across_grain(member.angle.value) > groups.WIDEST_GROUP + 1e-6 for member in given.timbers):
        sheet.warn(
            _(
                "The outer fasteners are over 127 mm apart across the grain. "
                "Detail the joint so that the timber can shrink."
            )
        )
    is_inclined = given.load.value and (given.withdrawal_load.value or given.toe_nailed)
    if is_inclined and not is_small(given.diameter):
        # The area depends on how the inclined member's end is cut, which the input does not describe.
        sheet.not_checked.append(
            _(
                "The shear area under a load inclined to the fastener's axis, which can lower $C_Δ$. "
                "It must equal that of a parallel member with the full end distance."
            )
        )
    label = _("Geometry factor")
    if survey.ratios:
        return sheet.step("C_Δ", least(1, *survey.ratios), NUMBER, label, CHAPTER, name="C_delta")
    return sheet.state("C_Δ", 1, NUMBER, label, CHAPTER, name="C_delta")


def _measure_member(survey: _Survey, member: Member, length: Value) -> None:
    given = survey.given
    diameter, across = given.diameter, member.angle.value > 0
    if not member.in_end_grain:
        limits = groups.end_limits(
            diameter, pulled=member.is_pulled, hardwood=given.hardwood, predrilled=given.predrilled
        )
        end = member.end.value if member.end else None
        survey.measure(f"{member.key}_end", member.titled(_("end distance")), member.symbol("a"), end, limits)
    if across:
        survey.sheet.unconfirmed(SNI_7973(), _("the edge distances under load across the grain"))
    if member.depth and not member.edge:
        survey.sheet.basis.append(member.titled(_("the fasteners are centred on its face.")))
    is_slender = member.angle.value < 90 and length.value > 6 * diameter.value
    titles = (_("loaded edge"), _("unloaded edge")) if across else (_("edge distance"), _("other edge"))
    for index, distance in enumerate(given.edges(member)):
        if index and not (across or member.edge):
            continue  # both edges are alike
        needed = groups.least_edge(diameter, loaded=across and not index)
        if is_slender and given.row_spacing and given.pattern.rows > 1:
            needed = greatest(needed, given.row_spacing / 2)
        name, symbol = (("edge", "e"), ("far_edge", "e_2"))[index]
        survey.measure(
            f"{member.key}_{name}", member.titled(titles[index]), member.symbol(symbol), distance, Limits(needed)
        )
