"""The text in a check's form, and its way to and from the check's input."""

import json
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, TypeAlias

from apps.editor.bulk import Pasted, Upload, read_box
from apps.exchange.bulk import bulk_text
from apps.sheet.bulk import Bulk
from apps.sheet.fields import Choice, Field, Flag, Input, Rows, fields_of
from apps.sheet.quantities import JSON_STYLE, Refusal, Style

Texts: TypeAlias = dict[str, str]


@dataclass
class Entries:
    """Tables keep their blank rows, so that a row's index is its place on the screen."""

    declaration: type[Input]
    style: Style
    texts: Texts = field(default_factory=dict)
    tables: dict[str, list[Texts]] = field(default_factory=dict)
    strays: Texts = field(default_factory=dict)  # what has no box to stand in, by path
    uploads: dict[str, Upload] = field(default_factory=dict)

    @classmethod
    def from_document(cls, declaration: type[Input], document: Mapping[str, Any], style: Style) -> "Entries":
        entries = cls(declaration, style)
        entries.texts = entries._retyped(declaration, document, "")
        return entries

    def as_json(self) -> dict[str, str | list[Texts]]:
        return {**self.texts, **self.tables}

    def filled_rows(self, key: str) -> list[int]:
        return [index for index, row in enumerate(self.tables.get(key, [])) if any(map(str.strip, row.values()))]

    @cached_property
    def pasted(self) -> dict[str, Pasted]:
        """The table in each bulk field's box. Ask only once the texts are complete."""
        return {key: read_box(spec, self.texts.get(key, "")) for key, spec in bulk_fields(self.declaration).items()}

    def raw(self) -> dict[str, Any]:
        """What the check reads. A list or a tick box cannot be left empty, so its default counts as not given."""
        raw: dict[str, Any] = {}
        for _attribute, key, spec in fields_of(self.declaration):
            if isinstance(spec, Rows):
                raw[key] = [self.tables[key][index] for index in self.filled_rows(key)]
            elif isinstance(spec, Bulk):
                raw[key] = self.pasted[key].table.rows
            elif not (is_picked(spec) and self.texts.get(key) == default_text(spec, self.style)):
                raw[key] = self.texts.get(key, "")
        return raw

    def boxes(self) -> Iterator[tuple[str, Field, str]]:
        """The path as the check knows it, the field and the text of every box that is read."""
        for _attribute, key, spec in fields_of(self.declaration):
            if not isinstance(spec, Rows):
                yield key, spec, self.texts.get(key, "")
                continue
            columns = fields_of(spec.row)
            for place, index in enumerate(self.filled_rows(key)):
                for column in columns:
                    yield f"{key}.{place}.{column.key}", column.field, self.tables[key][index].get(column.key, "")

    def _retyped(self, declaration: type[Input], document: Mapping[str, Any], prefix: str) -> Texts:
        specs = {each.key: each.field for each in fields_of(declaration)}
        choices = choices_in(declaration, document)
        texts: Texts = {}
        for key, value in document.items():
            spec = specs.get(key)
            if value is None:
                continue
            if spec is not None and not isinstance(spec, Rows):
                texts[key] = _retype(spec.for_row(choices), value, self.style)
            elif spec is not None and isinstance(value, list) and all(isinstance(row, Mapping) for row in value):
                self.tables[key] = [self._retyped(spec.row, row, f"{key}.{index}.") for index, row in enumerate(value)]
            else:
                self.strays[prefix + key] = _verbatim(value)
        return texts


def bulk_fields(declaration: type[Input]) -> dict[str, Bulk]:
    return {each.key: each.field for each in fields_of(declaration) if isinstance(each.field, Bulk)}


def is_picked(spec: Field) -> bool:
    """Whether the field is picked from a list or ticked. Every other kind is typed."""
    return isinstance(spec, Choice | Flag)


def default_text(spec: Field, style: Style) -> str:
    return "" if spec.default is None else spec.retype(spec.default, style)


def choices_in(declaration: type[Input], record: Mapping[str, Any]) -> dict[str, object]:
    """The choices and flags that other fields hang on. One that is bad or does not apply is left out."""
    choices: dict[str, object] = {}
    for _attribute, key, spec in fields_of(declaration):
        if is_picked(spec) and spec.applies(choices):
            given = record.get(key)
            try:
                choices[key] = spec.read(spec.default if given in (None, "") else given, JSON_STYLE).value
            except Refusal:
                continue
    return choices


def _retype(spec: Field, value: object, style: Style) -> str:
    try:
        if isinstance(spec, Bulk) and isinstance(value, list) and all(isinstance(row, dict) for row in value):
            return bulk_text(spec, value, style.language) if value else ""
        return spec.retype(value, style)
    except Refusal:  # stored by a version that accepted it: show it, and let the field say what is wrong
        return _verbatim(value)


def _verbatim(value: object) -> str:
    return value if isinstance(value, str) else json.dumps(value, ensure_ascii=False)
