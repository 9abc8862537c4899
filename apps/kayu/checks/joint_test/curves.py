"""What a load-slip curve shows. Readings stay in the order they were taken, and are neither sorted nor smoothed."""

from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from apps.sheet.bulk import Columns
from apps.sheet.text import Text, _

LOW, HIGH = 0.1, 0.4  # of the peak, between which K1 is taken
OFFSET = 0.05  # of the diameter
LEAST_READINGS = 3
LEAST_SLIP = 1e-6  # mm; no gauge resolves less

Numbers: TypeAlias = NDArray[np.float64]


class Specimen(NamedTuple):
    name: str
    first_row: int
    slips: Numbers
    loads: Numbers


class Point(NamedTuple):
    slip: float
    load: float


class Fit(NamedTuple):
    """A least-squares line, by its centroid and its sums of products about it."""

    centre: Point
    s_xy: float
    s_xx: float

    @property
    def slope(self) -> float:
        return self.s_xy / self.s_xx


@dataclass(frozen=True)
class Curve:
    specimen: Specimen
    peak: Point
    low: Point
    high: Point
    k1: float
    origin: float  # the slip at which the K1 line has no load
    offset: Point  # the peak, unless `crosses`
    crosses: bool
    crosses_again: bool
    fit: Fit | None


class Unusable(Exception):
    def __init__(self, message: Text) -> None:
        super().__init__(message.source)
        self.message = message


def specimens_in(readings: Columns) -> list[Specimen]:
    numbers = {name: number for number, name in enumerate(dict.fromkeys(readings.names))}
    owners = np.fromiter(map(numbers.__getitem__, readings.names), int)
    rows = {name: np.flatnonzero(owners == number) for name, number in numbers.items()}
    slips, loads = np.array(readings.numbers["slip"]), np.array(readings.numbers["load"])
    return [Specimen(name, int(own[0]), slips[own], loads[own]) for name, own in rows.items()]


def analyse(specimen: Specimen, diameter: float) -> Curve:
    """Raises `Unusable`."""
    top = _peak_index(specimen)
    slips, loads = specimen.slips[: top + 1], specimen.loads[: top + 1]
    peak = Point(float(slips[top]), float(loads[top]))
    low, _after_low = _first_passage(slips, loads, LOW * peak.load - loads)
    high, after_high = _first_passage(slips, loads, HIGH * peak.load - loads)
    if high.slip - low.slip < LEAST_SLIP:
        message = _(
            "The slip of specimen {name} does not grow between 0.1 and 0.4 of its peak load, so it has no $K_1$.",
            name=specimen.name,
        )
        raise Unusable(message)
    k1 = (high.load - low.load) / (high.slip - low.slip)
    origin = low.slip - low.load / k1

    # The search starts on the K1 line, so that slack taken up early is not read as yielding.
    slips, loads = np.append(high.slip, slips[after_high:]), np.append(high.load, loads[after_high:])
    above_line = loads - k1 * (slips - origin - OFFSET * diameter)
    if above_line.min() > 0:
        return Curve(specimen, peak, low, high, k1, origin, peak, False, False, None)
    offset, after = _first_passage(slips, loads, above_line)
    rest = after + int(above_line[after] == 0)  # a reading on the line is the offset point itself
    fit = _fit(np.append(offset.slip, slips[rest:]), np.append(offset.load, loads[rest:]))
    return Curve(specimen, peak, low, high, k1, origin, offset, True, bool(above_line[after:].max() > 0), fit)


def starts_again(specimen: Specimen) -> bool:
    """Whether slip and load both fall to near nothing and rise once more, as when two specimens share a name."""
    slips, loads = specimen.slips, specimen.loads
    reached = np.maximum.accumulate(slips)
    back = np.flatnonzero((reached > HIGH * slips.max()) & (slips < LOW * reached) & (loads < LOW * loads.max()))
    return bool(len(back) and loads[back[0] :].max() > HIGH * loads.max())


def _peak_index(specimen: Specimen) -> int:
    name, loads = specimen.name, specimen.loads
    top = int(loads.argmax())
    if len(loads) >= LEAST_READINGS and loads[top] <= max(-loads.min(), 1e-6):
        raise Unusable(_("The loads of specimen {name} are zero or negative. Give them as positive.", name=name))
    if top + 1 < LEAST_READINGS:
        message = _(
            "Specimen {name} has too few readings up to its peak: {count}, where {least} are needed.",
            name=name,
            count=top + 1,
            least=LEAST_READINGS,
        )
        raise Unusable(message)
    if loads[0] > LOW * loads[top] * (1 + 1e-12):
        message = _(
            "Specimen {name} starts above 0.1 of its peak load, where $K_1$ begins. Add the reading at no load.",
            name=name,
        )
        raise Unusable(message)
    return top


def _first_passage(slips: Numbers, loads: Numbers, distance: Numbers) -> tuple[Point, int]:
    """Where `distance` first falls to zero, and the first reading at or past that."""
    # Round-off must not put a reading that is exactly at the level short of it.
    index = int((distance <= 1e-12 * loads[-1]).argmax())
    if index == 0:
        return Point(float(slips[0]), float(loads[0])), 0
    share = distance[index - 1] / (distance[index - 1] - distance[index])
    slip, load = (float(each[index - 1] + share * (each[index] - each[index - 1])) for each in (slips, loads))
    return Point(slip, load), index


def _fit(slips: Numbers, loads: Numbers) -> Fit | None:
    if np.ptp(slips) < LEAST_SLIP:
        return None
    centre = Point(float(slips.mean()), float(loads.mean()))
    across = slips - centre.slip
    return Fit(centre, float((across * (loads - centre.load)).sum()), float((across * across).sum()))
