"""A beam's section with its bars, and its strains and stresses at the nominal moment."""

import math

from apps.beton.bending import BlockMaterials, Nominal
from apps.beton.layers import BeamSection, Layer
from apps.beton.notation import BarRow, Stirrups
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS
from apps.sheet.drawing import Drawing, Point, View
from apps.sheet.expressions import amount
from apps.sheet.kinds import FORCE, LENGTH, STRESS
from apps.sheet.text import _, compose

WIDTH, HEIGHT = 44.0, 52.0
STRAIN_AXIS, STRESS_AXIS = 88.0, 124.0


def section_drawing(section: BeamSection, cover: float, stirrups: Stirrups | None) -> tuple[Drawing, View]:
    """The view takes x from the web's middle and y from the top, so a depth d is at y = −d."""
    overall = max(section.width, section.flange_width)
    scale = min(WIDTH / overall, HEIGHT / section.height)
    left = -section.width / 2 if section.is_l_shaped else -overall / 2
    drawing, view = Drawing(), View((WIDTH / 2 - (left + overall / 2) * scale, 0), scale)
    drawing.polygon([view(*corner) for corner in _outline(section, left, left + overall)], "concrete")
    inset = cover + (stirrups.legs.diameter if stirrups else 0)
    if stirrups:
        _stirrups(drawing, view, section, cover, stirrups)
    for layer in section.layers:
        _layer(drawing, view, section, layer, inset)
        at = view(left + overall, -layer.depth)
        drawing.label((at[0] + 2, at[1]), layer.name, "start", dodge=(0, 1 if layer.depth < section.height / 2 else -1))

    half, height = section.width / 2, section.height
    below, beside = height * scale, view(left, 0)[0]
    drawing.horizontal_dimension(view(-half, -height), view(half, -height), below + 6, amount(section.width, LENGTH))
    outer = beside - (10 if section.flange_thickness else 8)
    drawing.vertical_dimension(view(left, 0), view(-half, -height), outer, amount(height, LENGTH))
    if section.flange_thickness:
        drawing.horizontal_dimension(view(left, 0), view(left + overall, 0), -3, amount(overall, LENGTH))
        thickness = section.flange_thickness
        drawing.vertical_dimension(view(left, 0), view(left, -thickness), beside - 2.5, amount(thickness, LENGTH))
    if stirrups:
        text = _("{stirrups}, cover {cover}", stirrups=str(stirrups), cover=amount(cover, LENGTH))
        drawing.label((view(0, 0)[0], below + 10), text, lettering="muted")
    return drawing, view


def add_side_bars(
    drawing: Drawing, view: View, section: BeamSection, inset: float, bars: BarRow, levels: list[tuple[float, float]]
) -> None:
    """`levels` holds the depth and diameter of each bar on one side."""
    for depth, diameter in levels:
        x = section.width / 2 - inset - diameter / 2
        for side in (-x, x):
            drawing.circle(view(side, -depth), diameter / 2 * view.scale, "bar")
    at = view(section.width / 2, -levels[len(levels) // 2][0])
    drawing.label((at[0] + 2, at[1]), f"2 × {bars}", "start", dodge=(0, 1))


def add_diagrams(
    drawing: Drawing, view: View, section: BeamSection, materials: BlockMaterials, nominal: Nominal, *, hogging: bool
) -> None:
    """Beside the section as it stands. For hogging, `nominal` is that of the flipped section."""
    c, a, height = nominal.neutral_depth.value, nominal.block_depth.value, section.height
    if not math.isfinite(c):
        return

    def level(depth: float) -> float:
        return view(0, -(height - depth if hogging else depth))[1]

    outward = 1 if hogging else -1
    top_strain, deepest = materials.ultimate_strain.value, nominal.layers[-1].layer.depth
    stretch = 13 / max(top_strain, top_strain * (height - c) / c)

    def strain_at(depth: float) -> Point:
        return STRAIN_AXIS + stretch * top_strain * (c - depth) / c, level(depth)

    zero = min(c, height)
    drawing.polygon([(STRAIN_AXIS, level(0)), strain_at(0), strain_at(zero), (STRAIN_AXIS, level(zero))], "positive")
    drawing.polygon([(STRAIN_AXIS, level(zero)), strain_at(height), (STRAIN_AXIS, level(height))], "negative")
    drawing.label((STRAIN_AXIS, level(0) + 2.5 * outward), compose("$ε_cu$ = {strain}", strain=amount(top_strain)))
    drawing.line(strain_at(deepest), (STRAIN_AXIS, level(deepest)))
    strain = compose("$ε_t$ = {strain}", strain=amount(nominal.net_strain.value))
    drawing.label((max(STRAIN_AXIS, strain_at(deepest)[0]) + 1.5, level(deepest)), strain, "start", dodge=(0, -outward))
    if c < height:
        drawing.line((STRAIN_AXIS - 14, level(c)), (STRESS_AXIS, level(c)), pen="axis")
        depth = compose("$c$ = {depth}", depth=amount(c, LENGTH))
        drawing.label((STRAIN_AXIS + 5, level(c) - 2 * outward), depth, "start", dodge=(0, -outward))

    drawing.rectangle((STRESS_AXIS, level(0)), (STRESS_AXIS + 7, level(a)), "positive")
    drawing.line((STRESS_AXIS, level(0)), (STRESS_AXIS, level(height)))
    stress = amount(BLOCK_STRESS * materials.fc.value, STRESS)
    block = compose("{stress}, $a$ = {depth}", stress=stress, depth=amount(a, LENGTH))
    drawing.label((STRESS_AXIS - 4, level(0) + 2.5 * outward), block, "start")
    shown = section.flipped() if hogging else section
    forces = [("C", _block_centroid(shown, a), -nominal.concrete_force)]
    forces += [(f"F_{each.layer.number}", each.layer.depth, each.force) for each in nominal.layers]
    for symbol, place, force in sorted(forces, key=lambda each: each[1]):
        ends = (STRESS_AXIS, level(place)), (STRESS_AXIS + 13, level(place))
        drawing.arrow(*(ends if force > 0 else ends[::-1]), head=1.6)
        text = compose(f"${symbol}$ = {{force}}", force=amount(abs(force), FORCE))
        drawing.label((STRESS_AXIS + 14, level(place)), text, "start", dodge=(0, -outward))
    for x, title in ((STRAIN_AXIS, _("Strain")), (STRESS_AXIS + 10, _("Stress and forces"))):
        drawing.label((x, view(0, -height)[1] + 10), title, lettering="title", dodge=(0, 1))


def _block_centroid(section: BeamSection, depth: float) -> float:
    parts = [(width, upper, min(lower, depth)) for width, upper, lower in section.bands if upper < depth]
    area = sum(width * (lower - upper) for width, upper, lower in parts)
    return sum(width * (lower**2 - upper**2) / 2 for width, upper, lower in parts) / area


def _outline(section: BeamSection, left: float, right: float) -> list[Point]:
    half, under, bottom = section.width / 2, -section.flange_thickness, -section.height
    return [
        (left, 0),
        (right, 0),
        (right, under),
        (half, under),
        (half, bottom),
        (-half, bottom),
        (-half, under),
        (left, under),
    ]


def _stirrups(drawing: Drawing, view: View, section: BeamSection, cover: float, stirrups: Stirrups) -> None:
    inset = cover + stirrups.legs.diameter / 2
    x, top, bottom = section.width / 2 - inset, -inset, inset - section.height
    legs = stirrups.legs.count
    if legs > 1:
        drawing.rectangle(view(-x, top), view(x, bottom), "stirrup")
    for place in [x * (2 * leg / (legs - 1) - 1) for leg in range(1, legs - 1)] if legs > 1 else [0.0]:
        drawing.line(view(place, top), view(place, bottom), pen="stirrup")


def _layer(drawing: Drawing, view: View, section: BeamSection, layer: Layer, inset: float) -> None:
    if layer.bars is None:
        half = max(section.width / 2 - inset, section.width / 4)
        thickness = layer.area / (4 * half)
        drawing.rectangle(view(-half, thickness - layer.depth), view(half, -thickness - layer.depth), "bar")
        return
    ordered = sorted(layer.bars.diameters, reverse=True)
    diameters = ordered[::2] + ordered[1::2][::-1]  # the largest go in the corners
    steel = sum(diameters)
    room = max(section.width - 2 * inset, steel)
    gap = (room - steel) / (len(diameters) - 1) if len(diameters) > 1 else 0.0
    x = -room / 2 if len(diameters) > 1 else -steel / 2
    for diameter in diameters:
        drawing.circle(view(x + diameter / 2, -layer.depth), diameter / 2 * view.scale, "bar")
        x += diameter + gap
