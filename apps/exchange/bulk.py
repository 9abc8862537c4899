"""Between a table and the rows that a `Bulk` field takes as JSON."""

import csv
import io
import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

from apps.exchange.columns import Found, find_columns
from apps.exchange.grid import Place, TableFault, Unreadable, quoted
from apps.exchange.header import Wanted
from apps.exchange.tables import read_table
from apps.sheet.bulk import Bulk
from apps.sheet.numbers import DECIMAL_MARK
from apps.sheet.quantities import JSON_STYLE, split_quantity
from apps.sheet.text import Text, _, plain

_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")
_TOTAL = re.compile(r"(?:(?:grand |sub ?)?total|jumlah|sum|σ|mean|average|avg|rata[- ]*rata|rata2|rerata)\W*", re.I)
_EXTREME = re.compile(r"(?:p ?)?(?:max|maks|min)(?:imum|imal)?\W*", re.I)
_SPACED = re.compile(r"(-?[0-9.]+(?:e[-+]?[0-9]+)?) (\S+)")


@dataclass
class BulkTable:
    rows: list[dict[str, str]]
    sheets: list[Found]
    remarks: list[Text]

    def place(self, path: str) -> Place:
        """Where in the table the field's path, such as `3.load`, lies."""
        row, _dot, key = path.partition(".")
        if row.isdecimal():
            index = int(row)
            for found in self.sheets:
                if index < found.count:
                    return found.place(index, key)
                index -= found.count
        return Place()


def read_bulk(spec: Bulk, source: bytes | str) -> BulkTable:
    """Raises `Unreadable`."""
    name_key, name_field = spec.series
    wanted = [Wanted(name_key, name_field.label, None, spec.headings.get(name_key, ()), optional=True)]
    wanted += [Wanted(key, each.label, each.kind, spec.headings.get(key, ())) for key, each in spec.quantities.items()]
    sheets, remarks = find_columns(read_table(source), wanted)
    if (count := sum(found.count for found in sheets)) > spec.max_rows:
        message = _("There are {count} rows; at most {limit} are allowed.", count=count, limit=spec.max_rows)
        raise Unreadable(TableFault(message))
    for found in sheets:
        _refuse_summary_rows(found, name_key)
    names = [_names(found, name_key, found.grid.sheet if sheets[1:] else str(name_field.default)) for found in sheets]
    if any("" in found.texts.get(name_key, ()) for found in sheets):
        remarks.append(_("A row with no name belongs to the name above it."))
    sheets_with = Counter(name for column in names for name in set(column))
    rows = []
    for found, column in zip(sheets, names, strict=True):
        # Two sheets that both count from 1 do not hold the same series.
        first = {
            name: {name_key: f"{found.grid.sheet} {name}" if sheets_with[name] > 1 else name} for name in set(column)
        }
        named = [first[name].copy() for name in column]
        for key in spec.quantities:
            for row, number, unit in zip(named, found.numbers[key], found.units[key], strict=True):
                row[key] = f"{number} {unit}"
        rows += named
    return BulkTable(rows, sheets, remarks)


def _refuse_summary_rows(found: Found, name_key: str) -> None:
    """A total under the readings would pass for the highest of them, whichever column holds its label."""
    numeric = [found.header.columns[key] for key in found.numbers]
    for column in range(len(found.grid.rows[found.header.row])):
        if column in numeric:
            continue
        # To the right of the numbers, “max” is a remark on a true reading.
        is_label = column < min(numeric) or column == found.header.columns.get(name_key)
        cells = found.cells_in(column)
        for cell in dict.fromkeys(cells):
            if isinstance(cell, str) and (_TOTAL.fullmatch(cell) or (is_label and _EXTREME.fullmatch(cell))):
                message = _("“{text}” marks a summary, not a reading. Delete this row.", text=quoted(cell))
                place = found.grid.place(found.header.first_data_row + cells.index(cell), column)
                raise Unreadable(TableFault(message, place))


def _names(found: Found, key: str, default: str) -> list[str]:
    """A name is carried down, as it is meant where cells are merged."""
    texts = found.texts.get(key, [])
    if not any(texts):
        return [default] * found.count
    if not texts[0]:
        raise Unreadable(TableFault(_("The cell is empty."), found.place(0, key)))
    name = ""
    return [name := text or name for text in texts]


def bulk_text(spec: Bulk, rows: list[dict[str, Any]], language: str) -> str:
    """A table with tabs that reads back as these rows. Raises `Refusal` if a cell is not a number."""
    name_key, name_field = spec.series
    columns = [[plain(name_field.label, language, "si"), *(str(row.get(name_key, name_field.default)) for row in rows)]]
    for key, field in spec.quantities.items():
        cells = [_number_and_unit(str(row.get(key))) for row in rows]
        units = {unit for _number, unit in cells if unit}
        shared = "" if len(units) > 1 else next(iter(units), field.kind.si)
        heading = plain(field.label, language, "si") + (f" ({shared})" if shared else "")
        mark = DECIMAL_MARK[language]
        columns.append([heading, *(n.replace(".", mark) + ("" if shared else f" {unit}") for n, unit in cells)])
    text = io.StringIO()
    csv.writer(text, delimiter="\t", lineterminator="\n").writerows(zip(*columns, strict=True))
    return text.getvalue()


def _number_and_unit(cell: str) -> tuple[str, str]:
    spaced = _SPACED.fullmatch(cell)
    number, unit = (spaced[1], spaced[2]) if spaced else split_quantity(cell, JSON_STYLE.language)
    return number + "0" if _LIKE_THOUSANDS.fullmatch(number) else number, unit
