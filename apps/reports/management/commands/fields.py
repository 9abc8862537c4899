from argparse import ArgumentParser
from collections.abc import Iterator
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from apps.sheet.bulk import Bulk
from apps.sheet.expressions import amount
from apps.sheet.fields import Choice, Field, Flag, Input, Quantity, Rows, fields_of
from apps.sheet.registry import all_checks, find_check
from apps.sheet.text import Cell, plain


class Command(BaseCommand):
    help = "List the checks, or the fields of one check as JSON input takes them."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("check", nargs="?", help="such as kayu.plated_beam")

    def handle(self, *args: Any, **options: Any) -> None:
        listing = "\n".join(f"{each.key}: {_english(each.title)}" for each in all_checks())
        if not options["check"]:
            self.stdout.write(listing)
        elif check := find_check(options["check"]):
            self.stdout.write("| Field | Meaning | Takes | If left out |\n|---|---|---|---|")
            self.stdout.write("\n".join(_rows(check.input, "")))
        else:
            raise CommandError(f"There is no such check. The checks are:\n{listing}", returncode=2)


def _english(cell: Cell) -> str:
    return plain(cell, "en", "si")


def _rows(declaration: type[Input], prefix: str) -> Iterator[str]:
    for _attribute, key, field in fields_of(declaration):
        meaning = _english(field.label) + (f". {_english(field.help)}" if field.help else "")
        if field.when:
            meaning += f" (only if `{field.when[0]}` is {' or '.join(str(each).lower() for each in field.when[1])})"
        yield f"| `{prefix}{key}` | {meaning} | {_takes(field)} | {_if_left_out(field)} |"
        if isinstance(field, Rows | Bulk):
            yield from _rows(field.row, f"{prefix}{key}[].")


def _takes(field: Field) -> str:
    match field:
        case Quantity():
            kinds = dict.fromkeys([field.kind, *(field.kind_by[1].values() if field.kind_by else ())])
            return " or ".join(" to ".join(_english(amount(limit, kind)) for limit in field.limits) for kind in kinds)
        case Choice():
            return ", ".join(f"`{key}`" for key in field.options)
        case Flag():
            return "`true`, `false`"
        case Rows() | Bulk():
            return f"up to {field.max_rows} rows"
    return "text"


def _if_left_out(field: Field) -> str:
    if field.default is not None:
        return f"`{field.default}`".lower() if isinstance(field, Flag) else f"`{field.default}`"
    return "required" if not field.optional else _english(field.empty or "none")
