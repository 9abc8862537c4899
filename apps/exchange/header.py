"""Finding named columns, and their units, in a grid."""

import re
import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from apps.exchange.grid import Content, Grid, Place, TableFault, Unreadable, as_text, column_letters, quoted
from apps.sheet.kinds import Kind
from apps.sheet.quantities import JSON_STYLE, Refusal, read_quantity
from apps.sheet.text import LANGUAGES, Text, _, joined, plain
from apps.sheet.units import find_unit

MAX_TITLE_ROWS = 100
MAX_HEADING = 120
_BRACKETS = re.compile(r"[(\[]([^()\[\]]*)[)\]]")


class Wanted(NamedTuple):
    """A column of text has no `kind`. It is known by its key, its label in either language, or one of `names`."""

    key: str
    label: Text
    kind: Kind | None = None
    names: tuple[str, ...] = ()
    optional: bool = False


class Header(NamedTuple):
    """Indices into the grid."""

    row: int
    first_data_row: int
    columns: dict[str, int]
    units: dict[str, str]  # empty where the cells must bring their own


class NoHeader(Unreadable):
    """No row names even one of the columns that are needed."""


def find_header(grid: Grid, wanted: Sequence[Wanted]) -> Header:
    row, found = _heading_row(grid, wanted)
    columns, units = {}, {}
    for column in wanted:
        matches = found.get(column.key, [])
        if len(matches) > 1:
            message = _(
                "Columns {letters} could each be “{name}”. Keep one, and put the series below one another.",
                letters=joined([column_letters(index + 1) for index, _unit in matches[:6]]),
                name=column.label,
            )
            raise Unreadable(TableFault(message, grid.place(row)))
        if matches:
            columns[column.key], units[column.key] = matches[0]
    kinds = {each.key: each.kind for each in wanted if each.kind and each.key in columns}
    below = _units_row(grid.rows[row + 1], {key: columns[key] for key in kinds}) if row + 1 < len(grid.rows) else {}
    for key, kind in kinds.items():
        above, under = units[key], below.get(key, "")
        place = grid.place(row + 1 if under else row, columns[key])
        if above and under and find_unit(above) != find_unit(under):
            message = _("The heading says “{above}”, but the row under it says “{under}”.", above=above, under=under)
            raise Unreadable(TableFault(message, place))
        units[key] = under or above
        try:
            if units[key]:
                check_unit(units[key], kind)
        except Refusal as refusal:
            raise Unreadable(TableFault(refusal.message, place)) from None
    return Header(row, row + (2 if below else 1), columns, {key: units[key] for key in kinds})


def check_unit(spelling: str, kind: Kind) -> None:
    # The exponent ends the number, so that a heading's “1000 N” is not read as part of it.
    read_quantity(f"1e0 {quoted(spelling)}", kind, JSON_STYLE)


def _heading_row(grid: Grid, wanted: Sequence[Wanted]) -> tuple[int, dict[str, list[tuple[int, str]]]]:
    needed = [each for each in wanted if not each.optional]
    spellings = {each.key: _spellings(each) for each in wanted}
    nearest, fewest = 0, needed
    for row, cells in enumerate(grid.rows[:MAX_TITLE_ROWS]):
        found: dict[str, list[tuple[int, str]]] = {}
        for index, cell in enumerate(cells):
            if isinstance(cell, str) and 0 < len(cell) <= MAX_HEADING:
                for words, unit in _readings_of(unicodedata.normalize("NFKC", cell)):
                    if key := next((key for key, names in spellings.items() if _is_named(words, names)), None):
                        found.setdefault(key, []).append((index, unit))
                        break
        missing = [each for each in needed if each.key not in found]
        if not missing:
            return row, found
        if len(missing) < len(fewest):
            nearest, fewest = row, missing
    example = joined([_example(each) for each in fewest])
    if len(fewest) == len(needed):
        message = _("No row names the columns. Put headings above the numbers, such as: {example}.", example=example)
        raise NoHeader(TableFault(message, Place(grid.sheet)))
    raise Unreadable(TableFault(_("A column is missing: {example}.", example=example), grid.place(nearest)))


def _example(column: Wanted) -> Text:
    return joined([column.label, f"({column.kind.si})"], " ") if column.kind and column.kind.si else column.label


def _words(text: str) -> list[str]:
    return re.findall(r"[^\W_]+", text.casefold())


def _spellings(column: Wanted) -> set[str]:
    labels = [plain(column.label, language, "si") for language in LANGUAGES]
    return {"".join(_words(name)) for name in (column.key, *labels, *column.names)}


def _is_named(words: list[str], names: set[str]) -> bool:
    """By one name, or by several together, as in “Beban, P”."""
    return bool(words) and ("".join(words) in names or names.issuperset(words))


def _readings_of(heading: str) -> list[tuple[list[str], str]]:
    """The ways to part a heading into the words of a name and a unit."""
    if brackets := _BRACKETS.findall(heading):
        return [(_words(_BRACKETS.sub(" ", heading)), brackets[-1].strip())]
    parted = [(heading[: gap.start()], heading[gap.end() :]) for gap in re.finditer(r"[\s_,/:]+", heading)]
    return [(_words(heading), ""), *((_words(name), unit) for name, unit in parted if unit and find_unit(unit))]


def _units_row(cells: Sequence[Content], columns: dict[str, int]) -> dict[str, str]:
    texts = {key: as_text(cells[index]).strip("()[] ") for key, index in columns.items() if index < len(cells)}
    texts = {key: text for key, text in texts.items() if text not in ("-", "–", "—")}  # a dash says nothing
    has_unit = any(text and find_unit(quoted(text)) for text in texts.values())
    return texts if has_unit and not any(re.match(r"[-+−]?[.,]?\d", text) for text in texts.values()) else {}
