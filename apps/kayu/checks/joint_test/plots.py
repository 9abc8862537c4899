"""Load-slip curves, and the lines from which their results are read."""

from itertools import pairwise

import numpy as np

from apps.kayu.checks.joint_test.curves import Curve, Specimen
from apps.sheet.drawing import Point
from apps.sheet.expressions import amount
from apps.sheet.kinds import FORCE, SMALL_LENGTH, Kind
from apps.sheet.plot import Axis, Mark, Plot, Series
from apps.sheet.text import _, compose

STIFFNESS = Kind("kN/mm", "kg/mm")
STRETCHES = 80
MAX_IN_LEGEND = 6  # there are no more pens
SLIP, LOAD = Axis(_("Slip"), SMALL_LENGTH), Axis(_("Load"), FORCE)


def thinned(specimen: Specimen) -> list[Point]:
    """The ends, and the highest and lowest load of each stretch, so that no peak or drop is lost.

    Stretches are equal in slip and load travelled, since a logger may idle for most of its rows.
    """
    slips, loads = specimen.slips, specimen.loads
    if len(loads) > 2 * STRETCHES:
        travel = np.linspace(0, 1, len(loads))
        for each in (slips, loads):
            travel += np.maximum.accumulate(each - each[0]) / (np.ptp(each) or 1)
        edges = np.unique([*np.searchsorted(travel, np.linspace(0, travel[-1], STRETCHES)), len(loads)])
        kept = {0, len(loads) - 1}
        for start, end in pairwise(edges):
            kept |= {start + int(loads[start:end].argmin()), start + int(loads[start:end].argmax())}
        slips, loads = slips[sorted(kept)], loads[sorted(kept)]
    return list(zip(slips.tolist(), loads.tolist(), strict=True))


def all_curves(curves: list[Curve]) -> Plot:
    is_named = len(curves) <= MAX_IN_LEGEND
    series = [Series(thinned(curve.specimen), curve.specimen.name[:40] if is_named else "") for curve in curves]
    return Plot(SLIP, LOAD, [*series, Series([(each.offset.slip, each.offset.load) for each in curves], style="dots")])


def construction(curve: Curve, shift: float) -> Plot:
    peak, offset = curve.peak, curve.offset

    def along_k1(start: float) -> list[Point]:
        return [(start, 0), (start + peak.load / curve.k1, peak.load)]

    # Cut at no slip, so that a line does not widen the axis by a whole tick.
    k1_line = along_k1(curve.origin)
    if curve.origin < 0 <= curve.low.slip:
        k1_line[0] = (0, -curve.origin * curve.k1)
    series = [
        Series(thinned(curve.specimen), _("Readings")),
        Series(k1_line, compose("$K_1$ = {slope}", slope=amount(curve.k1, STIFFNESS))),
        Series(along_k1(curve.origin + shift), _("Offset line"), "guide"),
        Series([(each.slip, each.load) for each in (curve.low, curve.high)], _("0.1 and 0.4 of the peak"), "dots"),
    ]
    if fit := curve.fit:
        back, start, end = (
            (slip, fit.centre.load + fit.slope * (slip - fit.centre.slip))
            for slip in (curve.low.slip, offset.slip, peak.slip)
        )
        # Drawn back past the knee, since a good fit lies hidden under the readings.
        ends = [back if 0 <= back[1] <= peak.load else start, end]
        series.append(Series(ends, compose("$K_2$ = {slope}", slope=amount(fit.slope, STIFFNESS))))
    # Named in the legend, because the curve runs through a label on either side of the peak.
    label = compose("$P_max$ = {load}", load=amount(peak.load, FORCE))
    series.append(Series([(peak.slip, peak.load)], label, "crosses"))
    marks = []
    if curve.crosses:
        marks.append(Mark((offset.slip, offset.load), compose("$P_5%$ = {load}", load=amount(offset.load, FORCE))))
    return Plot(SLIP, LOAD, series, marks, height=48)
