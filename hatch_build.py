"""Compiles the translations into the wheel, so that an installed Kokoh needs neither Babel nor a writable folder."""

import runpy
import tempfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface


class TranslationsHook(BuildHookInterface[Any]):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":  # a checkout compiles its own
            return
        self.scratch = tempfile.TemporaryDirectory()
        compiled = Path(self.scratch.name) / "django.mo"
        runpy.run_path(str(Path(self.root, "config", "translations.py")))["compile_catalogue"](compiled)
        build_data["force_include"][str(compiled)] = "config/locale/id/LC_MESSAGES/django.mo"
