"""The dimensioned joint: a section along a fastener, and the face of each timber member."""

import math

from apps.kayu.checks.dowel_joint.input import DowelJoint
from apps.kayu.checks.dowel_joint.members import Member
from apps.kayu.drawings.dowel_modes import PENS
from apps.kayu.standards.sni_7973.dowels import FASTENERS
from apps.sheet.drawing import Drawing, View
from apps.sheet.expressions import amount
from apps.sheet.kinds import LENGTH
from apps.sheet.text import _, compose

FACE_LEFT, FACE_WIDTH, FACE_HEIGHT, FACE_PITCH = 78.0, 66.0, 28.0, 47.0


def joint_drawing(given: DowelJoint) -> Drawing:
    drawing = Drawing()
    _section(drawing, given, (len(given.timbers) - 1) * FACE_PITCH / 2)
    for index, member in enumerate(given.timbers):
        _face(drawing, given, member, index * FACE_PITCH)
    return drawing


def _section(drawing: Drawing, given: DowelJoint, top: float) -> None:
    layers = [given.side, given.main, given.side][: 3 if given.is_double else 2]
    width = sum(member.length.value for member in layers) + given.gap.value * (len(layers) - 1)
    scale, x = min(44 / width, 4 / given.diameter.value), 0.0
    holds_point = not given.is_double and (given.fastener != "bolt" or given.main_material == "concrete")
    for index, member in enumerate(layers):
        end, is_main = x + member.length.value * scale, member.key == "main"
        shift, beyond = (5 if is_main else 0), (5 if is_main and holds_point else 0)
        drawing.rectangle((x, top + shift), (end + beyond, top + 21 + shift), PENS[member.material])
        if index < 2:
            edge, line = (top + 26, top + 33) if is_main else (top, top - 3)
            drawing.horizontal_dimension((x, edge), (end, edge), line, member.length)
        if given.load.value:
            tail, tip = (top + 18, top + 25) if is_main else (top + 8, top + 1)
            # An arrow would not show on a steel plate, so it stands clear of it.
            if member.material == "steel":
                tail, tip = (top - 2, top + 4.5) if is_main else (top + 28, top + 21.5)
            drawing.arrow(((x + end) / 2, tail), ((x + end) / 2, tip), load=True)
        x = end + given.gap.value * scale
    axis, half, right = top + 13, max(given.diameter.value * scale / 2, 0.3), width * scale
    if given.fastener == "bolt":
        drawing.rectangle((0, axis - half), (right, axis + half), "solid")
    else:
        drawing.polygon(
            [(0, axis - half), (right, axis - half), (right + 2, axis), (right, axis + half), (0, axis + half)], "solid"
        )
    for start in [-1.2] + [right] * (given.fastener == "bolt" and not holds_point):
        drawing.rectangle((start, axis - half - 1), (start + 1.2, axis + half + 1), "solid")
    if given.withdrawal_load.value:
        drawing.arrow((-2, axis), (-9, axis), load=True)
        drawing.label((-6, axis - 3), compose("$T$"))
    count = given.pattern.rows * given.pattern.per_row
    title = compose("{count} × {kind}, $D$ = {size}", count=count, kind=FASTENERS[given.fastener], size=given.diameter)
    drawing.label((right / 2, top - 11), title, lettering="title", dodge=(0, -1))
    if given.gap.value:
        drawing.label((right / 2, top + 38), compose("$g$ = {gap}", gap=given.gap), dodge=(0, 1))


def _face(drawing: Drawing, given: DowelJoint, member: Member, top: float) -> None:
    """The grain runs to the right from the member's end, and the loaded edge is at the bottom."""
    pattern, diameter, turn = given.pattern, given.diameter.value, math.radians(member.angle.value)
    cos, sin = math.cos(turn), math.sin(turn)
    places = [
        (
            i * pattern.spacing * cos - j * pattern.row_spacing * sin,
            i * pattern.spacing * sin + j * pattern.row_spacing * cos,
        )
        for j in range(pattern.rows)
        for i in range(pattern.per_row)
    ]
    near, far = given.edges(member)
    edge = near or 4 * diameter
    depth = edge + pattern.across_grain(member.angle.value) + (far or 4 * diameter)
    # A distant end is drawn nearer, or the fasteners would shrink to nothing.
    end = min(member.end.value, max(2 * depth, 16 * diameter)) if member.end else 7 * diameter
    first = min(x for x, _y in places)
    places = [(x - first + end, y + edge) for x, y in places]
    length = max(x for x, _y in places) + 5 * diameter
    scale = min(FACE_WIDTH / length, FACE_HEIGHT / depth)
    view = View((FACE_LEFT, top + depth * scale), scale)
    right, bottom = view(length, 0)
    drawing.rectangle(view(0, depth), (right, bottom), "timber")
    for place in places:
        drawing.circle(view(*place), max(diameter * scale / 2, 0.3), "solid")
    title = compose("{name}, $θ$ = {angle}", name=member.name, angle=member.angle)
    drawing.label((FACE_LEFT, top - (7 if member.angle.value % 90 else 3)), title, "start", "title")
    spacings = [("$s$ = {size}", given.spacing, pattern.per_row), ("$s_r$ = {size}", given.row_spacing, pattern.rows)]
    for index, (text, size, count) in enumerate(spacings):
        if not size or count == 1:
            continue
        if member.angle.value % 90:
            drawing.label((FACE_LEFT + 26 * index, top - 3), compose(text, size=size), "start", dodge=(1, 0))
        elif bool(index) == bool(member.angle.value):
            last = length - 5 * diameter
            drawing.horizontal_dimension(view(last - size.value, 0), view(last, 0), bottom + 6, size)
        else:
            drawing.vertical_dimension(view(length, edge + size.value), view(length, edge), right + 3, size)
    if member.angle.value and given.load.value:
        drawing.line((right + 1, bottom), (right + 20, bottom), pen="thin")
        drawing.label((right + 2, bottom + 2), _("loaded edge"), "start", "muted")
    if member.end and not member.in_end_grain:
        drawing.horizontal_dimension(view(0, 0), view(end, 0), bottom + 6, member.end)
    if member.depth:
        drawing.vertical_dimension(view(0, depth), view(0, 0), FACE_LEFT - 9, member.depth)
    if near:
        drawing.vertical_dimension(view(0, edge), view(0, 0), FACE_LEFT - 3, amount(near, LENGTH))
    if not given.load.value:
        return
    # The force in the member, against which the fasteners press.
    x, y = right + 14, (top + bottom) / 2
    dx = 5 * cos * (-1 if member.is_pulled else 1)
    drawing.arrow((x + dx, y + 5 * sin), (x - dx, y - 5 * sin), load=True)
