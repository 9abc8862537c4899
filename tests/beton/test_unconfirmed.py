import pytest

from tests.beton.beam import beams
from tests.beton.column.documents import ROUND, SPECIAL, TIED, rows, run

FLANGED = {"flange_width": "800 mm", "flange_thickness": "100 mm", "forces": [{"Mux": "-30 kNm"}]}
HEAVY = SPECIAL | {"forces": rows((4000, 100))}
SPIRAL = ROUND | {"transverse": "spiral", "ties": "D10-50", "srpmk": True}


def flagged(sheet):
    lists = [line.parameters["rules"] for line in sheet.basis if "rules" in line.parameters]
    return {rule.source for each in lists for rule in each.parameters.values()}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        (FLANGED, "the wider web in the least steel"),
        ({"layers": beams.layers("4D19", "2D16")}, "the top-bar factor"),
        ({"fy": "520 MPa", "forces": [{"Tu": "20 kNm"}]}, "the cap on $f_y$ for torsion"),
    ],
)
def test_a_beam_flags_a_rule_only_where_it_is_used(changes, rule):
    assert rule in flagged(beams.run(**changes))
    assert rule not in flagged(beams.run(layers=beams.layers("4D19")))


@pytest.mark.parametrize(
    ("document", "rule"),
    [
        (SPECIAL, "the least gap between ties"),
        (SPECIAL, "the load and strength from which confinement is stricter"),
        (HEAVY, "$h_x$ of 200 mm with every bar held"),
        (HEAVY, "the confinement term with $k_f$"),
        (HEAVY, "the factor $k_n$"),
        (SPIRAL, "the terms of $ρ_s$"),
        (TIED | {"length": "6 m"}, "the form of $EI_eff$ that counts the bars"),
    ],
)
def test_a_column_flags_a_rule_only_where_it_is_used(document, rule):
    assert rule in flagged(run(document))
    assert rule not in flagged(run(TIED))


@pytest.mark.parametrize(("axial", "is_listed"), [("-50 kN", True), ("0 kN", False)])
def test_deflection_says_that_it_leaves_out_the_axial_force(axial, is_listed):
    service = {"deflection": True, "span": "5 m", "dead_moment": "40 kNm", "live_moment": "20 kNm"}
    sheet = beams.run(**service, forces=[{"Pu": axial, "Mux": "100 kNm"}])
    assert any("axial force on cracking" in line.source for line in sheet.not_checked) == is_listed
