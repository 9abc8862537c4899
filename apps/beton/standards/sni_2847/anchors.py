"""Chapter 17: a cast-in headed anchor, its place in the concrete, and the strength of its steel.

Concrete is of normal weight, with no supplementary reinforcement. Capacities are nominal, and know no demand.
"""

import math
from typing import NamedTuple

from apps.beton.standards.sni_2847 import SNI_2847
from apps.sheet.expressions import PI, Value, least
from apps.sheet.kinds import AREA, FORCE, LENGTH, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

INCH = 25.4
LEAST_FC, LARGEST_FC = 17, 70
LARGEST_FUTA = 860
LEAST_SPACING = 4  # diameters, for anchors that are not torqued
PHI_CONCRETE = Value("φ", 0.70)
PHI_REINFORCEMENT = Value("φ", 0.75)
# By whether the steel is ductile.
PHI_STEEL_TENSION = {True: Value("φ", 0.75), False: Value("φ", 0.65)}
PHI_STEEL_SHEAR = {True: Value("φ", 0.65), False: Value("φ", 0.60)}
GROUT_FACTOR = 0.8
NEGLIGIBLE_RATIO, INTERACTION_LIMIT = 0.2, 1.2

_METRIC_PITCH = {12: 1.75, 16: 2, 22: 2.5, 27: 3, 33: 3.5, 39: 4, 45: 4.5, 52: 5, 60: 5.5, 100: 6}
_THREADS_PER_INCH = {0.5: 13, 0.625: 11, 0.75: 10, 0.875: 9, 1: 8, 1.125: 7, 1.25: 7, 1.5: 6, 1.75: 5, 2: 4.5}


class Anchor(NamedTuple):
    diameter: Value
    embedment: Value
    area: Value  # effective, through the thread
    head_area: Value  # net, in bearing
    futa: Value


class Concrete(NamedTuple):
    fc: Value
    depth: Value
    is_cracked: bool


class Line(NamedTuple):
    """Anchors along one axis, with the distance from the first and from the last to the concrete's edge."""

    anchors: int
    spacing: float
    before: float
    after: float

    @property
    def span(self) -> float:
        return (self.anchors - 1) * self.spacing

    @property
    def gap(self) -> float:
        return self.spacing if self.anchors > 1 else 0

    @property
    def room(self) -> float:
        """The widest head that reaches neither its neighbour nor an edge."""
        return min(self.gap or math.inf, 2 * self.before, 2 * self.after)

    def only_first(self, anchors: int) -> "Line":
        return Line(anchors, self.spacing, self.before, self.after + (self.anchors - anchors) * self.spacing)


def coarse_pitch(diameter: float) -> float:
    """A size in neither series takes the pitch of the next larger metric one."""
    if threads := _THREADS_PER_INCH.get(round(diameter / INCH, 3)):
        return INCH / threads
    return next((pitch for size, pitch in _METRIC_PITCH.items() if diameter <= size + 1e-6), 6)


def threaded_area(sheet: Sheet, diameter: Value, pitch: Value | None) -> Value:
    pitch = pitch or sheet.state("p", coarse_pitch(diameter.value), SMALL_LENGTH, _("Pitch of a coarse thread"))
    formula = PI / 4 * (diameter - 0.9743 * pitch) ** 2
    return sheet.step("A_se", formula, AREA, _("Effective area of one anchor"), SNI_2847("17.4.1"))


def nut_area(sheet: Sheet, diameter: Value) -> Value:
    formula = 0.866 * (1.5 * diameter) ** 2 - PI / 4 * diameter**2
    return sheet.step("A_brg", formula, AREA, _("Bearing area of a hexagonal nut, 1.5 diameters across"))


def usable_strength(sheet: Sheet, fu: Value, fy: Value | None) -> Value:
    formula = least(fu, 1.9 * fy, LARGEST_FUTA) if fy else least(fu, LARGEST_FUTA)
    return sheet.step("f_uta", formula, fu.kind, _("Usable tensile strength of the anchors"), SNI_2847("17.4.1"))


def usable_concrete(sheet: Sheet, fc: Value) -> Value:
    if fc.value <= LARGEST_FC:
        return fc
    return sheet.state("f′_c", LARGEST_FC, fc.kind, _("Largest concrete strength for anchors"), SNI_2847("17.2"))


def steel_tension(sheet: Sheet, anchor: Anchor) -> Value:
    label = _("Steel strength of one anchor in tension")
    return sheet.step("N_sa", anchor.area * anchor.futa, FORCE, label, SNI_2847("17.4.1"), name="Nsa")


def steel_shear(sheet: Sheet, anchor: Anchor, *, on_grout: bool) -> Value:
    formula, label = 0.6 * anchor.area * anchor.futa, _("Steel strength of one anchor in shear")
    if on_grout:
        formula, label = GROUT_FACTOR * formula, _("Steel strength of one anchor in shear, through a grout pad")
    return sheet.step("V_sa", formula, FORCE, label, SNI_2847("17.5.1"), name="Vsa")


def length(symbol: str, size: float) -> Value:
    return Value(symbol, size, LENGTH)
