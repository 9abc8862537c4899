"""Section 18.6: beams of special moment frames (SRPMK)."""

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.ties import legs_needed
from apps.sheet.expressions import Value, least
from apps.sheet.kinds import FORCE, LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LARGEST_STEEL_RATIO = Value("ρ_max", 0.025)
THINNEST_HOOP = Value("d_s,min", 10, LENGTH)
WIDEST_HELD_SPACING = 350  # mm between bars that a leg holds


def capacity_shear(sheet: Sheet, probable: list[Value], clear_span: Value, gravity: Value) -> tuple[Value, Value]:
    """The shear from sway alone, and Ve."""
    clause = SNI_2847("18.6.5.1")
    note_unconfirmed(sheet, _("the sum for $V_e$, and when $V_c$ is zero"))
    formula = (probable[0] + probable[1]) / clear_span
    sway = sheet.step("V_pr", formula, FORCE, _("Shear with a hinge at each end"), clause, name="V_sway")
    return sway, sheet.step("V_e", sway + gravity, FORCE, _("Capacity shear"), clause, name="Ve")


def loses_concrete_shear(sheet: Sheet, sway: Value, shear: Value, axial: Value, fc: Value, gross_area: Value) -> bool:
    condition = (sway >= shear / 2) & (axial < gross_area * fc / 20)
    return sheet.holds(condition, _("the concrete carries no shear"), _("the concrete counts"), SNI_2847("18.6.5.2"))


def widest_hoop_spacing(sheet: Sheet, d: Value, thinnest_bar: Value | None) -> Value:
    formula = least(d / 4, 6 * thinnest_bar, 150) if thinnest_bar else least(d / 4, 150)
    return sheet.step("s_h,max", formula, LENGTH, _("Widest spacing of hoops"), SNI_2847("18.6.4.4"))


def legs_to_hold(bars: int, clear_spacing: float, width: float) -> int:
    """Corner bars and every other bar need a leg. `width` is between the centres of the corner bars."""
    skips = 2 * width / max(bars - 1, 1) <= WIDEST_HELD_SPACING
    return max(legs_needed(bars, clear_spacing) if skips else bars, 2)
