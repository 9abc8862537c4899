"""The reference value of one fastener in shear, and the range within which it holds."""

from apps.kayu.checks.dowel_joint.input import DowelJoint
from apps.kayu.checks.dowel_joint.members import Member
from apps.kayu.standards.sni_7973 import dowels
from apps.kayu.standards.sni_7973.bearing import timber_bearing
from apps.kayu.standards.sni_7973.dowels import CHAPTER, Lateral
from apps.kayu.standards.sni_7973.yield_model import Embedment
from apps.sheet.expressions import Value, least
from apps.sheet.kinds import ANGLE, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

# What the tables for concrete assume.
CONCRETE_BEARING = Value("F_e,max", 51.7, STRESS)
WEAKEST_CONCRETE = 17.2  # MPa
LEAST_EMBEDMENT = 152.0  # mm


def reference_values(sheet: Sheet, given: DowelJoint) -> Lateral:
    sheet.section(_("Fastener and bearing strengths"))
    fastener = dowels.dowel(sheet, given.fastener, given.diameter, given.root_diameter, given.fyb)
    side, main = (Embedment(_bearing(sheet, given, member), member.length) for member in (given.side, given.main))
    if given.fastener != "bolt":
        dowels.check_penetration(sheet, fastener, given.side_length if given.is_double else given.main_length)
    if given.main_material == "concrete":
        _check_concrete_range(sheet, given)

    sheet.section(_("Yield modes of one fastener"))
    angle = Value("θ", max(member.angle.value for member in given.timbers), ANGLE)
    lateral = dowels.lateral_values(sheet, fastener, side, main, angle, given.gap, double_shear=given.is_double)
    sheet.values |= {f"Z_{mode}": value for mode, value in lateral.by_mode.items()}
    sheet.values |= {"Z": lateral.reference, "mode": lateral.mode, "Fes": side.bearing, "Fem": main.bearing}
    sheet.values |= {"Dr": fastener.root, "Fyb": fastener.fyb}
    return lateral


def _bearing(sheet: Sheet, given: DowelJoint, member: Member) -> Value:
    symbol, label = f"F_e{member.key[0]}", member.titled(_("dowel bearing strength"))
    is_withdrawn = member.key == "main" and given.withdrawal_load.value
    if member.gravity and (is_withdrawn or not member.bearing):
        dowels.flag_gravity(sheet, f"{member.key}_gravity", member.titled(_("range of the gravity")), member.gravity)
    if member.bearing:
        return member.bearing
    if member.gravity:
        return timber_bearing(sheet, symbol, label, member.gravity, given.diameter, member.angle)
    if member.material == "concrete" and given.main_fc:
        return sheet.step(symbol, least(3 * given.main_fc, CONCRETE_BEARING), STRESS, label)
    return dowels.steel_bearing(sheet, symbol, label)


def _check_concrete_range(sheet: Sheet, given: DowelJoint) -> None:
    if given.fastener in ("nail", "wood_screw"):
        reason = _("The method does not cover nails or wood screws in concrete.")
        sheet.outside("concrete_fastener", _("Fastener in concrete"), reason, CHAPTER)
    if given.main_fc and given.main_fc.value < WEAKEST_CONCRETE:
        reason = _("The concrete is weaker than the 17.2 MPa that the standard's tables assume.")
        sheet.outside("concrete_strength", _("Range of the concrete's strength"), reason, CHAPTER)
    if given.main_length.value < LEAST_EMBEDMENT:
        reason = _("The embedment is under the 152 mm that the standard's tables assume.")
        sheet.outside("embedment", _("Embedment in the concrete"), reason, CHAPTER)
