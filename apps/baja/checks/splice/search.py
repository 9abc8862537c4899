"""Splices that pass, found for each bolt size by strengthening whatever fails."""

import math
from dataclasses import replace
from typing import Any

from apps.baja.checks.splice.calculation import calculate
from apps.baja.checks.splice.input import MOST_ROWS, MOST_WEB_COLUMNS, Splice
from apps.baja.sections import UNIT_WEIGHT
from apps.baja.standards.sni_1729.bolted_joints import usual_edge, usual_pitch
from apps.baja.standards.sni_1729.bolts import METRIC
from apps.sheet.blocks import Verdict
from apps.sheet.check import Advice, Document, Suggestion
from apps.sheet.expressions import Value, amount
from apps.sheet.forces import ForceRow
from apps.sheet.kinds import MASS, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

OFFERED = 3
THICKNESSES = (6, 8, 10, 12, 14, 16, 19, 22, 25, 28, 32, 36, 40, 45, 50)
COUNTS = ("flange_rows", "web_rows", "web_columns")
SIZES = (
    *("diameter", "pitch", "edge_distance", "gauge", "plate_width", "plate_thickness"),
    *("inner_width", "inner_thickness", "web_pitch", "web_thickness"),
)


def suggest_splices(given: Splice) -> Advice:
    few = replace(given, forces=_critical(given))
    outcomes = [_strengthen(_lightest(few, size, inner=inner)) for size in METRIC for inner in (False, True)]
    suggestions = []
    for design in sorted((each for each in outcomes if isinstance(each, Splice)), key=_mass)[:OFFERED]:
        calculate(sheet := Sheet(), replace(design, forces=given.forces))
        if sheet.status == "pass":
            suggestions.append(_suggestion(design, sheet.governing_ratio))
        else:
            outcomes.insert(0, sheet.governing)
    if suggestions:
        return Advice(suggestions)
    if obstacle := next((each for each in outcomes if isinstance(each, Verdict)), None):
        return Advice([], _("No splice passes. What stands in the way: {title}.", title=obstacle.title))
    return Advice([], _("No bolts fit this section."))


def _critical(given: Splice) -> tuple[ForceRow, ...]:
    """The rows that are worst in some direction, to search with. What is offered is checked against them all."""
    arm = given.section.shape.flange_centres
    kept = {
        max(
            range(len(given.forces)),
            key=[
                axial * row.Pu.value + bending * abs(row.Mux.value) / arm + shear * abs(row.Vu.value)
                for row in given.forces
            ].__getitem__,
        )
        for axial in (-1, -0.5, -0.35, -0.2, 0, 0.2, 0.35, 0.5, 1)
        for bending, shear in ((1, 0), (0, 1), (0, 0.3), (0, 0))
    }
    return tuple(given.forces[index] for index in sorted(kept))


def _with(design: Splice, **sizes: float | None) -> Splice:
    changes: dict[str, Any] = {
        key: None if size is None else Value(key, size) if key in COUNTS else Value(key, size, SMALL_LENGTH)
        for key, size in sizes.items()
    }
    return replace(design, **changes)


def _lightest(given: Splice, size: int, *, inner: bool) -> Splice:
    shape = given.section.shape
    # Each line of bolts lies midway on the flat of the flange's underside.
    root = shape.web + 2 * shape.radius
    gauge = 5 * round((shape.top.width + root) / 10)
    inner_width = 5 * math.floor(min(gauge - root, shape.top.width - gauge) / 5)
    return _with(
        given,
        diameter=size,
        pitch=usual_pitch(size),
        web_pitch=usual_pitch(size),
        edge_distance=usual_edge(size),
        gauge=gauge,
        plate_width=shape.top.width,
        plate_thickness=THICKNESSES[0],
        inner_width=inner_width if inner else None,
        inner_thickness=THICKNESSES[0] if inner else None,
        web_thickness=THICKNESSES[0],
        flange_rows=2,
        web_rows=2,
        web_columns=1,
    )


def _strengthen(design: Splice) -> Splice | Verdict | None:
    """A design that passes, the verdict that cannot be mended, or None if the bolts do not fit."""
    obstacle = None
    while not any((design := _filling_web(design)).problems()):
        calculate(sheet := Sheet(), design)
        if sheet.status == "pass":
            return design
        failing = {name: verdict for name, verdict in sheet.verdicts.items() if verdict.status != "pass"}
        changes: dict[str, float] = {}
        for name, obstacle in failing.items():
            if not (remedy := _remedy(design, name)):
                return obstacle
            changes |= remedy
        design = _with(design, **changes)
    return obstacle


def _filling_web(design: Splice) -> Splice:
    """Web plates cover at least half of the web, and no more than there is room for."""
    fitting = math.floor((design.web_room - 2 * design.edge_distance.value) / design.web_pitch.value) + 1
    return _with(design, web_rows=max(2, min(max(design.web_rows.value, fitting // 2 + 1), fitting, MOST_ROWS)))


def _remedy(design: Splice, name: str) -> dict[str, float]:
    def thicker(*keys: str) -> dict[str, float]:
        """Those given grow together, from the thinnest."""
        now = {key: size.value for key in keys if (size := getattr(design, key))}
        step = next((each for each in THICKNESSES if each > min(now.values())), None)
        return {key: max(size, step) for key, size in now.items()} if step else {}

    if name.startswith("flange_plate"):
        return thicker("plate_thickness", "inner_thickness")
    if name.startswith("widest"):
        return thicker("plate_thickness", "inner_thickness", "web_thickness")
    if name in ("flange_bolts", "flange_bearing", "flange_block_shear", "flange_slip", "member_flange"):
        return {"flange_rows": design.flange_rows.value + 1} if design.flange_rows.value < MOST_ROWS else {}
    if not name.startswith("web"):
        return {}
    if design.web_rows.value < MOST_ROWS and design.down_web.width + design.web_pitch.value <= design.web_room:
        return {"web_rows": design.web_rows.value + 1}
    if name == "web_plates" or design.web_columns.value == MOST_WEB_COLUMNS:
        return thicker("web_thickness")
    return {"web_columns": design.web_columns.value + 1}


def _bolts(design: Splice) -> int:
    return int(8 * design.flange_rows.value + 2 * design.web_rows.value * design.web_columns.value)


def _mass(design: Splice) -> float:
    """Of the plates, and of bolts taken as rods six diameters long with their heads and nuts."""
    flange = design.plate_width.value * design.plate_thickness.value
    if design.inner_width and design.inner_thickness:
        flange += 2 * design.inner_width.value * design.inner_thickness.value
    web = design.down_web.width * design.web_thickness.value
    plates = 2 * (flange * design.plate_length(design.along_flange) + web * design.plate_length(design.along_web))
    return (plates + _bolts(design) * 1.5 * math.pi * design.diameter.value**3) * UNIT_WEIGHT


def _suggestion(design: Splice, ratio: float | None) -> Suggestion:
    changes: Document = {key: int(getattr(design, key).value) for key in COUNTS}
    changes |= {key: f"{size.value:.10g} mm" if (size := getattr(design, key)) else None for key in SIZES}
    summary = _(
        "{count} bolts M{size}; flange plates {flange}, {layers}; web plates {web}; about {mass}",
        count=_bolts(design),
        size=int(design.diameter.value),
        flange=design.plate_thickness,
        layers=_("outside and inside") if design.inner_width else _("outside only"),
        web=design.web_thickness,
        mass=amount(_mass(design), MASS),
    )
    return Suggestion(summary, changes, ratio)
