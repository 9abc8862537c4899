"""Published examples. Those in US units differ where SNI rounds a constant: 0.17√f′c is 2.4 % above 2√f′c in psi."""

import math

import pytest

from tests.beton.beam.beams import not_passing, run, value

INCH, KIP = 25.4, 4448.2216
KIP_FT, PSI = 12 * INCH * KIP, KIP / 1000 / INCH**2
SNI_VC = 0.17 / (2 * math.sqrt(PSI))


def us(width, depth, fc, bars, forces, **more):
    layers = [{"depth": f"{at} in", "area": f"{area} in2"} for at, area in bars]
    sizes = {"width": f"{width} in", "depth": f"{depth} in", "fc": f"{fc} psi", "fy": "60 ksi"}
    return run(sizes, layers=layers, forces=[forces], **more)


def test_wight_transition_zone():
    sheet = us(12, 20, 4000, [(17.5, 4)], {"Mux": "200 kip.ft"})
    assert [value(sheet, "Mn"), value(sheet, "phi_Mn")] == pytest.approx([291 * KIP_FT, 253 * KIP_FT], rel=0.01)


@pytest.mark.parametrize(
    ("section", "moment", "expected"),
    [
        ((12, 20, 4350, [(17.56, 2.872)]), 201.88, (3.88, 4.67, 0.0083, 0.702)),
        ((16, 24, 4000, [(21.44, 3.16)]), 280, (3.48, 4.1, 0.0127, 1.143)),
    ],
)
def test_structurepoint_flexure(section, moment, expected):
    sheet = us(*section, {"Mux": f"{moment} kip.ft"})
    a, c, strain, least = expected
    assert sheet.verdicts["flexure"].ratio == pytest.approx(1, rel=0.003)
    assert [value(sheet, name) for name in ("a", "c", "eps_t")] == pytest.approx(
        [a * INCH, c * INCH, strain], rel=0.006
    )
    assert value(sheet, "As_min") == pytest.approx(least * INCH**2 * 1.4 / (200 * PSI), rel=0.002)


def test_structurepoint_simple_beam_shear():
    sheet = us(12, 20, 4350, [(17.56, 3)], {"Vu": "28.52 kip"}, stirrups="D9.506-210.8")
    gain = 20.85 * (SNI_VC - 1)
    assert 0.75 * value(sheet, "Vc") == pytest.approx(20.85 * SNI_VC * KIP, rel=0.001)
    assert value(sheet, "phi_Vn") == pytest.approx((41.79 + gain) * KIP, rel=0.002)
    assert value(sheet, "Vs_required") == pytest.approx((10.23 - gain / 0.75) * KIP, rel=0.002)
    assert value(sheet, "Av_s_required") == pytest.approx(0.0097 * (1 - gain / 0.75 / 10.23) * INCH, rel=0.005)
    assert value(sheet, "Vs_max") == pytest.approx(111.19 * KIP, rel=0.007)
    assert value(sheet, "Av_s_min") == pytest.approx(0.01 * INCH * 0.35 / (50 * PSI), rel=0.001)
    assert value(sheet, "s_max") == pytest.approx(8.78 * INCH)


def test_structurepoint_cantilever_shear():
    sheet = us(16, 24, 4000, [(2.56, 3.16)], {"Mux": "-280 kip.ft", "Vu": "33.6 kip"}, stirrups="D10-200")
    assert 0.75 * value(sheet, "Vc") == pytest.approx(32.54 * SNI_VC * KIP, rel=0.001)
    assert value(sheet, "Vs_max") == pytest.approx(173.53 * KIP, rel=0.007)
    assert value(sheet, "Av_s_min") == pytest.approx(0.0133 * INCH * 0.35 / (50 * PSI), rel=0.003)
    assert value(sheet, "s_max") == pytest.approx(10.72 * INCH)


def test_csi_flexure_and_shear():
    sheet = us(10, 16, 4000, [(13.5, 2.37)], {"Mux": "1460.4 kip.in", "Vu": "37.73 kip"}, stirrups="D10-80")
    assert 0.9 * value(sheet, "Mn") == pytest.approx(1460.4 * KIP * INCH, rel=0.002)
    assert value(sheet, "Av_s_required") == pytest.approx(0.041 * INCH, rel=0.015)


def test_wight_and_macgregor_torsion():
    forces = {"Vu": "57.1 kip", "Tu": "28 kip.ft"}
    sheet = us(14, 24, 3000, [(21.5, 2.5), (2.5, 2.5)], forces, stirrups="D12.7-125", cover="1.5 in")
    expected = {"phi_Tth": 61 * KIP * INCH, "v_u": 326 * PSI, "v_max": 411 * PSI, "At_s": 0.0204 * INCH}
    assert {name: value(sheet, name) for name in expected} == pytest.approx(expected, rel=0.005)
    assert value(sheet, "Al") == pytest.approx(1.26 * INCH**2, rel=0.005)
    assert value(sheet, "Av_s_required") == pytest.approx(0.0334 * INCH, rel=0.02)


def service(dead, live, modulus):
    moments = {"dead_moment": f"{dead} kip.ft", "live_moment": f"{live} kip.ft"}
    return {"deflection": True, "span": "25 ft", "concrete_modulus": f"{modulus} psi", **moments}


def test_structurepoint_deflection():
    sheet = us(12, 20, 4350, [(17.56, 3)], {"Mux": "201.88 kip.ft"}, **service(64.0625, 78.125, 3998500))
    expected = {"kd": 6.37 * INCH, "Icr": 3759 * INCH**4, "Mcr": 32.98 * KIP_FT}
    expected |= {"Ie_dead": 4337 * INCH**4, "Ie_total": 3812 * INCH**4}
    expected |= {"deflection_dead": 0.416 * INCH, "deflection_total": 1.05 * INCH, "deflection_live": 0.634 * INCH}
    assert {name: value(sheet, name) for name in expected} == pytest.approx(expected, rel=0.005)


def test_pca_cracked_inertia_with_top_steel():
    sheet = us(12, 22, 3000, [(2.5, 0.6), (19.5, 1.8)], {"Mux": "60 kip.ft"}, **service(42.6, 0, 3320560))
    expected = {"Ig": 10650 * INCH**4, "Mcr": 33.2 * KIP_FT, "Icr": 3770 * INCH**4, "Ie_dead": 7025 * INCH**4}
    assert {name: value(sheet, name) for name in expected} == pytest.approx(expected, rel=0.01)


def test_fhwa_deck_strip():
    sheet = us(12, 8, 4000, [(5.69, 0.62)], {"Mux": "14 kip.ft"}, **service(8.53, 0, 2e5 / 8 / PSI))
    expected = {"a": 0.91 * INCH, "Mn": 16.22 * KIP_FT, "phi_Mn": 14.6 * KIP_FT}
    expected |= {"kd": 0.315 * 5.69 * INCH, "fs": 32440 * PSI}
    assert {name: value(sheet, name) for name in expected} == pytest.approx(expected, rel=0.005)


def test_sagging_and_hogging():
    bars = [{"bars": "4D19", "depth": "440.5 mm"}, {"bars": "2D16", "depth": "58 mm"}]
    sheet = run(layers=bars, fyt="280 MPa", forces=[{"Mux": "150 kNm", "Vu": "120 kN"}, {"Mux": "-90 kNm"}])
    expected = {"c": 78.0448, "Mn": 1.92697e8, "phi_Mn": 1.73427e8, "phi_Mn_hogging": 6.75712e7, "phi_Vn": 181117}
    assert {name: value(sheet, name) for name in expected} == pytest.approx(expected, rel=1e-4)
    assert sheet.verdicts["flexure"].ratio == pytest.approx(1.33193, rel=1e-4)


def test_tee_with_the_block_in_the_web():
    bars = [{"bars": "4D25", "depth": "490 mm"}, {"bars": "3D25", "depth": "440 mm"}]
    sheet = run(width="250 mm", depth="550 mm", flange_width="750 mm", flange_thickness="65 mm", layers=bars)
    assert [value(sheet, name) for name in ("c", "Mn", "phi_Mn")] == pytest.approx(
        [166.653, 6.00482e8, 5.40433e8], rel=1e-4
    )


def test_over_reinforced():
    bars, forces = [{"bars": "4D29", "depth": "335 mm"}], [{"Mux": "50 kNm"}]
    failed = not_passing(run(width="250 mm", depth="400 mm", fc="20 MPa", layers=bars, stirrups=None, forces=forces))
    assert failed == {"tension_strain": "fail", "bar_spacing": "fail"}
