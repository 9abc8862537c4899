"""The cross-section of a plated beam: real, transformed, and with its stresses."""

import math
from typing import NamedTuple

from apps.sheet.drawing import Drawing, Pen, Point, View
from apps.sheet.expressions import amount
from apps.sheet.kinds import LENGTH, SMALL_LENGTH, STRESS
from apps.sheet.text import Cell, _, compose

STRESS_WIDTH = 17.0


class Shape(NamedTuple):
    width: float
    depth: float
    plate_width: float
    plate_thickness: float
    on_sides: bool

    @property
    def steel_edge(self) -> float:
        return self.plate_width / 2 if self.on_sides else self.depth / 2 + self.plate_thickness

    def half_size(self, n: float = 1) -> Point:
        """Half the overall width and depth, with the steel n times as wide."""
        if self.on_sides:
            return self.width / 2 + n * self.plate_thickness, self.depth / 2
        return max(self.width, n * self.plate_width) / 2, self.steel_edge

    def fitted(self, centre: Point, width: float, height: float, n: float = 1) -> View:
        half_width, half_depth = self.half_size(n)
        return View(centre, min(width / half_width, height / half_depth) / 2)


def real_section(drawing: Drawing, view: View, shape: Shape) -> None:
    _outline(drawing, view, shape, 1, "steel")
    half_width, half_depth = shape.half_size()
    x, y = shape.width / 2, shape.depth / 2
    below, left = view(0, -half_depth)[1], view(-half_width, 0)[0]
    drawing.horizontal_dimension(view(-x, -half_depth), view(x, -half_depth), below + 6, amount(shape.width, LENGTH))
    drawing.vertical_dimension(view(-half_width, y), view(-half_width, -y), left - 4, amount(shape.depth, LENGTH))
    sizes = {"width": amount(shape.plate_width, SMALL_LENGTH), "thickness": amount(shape.plate_thickness, SMALL_LENGTH)}
    centre, top = view(0, half_depth)
    drawing.label((centre, top - 3), compose("2 PL {width} × {thickness}", **sizes))


def transformed(shape: Shape, n: float) -> Drawing:
    drawing = Drawing()
    view = shape.fitted((0, 0), 150, 30, n)
    _outline(drawing, view, shape, n, "substitute")
    half_width, half_depth = shape.half_size(n)
    x, y = shape.width / 2, shape.depth / 2
    top, below, right = view(0, half_depth)[1], view(0, -half_depth)[1], view(half_width, 0)[0]
    drawing.horizontal_dimension(view(-x, -half_depth), view(x, -half_depth), below + 6, amount(shape.width, LENGTH))
    drawing.vertical_dimension(view(half_width, y), view(half_width, -y), right + 5, amount(shape.depth, LENGTH))
    if shape.on_sides:
        edge, left = shape.steel_edge, view(-half_width, 0)[0]
        height = amount(shape.plate_width, LENGTH)
        drawing.vertical_dimension(view(-half_width, edge), view(-half_width, -edge), left - 5, height)
        label = compose("$b + 2 n t_s$ = {width}", width=amount(2 * half_width, LENGTH))
    else:
        half_width, edge = n * shape.plate_width / 2, half_depth
        label = compose("$n b_s$ = {width}", width=amount(2 * half_width, LENGTH))
    drawing.horizontal_dimension(view(-half_width, edge), view(half_width, edge), top - 3, label)
    return drawing


def stress_diagrams(shape: Shape, n: float, inertia: float, moment: float, shear: float) -> Drawing:
    drawing = Drawing()
    view = shape.fitted((0, 0), 28, 34)
    real_section(drawing, view, shape)
    title_height = view(0, shape.half_size()[1])[1] - 8

    def diagram(x: float, title: Cell, lobes: list[list[Point]], labelled: list[Point]) -> None:
        """Lobes and labelled points are (stress, height above the axis)."""
        largest = max(abs(stress) for lobe in lobes for stress, _y in lobe) or 1.0
        paper = View((x, 0), STRESS_WIDTH / largest, view.scale)
        drawing.label((x + 5, title_height), title, lettering="title")
        for lobe in lobes:
            outline = [paper(0, lobe[0][1]), *(paper(*point) for point in lobe), paper(0, lobe[-1][1])]
            drawing.polygon(outline, "positive" if sum(stress for stress, _y in lobe) > 0 else "negative")
        drawing.line(paper(0, shape.half_size()[1]), paper(0, -shape.half_size()[1]))
        for stress, y in labelled:
            at = paper(stress, y)
            drawing.line(at, (x + STRESS_WIDTH + 1, at[1]), pen="thin")
            drawing.label((x + STRESS_WIDTH + 1.6, at[1]), amount(stress, STRESS), "start", dodge=(0, 1))

    curvature, timber_edge, steel_edge = moment / inertia, shape.depth / 2, shape.steel_edge
    for x, title, factor, inner, outer in (
        (36, _("Bending $σ$, timber"), 1.0, 0.0, timber_edge),
        (79, _("Bending $σ$, steel"), n, 0.0 if shape.on_sides else timber_edge, steel_edge),
    ):
        lobes = [[(sign * factor * curvature * y, sign * y) for y in (inner, outer)] for sign in (1, -1)]
        diagram(x, title, lobes, [max(lobe[-1] for lobe in lobes)])
        for sign, word in ((1, _("compression")), (-1, _("tension"))):
            y = view(0, math.copysign(outer, sign * moment))[1]
            drawing.label((x - 1.2 * sign, y), word, "end" if sign > 0 else "start", "muted", dodge=(0, 1))
    profile, peaks = _shear_profile(shape, n, shear / inertia)
    diagram(116, _("Shear $τ$, timber"), [profile], peaks)
    drawing.line((18, 0), (116, 0), pen="axis")
    return drawing


def _shear_profile(shape: Shape, n: float, shear_over_inertia: float) -> tuple[list[Point], list[Point]]:
    """The timber's shear stress from top to bottom, and the points worth a label."""
    b, h, b_s, t_s, on_sides = shape

    def stress(y: float, *, beside_plates: bool = False) -> Point:
        first_moment, width = b * (h**2 / 4 - y**2) / 2, b
        if not on_sides:
            first_moment += n * b_s * t_s * (h + t_s) / 2
        elif beside_plates:
            first_moment, width = first_moment + n * t_s * (b_s**2 / 4 - y**2), b + 2 * n * t_s
        return shear_over_inertia * first_moment / width, y

    inner = b_s / 2 if on_sides else 0.0
    upper = [stress(h / 2 + (inner - h / 2) * step / 8) for step in range(9)]
    peaks = [upper[-1] if on_sides else upper[0]]
    if on_sides:
        upper += [stress(inner * (1 - step / 8), beside_plates=True) for step in range(9)]
    return upper + [(value, -y) for value, y in reversed(upper)], [*peaks, upper[-1]]


def _outline(drawing: Drawing, view: View, shape: Shape, n: float, plate_pen: Pen) -> None:
    x, y = shape.width / 2, shape.depth / 2
    drawing.rectangle(view(-x, y), view(x, -y), "timber")
    half = shape.plate_width / 2
    for sign in (1, -1):
        if shape.on_sides:
            drawing.rectangle(view(sign * x, half), view(sign * (x + n * shape.plate_thickness), -half), plate_pen)
        else:
            drawing.rectangle(view(-n * half, sign * y), view(n * half, sign * shape.steel_edge), plate_pen)
    reach = shape.half_size(n)[0] + 2 / view.scale
    drawing.line(view(-reach, 0), view(reach, 0), pen="axis")
