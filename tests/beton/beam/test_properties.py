import math
import random

import pytest

from apps.beton.checks.beam import CHECK
from apps.beton.checks.beam.search import suggest_bars
from apps.sheet.blocks import Step
from tests.beton.beam import reference
from tests.beton.beam.beams import PLAIN, run, value
from tests.support.printed import assert_lines_agree


def random_beam(seed):
    chance = random.Random(seed)
    bw, h, fc, fy = chance.uniform(250, 500), chance.uniform(400, 900), chance.uniform(18, 75), chance.uniform(280, 550)
    bf, hf = chance.choice([(bw, 0), (bw * chance.uniform(1.2, 3), chance.uniform(50, 150))])
    bars = [(depth, chance.uniform(0.002, 0.014) * bw * h) for depth in (h - 60, h - 115, 60)]
    axial = chance.choice([0, chance.uniform(0, 0.09) * fc * bw * h, -chance.uniform(0, 0.0015) * fy * bw * h])
    moment = chance.choice([-1, 1]) * 1e8
    document = {"width": f"{bw} mm", "depth": f"{h} mm", "fc": f"{fc} MPa", "fy": f"{fy} MPa", "stirrups": "D10-125"}
    document["layers"] = [{"depth": f"{depth} mm", "area": f"{area} mm2"} for depth, area in bars]
    document["forces"] = [{"Pu": f"{axial} N", "Mux": f"{moment} N.mm", "Vu": "-100 kN", "Tu": "30 kNm"}]
    document |= {"span": "8 m", "deflection": True, "dead_moment": "60 kNm", "live_moment": "40 kNm"}
    if hf:
        document |= {"flange_width": f"{bf} mm", "flange_thickness": f"{hf} mm"}
    return document, (bw, h, bf, hf, bars, fc), fy, axial, moment


@pytest.mark.parametrize("seed", range(60))
def test_agrees_with_the_reference(seed):
    document, shape, fy, axial, moment = random_beam(seed)
    bw, h, bf, hf, bars, fc = shape
    sheet = run(document)
    assert sheet.verdicts["flexure"].capacity.value == pytest.approx(
        reference.design_moment(*shape, fy, axial, moment < 0), rel=1e-3
    )
    d = h - 60 if moment < 0 else sum(depth * area for depth, area in bars[:2]) / (bars[0][1] + bars[1][1])
    strength = reference.design_shear(bw, d, bw * h + (bf - bw) * hf, fc, fy, 50 * math.pi / 125, axial)
    assert sheet.verdicts["shear"].ratio == pytest.approx(1e5 / strength)
    assert value(sheet, "Icr") == pytest.approx(reference.cracked_inertia(*shape), rel=1e-4)


@pytest.mark.parametrize("seed", range(12))
def test_every_solution_is_in_equilibrium_and_prints_true(seed):
    document, *_rest = random_beam(seed)
    sheet = run(document, srpmk=True, clear_span="7 m", gravity_shear="90 kN")
    steps = [block for block in sheet.blocks() if isinstance(block, Step) and block.result.symbol in ("ΣF", "Q")]
    assert len(steps) >= 5
    for step in steps:
        assert [step.result.value] == pytest.approx([each.value for each in step.label.parameters.values()], rel=1e-4)
    assert_lines_agree(sheet)


@pytest.mark.parametrize("seed", range(15))
def test_a_flipped_section_swaps_sagging_and_hogging(seed):
    document, (_bw, h, _bf, _hf, bars, _fc), _fy, _axial, moment = random_beam(seed)
    document |= {"flange_width": None, "flange_thickness": None}
    layers = [{"depth": f"{h - depth} mm", "area": f"{area} mm2"} for depth, area in bars]
    upright = run(document)
    flipped = run(document, layers=layers, forces=[document["forces"][0] | {"Mux": f"{-moment} N.mm"}])
    assert value(flipped, "phi_Mn") == pytest.approx(value(upright, "phi_Mn_hogging"))
    assert value(flipped, "phi_Mn_hogging") == pytest.approx(value(upright, "phi_Mn"))
    for name in ("flexure", "shear", "torsion"):
        assert flipped.verdicts[name].ratio == pytest.approx(upright.verdicts[name].ratio)


def random_rows(chance, count):
    limits = {"Pu": (60, "kN"), "Mux": (220, "kNm"), "Vu": (220, "kN"), "Tu": (25, "kNm")}
    return [
        {key: f"{chance.uniform(-size, size):.1f} {unit}" for key, (size, unit) in limits.items()}
        for _row in range(count)
    ]


def test_many_rows_give_the_worst_of_the_single_rows():
    rows = random_rows(random.Random(1), 15)
    together, alone = run(forces=rows), [run(forces=[row]).verdicts for row in rows]
    for name in ("flexure", "shear", "torsion_section", "torsion_steel_top", "stirrup_spacing", "tension_strain"):
        assert together.verdicts[name].ratio == pytest.approx(
            max(each[name].ratio or 0 for each in alone if name in each)
        )


@pytest.mark.parametrize("seed", range(4))
def test_suggested_bars_pass(seed):
    chance = random.Random(seed)
    document = PLAIN | {"width": "400 mm", "depth": f"{chance.choice([600, 700, 1000])} mm"}
    document |= {"forces": random_rows(chance, 12 if seed == 0 else 2), "span": "7 m", "clear_span": "6.5 m"}
    document |= {"deflection": True, "dead_moment": "70 kNm", "live_moment": "40 kNm"}
    if seed % 2:
        document |= {"srpmk": True, "gravity_shear": "100 kN"}
    suggestions = suggest_bars(CHECK.understand(document).given).suggestions
    assert suggestions
    assert [run(document, **each.changes).status for each in suggestions] == ["pass"] * len(suggestions)


@pytest.mark.parametrize("forces", [{"Mux": "2000 kNm"}, {"Vu": "2000 kN"}, {"Muy": "1 kNm"}, {"Tu": "200 kNm"}])
def test_no_suggestion_where_no_bars_can_pass(forces):
    advice = suggest_bars(CHECK.understand(PLAIN | {"forces": [forces]}).given)
    assert not advice.suggestions
    assert advice.remark
