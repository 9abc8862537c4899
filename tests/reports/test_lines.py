import random
from xml.etree import ElementTree

import pytest

from apps.reports.html import report_html
from apps.reports.look import Look
from apps.reports.plots import ticks
from apps.sheet.expressions import PI, Operation, Value, sin, sqrt
from apps.sheet.kinds import ANGLE, FORCE, LENGTH, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text
from tests.support.printed import assert_lines_agree, flatten, worked_lines

LABEL = Text("Label")
FC, B, D = Value("f′_c", 25, STRESS), Value("b", 300, LENGTH), Value("d", 440, LENGTH)


def printed(formula, kind, units):
    sheet = Sheet()
    sheet.step("x", formula, kind, LABEL)
    assert assert_lines_agree(sheet, "en", units) == 1
    return "".join(next(worked_lines(report_html(sheet, Look("en", units)), "en"))[0].split())


def test_a_formula_fitted_to_mpa_stays_in_si():
    assert printed(0.17 * sqrt(FC) * B * D, FORCE, "kgf").endswith("×300×440=112200N=11441kg[N,mm]")


def test_any_other_formula_follows_the_units():
    assert printed(0.85 * FC * B * D, FORCE, "kgf").endswith("=0.85×254.93×30×44=286030kg")


def test_digits_are_added_where_a_difference_needs_them():
    assert "1000.004−1000.001" in printed(Value("a", 1000.004, LENGTH) - Value("b", 1000.001, LENGTH), LENGTH, "si")


def test_angles_are_in_degrees():
    assert printed(B * sin(Value("θ", 30, ANGLE)), LENGTH, "kgf").endswith("30×sin(30°)=15cm")


def random_formula(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        size = chance.choice([1, -1, 1]) * 10 ** chance.uniform(-6, 9)
        return chance.choice([Value("a_1", size), Value("b", chance.uniform(-9, 9)), PI, chance.choice([2, -3, 0.85])])
    name = chance.choice(["+", "-", "*", "/", "+", "-", "*", "/", "^", "neg", "abs", "sqrt", "min", "max"])
    first = random_formula(chance, depth - 1)
    if name == "^":
        return Operation(name, first, chance.choice([2, 3, -1, Operation("/", 4, 2)]))
    if name == "sqrt":
        return sqrt(Operation("abs", first))
    return Operation(name, first, *([] if name in ("neg", "abs") else [random_formula(chance, depth - 1)]))


@pytest.mark.parametrize("language", ["id", "en"])
def test_brackets_and_digits_keep_any_formula_true(language):
    chance, sheet = random.Random(language), Sheet()
    for _line in range(400):
        sheet.step("x", Operation("*", 2, random_formula(chance, 4)), NUMBER, LABEL)
    assert assert_lines_agree(sheet, language) > 380


def test_the_calculator_notices_a_wrong_line():
    sheet = Sheet()
    sheet.step("x", B + D, LENGTH, LABEL).value = 741
    with pytest.raises(AssertionError):
        assert_lines_agree(sheet)


def test_a_narrow_failure_and_a_narrow_branch_show_their_difference():
    sheet = Sheet()
    demand, capacity = Value("a", 100.0004, LENGTH), Value("b", 100, LENGTH)
    sheet.verify("v", LABEL, demand, capacity, "")
    sheet.holds(demand > capacity, LABEL)
    text = flatten(ElementTree.fromstring(report_html(sheet, Look("en", "si"))))
    assert text.count("100.0004") == 3
    assert "1.001" in text


@pytest.mark.parametrize(
    ("numbers", "round_ones"),
    [([0, 93], [0, 20, 40, 60, 80, 100]), ([-4, 8], [-4, -2, 0, 2, 4, 6, 8]), ([0], [0, 0.2])],
)
def test_ticks(numbers, round_ones):
    assert ticks(numbers) == pytest.approx(round_ones)
