"""What a check makes of its form: a sheet or errors, and a word back at each field."""

import logging
import re
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from apps.editor.bulk import echo_of
from apps.editor.entries import Entries, bulk_fields, is_picked
from apps.editor.posting import PREFIX
from apps.exchange.grid import TableFault
from apps.reports.look import Look
from apps.sheet.check import Check
from apps.sheet.expressions import Value
from apps.sheet.fields import MAX_TEXT, Field, Quantity, Rows, fields_of
from apps.sheet.numbers import DECIMAL_MARK
from apps.sheet.reading import InvalidInput, Understood
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, compose, plain

ECHO_DIGITS = 5
# A number whose echo would only repeat it. That of 1,500 is 1,5, which warns whoever meant thousands.
_PLAIN_NUMBER = {
    language: re.compile(rf"(?!-?[1-9]\d{{0,2}}[.,]\d\d0$)-?\d+([{mark}]\d+)?")
    for language, mark in DECIMAL_MARK.items()
}

logger = logging.getLogger(__name__)


class Fault(NamedTuple):
    """An error as the page shows it. `target` is the id of its box or table, if it has one."""

    target: str
    place: str
    message: str


@dataclass
class Outcome:
    """With neither a sheet nor faults, the check itself broke down."""

    understood: Understood = field(default_factory=Understood)
    sheet: Sheet | None = None
    faults: list[Fault] = field(default_factory=list)
    echoes: dict[str, str] = field(default_factory=dict)  # HTML, by the id of the box


def work_out(check: Check[Any], entries: Entries, look: Look) -> Outcome:
    outcome = Outcome()
    errors: dict[str, list[Text]] = {}
    try:
        outcome.understood = check.understand(entries.raw(), entries.style)
        outcome.sheet = check.sheet_for(outcome.understood)
    except InvalidInput as invalid:
        errors = invalid.errors
    except Exception:  # an error page here would take the form, and all that was typed, with it
        logger.exception("%s broke down", check.key)
    places = _Places(entries)
    for path, messages in errors.items():
        target, place = places.find(path)
        key, _dot, cell = path.partition(".")
        if key in entries.pasted:  # the box is one control, so the message itself names the row
            messages = [TableFault(each, entries.pasted[key].table.place(cell)).in_words() for each in messages]
        outcome.faults += [Fault(target, look.html(place), look.html(message)) for message in messages]
    _answer_bulk(entries, outcome, look)
    if entries.strays:
        outcome.sheet = None
        message = _("Some of the input has no field on this form. Press Preview or edit a field to go on without it.")
        outcome.faults.append(Fault("", look.html(""), look.html(message)))
    for path, spec, text in entries.boxes():
        if echo := _echo(spec, text.strip(), outcome.understood.shown.get(path), entries.style.language, look):
            outcome.echoes[places.find(path)[0]] = echo
    return outcome


def _answer_bulk(entries: Entries, outcome: Outcome, look: Look) -> None:
    """A table that cannot be read reaches the check as no rows at all, so its sheet must not stand."""
    for key, spec in bulk_fields(entries.declaration).items():
        pasted = entries.pasted[key]
        messages = [fault.in_words() for fault in pasted.faults]
        if upload := entries.uploads.get(key):
            messages += [compose("{file}: {fault}", file=upload.name, fault=each.in_words()) for each in upload.faults]
        if messages:
            outcome.sheet = None
            outcome.faults += [Fault(PREFIX + key, look.html(spec.label), look.html(each)) for each in messages]
        if columns := outcome.understood.columns.get(key):
            outcome.echoes[PREFIX + key] = look.html(echo_of(spec, pasted, columns))


def _echo(spec: Field, text: str, shown: "Cell | None", language: str, look: Look) -> str:
    if shown is None or not text or is_picked(spec):
        return ""
    if isinstance(spec, Quantity) and _PLAIN_NUMBER[language].fullmatch(text):
        return ""
    if "".join(plain(shown, look.language, look.units).split()) == "".join(text.split()):
        return ""
    return "= " + (look.quantity(shown, ECHO_DIGITS) if isinstance(shown, Value) else look.html(shown))


class _Places:
    """The check never sees blank rows, so its row numbers are not those on the screen."""

    def __init__(self, entries: Entries) -> None:
        self.specs = {each.key: each.field for each in fields_of(entries.declaration)}
        self.rows = {key: entries.filled_rows(key) for key in entries.tables}

    def find(self, path: str) -> tuple[str, Cell]:
        key, _dot, cell = path.partition(".")
        place, _dot, column = cell.partition(".")
        spec = self.specs.get(key)
        if spec is None:
            return "", path[:MAX_TEXT]
        if not (isinstance(spec, Rows) and place.isdecimal() and int(place) < len(self.rows.get(key, []))):
            return PREFIX + key, spec.label
        index = self.rows[key][int(place)]
        row = _("{table}, row {number}", table=spec.label, number=index + 1)
        columns = {each.key: each.field.label for each in fields_of(spec.row)}
        if column not in columns:
            return f"{PREFIX}{key}.{index}.{next(iter(columns))}", row
        return f"{PREFIX}{key}.{index}.{column}", compose("{row}, {column}", row=row, column=columns[column])
