from collections.abc import Iterator
from functools import cached_property

from apps.beton.layers import LAYER_GAP, MOST_LAYERS, BeamSection, Layer, LayerRow, place_layers
from apps.beton.materials import BARS_FIELD, CONCRETE_FIELD, STRENGTH, bar_field
from apps.beton.notation import Stirrups, parse_stirrups
from apps.sheet.expressions import Value
from apps.sheet.fields import Choice, Group, Input, Problem, Quantity, Rows, declare
from apps.sheet.kinds import FORCE, LENGTH
from apps.sheet.notation import Graded, Notation
from apps.sheet.text import _

SECTION = Group(_("Section"))
DEMAND = Group(_("Load and target"))
MODELS = Group(_("Material models"))
CONFINED = ("concrete_model", ("kent_park_confined", "modified_kent_park"))
HARDENING = ("steel_model", ("hardening",))
_TOUCHING = 1e-6


class Ductility(Input):
    width: Value = declare(Quantity(_("Width"), LENGTH, symbol="b_w", at_least="50 mm", at_most="5 m", group=SECTION))
    depth: Value = declare(Quantity(_("Depth"), LENGTH, symbol="h", at_least="50 mm", at_most="5 m", group=SECTION))
    cover: Value = declare(
        Quantity(
            _("Clear cover"),
            LENGTH,
            symbol="c_c",
            at_least=0,
            at_most="200 mm",
            default="40 mm",
            help=_("Places the hoops, and the layers that have no depth of their own."),
            group=SECTION,
        )
    )
    stirrups: Stirrups | None = declare(
        Notation(
            _("Hoops"),
            parse_stirrups,
            optional=True,
            help=_("Such as D10-100, or 3D10-100 for three legs. They confine the core only in a confined model."),
            group=SECTION,
        )
    )
    layers: tuple[LayerRow, ...] = declare(Rows(_("Layers of bars"), LayerRow, max_rows=MOST_LAYERS, group=SECTION))
    fc: Graded = declare(CONCRETE_FIELD)
    fy: Graded = declare(BARS_FIELD)
    tension_face: str = declare(
        Choice(_("Face in tension"), {"bottom": _("Bottom"), "top": _("Top")}, default="bottom", group=DEMAND)
    )
    axial_load: Value = declare(
        Quantity(
            _("Axial load"),
            FORCE,
            symbol="P",
            at_least="-1000 MN",
            at_most="1000 MN",
            default=0,
            help=_("Compression is positive. It acts at mid-depth and stays constant."),
            group=DEMAND,
        )
    )
    target_mu: Value | None = declare(
        Quantity(
            _("Target ductility"),
            symbol="μ_req",
            at_least=1,
            at_most=100,
            optional=True,
            help=_("Of curvature, not of displacement. Without it the sheet gives no verdict."),
            group=DEMAND,
        )
    )
    concrete_model: str = declare(
        Choice(
            _("Concrete model"),
            {
                "kent_park": _("Kent-Park, unconfined"),
                "kent_park_confined": _("Kent-Park, confined core"),
                "modified_kent_park": _("Modified Kent-Park, confined core"),
            },
            default="kent_park",
            help=_("Hoops flatten the falling branch. In the modified model they raise the strength too."),
            group=MODELS,
        )
    )
    eps_cu: Value = declare(
        Quantity(
            _("Strain limit of unconfined concrete"),
            symbol="ε_cu",
            at_least=0.002,
            at_most=0.006,
            default=0.003,
            help=_("SNI 2847 takes 0.003, and Park and Paulay 0.004. Around a confined core, the cover spalls here."),
            group=MODELS,
        )
    )
    fyt: Graded | None = declare(
        bar_field(_("Yield strength of the hoops"), symbol="f_yt", default="BjTP 280", when=CONFINED, group=MODELS)
    )
    eps_ccu: Value | None = declare(
        Quantity(
            _("Strain limit of the core"),
            symbol="ε_ccu",
            at_least=0.003,
            at_most=0.05,
            optional=True,
            empty=_("from the hoops"),
            when=CONFINED,
            group=MODELS,
        )
    )
    steel_model: str = declare(
        Choice(
            _("Model of the bars"),
            {"elastic_plastic": _("Elastic-plastic"), "hardening": _("Strain hardening")},
            default="elastic_plastic",
            group=MODELS,
        )
    )
    fu: Value | None = declare(
        Quantity(
            _("Tensile strength of the bars"),
            STRENGTH,
            symbol="f_u",
            at_least="200 MPa",
            at_most="1200 MPa",
            optional=True,
            empty=_("by grade"),
            help=_("If empty: that of the grade, or else 1.25 times the yield strength."),
            when=HARDENING,
            group=MODELS,
        )
    )
    eps_sh: Value | None = declare(
        Quantity(
            _("Strain at which hardening starts"),
            symbol="ε_sh",
            at_least=0.004,
            at_most=0.04,
            default=0.008,
            when=HARDENING,
            group=MODELS,
        )
    )
    eps_su: Value = declare(
        Quantity(
            _("Strain at which the bars fracture"),
            symbol="ε_su",
            at_least=0.01,
            at_most=0.25,
            default=0.08,
            help=_("The strain at the tensile strength, from the mill's test. It is less than the elongation."),
            group=MODELS,
        )
    )

    @property
    def is_confined(self) -> bool:
        return self.concrete_model in CONFINED[1]

    @property
    def inset(self) -> float:
        return self.cover.value + (self.stirrups.legs.diameter if self.stirrups else 0.0)

    @cached_property
    def as_built(self) -> BeamSection:
        return BeamSection(self.width.value, self.depth.value, place_layers(self.layers, self.depth.value, self.inset))

    @cached_property
    def section(self) -> BeamSection:
        """With its compressed face on top."""
        return self.as_built.flipped() if self.tension_face == "top" else self.as_built

    def problems(self) -> Iterator[Problem]:
        yield from list(self.as_built.problems()) or self._hoop_problems()
        if self.fu and self.fu.value < self.fy.value.value:
            yield "fu", _("The tensile strength cannot be below the yield strength.")
        if self.eps_sh and self.eps_sh.value > self.eps_su.value - 0.001:
            yield "eps_sh", _("Hardening must start before the bars fracture.")

    def _holds_hoops(self, layer: Layer) -> bool:
        return layer.depth - layer.diameter / 2 <= self.inset + LAYER_GAP and layer.depth < self.depth.value / 2

    def _hoop_problems(self) -> Iterator[Problem]:
        if self.is_confined and not (self.stirrups and self.stirrups.legs.count >= 2):
            yield "stirrups", _("A confined core needs closed hoops, with two legs or more.")
        elif self.is_confined and not any(self._holds_hoops(layer) for layer in self.section.layers):
            yield "layers", _("A confined core needs bars at the compressed face to hold the hoops.")
        if not self.stirrups:
            return
        room = self.width.value - 2 * self.inset
        if min(room, self.depth.value - 2 * self.inset) <= 0:
            yield "cover", _("The cover and the hoops leave no core.")
            return
        if (self.stirrups.legs.count - 2) * self.stirrups.legs.diameter > room / 2:
            yield "stirrups", _("So many legs do not fit across the core.")
        for index, layer in enumerate(self.as_built.layers):
            if min(layer.depth, self.depth.value - layer.depth) - layer.diameter / 2 < self.inset - _TOUCHING:
                yield f"layers.{index}.depth", _("These bars lie outside the hoops. Check the depth and the cover.")
            elif layer.bars and sum(layer.bars.diameters) > room + _TOUCHING:
                yield f"layers.{index}.bars", _("These bars do not fit side by side within the hoops.")
            elif self.is_confined and not layer.bars:
                yield (
                    f"layers.{index}.bars",
                    _("Name the bars: in a confined core, their size limits the hoop spacing."),
                )
