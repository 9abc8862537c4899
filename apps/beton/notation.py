"""Bars and stirrups as drawings name them: `4D19`, `2D22+1D19`, `Ø10-150`. D is deformed; Ø or P is plain."""

import math
import re
from dataclasses import dataclass

from apps.sheet.quantities import Refusal
from apps.sheet.text import _

SMALLEST, LARGEST = 4, 57  # mm
MOST_BARS = 100
_SIZE = r"(\d{1,3})?\s*([dsøφϕ∅⌀p])\s*(\d{1,3}(?:[.,]\d{1,3})?)"
_BARS = re.compile(_SIZE, re.ASCII)
_STIRRUPS = re.compile(_SIZE + r"\s*[-–@]\s*(\d{1,4}(?:[.,]\d)?)\s*(?:mm)?", re.ASCII)


def bar_area(diameter: float) -> float:
    return math.pi * diameter**2 / 4


@dataclass(frozen=True)
class BarGroup:
    count: int
    diameter: float
    is_plain: bool = False

    @property
    def area(self) -> float:
        return self.count * bar_area(self.diameter)

    @property
    def size(self) -> str:
        return f"{'Ø' if self.is_plain else 'D'}{self.diameter:g}"

    def __str__(self) -> str:
        return f"{self.count}{self.size}"


@dataclass(frozen=True)
class BarRow:
    """Bars side by side in one layer."""

    groups: tuple[BarGroup, ...]

    @property
    def area(self) -> float:
        return sum(group.area for group in self.groups)

    @property
    def diameters(self) -> list[float]:
        return [group.diameter for group in self.groups for _bar in range(group.count)]

    def __str__(self) -> str:
        return "+".join(map(str, self.groups))


@dataclass(frozen=True)
class Stirrups:
    legs: BarGroup
    spacing: float

    def __str__(self) -> str:
        return f"{self.legs.size if self.legs.count == 2 else self.legs}-{self.spacing:g}"


def parse_bars(text: str) -> BarRow:
    matches = [_BARS.fullmatch(part.strip()) for part in text.lower().split("+")]
    if not all(match and match[1] for match in matches):
        raise Refusal(_("“{text}” is not a count and size of bars, such as 4D19 or 2D22+1D19.", text=text))
    return BarRow(tuple(_group(match) for match in matches if match))


def parse_stirrups(text: str) -> Stirrups:
    """Two legs, unless a count comes first."""
    match = _STIRRUPS.fullmatch(text.lower())
    if not match:
        raise Refusal(
            _("“{text}” is not a size and spacing in mm, such as D10-150, or 4D10-100 for four legs.", text=text)
        )
    stirrups = Stirrups(_group(match), float(match[4].replace(",", ".")))
    if stirrups.spacing < stirrups.legs.diameter + 20:
        raise Refusal(_("That leaves under 20 mm between them. The spacing is in mm: D10-150."))
    return stirrups


def _group(match: re.Match[str]) -> BarGroup:
    group = BarGroup(int(match[1] or 2), float(match[3].replace(",", ".")), match[2] not in "ds")
    if not SMALLEST <= group.diameter <= LARGEST:
        raise Refusal(_("A bar's diameter must be from {low} to {high} mm.", low=SMALLEST, high=LARGEST))
    if not 1 <= group.count <= MOST_BARS:
        raise Refusal(_("The count must be from 1 to {high}.", high=MOST_BARS))
    return group
