"""What differs between sheets. It reads the sheets alone, so it needs neither their check nor a recalculation."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from django.utils.html import format_html
from django.utils.safestring import SafeString

from apps.reports.look import Look
from apps.reports.verdicts import badge
from apps.sheet.blocks import Given, Ratio, Table
from apps.sheet.expressions import Value
from apps.sheet.numbers import format_ratio
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _

DIGITS = 8  # more than a report prints, so that a small edit shows
ABSENT = SafeString("–")

Line = tuple[str, str, str]  # a key that is the same in every version, then a label and a value as HTML


class Change(NamedTuple):
    label: SafeString
    values: list[SafeString]  # one for each sheet


def changed_input(sheets: Sequence[Sheet], look: Look) -> list[Change]:
    return _changes(sheets, look, _input_lines)


def moved_ratios(sheets: Sequence[Sheet], look: Look) -> list[Change]:
    return _changes(sheets, look, _verdict_lines)


def _changes(sheets: Sequence[Sheet], look: Look, lines: Callable[[Sheet, Look], Iterator[Line]]) -> list[Change]:
    found: dict[str, Change] = {}
    for index, sheet in enumerate(sheets):
        for key, label, value in lines(sheet, look):
            change = found.setdefault(key, Change(SafeString(label), [ABSENT] * len(sheets)))
            change.values[index] = SafeString(value)
    return [change for change in found.values() if len(set(change.values)) > 1]


def _verdict_lines(sheet: Sheet, look: Look) -> Iterator[Line]:
    for name, verdict in sheet.verdicts.items():
        ratio = "" if verdict.ratio is None else format_ratio(verdict.ratio, look.language)
        yield name, look.for_sheet(sheet).html(verdict.title), f"{ratio} {badge(verdict.status, look)}"
    if not sheet.verdicts:  # its values are all the result that it has
        for name, value in sheet.values.items():
            symbol = look.symbol(value.symbol) if isinstance(value, Value) else ""
            yield name, symbol or look.html(name), look.html(value)


def _input_lines(sheet: Sheet, look: Look) -> Iterator[Line]:
    for section in sheet.inputs:
        for block in section.blocks:
            if isinstance(block, Given):
                label = format_html("{} {}", look.html(block.label), look.symbol(block.symbol))
                yield f"{section.title.source} {label}", label, _exact(block.shown, look)
            elif isinstance(block, Table):
                for number, (_number, *cells) in enumerate(block.rows, 1):
                    row = look.html(_("{table}, row {number}", table=block.caption, number=number))
                    for heading, cell in zip(block.headings[1:], cells, strict=True):
                        label = format_html("{}, {}", row, look.html(heading))
                        yield label, label, _exact(cell, look) or ABSENT


def _exact(cell: "Cell | Ratio", look: Look) -> str:
    if isinstance(cell, Ratio):
        return format_ratio(cell.value, look.language)
    return look.quantity(cell, DIGITS) if isinstance(cell, Value) else look.html(cell)
