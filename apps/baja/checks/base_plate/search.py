"""The lightest plates and rods that pass, on the pedestal and with the materials given."""

import dataclasses
import itertools
import math
from collections import Counter
from collections.abc import Iterator

from apps.baja.checks.base_plate.calculation import calculate
from apps.baja.checks.base_plate.input import BasePlate
from apps.baja.sections import UNIT_WEIGHT
from apps.sheet.check import Advice, Suggestion
from apps.sheet.expressions import Value, amount
from apps.sheet.fields import fields_of
from apps.sheet.forces import ForceRow
from apps.sheet.kinds import MASS
from apps.sheet.quantities import JSON_STYLE, Refusal
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

OFFERED = 3
DIAMETERS = (16, 20, 24, 30, 36, 42, 48)
COUNTS = (2, 3, 4, 6)
THICKNESSES = (12, 16, 19, 22, 25, 28, 32, 36, 40, 45, 50, 60, 70, 80, 90, 100)
EMBEDMENTS = (12, 20)  # diameters
MARGINS = (0, 50, 150)  # mm added around the smallest plate that holds the rods

Sizes = dict[str, float]
_FIELDS = {each.key: each.field for each in fields_of(BasePlate)}


def suggest_details(given: BasePlate) -> Advice:
    # A few extreme rows weed out most layouts; whatever is offered has passed under every row.
    screening = dataclasses.replace(given, forces=_extreme_rows(given.forces))
    hopeful: list[Sizes] = []
    obstacles: Counter[str] = Counter()
    titles: dict[str, Text] = {}
    for sizes in {tuple(each.values()): each for each in _layouts(given)}.values():
        sheet = _tried(screening, sizes | {"plate_thickness": THICKNESSES[-1]})
        if sheet and "anchor_bending" in sheet.verdicts:
            # The rods bend over the plate's thickness, so the thickest plate is not the safest.
            sheet = _tried(screening, sizes | {"plate_thickness": _thicknesses(sheet)[0]})
        if sheet and sheet.status == "pass":
            hopeful.append(sizes | {"plate_thickness": _thicknesses(sheet)[0]})
        elif sheet:
            failing = {name: each.title for name, each in sheet.verdicts.items() if each.status != "pass"}
            obstacles.update(list(failing))
            titles |= failing
    passing = (found for sizes in sorted(hopeful, key=_weight)[:12] if (found := _confirmed(given, sizes)))
    if best := list(itertools.islice(passing, OFFERED)):
        return Advice([suggestion for _mass, suggestion in sorted(best, key=lambda pair: pair[0])])
    if not obstacles:
        return Advice([], _("No detail was found that fits this pedestal and passes."))
    title = titles[obstacles.most_common(1)[0][0]]
    return Advice(
        [],
        _(
            "No detail passes on this pedestal. Enlarge it or add anchor reinforcement. Most often in the way: "
            "{title}.",
            title=title,
        ),
    )


def _extreme_rows(rows: tuple[ForceRow, ...]) -> tuple[ForceRow, ...]:
    if len(rows) <= 6:
        return rows
    picks = [pick(rows, key=lambda row: getattr(row, key).value) for key in ("Pu", "Mux", "Vu") for pick in (min, max)]
    return tuple(dict.fromkeys(picks))


def _round_up(size: float, step: int = 10) -> int:
    return step * math.ceil(size / step)


def _layouts(given: BasePlate) -> Iterator[Sizes]:
    """Rows between the flanges stay there, since moving them out would stiffen a base that is meant as a pin."""
    shape, is_inside = given.section.shape, given.rods_are_inside
    # Anchor reinforcement is developed along the rods, so they may not get shorter.
    shallowest = _round_up(given.embedment.value) if given.tension_reinforcement else 0
    for da, count, margin, depth in itertools.product(DIAMETERS, (2,) if is_inside else COUNTS, MARGINS, EMBEDMENTS):
        edge = _round_up(2 * da)
        offset = max(given.anchor_offset.value, 2 * da) if is_inside else _round_up(shape.depth / 2 + edge + margin)
        flange = max(shape.top.width, shape.bottom.width)
        width = max(_round_up(flange + 40), (count - 1) * _round_up(4 * da) + 2 * edge) + margin
        yield {
            "plate_length": _round_up(shape.depth + 40 + 2 * margin) if is_inside else 2 * (offset + edge),
            "plate_width": width,
            "anchor_diameter": da,
            "anchors_per_side": count,
            "anchor_offset": offset,
            "anchor_spacing": _round_up(4 * da) + margin if is_inside else (width - 2 * edge) // (5 * (count - 1)) * 5,
            "embedment": max(_round_up(depth * da, 50), shallowest),
        }


def _tried(given: BasePlate, sizes: Sizes) -> Sheet | None:
    """The thread and the head that were given belong to another rod, so the standard ones are taken."""
    try:
        changes = {key: _FIELDS[key].read(text, JSON_STYLE).value for key, text in _typed(sizes).items()}
    except Refusal:
        return None
    trial = dataclasses.replace(given, thread_pitch=None, head_area=None, **changes)
    if any(trial.problems()):
        return None
    calculate(sheet := Sheet(), trial)
    return sheet


def _typed(sizes: Sizes) -> dict[str, str]:
    return {key: f"{size:.10g}" + ("" if key == "anchors_per_side" else " mm") for key, size in sizes.items()}


def _thicknesses(sheet: Sheet) -> list[int]:
    needed = sheet.values["t_required"]
    assert isinstance(needed, Value)
    return [each for each in THICKNESSES if each >= needed.value] or [THICKNESSES[-1]]


def _weight(sizes: Sizes) -> float:
    rods = 2 * sizes["anchors_per_side"] * math.pi / 4 * sizes["anchor_diameter"] ** 2 * sizes["embedment"]
    return UNIT_WEIGHT * (sizes["plate_length"] * sizes["plate_width"] * sizes["plate_thickness"] + rods)


def _confirmed(given: BasePlate, sizes: Sizes) -> tuple[float, Suggestion] | None:
    sheet = _tried(given, sizes)
    if sheet and sheet.status != "pass" and "t_required" in sheet.values:
        sizes = sizes | {"plate_thickness": _thicknesses(sheet)[0]}
        sheet = _tried(given, sizes)
    if sheet is None or sheet.status != "pass":
        return None
    summary = _(
        "Plate {plate} mm, {count} rods M{diameter} embedded {embedment} mm, {mass}",
        plate=" × ".join(f"{sizes[f'plate_{key}']:g}" for key in ("length", "width", "thickness")),
        count=int(2 * sizes["anchors_per_side"]),
        diameter=int(sizes["anchor_diameter"]),
        embedment=int(sizes["embedment"]),
        mass=amount(_weight(sizes), MASS),
    )
    changes = {**_typed(sizes), "thread_pitch": None, "head_area": None}
    return _weight(sizes), Suggestion(summary, changes, sheet.governing_ratio)
