"""Reading what the check page posts. What no page of ours would send is a bad request."""

import json
import re
from collections.abc import Collection, Mapping
from typing import Any

from django.core.exceptions import BadRequest
from django.utils.translation import gettext as _

from apps.editor.bulk import FILE_PREFIX, read_upload
from apps.editor.entries import Entries, Texts, bulk_fields
from apps.sheet.fields import Input, Rows, fields_of
from apps.sheet.kinds import SYSTEMS
from apps.sheet.quantities import Style
from apps.sheet.text import LANGUAGES

PREFIX = "in."  # keeps a check's keys apart from the page's own fields
SPARE_ROWS = 3
_NUMBER = re.compile(r"[0-9]{1,9}")

Posted = Mapping[str, Any]


def bad_value(name: str) -> BadRequest:
    return BadRequest(_("“%(name)s” is missing or has a value that Kokoh cannot use.") % {"name": name[:80]})


def one_of(data: Posted, name: str, allowed: Collection[str], default: str = "") -> str:
    value: str = data.get(name, default)
    if value not in allowed:
        message = _("“%(name)s” must be one of: %(options)s.")
        raise BadRequest(message % {"name": name, "options": ", ".join(allowed)})
    return value


def matching(data: Posted, name: str, pattern: str | re.Pattern[str], default: str = "") -> str:
    value: str = data.get(name, default)
    if not re.fullmatch(pattern, value):
        raise bad_value(name)
    return value


def whole_number(data: Posted, name: str, default: str = "") -> int:
    return int(matching(data, name, _NUMBER, default))


def most_rows_on_screen(spec: Rows) -> int:
    """Room for blank rows too. Too many filled ones get the check's own message."""
    return 2 * spec.max_rows + SPARE_ROWS


def posted_entries(declaration: type[Input], data: Posted) -> Entries:
    entries = Entries(declaration, Style(one_of(data, "language", LANGUAGES), one_of(data, "units", SYSTEMS)))
    boxes = {name.removeprefix(PREFIX): data[name] for name in data if name.startswith(PREFIX)}
    if "apply" in data:
        changes = _changes(data["apply"])
        boxes = {path: text for path, text in boxes.items() if path.partition(".")[0] not in changes}
        boxes |= _flattened(changes)
    _place(boxes, entries)
    return entries


def fill_from_files(entries: Entries, files: Posted) -> None:
    for key, spec in bulk_fields(entries.declaration).items():
        if (file := files.get(FILE_PREFIX + key)) is not None:
            typed, language = entries.texts.get(key, ""), entries.style.language
            entries.texts[key], entries.uploads[key] = read_upload(spec, file.name, file.read(), typed, language)


def _place(boxes: Texts, entries: Entries) -> None:
    specs = {each.key: each.field for each in fields_of(entries.declaration)}
    columns = {key: {each.key for each in fields_of(spec.row)} for key, spec in specs.items() if isinstance(spec, Rows)}
    for path, text in boxes.items():
        key, _dot, cell = path.partition(".")
        index, _dot, column = cell.partition(".")
        spec = specs.get(key)
        if isinstance(spec, Rows) and column in columns[key]:
            if not _NUMBER.fullmatch(index) or int(index) >= most_rows_on_screen(spec):
                raise bad_value(PREFIX + path)
            rows = entries.tables.setdefault(key, [])
            rows.extend({} for _row in range(int(index) + 1 - len(rows)))
            rows[int(index)][column] = text
        elif path in specs and path not in columns:
            entries.texts[path] = text
        elif text.strip():
            entries.strays[path] = text


def _changes(text: str) -> dict[str, Any]:
    """A suggestion's button holds the new text of each field, or the new rows of a table."""
    try:
        changes = json.loads(text)
        json.dumps(changes, ensure_ascii=False).encode()  # JSON can spell half a character, which no page can hold
    except (ValueError, RecursionError):
        raise bad_value("apply") from None
    if not isinstance(changes, dict):
        raise bad_value("apply")
    return changes


def _flattened(changes: dict[str, Any]) -> Texts:
    boxes: dict[str, Any] = {}
    for key, change in changes.items():
        if isinstance(change, list) and all(isinstance(row, dict) for row in change):
            boxes |= {f"{key}.{index}.{name}": text for index, row in enumerate(change) for name, text in row.items()}
        else:
            boxes[key] = change
    if not all(isinstance(text, str) for text in boxes.values()):
        raise bad_value("apply")
    return boxes
