"""The two members of a joint, seen alike."""

import math
from typing import NamedTuple

from apps.sheet.expressions import Value
from apps.sheet.text import Text, compose


class Member(NamedTuple):
    key: str  # "side" or "main"
    name: Text
    material: str
    pieces: int
    length: Value
    gravity: Value | None
    bearing: Value | None
    angle: Value
    in_end_grain: bool
    sense: str | None
    depth: Value | None
    end: Value | None
    edge: Value | None
    grade: str | None
    own: dict[str, Value | None]

    @property
    def is_timber(self) -> bool:
        return self.material == "timber"

    @property
    def is_pulled(self) -> bool:
        """The fasteners bear towards its end."""
        return self.sense == "tension" and self.angle.value < 90

    def symbol(self, stem: str) -> str:
        return f"{stem}{',' if '_' in stem else '_'}{self.key[0]}"

    def titled(self, title: Text) -> Text:
        return compose("{member}: {title}", member=self.name, title=title)

    def knows(self, name: str) -> bool:
        return bool(self.grade or self.own[name])


class Pattern(NamedTuple):
    """Rows run in the direction of the load."""

    rows: int
    per_row: int
    spacing: float
    row_spacing: float

    def across_grain(self, angle: float) -> float:
        """The distance between the outermost fasteners."""
        turn = math.radians(angle)
        along, between = (self.per_row - 1) * self.spacing, (self.rows - 1) * self.row_spacing
        return round(along * math.sin(turn) + between * math.cos(turn), 9)
