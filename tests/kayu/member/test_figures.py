"""Figures worked out here from the stress equations, for grade E18."""

import math
import random

import numpy as np
import pytest

from apps.kayu.checks.member import CHECK
from apps.kayu.standards.sni_7973.combinations import duration_of
from apps.sheet.reading import InvalidInput
from tests.support.printed import assert_lines_agree

# In DFBK, dry, with a time factor of 0.8.
FB, FT, FC, FV = 17.3 * 2.54 * 0.68, 15.3 * 2.7 * 0.64, 15.3 * 2.4 * 0.72, 2.04 * 2.88 * 0.6
FC_PERP, EMIN = 4.07 * 1.67 * 0.9, 9000 * 1.76 * 0.85
AREA, SX, SY, IX, IY = 9000, 225_000, 90_000, 16_875_000, 2_700_000
SECTION = {"grade": "E18", "width": "60 mm", "depth": "150 mm"}
SPAN = SECTION | {"simple_span": True, "span": "3 m", "dead": "0.4 kN/m", "live": "1 kN/m"}
HELD = {"edge_held": True}
COLUMN = {"Lcx": "3 m", "Lcy": "1.5 m"}
DEAD = 0.4 + 8e-6 * AREA
FACTORED = 1.2 * DEAD + 1.6


def with_row(given, combination="1.2D+1.6L", **forces):
    row = {key: f"{value} {'kNm' if key[0] == 'M' else 'kN'}" for key, value in forces.items()}
    return CHECK.run(SECTION | given | {"forces": [row | {"combination": combination}]})


def ratios(sheet, *names):
    return [sheet.verdicts[name].ratio for name in names]


def stability(ratio, c):
    """The smaller root of Ylinen's equation."""
    return min(np.roots([c, -1 - ratio, ratio]))


@pytest.mark.parametrize(
    ("changes", "length", "factor"),
    [
        ({}, 50, 1),
        ({"runs_past": True}, 50, 59.5 / 50),
        ({"runs_past": True, "bearing_length": "160 mm"}, 160, 1),
        ({"wet": True}, 50, 0.67),
    ],
)
def test_bearing(changes, length, factor):
    expected = FACTORED * 1500 / (60 * length) / (FC_PERP * factor)
    assert ratios(CHECK.run(SPAN | changes), "bearing") == pytest.approx([expected])


def test_purlin():
    sheet = CHECK.run(SPAN | {"slope": "25 deg"})
    cos, sin, moment = math.cos(math.radians(25)), math.sin(math.radians(25)), FACTORED * 3000**2 / 8
    buckling = 1.2 * EMIN * 60**2 / ((1.63 * 3000 + 450) * 150)
    strong, weak = moment * cos / SX, moment * sin / SY
    combined = strong / (FB * stability(buckling / FB, 0.95)) + weak / (FB * (1 - (strong / buckling) ** 2))
    sag = 5 * 3000**4 / (384 * 18_000) * math.hypot(cos / IX, sin / IY)
    expected = [combined, sag / (3000 / 360), sag * (1.5 * DEAD + 1) / 12.5]
    assert ratios(sheet, "combined", "deflection_live", "deflection_long_term") == pytest.approx(expected)
    assert any("cleats" in line.source for line in sheet.not_checked)


@pytest.mark.parametrize("seed", range(6))
def test_point_loads_against_a_fine_grid(seed):
    pick = random.Random(seed)
    loads = [(pick.randint(0, 30) * 100, pick.randint(0, 900), pick.randint(0, 3000)) for _ in range(seed + 1)]
    rows = [{"at": f"{at} mm", "dead": f"{dead} N", "live": f"{live} N"} for at, dead, live in loads]
    sheet = CHECK.run(SPAN | HELD | {"point_loads": rows})
    x = np.arange(3001.0)

    def moments(on_dead, on_live):
        found = (on_dead * DEAD + on_live) * x * (3000 - x) / 2
        for at, dead, live in loads:
            found += (on_dead * dead + on_live * live) * np.minimum(x * (3000 - at), at * (3000 - x)) / 3000
        return found

    slope = np.cumsum(moments(0, 1)) / (18_000 * IX)
    curve = np.cumsum(slope) - slope
    sag = max(curve[-1] * x / 3000 - curve)
    right = sum((1.2 * dead + 1.6 * live) * at / 3000 for at, dead, live in loads)
    reaction = FACTORED * 1500 + max(right, sum(1.2 * dead + 1.6 * live for _at, dead, live in loads) - right)
    expected = [max(moments(1.2, 1.6)) / SX / FB, 1.5 * reaction / AREA / FV, sag * 360 / 3000]
    assert ratios(sheet, "bending_x", "shear", "deflection_live") == pytest.approx(expected, rel=1e-5)
    printed = {block.result.symbol: block.result.value for block in sheet.blocks() if hasattr(block, "result")}
    assert printed["ΣW"] == pytest.approx(printed["R_A"] + printed["R_B"])
    assert 0.97 * sag < printed["Δ_L,m"] < 1.0001 * sag
    assert assert_lines_agree(sheet) > 10


def test_wet_beam_column():
    sheet = with_row(COLUMN | {"wet": True, "unbraced_length": "3 m"}, Pu=30, Mux=2, Muy=0.3, Vu=4)
    emin, fb, fc = 0.9 * EMIN, 0.85 * FB, 0.8 * FC
    about_x, about_y, lateral = 0.822 * emin / 20**2, 0.822 * emin / 25**2, 1.2 * emin * 60**2 / (5520 * 150)
    axial, strong, weak = 30e3 / AREA, 2e6 / SX, 0.3e6 / SY
    combined = (
        (axial / (fc * stability(about_y / fc, 0.8))) ** 2
        + strong / (fb * stability(lateral / fb, 0.95) * (1 - axial / about_x))
        + weak / (fb * (1 - axial / about_y - (strong / lateral) ** 2))
    )
    assert ratios(sheet, "combined", "shear") == pytest.approx([combined, 6000 / AREA / (0.97 * FV)])


def test_wet_timber_creeps_more():
    sag = CHECK.run(SPAN | {"wet": True}).values["deflection"].value
    assert sag == pytest.approx(5 * (2 * DEAD + 1) * 3000**4 / (384 * 0.9 * 18_000 * IX))


@pytest.mark.parametrize(
    ("changes", "resistance"),
    [
        ({"repetitive": True}, 1.15 * FB * SX),
        ({"wet": True, "grade": "E10"}, 7.9 / 17.3 * FB * SX),
        ({"wet": True, "grade": "E10", "CF": 1.2}, 0.85 * 1.2 * 7.9 / 17.3 * FB * SX),
        ({"depth": "305 mm"}, FB * 10 * 305**2),
        ({"depth": "400 mm"}, (305 / 400) ** (1 / 9) * FB * 10 * 400**2),
        ({"method": "dti", "temperature": "warm"}, 0.8 * 17.3 * SX),
    ],
)
def test_factors_in_bending(changes, resistance):
    assert with_row(HELD | changes, Mux=1).values["phi_Mnx"].value == pytest.approx(resistance)


def test_net_area():
    cut = {"net_area": "6000 mm2", "Lcx": "0.3 m", "Lcy": "0.3 m"}
    assert ratios(with_row(cut, Pu=-50, Vu=4), "tension", "shear") == pytest.approx([50 / 6 / FT, 1 / FV])
    assert ratios(with_row(cut, Pu=50), "compression") == pytest.approx([50 / 6 / FC])
    slender = FC * stability(0.822 * EMIN / 25**2 / FC, 0.8) * AREA
    assert with_row(cut | COLUMN, Pu=50).values["phi_Pn"].value == pytest.approx(slender)
    assert with_row(cut | HELD, Mux=1).verdicts["net_bending"].status == "outside"


@pytest.mark.parametrize("pull", [40, 150])
def test_both_edges_under_tension_with_bending(pull):
    sheet = with_row({"Le": "9 m"}, Pu=-pull, Mux=-3)
    tension, bending = pull * 1000 / AREA, 3e6 / SX
    factor = stability(1.2 * EMIN * 60**2 / (9000 * 150) / FB, 0.95)
    expected = [tension / FT + bending / FB, max(bending - tension, 0) / (FB * factor)]
    assert ratios(sheet, "tension_bending", "net_compression") == pytest.approx(expected)
    assert assert_lines_agree(sheet) > 10


@pytest.mark.parametrize(("length", "status"), [(11_200, "pass"), (11_300, "fail")])
def test_beam_slenderness_is_at_most_50(length, status):
    sheet = with_row({"width": "30 mm", "depth": "200 mm", "Le": f"{length} mm"}, Mux=0.01)
    assert sheet.values["RB"].value == pytest.approx(math.sqrt(length * 200) / 30)
    assert sheet.status == sheet.verdicts["beam_slenderness"].status == status


@pytest.mark.parametrize(
    ("forces", "title"),
    [
        ({"Mux": 1, "Muy": 0.1}, "Bending about both axes"),
        ({"Pu": 5, "Mux": 1}, "Compression with bending"),
        ({"Pu": 5, "Mux": 1, "Muy": 0.1}, "Compression and bending about both axes"),
    ],
)
def test_the_combined_verdict_names_the_forces_that_act(forces, title):
    assert with_row(COLUMN | HELD, **forces).verdicts["combined"].title.source == title


def test_wind_that_only_accompanies_roof_load_earns_no_higher_time_factor():
    assert with_row(HELD, "1.2D+1.6Lr+0.5W", Mux=7.5).status == "fail"
    assert with_row(HELD, "1.2D+1.0W+L+0.5Lr", Mux=7.5).status == "pass"
    names = {"1.2D+1.6R+0.8W": "roof", "1.2D+1.6L+W": "live", "1.2D+0.5W": "dead", "1.2D+L+0.3Ex-Ey": "earthquake"}
    assert {name: duration_of(name) for name in names} == names
    assert duration_of("D+0.75L+0.45W", method="dti") == "wind"


@pytest.mark.parametrize("shear", [0, 1])
def test_moments_without_a_shear_force_are_listed(shear):
    assert any("no row gives" in line.source for line in with_row(HELD, Mux=1, Vu=shear).not_checked) == (not shear)


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"simple_span": False}, "forces"),
        ({"net_area": "9001 mm2"}, "net_area"),
        (HELD | {"Le": "2 m"}, "edge_held"),
        ({"Le": "1 m", "unbraced_length": "3 m"}, "Le"),
        ({"time_factor": 1.6}, "time_factor"),
        ({"E": "9000 MPa"}, "Emin"),
        ({"E": "9000 MPa", "Emin": "9500 MPa"}, "Emin"),
        ({"Emin": "19000 MPa"}, "Emin"),
        ({"repetitive": True, "width": "120 mm"}, "repetitive"),
        ({"repetitive": True, "width": "20 mm"}, "repetitive"),
        ({"CF": 1.3, "depth": "400 mm"}, "CF"),
        ({"CF": 1.3, "width": "120 mm"}, "CF"),
        ({"Cfu": 1.2, "depth": "60 mm"}, "Cfu"),
        ({"span": "1 m", "bearing_length": "600 mm"}, "bearing_length"),
        ({"point_loads": [{"at": "3.1 m", "live": "1 kN"}]}, "point_loads.0.at"),
    ],
)
def test_refusals(changes, field):
    with pytest.raises(InvalidInput) as refusal:
        CHECK.run(SPAN | changes)
    assert list(refusal.value.errors) == [field]


def test_forces_in_dti_are_not_headed_as_factored():
    titles = [section.title.source for section in with_row(HELD | {"method": "dti"}, Mux=1).inputs]
    assert "Forces: factored in DFBK, service in DTI" in titles
