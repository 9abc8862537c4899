"""A three-point bending test in elevation, with the section of each type of specimen beneath it."""

from collections.abc import Sequence

from apps.beton.drawings.beam_section import section_drawing
from apps.beton.layers import BeamSection
from apps.sheet.drawing import Circle, Drawing, Path, Point, View
from apps.sheet.expressions import amount
from apps.sheet.kinds import LENGTH
from apps.sheet.text import compose

LONGEST, DEEPEST = 130.0, 24.0
PITCH, ACROSS, SHRINK = 43.0, 4, 0.45


def bending_test_drawing(span: float, length: float, types: Sequence[tuple[str, BeamSection]]) -> Drawing:
    first = types[0][1]
    height, scale = first.height, min(LONGEST / length, DEEPEST / first.height)
    drawing, view = Drawing(), View((0, 0), scale)
    drawing.rectangle(view(-length / 2, 0), view(length / 2, -height), "concrete")
    for layer in first.layers:
        drawing.line(view(-0.48 * length, -layer.depth), view(0.48 * length, -layer.depth), pen="stirrup")
    drawing.arrow((0, -9), (0, 0), load=True, head=2.4)
    drawing.label((2, -7), compose("$P$"), "start", "load")
    left, right, below = view(-span / 2, -height), view(span / 2, -height), height * scale
    drawing.support(left)
    drawing.support(right, roller=True)
    drawing.horizontal_dimension((left[0], below + 4), (right[0], below + 4), below + 10, amount(span, LENGTH))
    ends = view(-length / 2, -height), view(length / 2, -height)
    if length > span:
        drawing.horizontal_dimension(*ends, below + 16, amount(length, LENGTH))
    drawing.vertical_dimension(view(-length / 2, 0), ends[0], ends[0][0] - 6, amount(height, LENGTH))
    for index, (name, section) in enumerate(types):
        row, column = divmod(index, ACROSS)
        _section(drawing, (PITCH * (column - min(len(types), ACROSS) / 2) + 6, below + 26 + 40 * row), name, section)
    return drawing


def _section(drawing: Drawing, corner: Point, name: str, section: BeamSection) -> None:
    """A small copy of the beam's own drawing: its outline and bars, with new labels."""
    clear = [min(layer.depth, section.height - layer.depth) - layer.diameter / 2 for layer in section.layers]
    full, view = section_drawing(section, min(clear, default=0), None)

    def small(point: Point) -> Point:
        return corner[0] + SHRINK * point[0], corner[1] + SHRINK * point[1]

    for shape in full.shapes:
        if isinstance(shape, Circle):
            drawing.circle(small(shape.centre), SHRINK * shape.radius, shape.pen)
        elif isinstance(shape, Path) and shape.closed:
            drawing.polygon(map(small, shape.points), shape.pen)
    half = section.width / 2
    left, right = small(view(-half, -section.height)), small(view(half, -section.height))
    drawing.horizontal_dimension(left, right, left[1] + 6, amount(section.width, LENGTH))
    for layer in section.layers:
        drawing.label((right[0] + 1.5, small(view(0, -layer.depth))[1]), layer.name, "start", dodge=(0, 1))
    if name:
        short = name if len(name) <= 20 else name[:19] + "…"
        drawing.label(((left[0] + right[0]) / 2, corner[1] - 3), short, lettering="title", dodge=(0, -1))
