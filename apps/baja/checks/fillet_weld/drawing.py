"""The weld lines in their own plane, with the load."""

import math

from apps.baja.checks.fillet_weld.elastic import lines_around
from apps.baja.checks.fillet_weld.inputs import FilletWeld
from apps.baja.standards.weld_groups import Line, Point, line_properties
from apps.sheet.drawing import Drawing, View
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import FORCE, LENGTH
from apps.sheet.text import _, compose


def _lines(given: FilletWeld) -> list[Line]:
    if given.section:
        return [line for part in lines_around(given.section).values() for line in part]
    if given.length and given.lines:
        # Their spacing is not known, and does not matter to a load through the centroid.
        gap = max(0.3 * given.length.value / given.lines.value, 3 * given.size.value)
        return [((0, row * gap), (given.length.value, row * gap)) for row in range(int(given.lines.value))]
    return [segment.line for segment in given.segments]


def weld_drawing(given: FilletWeld, worst: Point | None) -> Drawing:
    lines, drawing = _lines(given), Drawing()
    centroid = line_properties(lines).centroid
    loaded = (given.at_x.value if given.at_x else centroid[0], given.at_y.value if given.at_y else centroid[1])
    xs, ys = ([point[axis] for line in lines for point in line] for axis in (0, 1))
    left, right, low, high = min(xs), max(xs), min(ys), max(ys)
    width = max(right, loaded[0]) - min(left, loaded[0]) + 2 * given.size.value
    height = max(high, loaded[1]) - min(low, loaded[1]) + 2 * given.size.value
    view = View((0, 0), min(100 / width, 55 / height))
    for line in lines:
        _bead(drawing, view, line, given.size.value)
    below = view(0, low)[1] + given.size.value * view.scale + 7
    if right > left:
        drawing.horizontal_dimension(view(left, low), view(right, low), below, amount(right - left, LENGTH))
    if high > low and given.layout != "lines":
        x = view(left, 0)[0] - given.size.value * view.scale - 5
        drawing.vertical_dimension(view(left, high), view(left, low), x, amount(high - low, LENGTH))
    drawing.label((view((left + right) / 2, 0)[0], below + 6), compose("$w$ = {size}", size=given.size), dodge=(0, 1))
    if given.load and given.angle:
        turn = math.radians(given.angle.value)
        x, y = view(right, centroid[1])
        _load(drawing, (x + 4, y), (math.cos(turn), math.sin(turn)), given.load)
    if given.load_x and given.load_y:
        drawing.circle(view(*centroid), 0.7, "solid")
        drawing.label((view(*centroid)[0] + 2, view(*centroid)[1] + 3), _("the centroid"), "start", "muted", (0, 1))
        if force := math.hypot(given.load_x.value, given.load_y.value):
            way = (given.load_x.value / force, given.load_y.value / force)
            _load(drawing, view(*loaded), way, amount(force, FORCE))
        if abs(loaded[0] - centroid[0]) > 1:
            level = max(high, loaded[1])
            first, second = sorted((view(centroid[0], level), view(loaded[0], level)))
            drawing.horizontal_dimension(first, second, first[1] - 5, amount(abs(loaded[0] - centroid[0]), LENGTH))
    if worst:
        drawing.circle(view(*worst), 2, "alert")
    return drawing


def _bead(drawing: Drawing, view: View, line: Line, size: float) -> None:
    (x1, y1), (x2, y2) = line
    half = size / 2 / math.dist(*line)
    dx, dy = (y2 - y1) * half, (x1 - x2) * half
    corners = [(x1 + dx, y1 + dy), (x2 + dx, y2 + dy), (x2 - dx, y2 - dy), (x1 - dx, y1 - dy)]
    drawing.polygon([view(*corner) for corner in corners], "solid")


def _load(drawing: Drawing, start: Point, way: Point, force: Value) -> None:
    tip = (start[0] + 14 * way[0], start[1] - 14 * way[1])
    drawing.arrow(start, tip, load=True)
    drawing.label((tip[0] + 2, tip[1]), force, "start", "load", (0, 1))
