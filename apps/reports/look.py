"""The language, units and level of detail in which a sheet is shown."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass, field
from html import escape

from django.utils.safestring import SafeString

from apps.reports.symbols import Run, symbol_html, symbol_runs
from apps.sheet.expressions import Value
from apps.sheet.numbers import result_digits, split_number
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, format_quantity, pieces, translate, unit_suffix

LEVELS = {"summary": _("Summary"), "standard": _("Standard"), "full": _("Full")}


@dataclass(frozen=True)
class Look:
    language: str
    units: str
    level: str = "standard"
    wording: Mapping[str, str] = field(default_factory=dict)

    def for_sheet(self, sheet: Sheet) -> "Look":
        return dataclasses.replace(self, wording=sheet.wording.get(self.language, {}))

    def html(self, cell: Cell) -> SafeString:
        if isinstance(cell, Value):
            return SafeString(self.quantity(cell))
        if not isinstance(cell, Text):
            return SafeString(escape(str(cell)))
        parts = (
            escape(piece)
            if role == "words"
            else self.symbol(piece)
            if role == "symbol"
            else self.html(cell.parameters[piece])
            for role, piece in pieces(self._pattern(cell))
        )
        return SafeString("".join(parts))

    def runs(self, cell: Cell) -> list[Run]:
        """The same text as runs of one style each, for a drawing."""
        if isinstance(cell, Value):
            return [Run(format_quantity(cell, self.language, self.units), "sans")]
        if not isinstance(cell, Text):
            return [Run(str(cell), "sans")]
        runs: list[Run] = []
        for role, piece in pieces(self._pattern(cell)):
            if role == "symbol":
                runs += symbol_runs(piece)
            else:
                runs += self.runs(piece if role == "words" else cell.parameters[piece])
        return runs

    def symbol(self, symbol: str) -> SafeString:
        return SafeString(f'<span class="math">{symbol_html(symbol)}</span>' if symbol else "")

    def number(self, number: float, digits: int = 0) -> str:
        mantissa, power = split_number(number, self.language, digits or result_digits(number))
        return f"{mantissa}×10<sup>{str(power).replace('-', '−')}</sup>" if power else mantissa

    def bare(self, quantity: Value, digits: int = 0) -> str:
        """The quantity's number in its display unit."""
        return self.number(quantity.value / quantity.kind.size(self.units), digits)

    def quantity(self, quantity: Value, digits: int = 0) -> str:
        return self.bare(quantity, digits) + unit_suffix(quantity.kind.unit(self.units))

    def _pattern(self, text: Text) -> str:
        return self.wording.get(text.source) or translate(text.source, self.language)
