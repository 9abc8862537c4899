from typing import Any

from django.core.management.base import BaseCommand, CommandParser
from django.urls import reverse

from apps.accounts import first_start


class Command(BaseCommand):
    help = "Prints a new one-time link for setting up the first administrator, or nothing once there is one."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("base_url", help="the address that Kokoh is served at, such as http://127.0.0.1:8000")

    def handle(self, *args: Any, base_url: str, **options: Any) -> None:
        if first_start.needs_setup():
            self.stdout.write(base_url.rstrip("/") + reverse("accounts:setup", args=[first_start.issue_token()]))
