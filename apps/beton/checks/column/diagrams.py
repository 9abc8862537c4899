"""The interaction diagram and the moment contour."""

import math

import numpy as np

from apps.beton.checks.column.properties import Properties
from apps.beton.checks.column.strength import Strength, rate
from apps.mechanics.laws import Array
from apps.sheet.drawing import Point
from apps.sheet.expressions import amount
from apps.sheet.forces import row_name
from apps.sheet.kinds import FORCE, MOMENT
from apps.sheet.plot import Axis, Mark, Plot, Series
from apps.sheet.sheet import Sheet
from apps.sheet.text import _, compose


def add_diagrams(sheet: Sheet, column: Properties, strength: Strength, governing: int) -> None:
    if sheet.is_scratch:
        return
    caption = _(
        "Interaction diagram in the direction of the governing moment. A row that bends another way keeps its "
        "axial force, and its moment is scaled so that it keeps its ratio"
    )
    if column.layout.is_round:
        caption = _("Interaction diagram, with each row's resultant moment")
    sheet.figure(caption, lambda: interaction_plot(column, strength, governing), leading=True)
    axial = float(strength.forces[governing, 0])
    if -column.pull.value < axial <= column.cap.value and np.hypot(*strength.forces[governing, 1:]) > 0:
        caption = _("Design moments at the governing axial force, {force}", force=amount(axial, FORCE))
        sheet.figure(caption, lambda: _contour_plot(column, strength, governing))


def interaction_plot(column: Properties, strength: Strength, governing: int) -> Plot:
    curve = _meridian(column, strength, governing)
    ratios = strength.crossings.ratio
    points = np.column_stack([_equivalent_moments(curve, strength), strength.forces[:, 0]])
    series = [Series(_points(curve), _("Design strength"))]
    if (passing := ratios <= 1 + 1e-9).any():
        series.append(Series(_points(points[passing]), _("Rows that pass"), "dots"))
    if (failing := ratios > 1 + 1e-9).any():
        series.append(Series(_points(points[failing]), _("Rows that fail"), "crosses"))
    if (unsolved := np.isnan(ratios)).any():
        series.append(
            Series(_points(strength.forces[unsolved, :1] * (0, 1)), _("Rows with no ratio, on the axis"), "crosses")
        )
    marks = []
    if ratios[governing] > 0:
        series.append(Series([(0, 0), *_points(points[[governing]] / min(ratios[governing], 1))], style="guide"))
        marks.append(Mark(_points(points[[governing]])[0], row_name(column.given.forces, governing)))
    return Plot(Axis(compose("$φM_n$, $M_u$"), MOMENT), Axis(compose("$φP_n$, $P_u$"), FORCE), series, marks, 70)


def _points(rows: Array) -> list[Point]:
    return [(x, y) for x, y in rows.tolist()]


def _meridian(column: Properties, strength: Strength, governing: int) -> Array:
    """Rows of (M, P) on the design surface, from pure compression to pure tension."""
    axial, mx, my = np.nan_to_num(strength.forces[governing])
    direction = math.atan2(my, mx)
    lever = math.hypot(column.layout.depth * math.cos(direction), column.layout.width * math.sin(direction)) / 4
    own = math.atan2(math.hypot(mx, my) / lever, axial)
    polar = np.sort(np.concatenate([[0, own], np.linspace(0.15, 2, 46), np.linspace(2.1, np.pi, 8)]))
    rays = np.column_stack([np.sin(polar) * lever, np.cos(polar)])
    forces = np.column_stack([rays[:, 1], rays[:, :1] * (math.cos(direction), math.sin(direction))])
    curve: Array = rays / rate(strength.surface, column.layout, forces).crossings.ratio[:, None]
    return curve[np.isfinite(curve[:, 0])]


def _equivalent_moments(curve: Array, strength: Strength) -> Array:
    """The moment that gives each row its own ratio against the curve, at its own axial force."""
    moments, ratios = np.hypot(*strength.forces[:, 1:].T), strength.crossings.ratio
    scale = np.where(ratios > 0, ratios, 1)
    top = curve[0, 1] * (1 - 1e-9)
    axial, own = np.clip(strength.forces[:, 0] / scale, curve[-1, 1], top)[:, None], (moments / scale)[:, None]
    (m0, p0), (m1, p1) = curve[:-1].T, curve[1:].T
    crosses = (p0 > axial) != (p1 > axial)
    found = np.where(crosses, m0 + (m1 - m0) * (axial - p0) / np.where(crosses, p1 - p0, 1), np.inf)
    nearest = np.take_along_axis(found, np.abs(found - own).argmin(-1, keepdims=True), -1)
    equivalent: Array = np.where(axial < top, nearest, np.minimum(nearest, own))[:, 0] * scale
    return np.where(np.isfinite(equivalent), equivalent, moments)


def _contour_plot(column: Properties, strength: Strength, governing: int) -> Plot:
    axial, mx, my = strength.forces[governing].tolist()
    row, quarter = column.given.forces[governing], np.linspace(0, np.pi / 2, 25)
    if column.layout.is_round:
        radius = np.hypot(*strength.surface.contour(axial, np.linspace(0, np.pi / column.layout.count, 3)).T).min()
        contour = radius * np.column_stack([np.cos(quarter), np.sin(quarter)])
        direction = math.atan2(abs(row.Muy.value), abs(row.Mux.value))
        mx, my = math.hypot(mx, my) * math.cos(direction), math.hypot(mx, my) * math.sin(direction)
    else:
        contour = np.abs(strength.surface.contour(axial, quarter))
    series = [Series(_points(contour), _("Design strength")), Series([(0, 0), (mx, my)], style="guide")]
    marks = [Mark((mx, my), row_name(column.given.forces, governing))]
    return Plot(Axis(compose("$M_x$"), MOMENT), Axis(compose("$M_y$"), MOMENT), series, marks, 55)
