"""A beam's cross-section: a rectangle, T or L with layers of bars. Depths are measured down from the top."""

import itertools
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from apps.beton.notation import BarRow, parse_bars
from apps.mechanics.laws import Array, Law
from apps.mechanics.section import Bars, Region, Section, rectangle
from apps.sheet.expressions import Value, amount
from apps.sheet.fields import Choice, Input, Problem, Quantity, declare
from apps.sheet.kinds import AREA, LENGTH
from apps.sheet.notation import Notation
from apps.sheet.text import Cell, _

MOST_LAYERS = 40
LAYER_GAP = 25.0  # mm clear, for layers that Kokoh places
_TOUCHING = 1e-6


class LayerRow(Input):
    bars: BarRow | None = declare(Notation(_("Bars"), parse_bars, optional=True))
    face: str | None = declare(Choice(_("Face"), {"bottom": _("Bottom"), "top": _("Top")}, optional=True))
    depth: Value | None = declare(
        Quantity(_("Depth from the top"), LENGTH, at_least="1 mm", at_most="10 m", optional=True)
    )
    area: Value | None = declare(Quantity(_("Or area"), AREA, at_least="1 mm2", at_most="1 m2", optional=True))

    def problems(self) -> Iterator[Problem]:
        if (self.bars is None) == (self.area is None):
            yield "bars", _("Give either the bars or their area.")
        elif (self.depth is None) == (self.face is None):
            yield "depth", _("Give either a depth, or the face from which the layer is to be placed.")
        elif self.area and self.face:
            yield "depth", _("A layer given by its area needs a depth.")


@dataclass(frozen=True)
class Layer:
    number: int  # its row in the input, from 1
    depth: float
    area: float
    bars: BarRow | None  # None if only the area is known

    @property
    def diameter(self) -> float:
        return max(self.bars.diameters) if self.bars else 0.0

    @property
    def name(self) -> Cell:
        return str(self.bars) if self.bars else amount(self.area, AREA)


def place_layers(rows: Sequence[LayerRow], height: float, inset: float, gap: float = LAYER_GAP) -> tuple[Layer, ...]:
    """Rows with no depth stack inward from their face, in order. `inset` is the cover and the stirrup."""
    taken = {"top": inset, "bottom": inset}
    layers = []
    for number, row in enumerate(rows, 1):
        layer = Layer(number, row.depth.value if row.depth else 0.0, row.area.value if row.area else 0.0, row.bars)
        if row.bars:
            layer = replace(layer, area=row.bars.area)
        if row.face:
            centre = taken[row.face] + layer.diameter / 2
            taken[row.face] += layer.diameter + gap
            layer = replace(layer, depth=centre if row.face == "top" else height - centre)
        layers.append(layer)
    return tuple(layers)


@dataclass(frozen=True)
class BeamSection:
    """An L is taken to be held by its slab, so that it bends about a level axis, as a T does."""

    width: float
    height: float
    layers: tuple[Layer, ...]
    flange_width: float = 0.0
    flange_thickness: float = 0.0
    is_l_shaped: bool = False
    is_flipped: bool = False  # the flange is at the bottom

    def flipped(self) -> "BeamSection":
        """Upside down, so that hogging is worked as sagging."""
        layers = tuple(replace(layer, depth=self.height - layer.depth) for layer in self.layers)
        return replace(self, layers=layers, is_flipped=not self.is_flipped)

    @property
    def bands(self) -> list[tuple[float, float, float]]:
        """Width, upper depth and lower depth of each rectangle, from the top."""
        if not self.flange_thickness:
            return [(self.width, 0.0, self.height)]
        if self.is_flipped:
            joint = self.height - self.flange_thickness
            return [(self.width, 0.0, joint), (self.flange_width, joint, self.height)]
        return [(self.flange_width, 0.0, self.flange_thickness), (self.width, self.flange_thickness, self.height)]

    @property
    def gross_area(self) -> float:
        return sum(width * (lower - upper) for width, upper, lower in self.bands)

    @property
    def centroid(self) -> float:
        """The depth of the gross section's centroid."""
        return sum(width * (lower**2 - upper**2) / 2 for width, upper, lower in self.bands) / self.gross_area

    def width_at(self, layer: Layer) -> float:
        top, bottom = layer.depth - layer.diameter / 2, layer.depth + layer.diameter / 2
        return min(
            (width for width, upper, lower in self.bands if upper <= bottom and top <= lower), default=self.width
        )

    def bar_heights(self) -> Array:
        return np.array([self.centroid - layer.depth for layer in self.layers])

    def model(self, concrete: Law, steel: Law, *, displacing: bool = True) -> Section:
        """For the solver, with its origin at the gross centroid."""
        centroid, heights = self.centroid, self.bar_heights()
        regions = [
            Region(rectangle(width, centroid - lower, centroid - upper), concrete) for width, upper, lower in self.bands
        ]
        areas = np.array([layer.area for layer in self.layers])
        return Section(regions, [Bars(np.zeros_like(heights), heights, areas, steel, concrete if displacing else None)])

    def problems(self, key: str = "layers") -> Iterator[Problem]:
        """Bars that could not be built at all. Bars that merely stand too close are a matter for a verdict."""
        for layer in self.layers:
            path, radius = f"{key}.{layer.number - 1}", layer.diameter / 2
            if not (
                0 < layer.depth < self.height and radius - _TOUCHING <= layer.depth <= self.height - radius + _TOUCHING
            ):
                yield (
                    f"{path}.depth",
                    _("These bars lie outside the concrete, which is {depth} deep.", depth=amount(self.height, LENGTH)),
                )
            elif layer.bars and sum(layer.bars.diameters) > self.width_at(layer) + _TOUCHING:
                yield (
                    f"{path}.bars",
                    _("These bars do not fit side by side in {width}.", width=amount(self.width_at(layer), LENGTH)),
                )
            elif not layer.bars and layer.area > self.width_at(layer) * 2 * min(layer.depth, self.height - layer.depth):
                yield f"{path}.area", _("So much steel does not fit at this depth.")
        for first, second in itertools.combinations(self.layers, 2):
            if abs(first.depth - second.depth) < (first.diameter + second.diameter) / 2 - _TOUCHING:
                message = _(
                    "These bars overlap layer {number}. Type bars of one layer as 2D22+1D19.", number=first.number
                )
                yield f"{key}.{second.number - 1}.depth", message
        if sum(layer.area for layer in self.layers) > self.gross_area / 2:
            yield key, _("The bars fill more than half of the section.")
