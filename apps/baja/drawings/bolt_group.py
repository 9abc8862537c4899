"""A bolt group to scale, with its load and each bolt's elastic force."""

import math

from apps.baja.standards.sni_1729.bolted_joints import Run
from apps.mechanics.fastener_group import elastic_forces, grid
from apps.sheet.drawing import Drawing, View
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import SMALL_LENGTH
from apps.sheet.text import Cell, compose

WIDTH, HEIGHT = 90, 62
ROOM_FOR_NUMBERS = 8  # mm on paper between bolts


def spacing_text(run: Run) -> Cell:
    spacing = amount(run.spacing.value, SMALL_LENGTH)
    gaps = int(run.bolts.value) - 1
    return compose("{gaps} × {spacing}", gaps=gaps, spacing=spacing) if gaps > 1 else spacing


def bolt_group_drawing(across: Run, down: Run, diameter: Value, load: tuple[Value, Value, Value]) -> Drawing:
    drawing = Drawing()
    view = View((0, 0), min(WIDTH / across.width, HEIGHT / down.width, 0.4))
    right, top, last_x, last_y = across.width / 2, down.width / 2, across.span / 2, down.span / 2
    drawing.rectangle(view(-right, top), view(right, -top), "outline")
    places = grid(int(across.bolts.value), int(down.bolts.value), across.spacing.value, down.spacing.value)
    forces = elastic_forces(places, *(each.value for each in load))
    largest = max(math.hypot(*force) for force in forces)
    room = min((run.spacing.value for run in (across, down) if not run.is_single), default=right) * view.scale
    radius = diameter.value / 2 * view.scale
    for number, (place, (fx, fy)) in enumerate(zip(places, forces, strict=True), 1):
        x, y = view(*place)
        drawing.circle((x, y), radius, "void")
        if largest > 0:
            stretch = 0.6 * room / largest
            drawing.arrow((x, y), (x + fx * stretch, y - fy * stretch), load=True, head=1.5)
        if room >= ROOM_FOR_NUMBERS:
            drawing.label((x + (radius + 2) * (-1 if fx > 0 else 1), y), number, lettering="muted")

    below, beside = view(0, -top)[1] + 8, view(-right, 0)[0] - 5
    if not across.is_single:
        drawing.horizontal_dimension(view(-last_x, -top), view(last_x, -top), below, spacing_text(across))
    if not down.is_single:
        drawing.vertical_dimension(view(-right, last_y), view(-right, -last_y), beside, spacing_text(down))
    drawing.horizontal_dimension(view(last_x, -top), view(right, -top), below, across.edge)
    drawing.vertical_dimension(view(-right, top), view(-right, last_y), beside, down.edge)

    x = view(right, 0)[0] + 12
    for axis, tip in (("x", (x + 9, -12.0)), ("y", (x, -21.0))):
        drawing.arrow((x, -12), tip)
        drawing.label((tip[0] + 2, tip[1]), compose(f"${axis}$"))
    for line, value in enumerate([diameter, *(each for each in load if each.value)]):
        text = compose(f"${value.symbol}$ = {{value}}", value=value)
        drawing.label((x, 5.0 * line - 4), text, "start", "load" if line else "plain")
    return drawing
