"""What the parts of the check share: the beam as it is cut, and a stage of its life."""

from typing import NamedTuple

from apps.baja.checks.castellated_beam.input import CastellatedBeam
from apps.baja.checks.castellated_beam.layout import Layout
from apps.baja.checks.castellated_beam.loading import Combination
from apps.baja.materials import Steel
from apps.baja.standards.design_guide_31.composite import Slab
from apps.baja.standards.design_guide_31.geometry import Castellation
from apps.baja.standards.design_guide_31.tees import TeeStrength
from apps.sheet.expressions import Expr, Value
from apps.sheet.text import Text, _


class Design(NamedTuple):
    given: CastellatedBeam
    cut: Castellation
    layout: Layout
    steel: Steel
    top: TeeStrength
    bottom: TeeStrength


class Stage(NamedTuple):
    combinations: list[Combination]
    slab: Slab | None = None
    is_wet: bool = False
    amplifier: Value | None = None  # B1, under axial compression

    @property
    def growth(self) -> float:
        return self.amplifier.value if self.amplifier else 1.0

    def amplified(self, effect: Expr) -> Expr:
        return self.amplifier * effect if self.amplifier else effect

    def name(self, verdict: str) -> str:
        return f"wet_{verdict}" if self.is_wet else verdict

    def title(self, title: Text) -> Text:
        return _("{title}, under the wet slab", title=title) if self.is_wet else title
