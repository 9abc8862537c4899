import pytest

from apps.sheet.reading import InvalidInput
from tests.kayu.beams import TOP_BOTTOM, point, run, said, uniform

OWN = {"timber_class": "custom", "timber_modulus": 10_000, "timber_bending": 10, "timber_shear": 1}
LIMITS = {
    "width": (10, 2000),
    "depth": (10, 3000),
    "plate_width": (5, 3000),
    "plate_thickness": (0.5, 100),
    "span": (100, 30_000),
    "overhang_left": (0, 30_000),
    "overhang_right": (0, 30_000),
    "plate_from": (0, 90_000),
    "plate_to": (0, 90_000),
    "fastener_capacity": (1, 1e6),
    "fastener_rows": (1, 10),
    "fastener_spacing": (5, 5000),
    "least_spacing": (5, 1000),
    "end_lever": (5, 10_000),
    "bearing_length": (5, 2000),
    "deflection_limit": (50, 5000),
    "duration_factor": (0.5, 2),
    "timber_modulus": (1000, 40_000),
    "timber_bending": (0.5, 40),
    "timber_shear": (0.05, 6),
    "timber_bearing": (0.1, 15),
    "timber_density": (100, 1500),
    "steel_modulus": (150_000, 250_000),
    "steel_bending": (50, 500),
}


def errors_of(changes):
    with pytest.raises(InvalidInput) as refusal:
        run(**changes)
    return refusal.value.errors


@pytest.mark.parametrize("field", LIMITS)
def test_a_number_out_of_range_or_of_the_wrong_kind_is_refused_at_its_field(field):
    low, high = LIMITS[field]
    for bad in (low - 1, high + 1, float("nan"), float("inf"), "3 kNm", "wide"):
        assert list(errors_of({field: bad})) == [field], bad


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"timber_class": "V"}, "timber_class"),
        ({"timber_grade": "C"}, "timber_grade"),
        ({"exposure": "damp"}, "exposure"),
        ({"load_duration": "long"}, "load_duration"),
        ({"plate_position": "bottom"}, "plate_position"),
        ({"self_weight": "perhaps"}, "self_weight"),
        ({"fastener_rows": 1.5}, "fastener_rows"),
        ({"width": "-8 cm"}, "width"),
        ({"span": "300 kN"}, "span"),
        ({"span": None}, "span"),
        ({"overhang_rigth": "1 m"}, "overhang_rigth"),
        ({"loads": [uniform("2 kN")]}, "loads.0.value"),
        ({"loads": [uniform(2e7)]}, "loads.0.value"),
        ({"loads": [point("2 kN/m", 1000)]}, "loads.0.value"),
        ({"loads": [point(1000, None)]}, "loads.0.at"),
        ({"loads": [point(1000, -1)]}, "loads.0.at"),
        ({"loads": [uniform(1) | {"at": 1000}]}, "loads.0.at"),
        ({"loads": [uniform(1) | {"end_value": 2}]}, "loads.0.end_value"),
        ({"loads": [{"type": "linear", "value": 1}]}, "loads.0.end_value"),
        ({"loads": [{"type": "moment", "value": 1}]}, "loads.0.type"),
        ({"loads": [uniform(1)] * 501}, "loads"),
    ],
)
def test_a_malformed_field_is_refused(changes, field):
    assert list(errors_of(changes)) == [field]


@pytest.mark.parametrize(
    ("refused", "accepted", "field", "cause"),
    [
        ({"plate_width": 201}, {"plate_width": 200}, "plate_width", "wider than the face"),
        (TOP_BOTTOM | {"plate_width": 81}, {"plate_width": 80}, "plate_width", "wider than the face"),
        ({"plate_width": 20, "plate_thickness": 21}, {"plate_thickness": 20}, "plate_thickness", "thicker"),
        ({"plate_to": 4001}, {"plate_to": 4000}, "plate_to", "off the beam"),
        ({"plate_from": 4001}, {"overhang_right": 500}, "plate_from", "off the beam"),
        ({"plate_from": 4000}, {"plate_from": 3999}, "plate_from", "beyond the start"),
        ({"plate_from": 2000, "plate_to": 1000}, {"plate_to": 3000}, "plate_to", "beyond the start"),
        ({"loads": [uniform(1), point(1, 4001)]}, {"overhang_left": 1}, "loads.1.at", "off the beam"),
        ({"loads": [uniform(1, 0, 4001)]}, {"overhang_right": 1}, "loads.0.to", "off the beam"),
        ({"loads": [uniform(1, 4001)]}, {"overhang_right": 2}, "loads.0.from", "off the beam"),
        ({"loads": [uniform(1, 900, 900)]}, {"loads": [uniform(1, 900, 901)]}, "loads.0.to", "beyond the start"),
        (
            {"loads": [{"type": "partial", "value": 1}]},
            {"loads": [{"type": "partial", "value": 1, "to": 900}]},
            "loads.0.from",
            "needs its start",
        ),
        ({"loads": []}, {"self_weight": True}, "loads", "carries nothing"),
        ({"loads": [uniform(0)]}, {"loads": [{"type": "linear", "value": 0, "end_value": 1}]}, "loads", "nothing"),
        ({"fastener_spacing": 100}, {"fastener_capacity": 2000}, "fastener_capacity", "only with"),
        ({"end_lever": 149}, {"end_lever": 150}, "end_lever", "at least the plate's width"),
        ({"bearing_length": 501, "span": 1000}, {"bearing_length": 500}, "bearing_length", "half the span"),
        (OWN | {"timber_modulus": None}, OWN, "timber_modulus", "no class"),
        (OWN | {"timber_bending": None}, OWN, "timber_bending", "no class"),
        (OWN | {"timber_shear": None}, OWN, "timber_shear", "no class"),
        (OWN | {"bearing_length": 100}, {"timber_bearing": 2}, "timber_bearing", "no class"),
        (OWN | {"self_weight": True}, {"timber_density": 600}, "timber_density", "no class"),
    ],
)
def test_fields_that_conflict_are_refused_until_they_are_put_right(refused, accepted, field, cause):
    errors = errors_of(refused)
    assert list(errors) == [field]
    assert cause in said(errors[field])
    assert "timber_bending" in run(**refused | accepted).verdicts
