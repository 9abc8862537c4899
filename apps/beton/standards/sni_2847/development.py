"""Sections 25.4 and 25.5: development and lap lengths of uncoated deformed bars, with no factor that shortens them."""

from typing import NamedTuple

from apps.beton.standards.sni_2847 import SNI_2847
from apps.sheet.expressions import Expr, Value, greatest
from apps.sheet.kinds import LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

TOP_BAR_FACTOR = 1.3
FRESH_CONCRETE = 300  # mm cast below a bar that make it a top bar
LARGEST_SMALL_BAR = 19
LARGEST_LAPPED_BAR = 36
# By whether spacing and cover are ample: the divisor for small bars, and for large ones.
DIVISORS = {True: (2.1, 1.7), False: (1.4, 1.1)}


class Lengths(NamedTuple):
    straight: Value
    hooked: Value
    compression: Value
    lap_a: Value | None
    lap_b: Value | None


def bar_lengths(sheet: Sheet, db: Value, fy: Value, root: Expr, top_factor: Value, *, is_ample: bool) -> Lengths:
    divisor = DIVISORS[is_ample][db.value > LARGEST_SMALL_BAR]
    basic = fy * top_factor * db / (divisor * root)
    label = _("Straight bar in tension")
    straight = sheet.step("l_d", greatest(basic, 300), LENGTH, label, SNI_2847("25.4.2.2"), name="ld")
    formula = greatest(0.24 * fy * db / root, 8 * db, 150)
    hooked = sheet.step("l_dh", formula, LENGTH, _("Standard hook in tension"), SNI_2847("25.4.3.1"), name="ldh")
    formula = greatest(0.24 * fy * db / root, 0.043 * fy * db, 200)
    compression = sheet.step("l_dc", formula, LENGTH, _("Bar in compression"), SNI_2847("25.4.9.2"), name="ldc")
    if db.value > LARGEST_LAPPED_BAR:
        return Lengths(straight, hooked, compression, None, None)
    clause = SNI_2847("25.5.2.1")
    lap_a = sheet.step("l_st,A", straight, LENGTH, _("Tension lap, class A"), clause, name="lap_A")
    formula = greatest(1.3 * basic, 300)
    lap_b = sheet.step("l_st,B", formula, LENGTH, _("Tension lap, class B"), clause, name="lap_B")
    return Lengths(straight, hooked, compression, lap_a, lap_b)
