"""Bearing and uplift at the supports."""

from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.standards.pkki_1961 import PKKI, tabulated
from apps.mechanics.piecewise import Stretch
from apps.sheet.expressions import Value, amount, greatest
from apps.sheet.kinds import FORCE, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


def check_supports(
    sheet: Sheet, given: PlatedBeam, factor: Value, reactions: tuple[Value, Value], covered: Stretch
) -> None:
    """`covered` is the stretch of the plates with their anchorage."""
    sheet.section(_("Supports"))
    uplift = -min(reaction.value for reaction in reactions)
    if uplift > 0 and given.held_down:
        sheet.not_checked.append(_("The hold-down, which must carry {force}.", force=amount(uplift, FORCE)))
    elif uplift > 0:
        reason = _("The beam lifts off a support unless it is held down for {force}.", force=amount(uplift, FORCE))
        sheet.outside("uplift", _("Uplift at a support"), reason, "")
    if given.self_weight and not given.timber_density and any(load.acts_upward for load in given.loads):
        sheet.not_checked.append(_("Upward load on timber lighter than assumed. Give its real density."))

    if given.bearing_length is None:
        sheet.not_checked.append(_("Bearing at the supports: no bearing length was given."))
        return
    label = _("Basic stress across the grain")
    basic = given.timber_bearing or tabulated(sheet, "σ_⊥", label, given.timber_class, "across_grain")
    allowable = sheet.step("σ̄_⊥", factor * basic, STRESS, _("Allowable stress across the grain"), PKKI())
    start, end = covered
    reach = given.bearing_length.value / 2
    stresses = []
    for name, x, reaction in zip("AB", (given.beam.left, given.beam.right), reactions, strict=True):
        # Where a bottom plate lies between, the timber bears on the plate's width alone.
        on_plate = not given.has_side_plates and start - reach < x < end + reach
        formula = abs(reaction) if reaction.value < 0 else reaction
        formula /= (given.plate_width if on_plate else given.width) * given.bearing_length
        stresses.append(sheet.step(f"σ_{name}", formula, STRESS, _("Bearing stress at {support}", support=name)))
    largest = sheet.step("σ_b", greatest(*stresses), STRESS, _("Largest bearing stress"), name="sigma_bearing")
    sheet.verify("bearing", _("Bearing at the supports"), largest, allowable, PKKI())
