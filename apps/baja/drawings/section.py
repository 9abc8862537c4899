"""An I section to scale, and a simple span of it."""

import math

from apps.mechanics.beam import Statics
from apps.mechanics.i_section import IShape
from apps.sheet.beam_drawing import Elevation
from apps.sheet.drawing import Drawing, Point
from apps.sheet.expressions import amount
from apps.sheet.kinds import FORCE, LENGTH, MOMENT, SMALL_LENGTH
from apps.sheet.text import _, compose

SECTION_SIZE, SPAN_SIZE = 40.0, 130.0
_QUARTER = [(1 - math.sin(step * math.pi / 8), 1 - math.cos(step * math.pi / 8)) for step in range(5)]


def section_outline(shape: IShape) -> list[Point]:
    """In real millimetres, from the middle of the top face and with y downward."""
    top, bottom, face, r = shape.top, shape.bottom, shape.web / 2, shape.radius
    lower, fillet = shape.depth - bottom.thickness, _QUARTER if r else _QUARTER[:1]
    right = [
        (top.width / 2, 0.0),
        (top.width / 2, top.thickness),
        *((face + r * out, top.thickness + r * down) for out, down in fillet),
        *((face + r * out, lower - r * up) for out, up in reversed(fillet)),
        (bottom.width / 2, lower),
        (bottom.width / 2, shape.depth),
    ]
    return right + [(-x, y) for x, y in reversed(right)]


def section_drawing(shape: IShape) -> Drawing:
    drawing, widest = Drawing(), max(shape.top.width, shape.bottom.width)
    scale = SECTION_SIZE / max(shape.depth, widest)
    depth, edge, centroid = shape.depth * scale, widest * scale / 2, shape.properties.centroid * scale
    drawing.polygon(((x * scale, y * scale) for x, y in section_outline(shape)), "steel")
    drawing.line((-edge - 2, centroid), (edge + 2, centroid), pen="axis")
    drawing.label((edge + 4, centroid), "x")
    drawing.vertical_dimension((-edge, 0), (-edge, depth), -edge - 6, amount(shape.depth, LENGTH))
    plates = [("t_w", shape.web, (shape.web * scale / 2, 0.72 * depth))]
    flanges = [(shape.top, 0.0, -1, "t_f"), (shape.bottom, depth, 1, "t_f2")]
    for flange, face, outward, symbol in flanges[: 1 if shape.is_doubly_symmetric else 2]:
        half = flange.width * scale / 2
        drawing.horizontal_dimension((-half, face), (half, face), face + 1 + 6 * outward, amount(flange.width, LENGTH))
        plates.append((symbol, flange.thickness, (half, face - outward * flange.thickness * scale / 2)))
    for symbol, thickness, (x, y) in plates:
        drawing.line((x, y), (edge + 6, y), pen="thin")
        text = compose(f"${symbol}$ = {{size}}", size=amount(thickness, SMALL_LENGTH))
        drawing.label((edge + 7, y), text, "start", dodge=(0, 1))
    return drawing


def span_drawing(statics: Statics, point_loads: list[Point], braces: list[float]) -> Drawing:
    """A cross marks each lateral brace."""
    drawing, span = Drawing(), statics.beam.length
    along = Elevation(drawing, SPAN_SIZE / span)
    along.line_loads(statics.intensity.outline(2), 0)
    along.point_loads(point_loads, 0)
    drawing.rectangle((0, 0), (SPAN_SIZE, 3), "steel")
    for x in (0, SPAN_SIZE):
        drawing.support((x, 3), roller=x > 0)
    for brace in braces:
        for lean in (-1.5, 1.5):
            drawing.line((brace * along.scale - lean, 0), (brace * along.scale + lean, 3))
    along.dimensions([0, *(at for at, _force in point_loads), span], 15)
    below = along.diagram(_("Shear force"), statics.shear.outline(2), FORCE, 22, positive_down=False)
    along.diagram(_("Bending moment"), statics.moment.outline(16), MOMENT, below, positive_down=True)
    return drawing
