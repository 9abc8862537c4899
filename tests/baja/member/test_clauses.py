"""Flexure, compression and shear against the plain-float reference, and the properties that the standard has."""

import itertools
import math
import random

import pytest

from apps.baja.checks.member import CHECK
from apps.baja.section_names import find_section
from apps.baja.standards.sni_1729.axial import design_compression
from apps.baja.standards.sni_1729.flexure import beyond_proportions, design_moment, major_axis, minor_axis_moment
from apps.baja.standards.sni_1729.shear import design_shear
from apps.sheet.expressions import Value
from apps.sheet.sheet import Sheet
from tests.baja.member import reference
from tests.support.printed import assert_lines_agree


def random_sections(seed, count):
    """Rolled, welded and singly symmetric in turn, all within the proportions of chapter F."""
    chance = random.Random(seed)
    while count:
        d, fy = chance.randint(300, 1600), chance.choice([210, 240, 290, 345, 410, 550])
        tw, bc = round(d / chance.uniform(25, 220), 1), round(d * chance.uniform(0.2, 0.7))
        tc = round(bc / chance.uniform(10, 65), 1)
        bt, tt, r = bc, tc, chance.randint(8, 20) if count % 3 == 0 else 0
        if count % 3 == 1:
            bt, tt = round(bc * chance.uniform(0.6, 1.6)), round(tc * chance.uniform(0.6, 1.6), 1)
        section = find_section(f"PL {d}x{bc}/{bt}x{tw}x{tc}/{tt} r{r}")
        if not beyond_proportions(section, Value("F_y", fy)):
            count -= 1
            yield chance, section, (d, tw, bc, tc, bt, tt, r), fy


def moment(axis, lb, cb=1.0):
    return design_moment(Sheet(), axis, Value("L_b", lb), Value("C_b", cb)).value


def test_strengths_match_the_reference_on_every_branch():
    seen = set()
    for chance, section, (d, tw, bc, tc, bt, tt, r), fy in random_sections(1, 400):
        lb, lcx, lcy, lcz = (bc * 10 ** chance.uniform(0.3, 1.9) for _ in range(4))
        cb, sign = chance.uniform(1, 2.3), chance.choice([1, -1])
        lengths = {"Lb": f"{lb} mm", "Lcx": f"{lcx} mm", "Lcy": f"{lcy} mm", "Lcz": f"{lcz} mm"}
        forces = [{"Mux": f"{sign} kNm"}]
        sheet = CHECK.run({"section": section.name, "fy": f"{fy} MPa", "Cb": cb, "forces": forces} | lengths)
        flanges = (bc, tc, bt, tt) if sign > 0 else (bt, tt, bc, tc)
        shape = reference.Shape(d, tw, *flanges, r, section.values.J.value)
        major, branches = reference.major_moment(shape, fy, lb, cb)
        seen |= branches
        expected = {
            "phi_Mny": reference.minor_moment(shape, fy),
            "phi_Pn": reference.compression(shape, fy, lcx, lcy, lcz),
            "phi_Vn": reference.shear(shape, fy),
        }
        assert {name: sheet.values[name].value for name in expected} == pytest.approx(expected, rel=1e-4), section.name
        assert sheet.values["phi_Mnx"].value == pytest.approx(major, rel=1e-3), section.name
        if chance.random() < 0.03:
            assert_lines_agree(sheet, "en", "kgf")
    kinds = ("braced", "inelastic", "elastic", "compact", "noncompact", "slender")
    assert seen == set(itertools.product(("F2", "F4", "F5"), kinds))


def test_strength_never_rises_with_length_and_has_no_step():
    for chance, section, _sizes, fy in random_sections(2, 150):
        axis, cb = major_axis(Sheet(), section, Value("F_y", fy)), chance.choice([1, 1.3, 2.3])
        corners = [each.value * (1 + side) for each in (axis.lp, axis.lr) for side in (-1e-9, 1e-9)]
        lengths = sorted([*corners, *(axis.lr.value * step / 8 for step in range(20))])
        moments = [moment(axis, lb, cb) for lb in lengths]
        assert all(after <= before * (1 + 1e-12) for before, after in itertools.pairwise(moments)), section.name
        for before, after in (corners[:2], corners[2:]):
            # The standard rounds the constants of Lr to three digits.
            assert moment(axis, after, cb) == pytest.approx(moment(axis, before, cb), rel=2e-3)


def test_compression_never_rises_with_length():
    for _chance, section, sizes, fy in random_sections(3, 40):
        lengths = [Value("L", sizes[2] * 1.25**step) for step in range(22)]
        forces = [design_compression(Sheet(), section, Value("F_y", fy), *[length] * 3).value for length in lengths]
        assert forces == sorted(forces, reverse=True), section.name


def test_compression_has_no_step_where_buckling_turns_elastic():
    section, fy = find_section("H 300x300x10x15"), Value("F_y", 240)
    corner = math.pi * section.values.ry.value * math.sqrt(2.25 * 200_000 / 240)
    below, above = (
        design_compression(Sheet(), section, fy, *[Value("L", corner + e)] * 3).value for e in (-1e-3, 1e-3)
    )
    assert above == pytest.approx(below, rel=5e-4)
    assert above < below


def strengths(name):
    section, fy = find_section(name), Value("F_y", 200_000 / 25**2)  # so that the root of E/Fy is 25
    own, short = section.values, Value("L", 10)
    return [
        moment(major_axis(Sheet(), section, fy), 0),
        minor_axis_moment(Sheet(), section, fy).value,
        design_compression(Sheet(), section, fy, short, short, short).value,
        design_shear(Sheet(), own.d, own.h, own.tw, fy, is_rolled=section.is_rolled).value,
    ]


@pytest.mark.parametrize(
    ("pattern", "corner"),
    [
        *(("PL {}x300x10x20", 40 + 250 * factor) for factor in (1.49, 1.1 * 5.34**0.5, 3.76, 5.7)),
        ("PL 420x{}x10x10", 500 * 0.38),
        ("PL 420x{}x10x10", 500 * 0.64 * (4 / 40**0.5) ** 0.5),
        ("I 420x{}x10x10 r12", 500 * 0.56),
    ],
)
def test_strength_has_no_step_between_classes(pattern, corner):
    below, above = (strengths(pattern.format(round(corner + side, 4))) for side in (-0.01, 0.01))
    assert above == pytest.approx(below, rel=2e-4)
