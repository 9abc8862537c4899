"""The fewest bolts of each size that pass, in the plate thickness given."""

import math
from dataclasses import replace

from apps.baja.checks.bolt_group.calculation import calculate
from apps.baja.checks.bolt_group.input import MOST_COLUMNS, MOST_ROWS, BoltGroup
from apps.baja.standards.sni_1729.bolted_joints import usual_edge, usual_pitch
from apps.baja.standards.sni_1729.bolts import METRIC
from apps.sheet.check import Advice, Document, Suggestion
from apps.sheet.expressions import Value
from apps.sheet.kinds import SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

OFFERED = 4


def suggest_patterns(given: BoltGroup) -> Advice:
    found = [design for size in METRIC if (design := _fewest(given, size))]
    if not found:
        return Advice([], _("No pattern of bolts passes. Try a thicker plate or a stronger bolt."))
    found.sort(key=lambda design: design.columns.value * design.rows.value * design.diameter.value**2)
    return Advice([_suggestion(design) for design in found[:OFFERED]])


def _sheet(design: BoltGroup) -> Sheet:
    calculate(sheet := Sheet(), design)
    return sheet


def _fewest(given: BoltGroup, size: int) -> BoltGroup | None:
    base = replace(
        given,
        diameter=Value("d_b", size, SMALL_LENGTH),
        gauge=Value("g", usual_pitch(size), SMALL_LENGTH),
        pitch=Value("s", usual_pitch(size), SMALL_LENGTH),
        edge_distance=Value("l_e", usual_edge(size), SMALL_LENGTH),
        side_distance=None,
    )
    # The user's own number of columns comes first; more are tried only if no number of rows will do.
    for columns in range(int(given.columns.value), MOST_COLUMNS + 1):
        trials = [
            replace(base, columns=Value("n_x", columns), rows=Value("n_y", rows))
            for rows in range(math.ceil(2 / columns), MOST_ROWS + 1)
        ]
        if _sheet(trials[-1]).status == "pass":
            return next(trial for trial in trials if _sheet(trial).status == "pass")
    return None


def _suggestion(design: BoltGroup) -> Suggestion:
    columns, rows = int(design.columns.value), int(design.rows.value)
    changes: Document = {"columns": columns, "rows": rows, "side_distance": None}
    changes |= {key: f"{getattr(design, key).value:g} mm" for key in ("diameter", "gauge", "pitch", "edge_distance")}
    summary = _(
        "{columns} × {rows} bolts M{size} at {pitch}",
        columns=columns,
        rows=rows,
        size=int(design.diameter.value),
        pitch=design.pitch,
    )
    return Suggestion(summary, changes, _sheet(design).governing_ratio)
