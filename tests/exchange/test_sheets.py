import pytest

from apps.exchange.bulk import read_bulk
from apps.exchange.grid import Place, Unreadable
from apps.kayu.checks.joint_test.input import READINGS
from apps.sheet.text import plain
from tests.exchange.workbooks import workbook

HEAD = ["Slip (mm)", "Beban (kN)"]


def read(sheets, **options):
    table = read_bulk(READINGS, workbook(sheets, **options))
    return [tuple(row.values()) for row in table.rows], [plain(remark, "en", "si") for remark in table.remarks]


def test_each_sheet_is_a_specimen_with_its_own_columns_and_units():
    sheets = {"Sampul": [["Uji geser"]], "S1": [HEAD, [1, 2]], "Kosong": [], "S2": [["P (kg)", "δ (cm)"], [30, 0.4]]}
    assert read(sheets) == (
        [("S1", "1 mm", "2 kN"), ("S2", "0.4 cm", "30 kg")],
        ["Sheets with none of the columns were not read: Sampul."],
    )


def test_a_name_on_two_sheets_is_two_specimens():
    head = ["Sampel", *HEAD]
    rows, _remarks = read({"Surian": [head, [1, 0, 0], [2, 0, 0]], "Mahoni": [head, [1, 0, 0]]})
    assert [row[0] for row in rows] == ["Surian 1", "2", "Mahoni 1"]


def test_a_hidden_sheet_is_not_read_unnoticed():
    rows, remarks = read({"S1": [HEAD, [1, 2]], "Lama": [HEAD, [3, 4]]}, hidden=["Lama"])
    assert (len(rows), remarks) == (2, ["Hidden sheets were read too: Lama."])


@pytest.mark.parametrize(
    ("second", "place"), [([HEAD, [0, 0], [1, "retak"]], Place("S2", 3, 3)), ([HEAD[:1], [0]], Place("S2", 1))]
)
def test_a_fault_on_a_later_sheet_refuses_the_whole_file(second, place):
    with pytest.raises(Unreadable) as refusal:
        read({"S1": [HEAD, [1, 2]], "S2": second})
    assert [fault.place for fault in refusal.value.faults] == [place]


def test_a_row_is_traced_to_its_sheet():
    table = read_bulk(READINGS, workbook({"S1": [HEAD, [0, 0], [1, 2]], "S2": [["Judul"], HEAD, [0, 0]]}))
    assert table.place("2.load") == Place("S2", 3, 3)
