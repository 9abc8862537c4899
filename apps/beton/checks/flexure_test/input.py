from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import NamedTuple

from apps.beton.layers import MOST_LAYERS, BeamSection, LayerRow, place_layers
from apps.beton.materials import BARS_FIELD, CONCRETE_FIELD, MATERIALS
from apps.sheet.expressions import Value
from apps.sheet.fields import Group, Input, Problem, Quantity, Rows, Words, declare
from apps.sheet.kinds import FORCE, LENGTH, UNIT_WEIGHT
from apps.sheet.notation import Graded
from apps.sheet.text import _

MOST_TYPES = 8
SPECIMENS = Group(_("Specimens"))
RESULTS = Group(_("Test results"))

_size = partial(Quantity, kind=LENGTH, at_least="50 mm", at_most="2 m", group=SPECIMENS)
_length = partial(Quantity, kind=LENGTH, at_least="100 mm", at_most="30 m", group=SPECIMENS)
_load = partial(Quantity, kind=FORCE, at_least="10 N", at_most="100 MN")


class TypedLayer(LayerRow):
    type: str | None = declare(Words(_("Specimen type"), optional=True, empty=_("every type")))


class Specimen(Input):
    type: str | None = declare(Words(_("Specimen type"), optional=True))
    yield_load: Value = declare(_load(_("Yield load"), symbol="P_y"))
    ultimate_load: Value = declare(_load(_("Ultimate load"), symbol="P_u"))

    def problems(self) -> Iterator[Problem]:
        if self.yield_load.value > self.ultimate_load.value * (1 + 1e-12):
            yield "yield_load", _("The yield load cannot be above the ultimate load.")


class SpecimenType(NamedTuple):
    name: str  # empty if the types have no names
    section: BeamSection
    specimens: dict[int, Specimen]  # by their row in the input, from 1


def _key(name: str | None) -> str:
    return "".join((name or "").casefold().split())


class FlexureTest(Input):
    width: Value = declare(_size(_("Width"), symbol="b_w"))
    depth: Value = declare(_size(_("Depth"), symbol="h"))
    span: Value = declare(_length(_("Distance between the supports"), symbol="L_0", help=_("One load acts midway.")))
    length: Value | None = declare(
        _length(_("Length of a specimen"), symbol="L", optional=True, empty=_("as between the supports"))
    )
    cover: Value = declare(
        Quantity(
            _("Cover to the bars"),
            LENGTH,
            at_least=0,
            at_most="200 mm",
            default="20 mm",
            help=_("Places the layers that have no depth of their own."),
            group=SPECIMENS,
        )
    )
    layers: tuple[TypedLayer, ...] = declare(
        Rows(
            _("Layers of bars"),
            TypedLayer,
            max_rows=MOST_LAYERS,
            help=_("A layer with no type belongs to every type."),
            group=SPECIMENS,
        )
    )
    fc: Graded = declare(CONCRETE_FIELD)
    fy: Graded = declare(BARS_FIELD)
    unit_weight: Value = declare(
        Quantity(
            _("Unit weight of the concrete"),
            UNIT_WEIGHT,
            symbol="γ_c",
            at_least=0,
            at_most="40 kN/m3",
            default="24 kN/m3",
            group=MATERIALS,
        )
    )
    specimens: tuple[Specimen, ...] = declare(
        Rows(
            _("Measured loads"),
            Specimen,
            max_rows=100,
            help=_("One row for each specimen. Name the types to compare them, in the order of their first rows."),
            group=RESULTS,
        )
    )

    @property
    def overall_length(self) -> Value:
        return self.length or self.span.named("L")

    @cached_property
    def types(self) -> list[SpecimenType]:
        found: dict[str, SpecimenType] = {}
        for number, specimen in enumerate(self.specimens, 1):
            key = _key(specimen.type)
            if key not in found:
                found[key] = SpecimenType(specimen.type or "", self._section(key), {})
            found[key].specimens[number] = specimen
        return list(found.values())

    def _section(self, key: str) -> BeamSection:
        rows = {number: row for number, row in enumerate(self.layers, 1) if _key(row.type) in ("", key)}
        placed = place_layers(list(rows.values()), self.depth.value, self.cover.value)
        layers = tuple(replace(layer, number=number) for number, layer in zip(rows, placed, strict=True))
        return BeamSection(self.width.value, self.depth.value, layers)

    def problems(self) -> Iterator[Problem]:
        if self.span.value > self.overall_length.value * (1 + 1e-12):
            yield "span", _("The supports cannot be farther apart than the specimen is long.")
        keys = {_key(specimen.type) for specimen in self.specimens}
        if len(keys) > MOST_TYPES:
            yield "specimens", _("At most {limit} types can stand side by side.", limit=MOST_TYPES)
        for index, specimen in enumerate(self.specimens):
            if not specimen.type and len(keys) > 1:
                yield f"specimens.{index}.type", _("Other specimens have a type, so this one needs one too.")
        for index, layer in enumerate(self.layers):
            if layer.type and _key(layer.type) not in keys:
                yield f"layers.{index}.type", _("No specimen is of the type “{name}”.", name=layer.type)
        # A layer that every type shares is refused once.
        yield from dict(problem for each in self.types for problem in each.section.problems()).items()
