"""Graphs as data in N and mm. Their ticks depend on the units shown, so they are laid out when printed."""

from dataclasses import dataclass, field
from typing import Literal

from apps.sheet.drawing import Point
from apps.sheet.kinds import Kind
from apps.sheet.text import Cell


@dataclass(slots=True)
class Axis:
    label: Cell
    kind: Kind


@dataclass(slots=True)
class Series:
    """Series differ in colour and in dash, in the order given. One without a label stays out of the legend."""

    points: list[Point]
    label: Cell = ""
    style: Literal["line", "dots", "crosses", "guide"] = "line"


@dataclass(slots=True)
class Mark:
    at: Point
    label: Cell


@dataclass(slots=True)
class Plot:
    x: Axis
    y: Axis
    series: list[Series]
    marks: list[Mark] = field(default_factory=list)
    height: float = 62.0
