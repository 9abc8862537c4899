import math
import random

import pytest

from apps.baja.checks.splice import CHECK
from apps.sheet.reading import InvalidInput
from tests.support.printed import assert_lines_agree

BEAM, COLUMN, SLIP = (example.document for example in CHECK.examples)
BOLT = 0.75 * 372 * math.pi * 100
GIRDER = BEAM | {"section": "PL 400x200x8x13"}


def strut(thickness):
    slenderness = 1.2 * 90 * math.sqrt(12) / thickness
    return 0.9 * 240 * (1 if slenderness <= 25 else 0.658 ** (240 * slenderness**2 / (math.pi**2 * 2e5)))


def reference(axial, moment, shear, pairs, columns, thickness):
    """The ratios of GIRDER, from its dimensions alone."""
    area, modulus = 5200 + 374 * 8, 2600 * 387 + 2 * 374**2
    pull, push = (max(abs(moment) / 387 + sign * axial * 2600 / area, 0) for sign in (-1, 1))
    thrust, twist = abs(axial) * 374 * 8 / area, abs(shear) * (45 + 35 * (columns - 1))
    polar = 4 * columns * 70**2 * (15 + columns**2 - 1) / 12
    corner = math.hypot(
        thrust / 4 / columns + twist * 105 / polar, abs(shear) / 4 / columns + twist * 35 * (columns - 1) / polar
    )
    reach = 70 * pairs - 30
    sheared = 0.6 * min(240 * reach, 370 * (reach - 24 * (pairs - 0.5)))
    block = 0.75 * min(2 * min(13, thickness) * (sheared + 370 * 28), thickness * (sheared + 370 * 124))
    plates = min(216 * 290, 277.5 * 194) * 16 if axial < 0 else strut(8) * 290 * 16
    bending = 16 * min(216 * 290**2 / 6, 277.5 * (290**2 / 4 - 24 * 280))
    squash = min(216 * area, 277.5 * (area - 24 * 84)) if axial < 0 else 216 * area
    return {
        "flange_bolts": max(pull, push) / (2 * pairs * BOLT),
        "flange_bearing": max(pull, push) / (2 * pairs * 0.9 * 29 * 370 * min(13, thickness)),
        "flange_plate_tension": pull / (thickness * min(216 * 200, 277.5 * 152)),
        "flange_plate_compression": push / (200 * thickness * strut(thickness)),
        "flange_block_shear": pull / block,
        "web_bolts": corner / (2 * BOLT),
        "web_bearing": corner / (0.9 * 29 * 8 * 370),
        "web_plates": math.hypot(thrust / plates + twist / bending, shear / (16 * min(144 * 290, 166.5 * 194))),
        "member": abs(axial) / squash + (abs(moment) + abs(shear) * (70 * max(pairs, columns) - 25)) / (216 * modulus),
        "member_flange": max(pull, push) / (277.5 * 152 * 13 + 0.75 * 144 * 8 * reach),
        "member_shear": abs(shear) / (8 * min(144 * 400, 166.5 * 304)),
    }


def test_ratios_agree_with_a_reference_over_several_rows():
    chance = random.Random(1)
    for _trial in range(20):
        detail = chance.randint(1, 6), chance.randint(1, 3), chance.randint(6, 25)
        rows = [[chance.uniform(-size, size) for size in (8e5, 2e8, 2e5)] for _row in range(chance.randint(1, 3))]
        forces = [{"Pu": f"{axial} N", "Mux": f"{moment} N.mm", "Vu": f"{shear} N"} for axial, moment, shear in rows]
        changes = {"flange_rows": detail[0], "web_columns": detail[1], "plate_thickness": f"{detail[2]} mm"}
        sheet = CHECK.run(GIRDER | changes | {"forces": forces})
        expected = [reference(*row, *detail) for row in rows]
        for name in expected[0]:
            assert sheet.verdicts[name].ratio == pytest.approx(max(each[name] for each in expected)), name
        assert_lines_agree(sheet, "en", "si")


def test_the_examples_pass():
    assert [CHECK.run(each).status for each in (BEAM, COLUMN, SLIP)] == ["pass"] * 3


def test_inner_plates_share_by_area():
    verdicts, share = CHECK.run(SLIP).verdicts, 2000 / (2000 + 1680)
    assert verdicts["flange_bolts"].capacity.value == pytest.approx(6 * BOLT / share)
    assert verdicts["flange_slip"].capacity.value == pytest.approx(6 * 0.5 * 1.13 * 142e3 / share)
    assert verdicts["flange_plate_tension"].capacity.value == pytest.approx(277.5 * 24 * 46 / (1 - share))
    assert verdicts["web_slip"].capacity.value == pytest.approx(2 * 0.5 * 1.13 * 142e3)


def test_holes_weaken_a_flange_whose_net_section_ruptures_first():
    inertia = (200 * 400**3 - 192 * 374**3) / 12
    found = CHECK.run(GIRDER | {"grade": "A572-50"}).values["phi_Mn"].value
    assert found == pytest.approx(0.9 * 450 * 152 / 200 * inertia / 200)


def test_axial_tension_tears_a_block_from_the_web():
    sheet = CHECK.run(GIRDER | {"forces": [{"Pu": "-500 kN"}]})
    block = 0.75 * 8 * (2 * 0.6 * min(240 * 40, 370 * 28) + 370 * 3 * 46)
    assert sheet.verdicts["web_block_shear"].ratio == pytest.approx(5e5 * 2992 / 8192 / block)


def test_long_joints_and_fillers_weaken_the_bolts():
    verdicts = CHECK.run(BEAM | {"flange_rows": 15, "filler": "20 mm"}).verdicts
    assert verdicts["flange_bolts"].capacity.value == pytest.approx(30 * BOLT * 0.833 * 0.85)
    assert verdicts["web_bolts"].capacity.value == pytest.approx(2 * BOLT * 0.85)


@pytest.mark.parametrize("shear", [200, -200])
def test_the_shear_adds_to_the_moment_at_the_furthest_holes(shear):
    sheet = CHECK.run(BEAM | {"flange_rows": 6, "forces": [{"Mux": "230 kNm", "Vu": f"{shear} kN"}]})
    assert sheet.verdicts["member"].ratio == pytest.approx((230e6 + 200e3 * 395) / (216 * 1.32626e6), rel=1e-4)
    assert sheet.verdicts["member"].status == "fail"


@pytest.mark.parametrize(("pairs", "width"), [(1, 200), (3, 120 + 280 * math.tan(math.pi / 6)), (6, 400)])
def test_a_wide_plate_counts_as_far_as_the_force_spreads(pairs, width):
    sheet = CHECK.run(BEAM | {"plate_width": "400 mm", "flange_rows": pairs})
    assert sheet.verdicts["flange_plate_compression"].capacity.value == pytest.approx(width * 14 * strut(14))
    assert_lines_agree(sheet, "en", "si")


@pytest.mark.parametrize(("rows", "room"), [(4, 26), (5, 6)])
def test_tall_web_plates_take_the_room_of_the_flange_nuts(rows, room):
    document = GIRDER | {"gauge": "60 mm", "web_thickness": "20 mm", "web_rows": rows}
    assert CHECK.run(document).verdicts["flange_fit"].capacity.value == room


def test_a_thin_web_limits_the_spacing_but_not_the_plates_edges():
    verdicts = CHECK.run(BEAM | {"section": "PL 400x200x5x13"}).verdicts
    assert [verdicts[name].capacity.value for name in ("widest_spacing", "widest_edge")] == [24 * 5, 12 * 8]


def test_the_plates_have_their_own_grade():
    verdict = CHECK.run(BEAM | {"plate_grade": "BJ 34"}).verdicts["flange_plate_tension"]
    assert verdict.capacity.value == pytest.approx(0.9 * 210 * 200 * 14)


@pytest.mark.parametrize("key", ["Muy", "Tu"])
def test_other_forces_leave_it_incomplete(key):
    document = BEAM | {"forces": [{"Mux": "100 kNm"}, {key: "1 kNm"}]}
    assert CHECK.run(document).status == "incomplete"
    assert not CHECK.aids[0].search(CHECK.understand(document).given).suggestions


@pytest.mark.parametrize(("gauge", "name"), [("70 mm", "flange_fit"), ("160 mm", "edge_distance")])
def test_flange_bolts_must_fit(gauge, name):
    assert CHECK.run(BEAM | {"gauge": gauge}).verdicts[name].status == "fail"


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"gauge": "50 mm"}, "gauge"),
        ({"gauge": "190 mm", "plate_width": "300 mm"}, "gauge"),
        ({"plate_width": "130 mm"}, "plate_width"),
        ({"web_rows": 5}, "web_rows"),
        ({"inner_width": "70 mm"}, "inner_thickness"),
        ({"inner_width": "90 mm", "inner_thickness": "10 mm"}, "inner_width"),
        ({"inner_width": "70 mm", "inner_thickness": "45 mm"}, "web_rows"),
        ({"section": "PL 400x200/250x8x13"}, "section"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InvalidInput) as refusal:
        CHECK.run(BEAM | changes)
    assert list(refusal.value.errors) == [field]


@pytest.mark.parametrize(
    ("section", "row"),
    [
        ("WF 250x125x6x9", {"Mux": "40 kNm", "Vu": "40 kN"}),
        ("PL 1200x400x14x28", {"Mux": "2500 kNm", "Vu": "600 kN", "Pu": "300 kN"}),
    ],
)
def test_suggestions_pass(section, row):
    document = BEAM | {"section": section, "forces": [row]}
    document |= {"diameter": "16 mm", "gauge": "75 mm", "web_rows": 2}
    suggestions = CHECK.aids[0].search(CHECK.understand(document).given).suggestions
    assert {CHECK.run(document | each.changes).status for each in suggestions} == {"pass"}
