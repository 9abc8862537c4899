"""Both sides of each branch, with figures that can be worked by hand."""

import pytest

from apps.sheet.blocks import Note
from tests.kayu.beams import FLOOR_BEAM, TOP_BOTTOM, point, ratios, run, said, uniform, values

E_TIMBER, I_TIMBER = 9806.65, 80 * 200**3 / 12
I_SIDES = I_TIMBER + 21 * 2 * 6 * 150**3 / 12
SHARE = 1 - I_TIMBER / I_SIDES
FLAT = FLOOR_BEAM | TOP_BOTTOM


def warnings(sheet):
    return said(block.text for block in sheet.blocks() if isinstance(block, Note) and block.warning)


@pytest.mark.parametrize(("excess", "status"), [(0.9999, "pass"), (1, "pass"), (1.0001, "fail")])
def test_the_verdict_turns_at_a_ratio_of_one(excess, status):
    load = excess * (4000 / 300) * 384 * E_TIMBER * I_SIDES / (5 * 4000**4)
    assert run(loads=[uniform(load)]).verdicts["deflection"].status == status


@pytest.mark.parametrize(("span", "status"), [(600, "pass"), (599, "incomplete")])
def test_a_span_under_three_depths_is_outside_beam_theory(span, status):
    sheet = run(span=span)
    assert (sheet.status, "beam_theory" in sheet.verdicts) == (status, status == "incomplete")


@pytest.mark.parametrize(
    ("tip_load", "held_down", "status", "listed"),
    [(2000, False, "pass", False), (2001, False, "incomplete", False), (2001, True, "pass", True)],
)
def test_uplift_needs_a_hold_down(tip_load, held_down, status, listed):
    sheet = run(overhang_right=1000, loads=[point(1000, 2000), point(tip_load, 5000)], held_down=held_down)
    assert values(sheet)["R_left"] == pytest.approx(500 - tip_load / 4)
    assert (sheet.status, "hold-down" in said(sheet.not_checked)) == (status, listed)


@pytest.mark.parametrize(("plate_width", "governs"), [(60, "edge"), (190, "axis")])
def test_timber_shear_peaks_at_the_plates_edge_or_at_the_axis(plate_width, governs):
    found = values(run(plate_width=plate_width))
    edge = 4000 * (200**2 - plate_width**2) / 8 / found["I"]
    axis = 4000 * (80 * 200**2 / 8 + 21 * 6 * plate_width**2 / 4) / ((80 + 2 * 21 * 6) * found["I"])
    assert found["tau_timber_transformed"] == pytest.approx({"edge": edge, "axis": axis}[governs])


@pytest.mark.parametrize(
    ("beam", "timber", "steel"), [(FLOOR_BEAM, "shared", "transformed"), (FLAT, "transformed", "shared")]
)
def test_the_larger_shear_of_the_two_methods_is_checked(beam, timber, steel):
    found = values(run(beam))
    assert (found["tau_timber"], found["tau_steel"]) == (found[f"tau_timber_{timber}"], found[f"tau_steel_{steel}"])


def test_thin_plates_fail_in_shear():
    assert run(plate_thickness=0.5, loads=[point(100_000, 100)]).verdicts["steel_shear"].status == "fail"


@pytest.mark.parametrize(
    ("changes", "bare"), [({}, False), ({"plate_from": 0, "plate_to": 4000}, False), ({"plate_to": 3999}, True)]
)
def test_bare_timber_is_checked_wherever_there_is_some(changes, bare):
    sheet = run(**changes)
    assert ("bare_bending" in sheet.verdicts, "bare_shear" in sheet.verdicts) == (bare, bare)
    assert ("fully effective" in warnings(sheet)) == bare


@pytest.mark.parametrize("force", [1000, -1000])
def test_an_overhang_bent_by_its_own_load_has_the_limit_of_a_span_twice_as_long(force):
    sheet = run(overhang_right=1000, loads=[point(force, 5000)], held_down=True)
    tip = 1000 * 1000**2 * 5000 / (3 * E_TIMBER * I_SIDES)
    assert ratios(sheet)["deflection_right"] == pytest.approx(tip / (2000 / 300))
    assert "overhang's movement" not in said(sheet.not_checked)


@pytest.mark.parametrize(("load", "checked"), [(2, False), (-2, True)])
def test_an_unloaded_overhang_is_checked_going_down_and_listed_going_up(load, checked):
    sheet = run(overhang_right=1000, loads=[uniform(load, 0, 4000)], held_down=True)
    tip = 2 * 4000**3 / (24 * E_TIMBER * I_SIDES) * 1000
    assert values(sheet).get("deflection_right") == (pytest.approx(tip) if checked else None)
    assert ("overhang's movement" in said(sheet.not_checked)) != checked


@pytest.mark.parametrize(
    ("beam", "width"),
    [
        (FLOOR_BEAM, 80),
        (FLAT, 60),
        (FLAT | {"plate_from": 49, "plate_to": 3000}, 60),
        (FLAT | {"plate_from": 1000, "plate_to": 3951}, 60),
        (FLAT | {"plate_from": 1000, "plate_to": 3000}, 80),
    ],
)
def test_timber_bears_on_a_bottom_plate_that_reaches_the_support(beam, width):
    assert values(run(beam, bearing_length=100))["sigma_bearing"] == pytest.approx(4000 / (width * 100))


@pytest.mark.parametrize(
    ("changes", "verdict", "words"),
    [
        ({"bearing_length": 100}, "bearing", "no bearing length"),
        ({"fastener_capacity": 2000}, "fasteners", "no fastener's allowable load"),
        ({"fastener_capacity": 2000}, "plate_buckling", "buckling of a plate"),
    ],
)
def test_what_lacks_its_input_is_listed_as_not_checked(changes, verdict, words):
    for sheet, checked in ((run(), False), (run(**changes), True)):
        assert (verdict in sheet.verdicts, words in said(sheet.not_checked)) == (checked, not checked)


@pytest.mark.parametrize(
    ("changes", "override", "words"),
    [
        ({"timber_class": "jati"}, {"timber_modulus": 11_000}, "elasticity of jati"),
        ({"load_duration": "special"}, {"duration_factor": 1.4}, "special loads"),
        ({}, {"deflection_limit": 250}, "the deflection limit"),
    ],
)
def test_an_unconfirmed_value_is_declared_until_it_is_overridden(changes, override, words):
    assert words in said(run(**changes).basis)
    assert words not in said(run(**changes, **override).basis)


@pytest.mark.parametrize(("x", "end_lever", "lever"), [(1000, None, 400), (1000, 600, 600), (300, None, 300)])
def test_a_side_plate_that_stops_short_is_held_by_a_couple(x, end_lever, lever):
    found = values(run(plate_from=x, end_lever=end_lever))
    assert found["end_force_left"] == pytest.approx(SHARE / 2 * (4000 - 2 * x + x * (4000 - x) / lever))
    assert found["end_force_right"] == pytest.approx(SHARE / 2 * 4000)


def test_side_plates_take_their_share_of_a_point_load_and_of_nothing_else():
    found = values(run(loads=[point(5000, 1000)], fastener_capacity=1000))
    assert (found["point_force"], found["point_fasteners"]) == (pytest.approx(SHARE * 2500), 2)
    assert found["fastener_flow"] == 0
    assert "point_force" not in values(run())


@pytest.mark.parametrize(("capacity", "status"), [(3000, "pass"), (300, "fail")])
def test_a_top_plate_needs_room_for_its_end_fasteners(capacity, status):
    sheet = run(FLAT, plate_from=500, fastener_capacity=capacity)
    assert sheet.verdicts["anchorage_left"].status == status
    assert "anchorage_right" not in sheet.verdicts


@pytest.mark.parametrize(("spacing", "status"), [(50, "pass"), (49, "fail")])
def test_a_given_spacing_may_not_be_closer_than_allowed(spacing, status):
    assert run(fastener_capacity=2000, fastener_spacing=spacing).verdicts["fastener_spacing"].status == status


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        (TOP_BOTTOM | {"fastener_capacity": 1000}, "fasteners"),
        ({"loads": [uniform(3)]}, "plate_buckling"),
        ({"loads": [uniform(4)]}, "plate_buckling"),
    ],
    ids=["fastener", "elastic buckling", "inelastic buckling"],
)
def test_the_widest_spacing_uses_up_what_limits_it(changes, verdict):
    beam = FLOOR_BEAM | {"fastener_capacity": 5000} | changes
    found = values(run(beam))
    assert found["fastener_spacing"] == found["spacing_max"] // 5 * 5
    assert ratios(run(beam, fastener_spacing=found["spacing_max"]))[verdict] == pytest.approx(1)


def test_idle_plates_are_fastened_at_a_slenderness_of_200():
    found = values(run(loads=[point(1000, 0)], fastener_capacity=2000))
    assert found["spacing_max"] == pytest.approx(200 * 6 / 12**0.5)


def test_fasteners_too_weak_at_the_closest_spacing_fail():
    sheet = run(FLAT, fastener_capacity=300)
    assert (values(sheet)["fastener_spacing"], sheet.verdicts["fasteners"].status) == (50, "fail")
