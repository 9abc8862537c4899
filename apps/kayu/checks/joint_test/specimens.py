"""The specimens' results: the first worked in full, all in a table, and their statistics."""

import math
from collections.abc import Callable
from functools import partial

from apps.kayu.checks.joint_test.curves import HIGH, LOW, OFFSET, Curve, starts_again
from apps.kayu.checks.joint_test.paper import PAPER
from apps.kayu.checks.joint_test.plots import STIFFNESS, all_curves, construction
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import AREA, FORCE, PERCENT, SMALL_LENGTH, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, compose, joined

WORK = Kind("N.mm", "kg.cm")

# The exported name, the symbol, the kind, and the number where a curve has one.
RESULTS: tuple[tuple[str, str, Kind, Callable[[Curve], float | None]], ...] = (
    ("P_max", "P_max", FORCE, lambda curve: curve.peak.load),
    ("P_offset", "P_5%", FORCE, lambda curve: curve.offset.load),
    ("K1", "K_1", STIFFNESS, lambda curve: curve.k1),
    ("K2", "K_2", STIFFNESS, lambda curve: curve.fit.slope if curve.fit else None),
)


def work_specimens(sheet: Sheet, curves: list[Curve], diameter: Value) -> Value:
    """Returns the mean offset load."""
    sheet.section(_("Load-slip curves"))
    sheet.note(
        _(
            "$K_1$ joins the points where the load first reaches 0.1 and 0.4 of the peak. The offset load is where the "
            "curve first meets that line moved by 0.05 $D$. $K_2$ is the least-squares slope from there to the peak. "
            "Readings after the peak are drawn but not used."
        )
    )
    shift = sheet.step("Δ", OFFSET * diameter, SMALL_LENGTH, _("Offset"), PAPER)
    _work_in_full(sheet, curves[0], shift)
    _warn(sheet, curves)
    _tabulate(sheet, curves)
    if len(curves) > 1:
        sheet.figure(_("The curves, with a dot at each offset load"), partial(all_curves, curves), leading=True)
    for curve in curves:
        caption = _("Specimen {name}, with the construction lines", name=curve.specimen.name)
        sheet.figure(caption, partial(construction, curve, shift.value), leading=len(curves) == 1)
    mean = sheet.values["P_offset"]
    assert isinstance(mean, Value)
    return mean


def _work_in_full(sheet: Sheet, curve: Curve, shift: Value) -> None:
    peak = sheet.state("P_max", curve.peak.load, FORCE, _("Peak load of specimen {name}", name=curve.specimen.name))
    low, high = (
        sheet.state(symbol, point.slip, SMALL_LENGTH, _("Slip at {share} of the peak", share=amount(share)))
        for symbol, point, share in (("δ_10", curve.low, LOW), ("δ_40", curve.high, HIGH))
    )
    k1 = sheet.step("K_1", (HIGH * peak - LOW * peak) / (high - low), STIFFNESS, _("Initial stiffness"), PAPER)
    if curve.crosses:
        slip = sheet.state("δ_5%", curve.offset.slip, SMALL_LENGTH, _("Slip where the curve meets the offset line"))
        sheet.step("P_5%", LOW * peak + k1 * (slip - low - shift), FORCE, _("5 % offset load"), PAPER)
    if curve.fit:
        products = sheet.state("S_δP", curve.fit.s_xy, WORK, _("Sum of products about the means"), detail=True)
        squares = sheet.state("S_δδ", curve.fit.s_xx, AREA, _("Sum of squares about the mean slip"), detail=True)
        sheet.step("K_2", products / squares, STIFFNESS, _("Second stiffness"), detail=True)


def _warn(sheet: Sheet, curves: list[Curve]) -> None:
    def tell(say: Callable[[Text], None], message: Text, is_so: Callable[[Curve], bool]) -> None:
        names: list[Cell] = [curve.specimen.name for curve in curves if is_so(curve)]
        if names:
            say(compose("{label} {names}: {message}", label=_("Specimen"), names=joined(names), message=message))

    tell(
        sheet.warn,
        _("the offset line is not met before the peak, so the peak is taken as the offset load."),
        lambda curve: not curve.crosses,
    )
    tell(
        sheet.warn,
        _("there is no slip between the offset load and the peak, so it is left out of the mean of $K_2$."),
        lambda curve: curve.fit is None,
    )
    tell(
        sheet.warn,
        _("the curve crosses the offset line more than once. The first crossing is taken; look at its plot."),
        lambda curve: curve.crosses_again,
    )
    tell(
        sheet.warn,
        _("the readings return to the start and rise again. If they are of several specimens, name each one."),
        lambda curve: starts_again(curve.specimen),
    )
    tell(
        sheet.warn,
        _("the last reading is the highest, so the true peak may be higher, which would also change $K_1$."),
        lambda curve: bool(curve.specimen.loads[-1] == curve.peak.load),
    )


def _tabulate(sheet: Sheet, curves: list[Curve]) -> None:
    rows: list[list[Cell | Ratio]] = [[curve.specimen.name] for curve in curves]
    statistics: list[list[Cell | Ratio]] = []
    for name, symbol, kind, result in RESULTS:
        found = [result(curve) for curve in curves]
        for row, number in zip(rows, found, strict=True):
            row.append("–" if number is None else amount(number, kind))
        if numbers := [number for number in found if number is not None]:
            mean = math.fsum(numbers) / len(numbers)
            sheet.values[name] = Value(symbol, mean, kind)
            spread = [amount(each, kind) for each in (mean, min(numbers), max(numbers))]
            statistics.append([compose(f"${symbol}$"), len(numbers), *spread, *_scatter(numbers, mean, kind)])
    for row, curve in zip(rows, curves, strict=True):
        row += [amount(point.slip, SMALL_LENGTH) for point in (curve.low, curve.high, curve.offset, curve.peak)]
    symbols = [*(symbol for _name, symbol, _kind, _result in RESULTS), "δ_10", "δ_40", "δ_5%", "δ_max"]
    headings: list[Cell] = [_("Specimen"), *(compose(f"${symbol}$") for symbol in symbols)]
    sheet.table(_("Results of each specimen"), headings, rows, leading=len(curves) == 1)
    if len(curves) > 1:
        headings = ["", _("Specimens"), _("Mean"), _("Lowest"), _("Highest")]
        headings += [_("Standard deviation"), _("Coefficient of variation")]
        sheet.table(_("Mean, range and scatter"), headings, statistics, leading=True)


def _scatter(numbers: list[float], mean: float, kind: Kind) -> list[Cell]:
    if len(numbers) < 2:
        return ["–", "–"]
    deviation = math.sqrt(math.fsum((each - mean) ** 2 for each in numbers) / (len(numbers) - 1))
    return [amount(deviation, kind), amount(deviation / mean, PERCENT) if mean > 0 else "–"]
