"""A section through a lag screw that holds timber to concrete."""

from apps.sheet.drawing import Drawing
from apps.sheet.expressions import Value
from apps.sheet.text import Text, _, compose

LENGTH_ON_PAPER = 64.0
HALF_HEIGHT = 11.0


def tested_joint(diameter: Value, side_length: Value, main_length: Value) -> Drawing:
    scale = min(LENGTH_ON_PAPER / (side_length.value + main_length.value), 6 / diameter.value)
    head, tip, radius = -side_length.value * scale, main_length.value * scale, diameter.value * scale / 2
    back = tip + 10
    drawing = Drawing()
    drawing.rectangle((head, -HALF_HEIGHT), (0, HALF_HEIGHT), "timber")
    drawing.rectangle((0, -HALF_HEIGHT), (back, HALF_HEIGHT), "concrete")
    point = max(tip - 2 * radius, 0)
    drawing.polygon([(head, -radius), (point, -radius), (tip, 0), (point, radius), (head, radius)], "steel")
    drawing.rectangle((head - 0.6, -2.8 * radius), (head, 2.8 * radius), "steel")
    drawing.rectangle((head - 0.6 - 1.3 * radius, -1.6 * radius), (head - 0.6, 1.6 * radius), "steel")
    drawing.arrow((head / 2, -HALF_HEIGHT - 7), (head / 2, -HALF_HEIGHT), load=True)
    drawing.label((head / 2 + 1.5, -HALF_HEIGHT - 5), compose("$Z$"), "start", "load")
    drawing.label((head - 6, -HALF_HEIGHT + 2), _("Timber"), "end")
    drawing.label((back + 2, -HALF_HEIGHT + 2), _("Concrete"), "start")
    drawing.label((head - 6, 0), _named(diameter), "end")
    drawing.horizontal_dimension((head, HALF_HEIGHT), (0, HALF_HEIGHT), HALF_HEIGHT + 7, _named(side_length))
    drawing.horizontal_dimension((0, HALF_HEIGHT), (tip, radius), HALF_HEIGHT + 7, _named(main_length))
    return drawing


def _named(size: Value) -> Text:
    return compose(f"${size.symbol}$ = {{size}}", size=size)
