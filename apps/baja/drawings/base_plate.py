"""A column base in plan and in elevation, both to one scale."""

from typing import NamedTuple

from apps.beton.standards.sni_2847.anchors import Line
from apps.mechanics.i_section import IShape
from apps.sheet.drawing import Drawing, View
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import LENGTH, SMALL_LENGTH
from apps.sheet.text import _, compose

VIEW_WIDTH, VIEW_HEIGHT, BETWEEN_VIEWS = 56, 66, 36
WIDEST_SUPPORT = 2.5  # plate sizes; a larger footing is drawn cut off


class BaseLayout(NamedTuple):
    shape: IShape
    name: str
    plate: tuple[float, float, float]  # length, width, thickness
    pedestal: tuple[float, float]
    depth: float | None
    grout: float
    offset: float
    row: Line
    diameter: float
    embedment: float


def base_plate_drawing(base: BaseLayout) -> Drawing:
    length, width = (min(base.pedestal[axis], WIDEST_SUPPORT * base.plate[axis]) for axis in (0, 1))
    below = min(base.depth or 1.25 * base.embedment + base.diameter, 2 * base.embedment)
    above = base.grout + base.plate[2] + max(0.6 * base.shape.depth, 3 * base.diameter)
    scale = min(VIEW_WIDTH / length, VIEW_HEIGHT / width, VIEW_HEIGHT / (above + below))
    drawing, second = Drawing(), length * scale + BETWEEN_VIEWS
    _plan(drawing, View((0, 0), scale), base, length / 2, width / 2)
    _elevation(drawing, View((second, (above - below) / 2 * scale), scale), base, length / 2, above, below)
    bottom = max(width, above + below) * scale / 2 + 18
    sizes = dict(zip("nbt", (amount(size, SMALL_LENGTH) for size in base.plate), strict=True))
    drawing.label((0, bottom), compose("PL {n} × {b} × {t}", **sizes), dodge=(0, 1))
    rods = _("{count} headed rods of {size}", count=2 * base.row.anchors, size=amount(base.diameter, SMALL_LENGTH))
    drawing.label((second, bottom), rods, dodge=(0, 1))
    return drawing


def _size(size: float) -> Value:
    return amount(size, LENGTH)


def _plan(drawing: Drawing, view: View, base: BaseLayout, x: float, y: float) -> None:
    shape, f, row = base.shape, base.offset, base.row
    n, b, d = base.plate[0] / 2, base.plate[1] / 2, shape.depth / 2
    drawing.rectangle(view(-x, y), view(x, -y), "concrete")
    drawing.rectangle(view(-n, b), view(n, -b), "void")
    drawing.rectangle(view(-d, shape.web / 2), view(d, -shape.web / 2), "steel")
    for side, flange in ((-1, shape.top), (1, shape.bottom)):
        drawing.rectangle(
            view(side * d, flange.width / 2), view(side * (d - flange.thickness), -flange.width / 2), "steel"
        )
        for index in range(row.anchors):
            drawing.circle(view(side * f, index * row.spacing - row.span / 2), base.diameter / 2 * view.scale, "bar")
    (left, top), (right, bottom), outer = view(-x, y), view(x, -y), row.span / 2
    drawing.horizontal_dimension(view(-f, outer), view(f, outer), top - 4, _size(2 * f))
    drawing.horizontal_dimension(view(-n, -b), view(n, -b), bottom + 7, _size(2 * n))
    spacing = compose("{gaps} × {size}", gaps=row.anchors - 1, size=_size(row.spacing))
    drawing.vertical_dimension(
        view(f, outer), view(f, -outer), right + 4, spacing if row.anchors > 2 else _size(row.span)
    )
    drawing.vertical_dimension(view(-n, b), view(-n, -b), left - 4, _size(2 * b))
    if 2 * x == base.pedestal[0]:
        drawing.horizontal_dimension((left, bottom), (right, bottom), bottom + 14, _size(2 * x))
    if 2 * y == base.pedestal[1]:
        drawing.vertical_dimension((left, top), (left, bottom), left - 11, _size(2 * y))
    if (2 * x, 2 * y) != base.pedestal:
        drawing.label((0, top - 12), _("The concrete extends further"), lettering="muted", dodge=(0, -1))


def _elevation(drawing: Drawing, view: View, base: BaseLayout, x: float, above: float, below: float) -> None:
    shape, da, hef = base.shape, base.diameter, base.embedment
    n, d, top = base.plate[0] / 2, shape.depth / 2, base.grout + base.plate[2]
    drawing.rectangle(view(-x, 0), view(x, -below), "concrete")
    drawing.rectangle(view(-n, base.grout), view(n, 0), "void")
    drawing.rectangle(view(-n, top), view(n, base.grout), "steel")
    drawing.rectangle(view(-d, above), view(d, top), "void")
    for side, flange in ((-1, shape.top), (1, shape.bottom)):
        drawing.rectangle(view(side * d, above), view(side * (d - flange.thickness), top), "steel")
        at = side * base.offset
        drawing.rectangle(view(at - da / 2, top + 2 * da), view(at + da / 2, -hef), "bar")
        for level in (top, -hef - da):
            drawing.rectangle(view(at - 0.85 * da, level + da), view(at + 0.85 * da, level), "bar")
    drawing.label((view(0, 0)[0], view(0, above)[1] - 3), base.name, dodge=(0, -1))
    drawing.vertical_dimension(view(x, 0), view(base.offset + da, -hef), view(x, 0)[0] + 4, _size(hef))
    if below == base.depth:
        drawing.vertical_dimension(view(x, 0), view(x, -below), view(x, 0)[0] + 11, _size(below))
    if 2 * x == base.pedestal[0]:
        level = view(0, -below)[1] + 7
        drawing.horizontal_dimension(view(base.offset, -hef - da), view(x, -below), level, _size(x - base.offset))
