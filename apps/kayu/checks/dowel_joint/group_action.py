"""The joint's slip, and how unevenly a row shares its load."""

from apps.kayu.checks.dowel_joint.input import DowelJoint
from apps.kayu.checks.dowel_joint.members import Member
from apps.kayu.standards.sni_7973 import dowel_groups as groups
from apps.kayu.standards.sni_7973.dowel_groups import CONNECTIONS, SLIP_MODULUS, Row
from apps.kayu.standards.sni_7973.dowels import is_small
from apps.kayu.standards.sni_7973.grades import GRADES, reference_value
from apps.sheet.expressions import Expr, Value, least
from apps.sheet.kinds import FORCE, LENGTH, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

STEEL_MODULUS = Value("E", 200_000, STRESS)
SOFTEST_TIMBER = Value("E", GRADES["E5"].E, STRESS)


def group_action(sheet: Sheet, given: DowelJoint) -> tuple[Value, Row | None]:
    """Cg, and the row that gives it for any other number of fasteners. Thin fasteners share evenly, and have none."""
    sheet.section(_("Slip and group action"))
    slip = groups.slip_modulus(sheet, given.diameter, all_timber=len(given.timbers) == 2)
    label = _("Slip modulus of the joint, without the play in the holes")
    sheet.step("K", given.rows * given.per_row * slip, SLIP_MODULUS, label, name="slip_modulus")
    label, row = _("Group action factor"), None
    if is_small(given.diameter):
        sheet.note(_("Fasteners under 6.35 mm share the load evenly. Their slip modulus is only an estimate."))
    elif given.spacing and given.pattern.per_row > 1:
        row = _row(sheet, given, slip, given.spacing)
        return sheet.step("C_g", row.group_action(given.per_row), NUMBER, label, CONNECTIONS, name="Cg"), row
    else:
        row = _row(Sheet(), given, slip, Value("s", 4 * given.diameter.value, LENGTH))
    return sheet.state("C_g", 1, NUMBER, label, CONNECTIONS, name="Cg"), row


def _row(sheet: Sheet, given: DowelJoint, slip: Value, spacing: Value) -> Row:
    members = [member for member in (given.side, given.main) if member.material != "concrete"]
    stiffnesses = [_stiffness(sheet, given, member) for member in members]
    # A stiffer member can lower Cg, so a low guess at one member is safe only if the other is taken as rigid.
    is_known = all(member.depth and (member.knows("E") or not member.is_timber) for member in members)
    if len(members) == 2 and is_known and given.fastener == "bolt":
        return groups.row_of(sheet, slip, spacing, stiffnesses[0], stiffnesses[1])
    softer = sheet.step("EA", least(*stiffnesses), FORCE, _("Stiffness of the softer member"))
    return groups.row_of(sheet, slip, spacing, softer, None)


def _stiffness(sheet: Sheet, given: DowelJoint, member: Member) -> Value:
    modulus = SOFTEST_TIMBER if member.is_timber else STEEL_MODULUS
    if member.knows("E"):
        modulus = reference_value(sheet, member.grade or "", "E", member.own["E"])
    elif member.is_timber:
        sheet.note(member.titled(_("with no grade given, $E$ is that of E5.")))
    between = (given.rows - 1) * given.row_spacing if given.row_spacing and given.pattern.rows > 1 else None
    width: Expr
    if member.angle.value == 90:
        # Across the grain, only the width of the group counts.
        width = between or 3 * given.diameter
    elif member.depth:
        width = member.depth
    else:
        sheet.note(member.titled(_("with no width given, the least that holds the fasteners is taken.")))
        width = between + 3 * given.diameter if between else 3 * given.diameter
    thickness = 2 * member.length if member.pieces == 2 else member.length
    return sheet.step(member.symbol("EA"), modulus * thickness * width, FORCE, member.titled(_("axial stiffness")))
