"""What must hold for any beam, tried on seeded ones."""

import itertools
import math
import random
import re

import pytest

from apps.kayu.standards.stock import FLAT_BAR_THICKNESSES, FLAT_BAR_WIDTHS
from apps.reports.html import screen_html
from apps.reports.look import Look
from apps.sheet.reading import InvalidInput
from tests.kayu.beams import (
    CHECK,
    FLOOR_BEAM,
    KGF,
    SI,
    TOP_BOTTOM,
    document,
    length_of,
    point,
    random_beam,
    ratios,
    run,
    said,
    uniform,
    values,
)
from tests.kayu.test_plated_beam_refusals import LIMITS

SEEDS = range(1000, 1040)


def assert_same(sheet, other, rename=lambda name: name):
    for read in (values, ratios):
        renamed = {rename(name): number for name, number in read(other).items()}
        assert renamed == pytest.approx(read(sheet), rel=1e-7, abs=1e-9)
    assert other.status == sheet.status


@pytest.mark.parametrize("seed", SEEDS)
def test_units_do_not_change_a_result(seed):
    beam = random_beam(seed)
    sheet = run(beam)
    for units in (SI, KGF):
        assert_same(sheet, CHECK.run(document(beam, units)))


def mirrored(beam):
    length = length_of(beam)

    def flipped(row):
        if row["type"] == "point":
            return row | {"at": length - row["at"]}
        row = row | {"from": length - row.get("to", length), "to": length - row.get("from", 0)}
        return row | {"value": row["end_value"], "end_value": row["value"]} if row["type"] == "linear" else row

    return beam | {
        "overhang_left": beam["overhang_right"],
        "overhang_right": beam["overhang_left"],
        "plate_from": length - beam.get("plate_to", length),
        "plate_to": length - beam.get("plate_from", 0),
        "loads": [flipped(row) for row in beam["loads"]],
    }


@pytest.mark.parametrize("seed", SEEDS)
def test_mirroring_a_beam_mirrors_its_results(seed):
    def other_side(name):
        return name.replace("left", "right") if "left" in name else name.replace("right", "left")

    beam = random_beam(seed)
    assert_same(run(beam), run(mirrored(beam)), other_side)


@pytest.mark.parametrize("seed", SEEDS)
def test_scaling_the_load_up_never_lowers_a_ratio(seed):
    # Self-weight does not scale, so an upward load that grows may relieve it.
    beam = random_beam(seed) | {"self_weight": False, "fastener_capacity": 2000, "fastener_spacing": 100}
    scale = random.Random(seed).uniform(1.01, 3)
    loads = [row | {key: row[key] * scale for key in ("value", "end_value") if key in row} for row in beam["loads"]]
    before, after = ratios(run(beam)), ratios(run(beam, loads=loads))
    assert after.keys() == before.keys()
    assert [name for name in before if after[name] < before[name] * (1 - 1e-9)] == []


def status_with(beam, width, thickness):
    try:
        return run(beam, plate_width=width, plate_thickness=thickness).status
    except InvalidInput:
        return "invalid"


def advice_for(beam):
    (aid,) = CHECK.aids
    return aid.search(CHECK.understand(document(beam)).given)


@pytest.mark.parametrize("seed", range(6))
def test_the_suggested_plates_pass_and_no_lighter_stock_plate_does(seed):
    rng = random.Random(seed)
    beam = FLOOR_BEAM | (TOP_BOTTOM if seed % 2 else {})
    beam |= {
        "self_weight": True,
        "loads": [uniform(rng.uniform(2.6, 3.2)), point(rng.uniform(1000, 2000), rng.randrange(1000, 3000))],
        "fastener_capacity": rng.choice([None, 4000]),
        "plate_from": rng.choice([None, 400]),
    }
    areas = []
    for suggestion in advice_for(beam).suggestions:
        sheet = run(beam | suggestion.changes)
        assert (sheet.status, sheet.governing_ratio) == ("pass", pytest.approx(suggestion.ratio))
        areas.append(math.prod(float(size.removesuffix(" mm")) for size in suggestion.changes.values()))
    assert areas == sorted(areas)
    lighter = [size for size in itertools.product(FLAT_BAR_WIDTHS, FLAT_BAR_THICKNESSES) if math.prod(size) < areas[0]]
    assert lighter
    assert [size for size in lighter if status_with(beam, *size) == "pass"] == []


@pytest.mark.parametrize(
    ("changes", "remark"), [({"width": 20}, "No stock plate fits"), ({"width": 30, "plate_from": 2000}, "in the way")]
)
def test_the_search_says_why_it_found_nothing(changes, remark):
    advice = advice_for(FLOOR_BEAM | TOP_BOTTOM | {"plate_width": 20} | changes)
    assert advice.suggestions == []
    assert remark in said([advice.remark])


@pytest.mark.parametrize(("modulus", "allowable"), [(150_000, 500), (205_940, 157), (250_000, 50)])
def test_the_buckling_factor_keeps_2_4_on_eulers_load(modulus, allowable):
    beam = FLOOR_BEAM | {"fastener_capacity": 2000, "steel_modulus": modulus, "steel_bending": allowable}
    radius, factors, margins = 6 / 12**0.5, [], []
    for relative in (0.1, 0.182, 0.184, 0.3, 0.6, 0.9, 0.9999, 1.0001, 1.5, 4):
        slenderness = relative * math.pi * math.sqrt(modulus / (1.05 * allowable))
        factors.append(values(run(beam, fastener_spacing=slenderness * radius))["omega"])
        margins.append(math.pi**2 * modulus / slenderness**2 / (allowable / factors[-1]))
    assert min(margins) == pytest.approx(2.497, abs=1e-3)
    assert factors[0] == factors[1] == 1 < factors[2]
    assert factors == sorted(factors)


def extreme_beam(seed):
    """Each field at one of its limits or anywhere between, then trimmed so that the fields agree."""
    rng = random.Random(seed)

    def between(low, high):
        return rng.choice([low, high, math.exp(rng.uniform(math.log(low or 1e-12), math.log(high)))])

    beam = {field: between(*limits) for field, limits in LIMITS.items()}
    on_sides, length = rng.random() < 0.5, length_of(beam)

    def stretch():
        size = between(1.001, length)
        start = rng.choice([0, length - size, min(between(0, length), length - size)])
        return start, min(start + size, length)

    def load():
        first, last = (rng.choice([1, -1]) * rng.choice([between(1e-3, 1e7), between(1e-15, 1)]) for _ in range(2))
        start, end = stretch()
        line = {"type": "linear", "value": first, "end_value": last, "from": start, "to": end}
        return rng.choice([point(first, between(0, length)), uniform(first), line])

    beam["plate_width"] = min(beam["plate_width"], beam["depth" if on_sides else "width"])
    beam["plate_from"], beam["plate_to"] = rng.choice([(None, None), stretch()])
    beam |= {
        "timber_class": "custom",
        "plate_position": "sides" if on_sides else "top_bottom",
        "plate_thickness": min(beam["plate_thickness"], beam["plate_width"]),
        "end_lever": max(beam["end_lever"], beam["plate_width"]) if on_sides else None,
        "bearing_length": min(beam["bearing_length"], beam["span"] / 2),
        "fastener_rows": 1,
        "fastener_spacing": rng.choice([None, beam["fastener_spacing"]]),
        "self_weight": rng.random() < 0.3,
        "held_down": rng.random() < 0.7,
        "loads": [load() for _ in range(rng.randint(1, 3))],
    }
    return beam


@pytest.mark.parametrize("seed", range(100))
def test_extreme_input_gives_a_page_and_never_passes_on_a_bad_number(seed):
    sheet = run(extreme_beam(seed))
    page = screen_html(sheet, Look(language=("en", "id")[seed % 2], units=("si", "kgf")[seed // 2 % 2]))
    assert not re.search(r"\b(nan|inf)\b", page, re.IGNORECASE)
    assert all(map(math.isfinite, values(sheet).values()))
    for verdict in sheet.verdicts.values():
        if verdict.status == "pass":
            assert 0 <= verdict.demand.value <= verdict.capacity.value * (1 + 1e-9) < math.inf
