"""Beams and columns treat plain bars alike, whether the notation or the grade names them."""

import math

import pytest

from tests.beton.beam import beams
from tests.beton.column.documents import ROUND, SPECIAL, TIED, failing, run


def test_plain_ties_carry_shear_at_280_mpa():
    sheet = run(TIED, (1000, 0, 0, 430), ties="3Ø10-150", fyt="420 MPa")
    assert sheet.values["Vs"].value == pytest.approx(3 * math.pi * 25 * 280 * 539 / 150)
    assert "shear" in failing(sheet)


def test_a_plain_spiral_confines_at_280_mpa():
    spiral = ROUND | {"transverse": "spiral", "fyt": "420 MPa"}
    deformed, plain = (run(spiral, ties=ties).verdicts["spiral_ratio"] for ties in ("D10-50", "Ø10-50"))
    assert (deformed.status, plain.status) == ("pass", "fail")
    assert plain.ratio == pytest.approx(deformed.ratio * 420 / 280)


def test_plain_column_bars_are_outside_the_method():
    assert run(TIED, fy="BjTP 280").verdicts["plain_bars"].status == "outside"
    assert run(TIED, fy="BjTS 280").status == "pass"


def test_column_hoops_of_a_plain_grade_fail():
    assert failing(run(SPECIAL, fyt="BjTP 280", ties="4D16-75")) == {"seismic_hoop_bars"}


@pytest.mark.parametrize("hoops", [{"stirrups": "3Ø12-75"}, {"stirrups": "3D13-75", "fyt": "BjTP 280"}])
def test_plain_beam_hoops_fail(hoops):
    assert beams.not_passing(beams.run(beams.FRAME, **hoops)) == {"hoop_bars": "fail"}
