"""The check against the lecture notes and against the reference calculation."""

import pytest

from tests.kayu.beams import CHECK, TOP_BOTTOM, point, random_beam, ratios, run, uniform, values
from tests.kayu.reference_beam import reference

KG = 9.80665
KG_CM, KG_PER_CM, KG_PER_CM2, CM4 = KG * 10, KG / 10, KG / 100, 1e4
NOTES_BEAM = {
    "timber_class": "II",
    "timber_grade": "A",
    "width": "8 cm",
    "depth": "12 cm",
    "plate_position": "sides",
    "plate_width": "6 cm",
    "plate_thickness": "0.3 cm",
    "span": "300 cm",
    "self_weight": False,
    "loads": [uniform("1.5 kg/cm")],
}
SEEDS = range(250)


def assert_figures(sheet, **expected):
    """The notes print four or five digits."""
    assert {name: sheet.values[name].value for name in expected} == pytest.approx(expected, rel=3e-4)


def test_examples_1_and_3_pass_every_stress_but_deflect_too_far():
    sheet = run(NOTES_BEAM)
    assert_figures(
        sheet,
        n=21,
        I_timber=1152 * CM4,
        I_steel=10.8 * CM4,
        I=1378.8 * CM4,
        M_max=16875 * KG_CM,
        V_max=225 * KG,
        sigma_timber=73.43 * KG_PER_CM2,
        sigma_steel=771.05 * KG_PER_CM2,
        tau_timber_transformed=2.203 * KG_PER_CM2,
        M_timber=14099.18 * KG_CM,
        M_steel=2775.83 * KG_CM,
        V_timber=187.99 * KG,
        V_steel=37.01 * KG,
        tau_timber_shared=2.937 * KG_PER_CM2,
        tau_steel_shared=15.42 * KG_PER_CM2,
        deflection=11.474,
    )
    expected = {"timber_bending": 0.7343, "steel_bending": 0.4819, "timber_shear": 0.2448, "deflection": 1.1474}
    assert {name: ratios(sheet)[name] for name in expected} == pytest.approx(expected, rel=3e-4)
    assert [name for name, verdict in sheet.verdicts.items() if verdict.status != "pass"] == ["deflection"]
    assert sheet.status == "fail"


def test_example_2_with_top_and_bottom_plates_and_an_overhang():
    loads = [point("200 kg", "150 cm"), uniform("1 kg/cm", "300 cm", "375 cm")]
    sheet = run(NOTES_BEAM | TOP_BOTTOM, overhang_right="75 cm", loads=loads)
    assert_figures(
        sheet,
        I_steel=136.188 * CM4,
        I=4011.948 * CM4,
        R_left=90.625 * KG,
        R_right=184.375 * KG,
        V_max=109.375 * KG,
        M_max=13593.75 * KG_CM,
        sigma_timber=20.33 * KG_PER_CM2,
        sigma_steel=448.27 * KG_PER_CM2,
        tau_timber_transformed=1.283 * KG_PER_CM2,
    )
    assert sheet.status == "pass"


def test_bare_timber_governs_with_plates_over_the_middle_half():
    assert_figures(
        run(NOTES_BEAM | TOP_BOTTOM, plate_from="75 cm", plate_to="225 cm"),
        I=4011.95 * CM4,
        R_left=225 * KG,
        R_right=225 * KG,
        M_max=16875 * KG_CM,
        sigma_timber=65.915 * KG_PER_CM2,
        sigma_bare=65.915 * KG_PER_CM2,
        sigma_steel=556.478 * KG_PER_CM2,
        deflection=5.53396,
    )


def test_example_1_in_si_units():
    sheet = run(NOTES_BEAM, width="80 mm", depth="0.12 m", span="3 m", loads=[uniform("1.471 kN/m")])
    assert_figures(sheet, sigma_timber=7.2014)


def test_of_the_examples_on_offer_only_the_first_of_the_notes_fails():
    assert [CHECK.run(example.document).status for example in CHECK.examples] == ["pass", "fail", "pass", "pass"]


@pytest.mark.parametrize("seed", SEEDS)
def test_random_beam_agrees_with_the_reference(seed):
    beam = random_beam(seed)
    sheet, expected = run(beam), reference(beam)
    assert values(sheet) == pytest.approx(expected.values, rel=1e-5, abs=1e-8)
    assert ratios(sheet) == pytest.approx(expected.ratios, rel=1e-5, abs=1e-8)
    statuses = {name: "pass" if ratio <= 1 + 1e-7 else "fail" for name, ratio in expected.ratios.items()}
    statuses |= dict.fromkeys(expected.outside, "outside")
    assert {name: verdict.status for name, verdict in sheet.verdicts.items()} == statuses
    assert sheet.status == expected.status


def test_the_random_beams_both_pass_and_fail_each_verdict():
    seen = {(name, each.status) for seed in SEEDS for name, each in run(random_beam(seed)).verdicts.items()}
    passing, failing = ({name for name, status in seen if status == wanted} for wanted in ("pass", "fail"))
    # Timber gives way long before steel shears, so a test of its own fails that verdict.
    assert passing - failing <= {"steel_shear"}
    assert failing <= passing
    assert {name for name, status in seen if status == "outside"} == {"uplift", "beam_theory"}
