"""AISC's Design Examples, version 16, and two sections worked apart from this code."""

import pytest

from apps.baja.checks.member import CHECK

KIP, INCH = 4448.2216, 25.4
KIP_FT = KIP * 12 * INCH


def american(sizes, **rest):
    keys = ("depth", "width", "web", "flange", "radius")
    section = {key: f"{size} in" for key, size in zip(keys, sizes, strict=False)}
    return {"section": section, "fy": "50 ksi", "fu": "65 ksi", "forces": [{"Mux": "10 kip.ft"}]} | rest


def local(section, grade, length):
    lengths = dict.fromkeys(("Lcx", "Lcy", "Lb"), length)
    return {"section": section, "grade": grade, "forces": [{"Pu": "50 kN", "Mux": "20 kNm"}]} | lengths


CASES = {
    "E.1D": (american((14, 14.5, 0.44, 0.71, 0.6), Lcx="30 ft", Lcy="15 ft"), {"phi_Pn": 927 * KIP}),
    "E.2": (american((17, 8, 0.25, 1), Lcx="15 ft", Lcy="15 ft"), {"phi_Pn": 500 * KIP}),
    "F.1-2B": (
        american((18, 7.5, 0.355, 0.57, 0.402), Lb="140.4 in", Cb=1.01),
        {"Lp": 69.9 * INCH, "Lr": 203 * INCH, "phi_Mnx": 304 * KIP_FT},
    ),
    "F.14": (american((66, 14, 0.5, 2), Lb="150 in", Cb=1.25), {"phi_Mnx": 7880 * KIP_FT, "phi_Vn": 440 * KIP}),
    "H.1B": (
        american(
            (14.2, 14.6, 0.485, 0.78, 0.6),
            **dict.fromkeys(("Lcx", "Lcy", "Lb"), "14 ft"),
            forces=[{"Pu": "400 kip", "Mux": "250 kip.ft", "Muy": "80 kip.ft"}],
        ),
        {"phi_Pn": 1130 * KIP, "phi_Mnx": 642 * KIP_FT, "phi_Mny": 311 * KIP_FT, "interaction": 0.93},
    ),
    "H.3": (
        american(
            (14.3, 10.1, 0.51, 0.855, 0.595),
            Lb="30 ft",
            Cb=1.41,
            forces=[{"Pu": "-174 kip", "Mux": "192 kip.ft", "Muy": "67.6 kip.ft"}],
        ),
        {"phi_Tn": 1080 * KIP, "phi_Mnx": 492 * KIP_FT, "phi_Mny": 168 * KIP_FT, "interaction": 0.873},
    ),
    "welded": (
        local("WF 700.600.18.34", "BJ 50", "15 m"),
        {"A": 52176, "Lp": 7080.08, "Lr": 23208.9, "phi_Pn": 7.55159e6, "phi_Mnx": 3.3013e9},
    ),
    "rolled": (
        local("WF 400x200x8x13", "BJ 37", "5 m"),
        {"A": 8411.75, "Lp": 2308.22, "Lr": 7087.88, "phi_Pn": 980943, "phi_Mnx": 2.26062e8},
    ),
}


@pytest.mark.parametrize(("document", "expected"), CASES.values(), ids=CASES)
def test_published_figures(document, expected):
    sheet = CHECK.run(document)
    found = {
        name: sheet.verdicts[name].ratio if name == "interaction" else sheet.values[name].value for name in expected
    }
    assert found == pytest.approx(expected, rel=0.01)


def test_the_shipped_examples_pass():
    assert {CHECK.run(example.document).status for example in CHECK.examples} == {"pass"}
