import pytest

from apps.kayu.checks.member import CHECK
from apps.sheet.reading import InvalidInput

SECTION = {"width": "60 mm", "depth": "200 mm"}
E15 = {"Fb": 13.8, "Ft": 12.2, "Fc": 12.2, "Fv": 1.62, "Fc_perp": 3.24, "E": 15000, "Emin": 7500}
COLUMN = {"Lcx": "2 m", "Lcy": "2 m"}
SPAN = {"simple_span": True, "span": "3 m", "dead": "1 kN/m"}
CASES = [
    ({"forces": [{"Pu": "-5 kN"}]}, {"Ft"}),
    ({"forces": [{"Vu": "5 kN"}]}, {"Fv"}),
    ({"forces": [{"Pu": "5 kN"}]} | COLUMN, {"Fc", "Emin"}),
    ({"forces": [{"Pu": "-5 kN", "Mux": "1 kNm"}], "edge_held": True}, {"Ft", "Fb"}),
    ({"forces": [{"Pu": "5 kN", "Mux": "1 kNm", "Muy": "0.1 kNm"}], "Le": "3 m"} | COLUMN, {"Fc", "Fb", "Emin"}),
    (SPAN, {"Fb", "Fv", "Fc_perp", "E", "Emin"}),
    (SPAN | {"edge_held": True}, {"Fb", "Fv", "Fc_perp", "E"}),
]


def own(names):
    return {name: f"{E15[name]} MPa" for name in names}


def ratios(sheet):
    return {name: verdict.ratio for name, verdict in sheet.verdicts.items()}


def refused(document):
    with pytest.raises(InvalidInput) as refusal:
        CHECK.run(SECTION | document)
    return set(refusal.value.errors)


@pytest.mark.parametrize(("case", "needed"), CASES)
def test_the_needed_values_stand_in_for_the_grade(case, needed):
    sheet = CHECK.run(SECTION | case | own(needed))
    assert ratios(sheet) == pytest.approx(ratios(CHECK.run(SECTION | case | {"grade": "E15"})))
    assert "table of grades" not in str(sheet.basis)


@pytest.mark.parametrize(("case", "needed"), CASES)
def test_a_missing_value_is_refused_at_its_field(case, needed):
    for name in needed:
        assert refused(case | own(E15.keys() - {name})) == {name}


def test_no_material_at_all_is_refused_at_the_grade():
    assert refused(SPAN) == {"grade"}
