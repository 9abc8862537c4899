"""The row-by-row yield lines of a column's flange have no published example, so other mechanisms bound them."""

import math
import random

import pytest

from apps.baja.checks.end_plate import CHECK
from apps.baja.checks.end_plate.examples import KNEE, RIDGE
from apps.baja.standards.end_plates import OWN_YIELD_LINES, PATTERNS, Layout, column_yield_lines, lever_arms
from apps.sheet.expressions import Value
from apps.sheet.sheet import Sheet

TF = 14


def flanges(kind, stiffened, has_end):
    """Each gives Yc, the lever arms, and the width, gauge, pitch beside the flange, row pitch and end distance."""
    chance = random.Random(kind)
    for _trial in range(40):
        g, pf, pb, end = (chance.randint(*ends) for ends in ((80, 160), (35, 70), (55, 100), (30, 120)))
        width = g + chance.randint(60, 300)
        layout = Layout(
            PATTERNS[kind], *(Value("", each) for each in (chance.randint(600, 1500), TF, g, pf, pf, pb, 0))
        )
        arms = lever_arms(Sheet(), layout)
        stiffener, to_end = Value("", TF) if stiffened else None, Value("", end) if has_end else None
        found = column_yield_lines(Sheet(), layout, arms, Value("", width), stiffener, to_end)
        yield found.value, [arm.value for arm in arms], width, g, pf, pb, end


@pytest.mark.parametrize("has_end", [False, True])
def test_below_the_stiffened_eight_bolt_pattern(has_end):
    """A stiffened flange is an 8ES plate, with the column's web for its rib and web."""
    for found, (h1, h2, h3, h4), width, g, pf, pb, end in flanges("8ES", stiffened=True, has_end=has_end):
        s = math.sqrt(width * g) / 2
        is_short, pf = has_end and end <= s, min(pf, s)
        across = h1 / (2 * end if is_short else s) + (h2 + h3) / pf + h4 / s
        along = h1 * ((end if is_short else s) + pb / 4) + h2 * (pf + 0.75 * pb) + h3 * (pf + pb / 4)
        assert found <= width / 2 * across + 2 / g * (along + h4 * (s + 0.75 * pb) + pb**2) + g


def test_a_free_end_is_below_the_4es_pattern():
    for found, (h0, h1), width, g, pf, _pb, end in flanges("4ES", stiffened=True, has_end=True):
        s = math.sqrt(width * g) / 2
        pf = min(pf, s)
        across = h1 * (1 / pf + 1 / s) + h0 * (1 / pf + (1 if end > s else 0.5) / s)
        assert found <= width / 2 * across + 2 / g * (h1 * (pf + s) + h0 * (min(end, s) + pf))


@pytest.mark.parametrize("stiffened", [False, True])
@pytest.mark.parametrize(("kind", "has_end"), [*((kind, True) for kind in PATTERNS), ("8ES", False), ("2F", False)])
def test_below_circular_fans_around_each_row_and_around_all(kind, has_end, stiffened):
    for found, arms, _width, g, *_rest in flanges(kind, stiffened, has_end):
        assert found <= 2 * math.pi * sum(arms) * (1 + 1e-12)
        if not stiffened:
            assert found <= (math.pi + (arms[0] - arms[-1]) / g) * (arms[0] + arms[-1]) * (1 + 1e-12)


@pytest.mark.parametrize("stiffener", [None, "12 mm"])
def test_the_sheet_says_when_the_pattern_is_not_the_guides(stiffener):
    guide = RIDGE | {"support": "knee", "column": KNEE["column"], "column_top": "1 m", "stiffener_thickness": stiffener}
    assert OWN_YIELD_LINES not in CHECK.run(guide).basis
    for change in ({"column_top": None}, {"type": "MRE 1/2"}, {"flush_side": "bottom"}):
        assert CHECK.run(guide | change).basis.count(OWN_YIELD_LINES) == 1
