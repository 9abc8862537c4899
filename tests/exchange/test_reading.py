import random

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
        workbook([HEAD, ["Ä", "0", 0], ["Ä", 0.5, "1500"]]),
        f"```csv\n{CLEAN}```",
        "specimen,slip （mm）,load （N）\n,mm,-\nÄ,0.000,00\nÄ,.50,1500.0",
        "specimen;slip (mm);load (N);note\nÄ ;0,00\u00a0; 0\nÄ;0,500 ;1500;max",
    ],
    ids=range(13),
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
        (workbook([HEAD, ["A", 1, "#DIV/0!"]]), "row 2, column D: “#DIV/0!” is not a number"),
        (CLEAN + "Total,0.5,1500", "row 4, column A: “Total” marks a summary"),
        ("No;slip (mm);load (N)\n1;0;0\n2;1;5\n\nRata-rata:;0,5;2,5", "row 5, column A: “Rata-rata:” marks a summary"),
        ("No;slip (mm);load (N)\n1;0;0\nMaks.;0;0", "row 3, column A: “Maks.” marks a summary"),
        ("slip (mm);load (N);Ket.\n0;0\n1;5;JUMLAH", "row 3, column C: “JUMLAH” marks a summary"),
        ('slip (mm),load (N)\n0,0\n\n1,"2', "row 4: A quotation mark"),
        ('slip (mm),load (N)\n0,0\n1,"2\n3"', "row 3, column B"),
        ("slip (mm),load (N)\n0,0\n1", "row 3, column B: The cell is empty"),
        ("slip (mm),load (N)\n0,0\n1,2-3", "row 3, column B"),
    ],
    ids=range(19),
)
def test_a_fault_is_named(source, words):
    with pytest.raises(Unreadable) as refusal:
        read_bulk(READINGS, source)
    assert words in plain(refusal.value.faults[0].in_words(), "en", "si")


@pytest.mark.parametrize("language", ["id", "en"])
def test_rows_come_back_from_their_text(language):
    rows = [{"specimen": 'a;"b"', "slip": "1.125 mm", "load": load} for load in ("2 kN", "300 kg")]
    assert read_bulk(READINGS, bulk_text(READINGS, rows, language)).rows == rows


@pytest.mark.parametrize("mark", ".,")
@pytest.mark.parametrize("padding", ["", " "])
def test_every_number_keeps_its_value_and_its_text_settles(mark, padding):
    chance = random.Random(1)
    texts = ["100", "10.0", "0.000", *(f"{chance.uniform(-900, 900):.{chance.randrange(6)}f}" for _ in range(500))]
    lines = [f"A{padding};{text}{padding};{text}".replace(".", mark) for text in texts]
    rows = read_bulk(READINGS, "\n".join(["specimen;slip (mm);load (kN)", *lines])).rows
    columns, faults = READINGS.read_rows(rows)
    assert (faults, set(columns.names)) == ({}, {"A"})
    assert columns.numbers == {"slip": [float(t) for t in texts], "load": [1000 * float(t) for t in texts]}
    assert read_bulk(READINGS, bulk_text(READINGS, rows, "id")).rows == rows
