"""The parts that any beam's elevation has: loads, a chain of dimensions, and diagrams beneath it."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

from apps.sheet.drawing import Drawing, Label, Point
from apps.sheet.expressions import amount
from apps.sheet.kinds import FORCE, LINE_LOAD, SPAN, Kind
from apps.sheet.text import Cell

LOAD_HEIGHT, ARROW_HEIGHT, ARROW_PITCH = 6.0, 14.0, 4.5
DIAGRAM_HEIGHT = 15.0
MOST_LABELS = 8
VISIBLE = 0.005  # of a diagram's height


@dataclass(frozen=True)
class Elevation:
    """Draws along a beam that starts at x = 0 on the paper. Curves are lists of (x, value)."""

    drawing: Drawing
    scale: float

    def line_loads(self, curve: list[Point], base: float) -> None:
        largest = max(abs(value) for _x, value in curve)
        if not largest:
            return

        def top(x: float, value: float) -> Point:
            return x * self.scale, base - LOAD_HEIGHT * abs(value) / largest

        labels = []
        for lobe in _lobes(curve):
            ends = [(x * self.scale, base) for x in (lobe[0][0], lobe[-1][0])]
            self.drawing.polygon([ends[0], *(top(*point) for point in lobe), ends[1]], "load_area")
        for (start, first), (end, last) in _straight_runs(curve):
            count = max(1, round((end - start) * self.scale / ARROW_PITCH))
            for step in range(count + 1):
                value = first + (last - first) * step / count
                self._load_arrow(top(start + (end - start) * step / count, value), base, value, head=1.3)
            labels += [((start + end) / 2, first)] if math.isclose(first, last) else [(start, first), (end, last)]
        for x, value in _largest(labels):
            at = top(x, value)
            label = Label((at[0], at[1] - 2.4), amount(value, LINE_LOAD), lettering="load", dodge=(0, -1), masked=True)
            self.drawing.shapes.append(label)

    def point_loads(self, forces: Sequence[Point], base: float) -> None:
        for x, force in forces:
            if force:
                self._load_arrow((x * self.scale, base - ARROW_HEIGHT), base, force, head=2.4)
        for x, force in _largest(forces):
            at = (x * self.scale, base - ARROW_HEIGHT - 2)
            self.drawing.label(at, amount(force, FORCE), lettering="load", dodge=(0, -1))

    def dimensions(self, places: Sequence[float], y: float) -> None:
        for start, end in itertools.pairwise(sorted(set(places))):
            left, right = (start * self.scale, y - 3), (end * self.scale, y - 3)
            self.drawing.horizontal_dimension(left, right, y, amount(end - start, SPAN))

    def diagram(self, title: Cell, curve: list[Point], kind: Kind, top: float, *, positive_down: bool) -> float:
        """Draws below `top`, labels the peak of each lobe, and returns the height at which the next may start."""
        down = 1 if positive_down else -1
        low, high = min(0.0, *(down * value for _x, value in curve)), max(0.0, *(down * value for _x, value in curve))
        rise = DIAGRAM_HEIGHT / (high - low) if high > low else 0.0
        axis = top + (8 if low else 4) - low * rise
        self.drawing.label((0, top), title, "start", "title")
        peaks = []
        for lobe in _lobes(curve):
            peak = max(lobe, key=lambda point: abs(point[1]))
            outline = [(lobe[0][0], 0.0), *lobe, (lobe[-1][0], 0.0)]
            paper = [(x * self.scale, axis + down * value * rise) for x, value in outline]
            self.drawing.polygon(paper, "positive" if peak[1] > 0 else "negative")
            peaks.append(peak)
        self.drawing.line((curve[0][0] * self.scale, axis), (curve[-1][0] * self.scale, axis))
        for x, value in _largest([peak for peak in peaks if abs(peak[1]) > VISIBLE * (high - low)]):
            away = math.copysign(1, down * value)
            at = (x * self.scale, axis + down * value * rise + 2.2 * away)
            self.drawing.label(at, amount(value, kind), dodge=(1, 0))
        return axis + high * rise + (8 if high else 5)

    def _load_arrow(self, top: Point, base: float, value: float, head: float) -> None:
        ends = (top, (top[0], base))
        self.drawing.arrow(*(ends if value > 0 else ends[::-1]), load=True, head=head)


def _largest(points: Sequence[Point]) -> list[Point]:
    return sorted((point for point in dict.fromkeys(points) if point[1]), key=lambda point: -abs(point[1]))[
        :MOST_LABELS
    ]


def _lobes(curve: list[Point]) -> list[list[Point]]:
    """The curve cut wherever it meets the axis."""
    lobes = [[curve[0]]]
    for (x0, y0), (x1, y1) in itertools.pairwise(curve):
        if y0 * y1 < 0:
            crossing = (x0 + (x1 - x0) * y0 / (y0 - y1), 0.0)
            lobes[-1].append(crossing)
            lobes.append([crossing])
        lobes[-1].append((x1, y1))
        if not y1:
            lobes.append([(x1, y1)])
    return [lobe for lobe in lobes if any(value for _x, value in lobe)]


def _straight_runs(curve: list[Point]) -> list[tuple[Point, Point]]:
    """The straight pieces of a curve, with neighbours that lie in one line joined."""
    runs: list[tuple[Point, Point]] = []
    for start, end in itertools.pairwise(curve):
        if start[0] == end[0]:
            continue
        if runs and math.isclose(runs[-1][1][1], start[1]) and math.isclose(_slope(*runs[-1]), _slope(start, end)):
            start = runs.pop()[0]
        runs.append((start, end))
    return runs


def _slope(start: Point, end: Point) -> float:
    return (end[1] - start[1]) / (end[0] - start[0])
