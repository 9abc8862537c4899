import random

import numpy as np
import pytest

from apps.mechanics.piecewise import Piecewise, crossings, derivative, evaluate, integral

# An arch that peaks at (1, 1), a jump at x = 2, then a line from -3 to 1.
ARCH_AND_LINE = Piecewise([0, 2, 6], [(0, 2, -1), (-3, 1)])


def test_polynomials_have_their_constant_term_first():
    assert evaluate((1, 2, 3), 2) == 17
    assert derivative((1, 2, 3)) == (2, 6)
    assert integral((2, 6), 1) == (1, 2, 3)
    assert integral((2, 6), 1, -2) == (1, -4, -6)


@pytest.mark.parametrize("seed", range(25))
def test_crossings_are_the_roots_within_the_length(seed):
    rng = random.Random(seed)
    length = 10 ** rng.uniform(-2, 5)
    roots = sorted(rng.uniform(-0.3, 1.3) * length for _ in range(1 + seed % 5))
    polynomial = tuple(np.polynomial.polynomial.polyfromroots(roots) * rng.choice([-1, 1]) * 10 ** rng.uniform(-15, 5))
    assert crossings(polynomial, length) == pytest.approx([root for root in roots if 0 < root < length], rel=1e-8)


@pytest.mark.parametrize("polynomial", [(), (0, 0, 0), (3,), (1, 0, 1), (1, -2, 1), (-5, 1)])
def test_no_crossing_without_a_change_of_sign(polynomial):
    assert crossings(polynomial, 4) == []


def test_a_crossing_with_no_slope_is_found():
    assert crossings((-1, 3, -3, 1), 2) == pytest.approx([1], abs=1e-5)


@pytest.mark.parametrize(("x", "before", "after"), [(0, 0, 0), (1, 1, 1), (2, 0, -3), (6, 1, 1)])
def test_values_on_either_side_of_a_place(x, before, after):
    assert (ARCH_AND_LINE.before(x), ARCH_AND_LINE.after(x)) == (before, after)


def test_candidates_are_ends_and_turning_points_in_order():
    assert ARCH_AND_LINE.candidates() == [(0, 0), (1, 1), (2, 0), (2, -3), (6, 1)]


@pytest.mark.parametrize(
    ("stretches", "peak"),
    [(None, (2, -3)), ([(0, 2)], (1, 1)), ([(0, 0.5)], (0.5, 0.75)), ([(0, 1), (3, 4)], (3, -2)), ([(4, 6)], (4, -1))],
)
def test_the_peak_keeps_its_sign_and_stays_within_its_stretches(stretches, peak):
    assert ARCH_AND_LINE.peak(stretches) == peak


def test_round_off_is_zero_and_does_not_break_a_tie():
    line = Piecewise([0, 1, 2, 3], [(1e-10,), (1,), (1 + 1e-10,)], noise=1e-9)
    assert (line.after(0), line.peak().at) == (0, 1)


def test_a_coarse_outline_keeps_jumps_and_extremes():
    assert ARCH_AND_LINE.outline(points=2) == [(0, 0), (1, 1), (2, 0), (2, -3), (6, 1)]
    assert ARCH_AND_LINE.outline(stretch=(3, 5)) == [(3, -2), (5, 0)]


def test_a_fine_outline_lies_on_the_curve():
    outline = ARCH_AND_LINE.outline(points=20, stretch=(0, 2))
    assert len(outline) > 20
    assert [y for _, y in outline] == pytest.approx([x * (2 - x) for x, _ in outline])
