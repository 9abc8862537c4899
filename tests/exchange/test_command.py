import json

import pytest
from django.core.management import CommandError, call_command


def test_readings_are_printed_in_newtons_and_millimetres(tmp_path, capsys):
    (file := tmp_path / "a.csv").write_text("Jam;Sampel;Slip (cm);Beban (kg)\n9;Ä;0,25;100\n", encoding="cp1252")
    call_command("readings", file)
    printed = capsys.readouterr()
    assert json.loads(printed.out) == [{"specimen": "Ä", "slip": 2.5, "load": 980.665}]
    assert printed.err == "Columns not used: Jam.\n"


@pytest.mark.parametrize(
    ("row", "options", "words"),
    [
        ("1;retak", [], "row 3, column B: “retak” is not a number"),
        ("1;retak", ["--lang", "id"], "baris 3, kolom B: “retak” bukan"),
        ("1;99999", [], "row 3, column B: This is too large"),
        ("1;2", ["--check", "kayu.plated_beam"], "no check kayu.plated_beam that takes readings"),
        (None, [], "Cannot read .*a.csv"),
    ],
)
def test_a_refusal_names_its_cause(tmp_path, row, options, words):
    if row:
        (tmp_path / "a.csv").write_text(f"slip (mm);load (kN)\n\n{row}")
    with pytest.raises(CommandError, match=words) as refusal:
        call_command("readings", tmp_path / "a.csv", *options)
    assert refusal.value.returncode == 2
