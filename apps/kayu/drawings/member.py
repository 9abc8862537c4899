"""A sawn member's section, and its span with the diagrams."""

from apps.mechanics.beam import Statics
from apps.sheet.beam_drawing import Elevation
from apps.sheet.drawing import Drawing, Point
from apps.sheet.expressions import amount
from apps.sheet.kinds import FORCE, LENGTH, MOMENT
from apps.sheet.text import _


def section_drawing(width: float, depth: float) -> Drawing:
    drawing, scale = Drawing(), 32 / max(width, depth)
    right, bottom = width * scale, depth * scale
    drawing.rectangle((0, 0), (right, bottom), "timber")
    drawing.line((-2, bottom / 2), (right + 3, bottom / 2), pen="axis")
    drawing.line((right / 2, -3), (right / 2, bottom + 2), pen="axis")
    drawing.label((right + 5, bottom / 2), "x")
    drawing.label((right / 2, -5.5), "y")
    drawing.horizontal_dimension((0, bottom), (right, bottom), bottom + 8, amount(width, LENGTH))
    drawing.vertical_dimension((0, 0), (0, bottom), -6, amount(depth, LENGTH))
    return drawing


def span_drawing(statics: Statics, point_loads: list[Point]) -> Drawing:
    drawing, length = Drawing(), 130.0
    elevation = Elevation(drawing, length / statics.beam.length)
    drawing.rectangle((0, 0), (length, 3), "timber")
    drawing.support((0, 3))
    drawing.support((length, 3), roller=True)
    elevation.line_loads(statics.intensity.outline(2), 0)
    elevation.point_loads(point_loads, 0)
    elevation.dimensions([0, statics.beam.length, *(at for at, _force in point_loads)], 15)
    top = elevation.diagram(_("Shear force"), statics.shear.outline(2), FORCE, 22, positive_down=False)
    elevation.diagram(_("Bending moment"), statics.moment.outline(24), MOMENT, top, positive_down=True)
    return drawing
