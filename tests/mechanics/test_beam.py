"""The beam solver against the closed forms of the handbooks."""

import pytest

from apps.mechanics.beam import Beam, LineLoad, PointLoad, deflection, position, solve, unit_load_integral

L, A, EI, P, W = 4000.0, 1000.0, 2e12, 5000.0, 3.0
SIMPLE, OVERHUNG = Beam(L, 0.0, L), Beam(L + A, 0.0, L)
TRIANGLE_PEAK = (1 - (8 / 15) ** 0.5) ** 0.5


def close_to(*numbers):
    return pytest.approx(numbers, rel=1e-9, abs=1e-9)


@pytest.mark.parametrize(
    ("beam", "load", "reactions", "moment", "sag"),
    [
        (SIMPLE, LineLoad(0, L, W, W), (W * L / 2,) * 2, (L / 2, W * L**2 / 8), (L / 2, 5 * W * L**4 / 384)),
        (SIMPLE, PointLoad(L / 2, -P), (-P / 2,) * 2, (L / 2, -P * L / 4), (L / 2, -P * L**3 / 48)),
        (
            SIMPLE,
            PointLoad(L - A, P),
            (P * A / L, P * (L - A) / L),
            (L - A, P * A * (L - A) / L),
            (((L**2 - A**2) / 3) ** 0.5, P * A * (L**2 - A**2) ** 1.5 / (9 * 3**0.5 * L)),
        ),
        (
            SIMPLE,
            LineLoad(0, L, 0, W),
            (W * L / 6, W * L / 3),
            (L / 3**0.5, W * L**2 / (9 * 3**0.5)),
            (TRIANGLE_PEAK * L, W * L**4 * TRIANGLE_PEAK * (7 - 10 * TRIANGLE_PEAK**2 + 3 * TRIANGLE_PEAK**4) / 360),
        ),
        (
            SIMPLE,
            LineLoad(L / 4, 3 * L / 4, W, W),
            (W * L / 4,) * 2,
            (L / 2, 3 * W * L**2 / 32),
            (L / 2, 19 * W * L**4 / 2048),
        ),
        (OVERHUNG, PointLoad(L + A, P), (-P * A / L, P * (L + A) / L), (L, -P * A), (L + A, P * A**2 * (L + A) / 3)),
        (
            Beam(L + A, A, L + A),
            LineLoad(0, A, W, W),
            (W * A * (1 + A / (2 * L)), -W * A**2 / (2 * L)),
            (A, -W * A**2 / 2),
            (0, W * A**3 * (4 * L + 3 * A) / 24),
        ),
    ],
    ids=["uniform", "upward", "off centre", "triangle", "middle half", "right tip", "left overhang"],
)
def test_handbook_case(beam, load, reactions, moment, sag):
    statics = solve(beam, [load])
    line = deflection(statics, lambda _: EI)
    assert statics.reactions == close_to(*reactions)
    assert tuple(statics.moment.peak()) == close_to(*moment)
    assert tuple(line.peak()) == close_to(sag[0], sag[1] / EI)
    assert (line.after(beam.left), line.before(beam.right)) == (0, 0)
    assert unit_load_integral(statics, sag[0], [(0, beam.length)]) == pytest.approx(sag[1], rel=1e-9)


def test_a_tip_load_lifts_the_span():
    line = deflection(solve(OVERHUNG, [PointLoad(L + A, P)]), lambda _: EI)
    assert tuple(line.peak([(0, L)])) == close_to(L / 3**0.5, -P * A * L**2 / (9 * 3**0.5 * EI))


def test_shear_jumps_at_a_point_load():
    shear = solve(SIMPLE, [PointLoad(A, P)]).shear
    assert (shear.before(A), shear.after(A)) == close_to(0.75 * P, -0.25 * P)


def test_a_load_over_a_support_bends_nothing():
    statics = solve(OVERHUNG, [PointLoad(L, P)])
    assert statics.reactions == close_to(0, P)
    assert (statics.shear.peak().value, statics.moment.peak().value, statics.point_forces) == (0, 0, {})


def test_overlapping_line_loads_add_up():
    statics = solve(SIMPLE, [LineLoad(0, L, 0, W), LineLoad(0, A, W, 0.75 * W), LineLoad(A, L, 0.75 * W, 0)])
    assert (statics.intensity.after(500), statics.intensity.after(3000)) == close_to(W, W)
    assert tuple(statics.moment.peak()) == close_to(L / 2, W * L**2 / 8)


def test_a_load_that_changes_sign_is_a_pure_couple():
    assert solve(SIMPLE, [LineLoad(0, L, -W, W)]).reactions == close_to(-W * L / 6, W * L / 6)


def test_a_middle_half_twice_as_stiff():
    statics = solve(SIMPLE, [PointLoad(L / 2, P)], (L / 4, 3 * L / 4))
    line = deflection(statics, lambda x: 2 * EI if L / 4 < x < 3 * L / 4 else EI)
    assert tuple(line.peak()) == close_to(L / 2, 3 * P * L**3 / (256 * EI))
    assert unit_load_integral(statics, L / 2, [(0, L / 4), (3 * L / 4, L)]) == pytest.approx(P * L**3 / 384)


def test_a_place_is_the_same_in_any_unit():
    assert 1.1 * 3 * 1000 != 330 * 10
    assert position(1.1 * 3 * 1000) == position(330 * 10)
