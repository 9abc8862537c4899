import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from apps.exchange.bulk import read_bulk
from apps.exchange.grid import LIMITS, TableFault, Unreadable
from apps.sheet.bulk import Bulk
from apps.sheet.fields import fields_of
from apps.sheet.registry import find_check
from apps.sheet.text import LANGUAGES, plain


class Command(BaseCommand):
    help = "Print the readings in a CSV, text or xlsx file as JSON, in N and mm."
    requires_system_checks = []

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument("--check", default="kayu.joint_test", help="whose readings they are")
        parser.add_argument("--lang", choices=LANGUAGES, default="en", help="of the messages")

    def handle(self, *args: Any, **options: Any) -> None:
        check, language = find_check(options["check"]), options["lang"]
        fields = [each.field for each in fields_of(check.input)] if check else []
        spec = next((field for field in fields if isinstance(field, Bulk)), None)
        if spec is None:
            raise CommandError(f"There is no check {options['check']} that takes readings.", returncode=2)
        try:
            with options["file"].open("rb") as file:
                table = read_bulk(spec, file.read(LIMITS.file_mb * 2**20 + 1))
            columns, faults = spec.read_rows(table.rows)
            if faults:
                raise Unreadable(*(TableFault(message, table.place(path)) for path, message in faults.items()))
        except OSError as error:
            raise CommandError(f"Cannot read {options['file']}: {error.strerror}.", returncode=2) from None
        except Unreadable as refusal:
            lines = [plain(fault.in_words(), language, "si") for fault in refusal.faults]
            raise CommandError("\n".join(lines), returncode=2) from None
        for remark in table.remarks:
            self.stderr.write(plain(remark, language, "si"))
        rows = [
            {spec.series[0]: name, **{key: float(f"{each[index]:.12g}") for key, each in columns.numbers.items()}}
            for index, name in enumerate(columns.names)
        ]
        self.stdout.write("[\n" + ",\n".join(json.dumps(row, ensure_ascii=False) for row in rows) + "\n]")
