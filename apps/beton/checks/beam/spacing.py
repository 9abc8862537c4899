"""Where the bars lie: cover, clear spacing, crack control and skin bars. Every layer is spread across the web."""

import itertools

from apps.beton.checks.beam.input import ConcreteBeam
from apps.beton.checks.beam.model import Beam, Face, length
from apps.beton.layers import Layer
from apps.beton.notation import BarRow
from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.beams import LEAST_LAYER_GAP, SKIN_DEPTH, crack_control_spacing, least_clear_spacing
from apps.sheet.expressions import Expr, Value
from apps.sheet.kinds import LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

NEIGHBOURING = 100  # mm clear, beyond which the gap between two layers is not worth a verdict


def clear_spacing(given: ConcreteBeam, bars: BarRow) -> Expr:
    """For a single bar, the room that it leaves."""
    room = given.width - 2 * length(given.inset, "c_b") - length(sum(bars.diameters), "Σd_b")
    return room / (Value("n", len(bars.diameters)) - 1) if len(bars.diameters) > 1 else room


def centre_spacing(given: ConcreteBeam, bars: BarRow) -> Value:
    """For a single bar, the width of the face."""
    if len(bars.diameters) == 1:
        return given.width
    return length(clear_spacing(given, bars).value + sum(sorted(bars.diameters)[-2:]) / 2, "s_l")


def side_spacing(given: ConcreteBeam, top: float = 0.0, bottom: float = float("inf")) -> Value:
    """The widest gap between bars along a side, of the gaps that reach between two depths."""
    height = given.depth.value
    levels = [each.depth for each in given.section.layers if not each.bars or len(each.bars.diameters) > 1]
    levels += [depth for depth, _diameter in given.side_levels] + [given.inset, height - given.inset]
    gaps = [low - high for high, low in itertools.pairwise(sorted(levels)) if low > top and high < bottom]
    return length(max(gaps), "s_l")


def clear_cover(layer: Layer, height: float) -> float:
    return min(layer.depth, height - layer.depth) - layer.diameter / 2


def layer_gaps(given: ConcreteBeam) -> list[float]:
    levels = sorted([(each.depth, each.diameter) for each in given.section.layers if each.bars] + given.side_levels)
    return [low - high - (first + second) / 2 for (high, first), (low, second) in itertools.pairwise(levels)]


def check_spacing(sheet: Sheet, beam: Beam) -> None:
    sheet.section(_("Cover and spacing of bars"))
    given = beam.given
    covers = [clear_cover(layer, given.depth.value) - given.stirrup_diameter for layer in given.section.layers]
    cover = Value("c_s", min(given.cover.value, *covers), given.cover.kind)
    sheet.verify("cover", _("Concrete cover"), given.least_cover, cover, SNI_2847("20.6.1.3.1"), detailing=True)
    _check_clear_spacing(sheet, given)
    if gaps := [gap for gap in layer_gaps(given) if gap < NEIGHBOURING]:
        note_unconfirmed(sheet, _("the gap between layers"))
        title, gap = _("Gap between layers"), length(min(gaps), "s_v")
        sheet.verify("layer_spacing", title, LEAST_LAYER_GAP, gap, SNI_2847("25.2.2"), detailing=True)
    for face in beam.faces.values():
        _check_leg_anchors(sheet, given, face)
    if given.stirrups and len(beam.faces) < 2:
        sheet.not_checked.append(_("The bars that hold the stirrups on the face where none are given."))
    for face in beam.tension_faces:
        _check_cracks(sheet, beam, face)
    if beam.faces and sheet.holds(given.depth > SKIN_DEPTH, _("skin bars are needed")):
        _check_skin(sheet, beam)
    if not all(layer.bars for layer in given.section.layers):
        sheet.not_checked.append(_("Cover, spacing, crack control, size and development of layers given by area."))


def _check_clear_spacing(sheet: Sheet, given: ConcreteBeam) -> None:
    def needed(bars: BarRow) -> Expr:
        return least_clear_spacing(length(max(bars.diameters), "d_b"), given.aggregate)

    rows = [
        layer.bars
        for layer in given.section.layers
        if layer.bars and (len(layer.bars.diameters) > 1 or clear_spacing(given, layer.bars).value < 0)
    ]
    if not rows:
        return
    bars, clause = min(rows, key=lambda each: clear_spacing(given, each).value / needed(each).value), SNI_2847("25.2.1")
    label = _("Clear spacing of {bars}", bars=str(bars))
    found = sheet.step("s_c", clear_spacing(given, bars), LENGTH, label, name="clear_spacing")
    smallest = sheet.step("s_c,min", needed(bars), LENGTH, _("Least clear spacing"), clause)
    remark = _("The bars do not fit within the cover and stirrups.") if found.value <= 0 else ""
    sheet.verify("bar_spacing", _("Clear spacing of bars"), smallest, found, clause, remark, detailing=True)


def _check_leg_anchors(sheet: Sheet, given: ConcreteBeam, face: Face) -> None:
    bars = face.outermost.bars
    if given.stirrups and bars and given.stirrups.legs.count > len(bars.diameters):
        title, legs = _("A bar for each leg, {bars}", bars=face.name), given.stirrups.legs.count
        sheet.verify(f"leg_anchors_{face.key}", title, legs, len(bars.diameters), SNI_2847("25"), detailing=True)


def _check_cracks(sheet: Sheet, beam: Beam, face: Face) -> None:
    layer = face.outermost
    if layer.bars:
        widest = crack_control_spacing(sheet, beam.fy, length(clear_cover(layer, face.section.height), "c_c"))
        title, spacing = _("Crack control, {bars}", bars=face.name), centre_spacing(beam.given, layer.bars)
        sheet.verify(f"crack_control_{face.key}", title, spacing, widest, SNI_2847("24.3.2"), detailing=True)


def _check_skin(sheet: Sheet, beam: Beam) -> None:
    given, sides = beam.given, [face.key for face in beam.tension_faces]
    height = given.depth.value
    spacing = side_spacing(given, 0 if "top" in sides else height / 2, height if "bottom" in sides else height / 2)
    widest = crack_control_spacing(sheet, beam.fy, length(given.inset, "c_c"))
    sheet.verify("skin_bars", _("Spacing of skin bars"), spacing, widest, SNI_2847("9.7.2.3"), detailing=True)
