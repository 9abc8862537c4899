"""A sketch of each way in which a dowel yields."""

import numpy as np

from apps.sheet.drawing import Drawing, Pen, Point
from apps.sheet.expressions import Value
from apps.sheet.text import Cell, _, compose

PENS: dict[str, Pen] = {"timber": "timber", "steel": "steel", "concrete": "concrete"}
SIDE, MAIN, HEIGHT, PITCH = 7.0, 12.0, 16.0, 29.5
# The dowel's axis from the side member's outer face, and which of its points are hinges. The main member moves down.
SHAPES: dict[str, tuple[list[Point], list[int]]] = {
    "Im": ([(0, -2), (19, -2)], []),
    "Is": ([(0, 2), (19, 2)], []),
    "II": ([(0, -3.5), (19, 4)], []),
    "IIIm": ([(0, -2), (4, -2), (19, 4)], [1]),
    "IIIs": ([(0, -3.5), (10.5, 2), (19, 2)], [1]),
    "IV": ([(0, -2), (4, -2), (10.5, 2), (19, 2)], [1, 2]),
}


def mode_sketches(loads: dict[str, Value], governing: str, materials: tuple[str, str], *, double: bool) -> Drawing:
    drawing = Drawing()
    for index, mode in enumerate(SHAPES):
        left = index * PITCH
        centre = left + (2 * SIDE + MAIN if double else SIDE + MAIN) / 2
        governs = mode == governing
        drawing.label((centre, -5), compose("{mode}", mode=mode), lettering="title")
        caption: Cell = loads.get(mode, _("cannot form"))
        drawing.label(
            (centre, HEIGHT + 6), caption, lettering="alert" if governs else "plain" if mode in loads else "muted"
        )
        if governs:
            drawing.label((centre, HEIGHT + 10), _("governs"), lettering="alert")
        if mode in loads:
            _sketch(drawing, left, mode, materials, double=double)
    return drawing


def _crushed(axis: list[Point], start: float, end: float, hole: float) -> list[Point]:
    """The outline of all that the dowel has swept through in one member, from its hole at height `hole`."""
    places = np.linspace(start, end, 25)
    heights = np.interp(places, [x for x, _y in axis], [y for _x, y in axis])
    points = [(float(x), float(y)) for x, y in zip(places, heights, strict=True)]
    return [(x, min(y, hole) - 0.6) for x, y in points] + [(x, max(y, hole) + 0.6) for x, y in reversed(points)]


def _sketch(drawing: Drawing, left: float, mode: str, materials: tuple[str, str], *, double: bool) -> None:
    width = 2 * SIDE + MAIN
    axis, hinges = SHAPES[mode]
    bends = [axis[index] for index in hinges]
    if double:
        axis = axis[:-1] + [(width - x, y) for x, y in reversed(axis[:-1])]
        bends += [(width - x, y) for x, y in bends]
    layers = [(0.0, SIDE, -2, materials[0]), (SIDE, SIDE + MAIN, 2, materials[1])]
    for start, end, shift, material in layers + [(SIDE + MAIN, width, -2, materials[0])] * double:
        drawing.rectangle((left + start, shift), (left + end, HEIGHT + shift), PENS[material])
        drawing.polygon([(left + x, HEIGHT / 2 + y) for x, y in _crushed(axis, start, end, shift)], "void")
    upper = [(left + x, HEIGHT / 2 + y - 0.6) for x, y in axis]
    drawing.polygon(upper + [(x, y + 1.2) for x, y in reversed(upper)], "solid")
    for x, y in bends:
        drawing.circle((left + x, HEIGHT / 2 + y), 1.0, "load_solid")
