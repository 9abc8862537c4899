import pytest

from apps.exchange.bulk import bulk_text, read_bulk
from apps.exchange.grid import Unreadable
from apps.kayu.checks.joint_test.input import READINGS
from apps.sheet.text import plain
from tests.exchange.workbooks import workbook

CLEAN = "specimen,slip (mm),load (N)\nÄ,0,0\nÄ,0.5,1500\n"
ROWS = [{"specimen": "Ä", "slip": "0 mm", "load": "0 N"}, {"specimen": "Ä", "slip": "0.5 mm", "load": "1500 N"}]
HEAD = ["Benda uji", "Slip (mm)", "Beban (N)"]


@pytest.mark.parametrize(
    "source",
    [
        *(CLEAN.encode(encoding) for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252")),
        "Uji geser, Mei\r\n\r\nBENDA UJI;SLIP [mm];Beban, P (N)\r\nÄ;0;0\r\n;;\r\n;0,5;1.500\r\n",
        "Sample\tSlip\tLoad\n\tmm\t(N)\nÄ\t0\t0\nÄ\t0,5\t1500",
        'load,slip_mm,specimen\n0,0,Ä\n1500 N,"0,5",Ä',
        workbook([["Title"], HEAD, ["Ä", 0, 0], ["Ä", "0,5", 1500]], 3),
    ],
    ids=range(9),
)
def test_a_table_as_people_save_it(source):
    assert read_bulk(READINGS, source).rows == ROWS


@pytest.mark.parametrize(
    ("source", "words"),
    [
        ("slip (mm);load (N)\n\n1;1.500", "row 3, column B: “1.500” could mean 1500 or 1.5"),
        ("slip (mm);load\n1;2", "No unit is given"),
        ("slip (mm);load (mm)\n1;2", "another kind"),
        ("slip (mm);time\n1;2", "row 1: A column is missing: Load"),
        ("slip (mm),load (N)\n0,5,1,2", "row 2: This row has more cells"),
        ('slip (mm),load (N)\n1,"2\n3,4', "row 2: A quotation mark"),
        ("slip (mm),load (N)\n1,retak", "row 2, column B: “retak” is not a number"),
        (workbook([HEAD, ["#REF!"] * 3], 4), "sheet “Uji”, row 5, column C"),
        (workbook([HEAD], 1_000_000, ["A", "B", "XFD"]), "spans more than"),
        (workbook([HEAD])[:200], "damaged"),
    ],
    ids=range(10),
)
def test_a_fault_is_named(source, words):
    with pytest.raises(Unreadable) as refusal:
        read_bulk(READINGS, source)
    assert words in plain(refusal.value.faults[0].in_words(), "en", "si")


@pytest.mark.parametrize("language", ["id", "en"])
def test_rows_come_back_from_their_text(language):
    rows = [{"specimen": 'a;"b"', "slip": "1.125 mm", "load": load} for load in ("2 kN", "300 kg")]
    assert read_bulk(READINGS, bulk_text(READINGS, rows, language)).rows == rows
