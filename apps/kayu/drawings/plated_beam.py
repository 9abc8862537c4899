"""The plated beam in elevation, with its loads and diagrams."""

from collections import defaultdict

from apps.kayu.drawings.plated_section import Shape, real_section
from apps.mechanics.beam import LineLoad, Load, PointLoad, Statics, solve
from apps.mechanics.piecewise import Piecewise, Stretch
from apps.sheet.beam_drawing import Elevation
from apps.sheet.drawing import Drawing, View
from apps.sheet.expressions import amount
from apps.sheet.kinds import FORCE, LENGTH, MOMENT, SPAN
from apps.sheet.text import _, compose

WIDTH, DEEPEST = 118.0, 45.0
MOST_DIMENSIONS = 8


def elevation(shape: Shape, plated: Stretch, applied: list[Load], statics: Statics, self_weight: bool) -> Drawing:
    beam = statics.beam
    along = _lined_up(shape, beam.length)
    drawing, view = along.drawing, View((0, 0), along.scale)
    _body(drawing, view, shape, beam.length, plated)
    top, bottom = (view(0, sign * shape.half_size()[1])[1] for sign in (1, -1))

    lines = [load for load in applied if isinstance(load, LineLoad)]
    points: dict[float, float] = defaultdict(float)
    for load in applied:
        if isinstance(load, PointLoad):
            points[load.at] += load.force
    along.line_loads(solve(beam, lines).intensity.outline(), top - 0.4)
    along.point_loads(list(points.items()), top - 0.4)
    for name, x, reaction in zip("AB", (beam.left, beam.right), statics.reactions, strict=True):
        drawing.support((x * view.scale, bottom), roller=name == "B")
        label = compose(
            f"$R_{name}$ = {{force}}", force=amount(reaction if abs(reaction) > statics.shear.noise else 0, FORCE)
        )
        drawing.label((x * view.scale, bottom + 6.6), label, dodge=(1, 0))

    frame = [0.0, beam.left, beam.right, beam.length]
    load_places = {*frame, *points, *(x for line in lines for x in (line.start, line.end))}
    y = bottom + 13
    if len(set(frame)) < len(load_places) <= MOST_DIMENSIONS:
        along.dimensions(list(load_places), y)
        y += 6.5
    along.dimensions(frame, y)
    if plated != (0, beam.length):
        y += 6.5
        (start, end), above = plated, y - 3
        along.dimensions([0, start], y)
        along.dimensions([end, beam.length], y)
        label = _("plates {length}", length=amount(end - start, SPAN))
        drawing.horizontal_dimension((start * view.scale, above), (end * view.scale, above), y, label)

    real_section(drawing, shape.fitted((WIDTH + 33, 0), 22, 28), shape)
    if self_weight:
        drawing.label((WIDTH + 31, 27), _("Self-weight is added."), lettering="muted")
    return drawing


def diagrams(shape: Shape, statics: Statics, deflection: Piecewise) -> Drawing:
    along = _lined_up(shape, statics.beam.length)
    y = along.diagram(_("Shear $V$"), statics.shear.outline(), FORCE, 0, positive_down=False)
    y = along.diagram(_("Moment $M$"), statics.moment.outline(), MOMENT, y, positive_down=True)
    along.diagram(_("Deflection $δ$"), deflection.outline(), LENGTH, y, positive_down=True)
    return along.drawing


def _lined_up(shape: Shape, length: float) -> Elevation:
    """Both figures get the same scale and margins, so that the diagrams stand under the beam."""
    drawing = Drawing()
    drawing.line((-13, 0), (WIDTH + 52, 0), pen="blank")
    return Elevation(drawing, min(WIDTH / length, DEEPEST / shape.depth))


def _body(drawing: Drawing, view: View, shape: Shape, length: float, plated: Stretch) -> None:
    edge, (start, end) = shape.depth / 2, plated
    drawing.rectangle(view(0, edge), view(length, -edge), "timber")
    if shape.on_sides:
        drawing.rectangle(view(start, shape.steel_edge), view(end, -shape.steel_edge), "steel")
        return
    for sign in (1, -1):
        drawing.rectangle(view(start, sign * edge), view(end, sign * shape.steel_edge), "steel")
        # At this scale a plate is thinner than a line, so it is also marked by a heavy one.
        drawing.line(view(start, sign * shape.steel_edge), view(end, sign * shape.steel_edge), pen="stirrup")
