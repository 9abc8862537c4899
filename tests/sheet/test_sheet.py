import json
import math
from pathlib import Path

import pytest

from apps.reports.html import report_html
from apps.reports.look import Look
from apps.sheet.expressions import Value, greatest, least, sqrt
from apps.sheet.kinds import FORCE, LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.storage import UnknownFormat, sheet_from_json, sheet_to_json
from apps.sheet.text import Text, plain

TITLE = Text("Title")
ZERO, ONE = Value("a", 0), Value("b", 1)


@pytest.mark.parametrize(
    ("demand", "capacity", "status"),
    [
        (1, 1, "pass"),
        (0.1 + 0.2, 0.3, "pass"),
        (0, 1, "pass"),
        (1.0000001, 1, "fail"),
        (1, 0, "fail"),
        (0, 0, "fail"),
        (-1, -2, "fail"),
        (-1, 2, "outside"),
        (math.nan, 1, "outside"),
        (1, math.nan, "outside"),
        (1, math.inf, "outside"),
        (math.inf, 1, "outside"),
    ],
)
def test_only_a_usable_number_passes(demand, capacity, status):
    assert Sheet().verify("v", TITLE, demand, capacity, "").status == status


@pytest.mark.parametrize(
    "formula",
    [ONE / ZERO, sqrt(-ONE), (-ONE) ** 0.5, least(ONE / ZERO, 1), least(1, ONE / ZERO), greatest(1, ONE / ZERO)],
)
def test_what_has_no_answer_spreads_as_nan(formula):
    assert math.isnan(formula.value)


def test_the_worst_verdict_gives_the_status_and_the_ratio():
    sheet = Sheet()
    assert (sheet.status, sheet.governing_ratio) == ("info", None)
    sheet.verify("a", TITLE, 1, 2, "")
    assert (sheet.status, sheet.governing_ratio) == ("pass", 0.5)
    sheet.verify("spacing", TITLE, 1, 1, "", detailing=True)
    assert (sheet.status, sheet.governing_ratio) == ("pass", 0.5)
    sheet.outside("b", TITLE, TITLE, "")
    assert (sheet.status, sheet.governing_ratio) == ("incomplete", None)
    sheet.verify("cover", TITLE, 2, 1, "", detailing=True)
    assert (sheet.status, sheet.governing_ratio) == ("fail", 2)
    sheet.verify("c", TITLE, 3, 2, "")
    assert (sheet.status, sheet.governing_ratio) == ("fail", 1.5)


def test_slips_in_writing_a_check_are_errors():
    sheet = Sheet()
    sheet.fail("a", TITLE, TITLE, "")
    with pytest.raises(ValueError, match="already has"):
        sheet.verify("a", TITLE, 1, 2, "")
    with pytest.raises(ValueError, match="different kinds"):
        sheet.verify("b", TITLE, Value("P", 1, FORCE), Value("L", 2, LENGTH), "")


def test_a_branch_prints_the_side_that_is_true():
    sheet = Sheet()
    assert not sheet.holds((ZERO < ONE) & (ONE < 0.5), Text("then"), Text("otherwise"))
    (branch,) = sheet.blocks()
    assert (branch.consequence.source, [each.relation for each in branch.comparisons]) == ("otherwise", ["≥"])


def test_nan_survives_storage_as_valid_json():
    sheet = Sheet()
    sheet.verify("v", TITLE, sheet.step("x", ONE / ZERO, LENGTH, TITLE), Value("y", math.inf, LENGTH), "")
    stored = sheet_from_json(json.loads(json.dumps(sheet_to_json(sheet), allow_nan=False)))
    assert stored.status == "incomplete"
    assert math.isnan(stored.verdicts["v"].demand.value)


def test_a_newer_format_is_named():
    with pytest.raises(UnknownFormat, match="not 99"):
        sheet_from_json({"format": 99})


def test_a_sheet_of_format_1_opens_whole_and_keeps_its_own_wording():
    stored = json.loads((Path(__file__).parent / "format_1.json").read_text("utf-8"))
    sheet = sheet_from_json(stored)
    html = report_html(sheet, Look("id", "kgf", "full"))
    assert (sheet.status, sheet.values["M"].value) == ("fail", 1_125_000)
    for words in ("Kata lama", "114,7", "Lendutan", "<circle", "1,125", "sehingga"):
        assert words in html


def test_unconfirmed_rules_share_one_sentence_for_each_standard():
    sheet = Sheet()
    for standard, rule in (("A", "one"), ("B", "two"), ("A", "three"), ("A", "one")):
        sheet.unconfirmed(standard, Text(rule))
    assert [plain(text, "en", "si").split("printed ")[1] for text in sheet.basis] == ["A: one; three.", "B: two."]
