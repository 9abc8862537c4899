"""The fasteners' allowable load, worked out from their size."""

import pytest

from apps.kayu.checks.plated_beam import CHECK
from apps.sheet.reading import InvalidInput
from tests.kayu.dowel_joint import joints
from tests.support.printed import assert_lines_agree

BEAM = CHECK.examples[0].document | {"fastener_capacity": None, "fastener_diameter": "12 mm"}
FLAT = {"plate_position": "top_bottom", "plate_width": "60 mm"}


@pytest.mark.parametrize(
    ("beam", "joint", "share"),
    [
        ({}, {"shear_planes": 2, "main_angle": 90}, 0.5),
        (FLAT | {"exposure": "exposed"}, {"main_length": 100}, 0.7),
        (
            FLAT | {"fastener_type": "lag_screw", "fastener_penetration": "60 mm"},
            {"fastener": "lag_screw", "main_length": 60},
            1,
        ),
    ],
)
def test_it_is_the_joints_allowable_load_for_one_plate(beam, joint, share):
    sheet = CHECK.run(BEAM | beam)
    plate = {"side_material": "steel", "side_length": 6, "side_bearing": 1.5 * 2.3 * 1600 * 0.0980665}
    reference = joints.values(**plate, main_gravity=0.53, **joint)["Z"]
    assert sheet.values["fastener_capacity"].value == pytest.approx(0.9 * share * reference)
    assert assert_lines_agree(sheet) > 3


@pytest.mark.parametrize(("allowable", "bearing"), [(120, 414), (240, 600)])
def test_the_plates_bearing_follows_its_steel(allowable, bearing):
    sheet = CHECK.run(BEAM | {"steel_bending": f"{allowable} MPa"})
    printed = {block.result.symbol: block.result.value for block in sheet.blocks() if hasattr(block, "result")}
    assert printed["F_es"] == pytest.approx(bearing)


def test_the_closest_spacing_follows_the_diameter():
    assert CHECK.run(BEAM | {"fastener_spacing": "55 mm"}).verdicts["fastener_spacing"].status == "fail"


@pytest.mark.parametrize(
    ("changes", "field"),
    [({"fastener_capacity": "2 kN"}, "fastener_capacity"), ({"fastener_type": "nail"}, "fastener_penetration")],
)
def test_refusals(changes, field):
    with pytest.raises(InvalidInput) as refusal:
        CHECK.run(BEAM | changes)
    assert field in refusal.value.errors
