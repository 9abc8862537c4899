"""The loads on the span, their combinations, and the deflection that they give."""

from collections.abc import Sequence
from typing import NamedTuple

from apps.baja.checks.castellated_beam.input import CastellatedBeam
from apps.mechanics.beam import Beam, LineLoad, Load, PointLoad, Statics, deflection, position, solve
from apps.sheet.blocks import Standard
from apps.sheet.expressions import Expr, Value
from apps.sheet.kinds import LINE_LOAD
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _, compose

SNI_1727 = Standard("SNI 1727:2020")
ROUNDING_OF_CB = 0.005  # tables give two decimals


class Combination(NamedTuple):
    name: Text
    points: list[PointLoad]
    statics: Statics


def point_loads(given: CastellatedBeam, dead: float, live: float) -> list[PointLoad]:
    """Under these factors. A load on a support goes straight into it."""
    span = position(given.span.value)
    loads = [
        PointLoad(position(row.at.value), dead * row.dead.value + live * row.live.value) for row in given.point_loads
    ]
    return [load for load in loads if load.force and 0 < load.at < span]


def statics_of(span: Value, uniform: float, points: Sequence[PointLoad]) -> Statics:
    length = position(span.value)
    loads: list[Load] = [LineLoad(0, length, uniform, uniform), *points]
    return solve(Beam(length, 0, length), loads)


def gradient_factor(given: CastellatedBeam, statics: Statics) -> Value:
    """The Cb that was given, unless no length Lb that holds the largest moment has so much by equation F1-1."""
    if given.Cb.value == 1 or not given.Lb.value or (peak := statics.moment.peak()).value <= 0:
        return given.Cb
    length = given.Lb.value
    first, last = max(peak.at - length, 0), min(peak.at, given.span.value - length)

    def factor(start: float) -> float:
        a, b, c = (statics.moment.after(start + length * share) for share in (0.25, 0.5, 0.75))
        return 12.5 * peak.value / (2.5 * peak.value + 3 * a + 4 * b + 3 * c)

    # The diagram is concave, so the factor is greatest with the length at one end of its range.
    most = max(factor(first), factor(last))
    return given.Cb if given.Cb.value <= most + ROUNDING_OF_CB else Value("C_b", most)


def combine(
    sheet: Sheet, given: CastellatedBeam, dead: Expr, live: Value, *, is_wet: bool = False
) -> list[Combination]:
    """While the slab is wet, the point loads have no live part."""
    combinations = []
    for name, formula, on_dead, on_live in (
        (compose("{dead}$D$", dead=Value("", 1.4)), 1.4 * dead, 1.4, 0.0),
        (compose("{dead}$D$ + {live}$L$", dead=Value("", 1.2), live=Value("", 1.6)), 1.2 * dead + 1.6 * live, 1.2, 1.6),
    ):
        uniform = sheet.step("w_u", formula, LINE_LOAD, _("Uniform load under {name}", name=name), SNI_1727())
        points = point_loads(given, on_dead, 0 if is_wet else on_live)
        combinations.append(Combination(name, points, statics_of(given.span, uniform.value, points)))
    return combinations


def sag_times_rigidity(span: Value, uniform: float, points: Sequence[PointLoad]) -> float:
    if not points:
        return 5 * uniform * span.value**4 / 384
    return deflection(statics_of(span, uniform, points), lambda _x: 1.0).peak().value
