"""Fields that take the trade's notation, such as `4D19` or `K-300`."""

from collections.abc import Callable
from dataclasses import KW_ONLY, dataclass
from typing import Any, NamedTuple

from apps.sheet.expressions import Value
from apps.sheet.fields import Field, Quantity, Reading, typed_text
from apps.sheet.quantities import Style, starts_with_number
from apps.sheet.text import compose


@dataclass(frozen=True)
class Notation(Field):
    """Gives what `parse` returns, whose `str` is its tidy spelling. `parse` raises `Refusal`.

    Notation has no thousands, so either decimal mark is decimal in it.
    """

    parse: Callable[[str], object]

    def read(self, raw: object, style: Style) -> Reading:
        text = typed_text(raw)
        parsed = self.parse(text)
        return Reading(parsed, text, str(parsed))


class Graded(NamedTuple):
    value: Value
    grade: str  # empty if the number was typed


@dataclass(frozen=True)
class Grade(Quantity):
    """A quantity, or the name of a grade that stands for one. Gives a `Graded`.

    `look_up` returns a name's tidy spelling and its size, or raises `Refusal`.
    """

    _: KW_ONLY
    look_up: Callable[[str], tuple[str, float]]

    def read(self, raw: object, style: Style) -> Reading:
        text = typed_text(raw)
        if starts_with_number(text):
            reading = super().read(text, style)
            return reading._replace(value=Graded(reading.value, ""))
        grade, size = self.look_up(text)
        value = Value(self.symbol, self.within_limits(size), self.kind)
        return Reading(Graded(value, grade), text, compose("{grade} ({value})", grade=grade, value=value))

    def retype(self, canonical: Any, style: Style) -> str:
        return super().retype(canonical, style) if starts_with_number(str(canonical)) else str(canonical)
