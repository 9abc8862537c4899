import pytest

from tests.kayu.dowel_joint.joints import INCH, LBF, both, values

MODES = ("Im", "Is", "II", "IIIm", "IIIs", "IV")


@pytest.mark.parametrize(
    ("gap", "loads"), [(0, (900, 900, 414, 550, 550, 663)), (6.35, (900, 900, 370, 482, 482, 576))]
)
def test_technical_report_12_example_3_1(gap, loads):
    found = values(diameter=12.7, fyb="45000 psi", gap=gap, **both(length=38.1, bearing="4800 psi"))
    assert [found[f"Z_{mode}"] / LBF for mode in MODES] == pytest.approx(loads, rel=0.005)
    assert found["mode"] == "II"


@pytest.mark.parametrize(
    ("joint", "load"),
    [
        ({"diameter": 19.05, "shear_planes": 2, "main_length": 63.5}, 2400),
        ({"diameter": 15.875, "main_material": "concrete", "main_fc": 25, "main_length": 152.4}, 930),
        ({"diameter": 12.7, "fastener": "lag_screw", "main_length": 101.6}, 390),
    ],
)
def test_nds_tables_12f_12e_and_12j(joint, load):
    assert values(side_length=38.1, **joint)["Z"] / LBF == pytest.approx(load, rel=0.02)


def test_caltrans_falsework_example_13():
    found = values(
        diameter=15.875,
        shear_planes=2,
        side_length=38.1,
        main_length=304.8,
        main_angle=50,
        rows=2,
        per_row=3,
        spacing=63.5,
        row_spacing=80,
        side_E="1600000 psi",
        main_E="1300000 psi",
        side_depth="7.25 in",
        main_depth="12 in",
        method="dti",
        duration="wind",
    )
    found["Z_joint"] *= 0.99 / found["Cg"]  # the manual rounds Cg
    loads = [found[f"Z_{mode}"] / LBF for mode in ("Im", "Is", "IIIs", "IV", "joint")]
    assert loads == pytest.approx([5846, 2305, 1389, 1731, 13201], rel=0.005)
    assert found["Fem"] * INCH**2 / LBF == pytest.approx(3551, rel=0.005)
    assert found["Cg"] == pytest.approx(0.99, abs=0.005)


@pytest.mark.parametrize(
    ("gravity", "size", "load"), [(0.5, 0.5, 378), (0.42, 0.375, 235), (0.55, 0.75, 592), (0.5, 0.375, 305)]
)
def test_nds_table_12_2a(gravity, size, load):
    found = values(fastener="lag_screw", diameter=size * INCH, main_gravity=gravity, withdrawal_load=100)
    assert found["W"] * INCH / LBF == pytest.approx(load, abs=0.6)


@pytest.mark.parametrize(
    "row",
    [
        "5 10 2 .98",
        "5 10 3 .92",
        "5 10 4 .84",
        "5 10 8 .55",
        "12 24 6 .81",
        "64 128 12 .82",
        "28 56 5 .93",
        "5 5 4 .91",
        "5 5 12 .45",
        "20 20 9 .82",
        "40 40 10 .87",
        "64 64 7 .96",
    ],
)
def test_nds_table_11_3_6a(row):
    side, main, count, factor = map(float, row.split())
    joint = {
        "diameter": INCH,
        "spacing": 4 * INCH,
        "per_row": count,
        "side_depth": side * INCH / 2,
        "main_depth": main * INCH / 2,
    }
    known = values(**joint, **both(length=2 * INCH, E="1400000 psi"))["Cg"]
    assert known == pytest.approx(factor, abs=0.006)
    assert values(**joint, **both(length=2 * INCH))["Cg"] < known


def test_nds_appendix_e_7():
    found = values(
        diameter=12.7,
        method="dti",
        per_row=3,
        spacing=50.8,
        side_length=38.1,
        side_depth=88.9,
        side_end=88.9,
        side_Ft="788 psi",
        side_Fv="150 psi",
    )
    assert [found["side_net_section"] / LBF, found["side_row_tear_out"] / LBF] == pytest.approx([3470, 1350], rel=0.002)
