"""A field for more rows than a grid can hold, such as a logger's readings. It is read a column at a time."""

import hashlib
import re
from array import array
from collections import Counter
from collections.abc import Callable, Mapping
from dataclasses import KW_ONLY, dataclass
from itertools import chain
from typing import Any

import numpy as np

from apps.sheet.blocks import Block, Given, Ratio, Table
from apps.sheet.expressions import amount
from apps.sheet.fields import Field, Input, Quantity, fields_of
from apps.sheet.quantities import JSON_STYLE, Refusal
from apps.sheet.text import Cell, Text, _
from apps.sheet.units import find_unit

MAX_FAULTS = 20
MAX_ROWS_PRINTED = 30
_BARE = re.compile("[-+0-9.e;]*")
_TIDY = re.compile(r"(-?[0-9]{1,30}(?:\.[0-9]{1,30})?(?:e[-+]?[0-9]{1,2})?) ([A-Za-z]{1,8})")


@dataclass(frozen=True)
class Columns:
    """`names` tells which series each row belongs to. `numbers` are in N and mm, by key."""

    names: list[str]
    numbers: dict[str, list[float]]

    def fingerprint(self) -> str:
        digest = hashlib.sha256("\n".join(self.names).encode())
        for column in self.numbers.values():
            digest.update(array("d", column).tobytes())
        return digest.hexdigest()[:12]


@dataclass(frozen=True)
class Bulk(Field):
    """Gives `Columns`. `row` declares a `Words` field that names the series, and then quantities.

    The name takes its default only if no row has one. `headings` lists what else a table may call each column.
    """

    row: type[Input]
    _: KW_ONLY
    headings: Mapping[str, tuple[str, ...]]
    max_rows: int = 200_000

    @property
    def series(self) -> tuple[str, Field]:
        first = fields_of(self.row)[0]
        return first.key, first.field

    @property
    def quantities(self) -> dict[str, Quantity]:
        return {each.key: each.field for each in fields_of(self.row) if isinstance(each.field, Quantity)}

    def read_rows(self, raw: object) -> tuple[Columns, dict[str, Text]]:
        """The columns, which mean nothing if there are faults, and the first faults by path, such as `3.load`."""
        if not isinstance(raw, list):
            raise Refusal(_("Give a list of rows here."))
        if len(raw) > self.max_rows:
            raise Refusal(
                _("There are {count} rows; at most {limit} are allowed.", count=len(raw), limit=self.max_rows)
            )
        name_key, name_field = self.series
        if faults := _misshapen(raw, {name_key, *self.quantities}):
            return Columns([], {}), faults

        def column(key: str, read: Callable[[Any], Any]) -> list[Any]:
            values = []
            for index, row in enumerate(raw):
                try:
                    values.append(read(row.get(key)))
                except Refusal as refusal:
                    faults[f"{index}.{key}"] = refusal.message
                    if len(faults) >= MAX_FAULTS:
                        break
            return values

        given = [row.get(name_key) for row in raw]
        if any(name not in (None, "") for name in given):
            names = _tidy_names(name_field, given) or column(name_key, _name_reader(name_field))
        else:
            names = [str(name_field.default)] * len(raw)
        numbers = {
            key: _in_one_unit(field, [row.get(key) for row in raw]) or column(key, _number_reader(field))
            for key, field in self.quantities.items()
        }
        return Columns(names, numbers), faults

    def printed(self, columns: Columns) -> list[Block]:
        """The fingerprint ties a report to rows that it does not print, and shows in the history when one changes."""
        count, name_label = len(columns.names), self.series[1].label
        summary = _("{count} rows, fingerprint {fingerprint}", count=count, fingerprint=columns.fingerprint())
        rows: list[list[Cell | Ratio]]
        if count <= MAX_ROWS_PRINTED:
            fields = self.quantities
            headings = [field.label for field in fields.values()]
            rows = [
                [index + 1, name, *(amount(columns.numbers[key][index], fields[key].kind) for key in fields)]
                for index, name in enumerate(columns.names)
            ]
        else:
            headings = [_("Number of rows")]
            rows = [[index, *each] for index, each in enumerate(Counter(columns.names).items(), 1)]
        return [Given(self.label, "", summary, False), Table(self.label, [_("No."), name_label, *headings], rows)]


def _misshapen(rows: list[Any], keys: set[str]) -> dict[str, Text]:
    faults: dict[str, Text] = {}
    if set(map(type, rows)) == {dict} and keys.issuperset(chain.from_iterable(rows)):
        return faults
    for index, row in enumerate(rows):
        if not isinstance(row, dict):
            faults[str(index)] = _("Give an object with named fields here.")
        elif not keys.issuperset(row):
            stray = next(key for key in row if key not in keys)
            faults[f"{index}.{str(stray)[:40]}"] = _("There is no such field.")
        else:
            continue
        if len(faults) >= MAX_FAULTS:
            break
    return faults


def _read_in_full(field: Field, cell: object) -> Any:
    if cell is None or (isinstance(cell, str) and not cell.strip()):
        raise Refusal(_("This is required."))
    return field.read(cell, JSON_STYLE).value


def _tidy_names(field: Field, cells: list[Any]) -> list[str] | None:
    """A whole column at once, if every cell is a name that reads as itself."""
    try:
        return cells if all(_read_in_full(field, cell) == cell for cell in set(cells)) else None
    except (TypeError, Refusal):
        return None


def _name_reader(field: Field) -> Callable[[Any], str]:
    known: dict[object, str] = {}

    def read(cell: object) -> str:
        if type(cell) not in (str, int):
            return str(_read_in_full(field, cell))
        if cell not in known:
            known[cell] = _read_in_full(field, cell)
        return known[cell]

    return read


def _in_one_unit(field: Quantity, cells: list[Any]) -> list[float] | None:
    """A whole column at once, if every cell is a good number in the unit of the last."""
    try:
        text = "\n".join(cells) + "\n"
        spelling = cells[-1].rpartition(" ")[2]
        unit, bare = find_unit(spelling[:8]), text.replace(f" {spelling}\n", ";")
        if not (unit and unit.dimension == field.kind.dimension and len(spelling) <= 8 and _BARE.fullmatch(bare)):
            return None
        numbers = np.fromiter(map(float, bare.split(";")[:-1]), float)
    except (TypeError, ValueError, IndexError):
        return None
    low, high = field.limits
    is_whole = len(numbers) == len(cells) and ";" not in text
    with np.errstate(over="ignore"):
        numbers = numbers * unit.size + 0.0
    return numbers.tolist() if is_whole and low <= numbers.min() and numbers.max() <= high else None


def _number_reader(field: Quantity) -> Callable[[Any], float]:
    """A tidy cell in a unit that has been seen skips the field's own reader, which is ten times slower."""
    low, high = field.limits
    sizes: dict[str, float] = {}

    def read(cell: object) -> float:
        tidy = _TIDY.fullmatch(cell) if isinstance(cell, str) else None
        if tidy and tidy[2] in sizes and low <= (size := float(tidy[1]) * sizes[tidy[2]]) <= high:
            return size + 0.0
        value = float(_read_in_full(field, cell).value)
        if tidy and (unit := find_unit(tidy[2])):
            sizes[tidy[2]] = unit.size
        return value

    return read
