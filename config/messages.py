"""`./run messages [PATH ...]`: compares the strings marked in the source with the Indonesian topic files.

Needs no GNU gettext. Paths narrow the report to those source files and folders, or to those topic files.
"""

import argparse
import ast
import io
import re
import sys
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from pathlib import Path

from babel.messages import Message, extract, pofile
from django.utils.translation.template import templatize

from config import translations

ROOT = Path(__file__).resolve().parents[1]
SOURCE_FOLDERS = [ROOT / "apps", ROOT / "config"]
# Each marking function, and what its leading arguments are.
KEYWORDS = {
    **dict.fromkeys(["_", "gettext", "gettext_lazy", "gettext_noop"], ("singular",)),
    **dict.fromkeys(["ngettext", "ngettext_lazy"], ("singular", "plural")),
    **dict.fromkeys(["pgettext", "pgettext_lazy"], ("context", "singular")),
    **dict.fromkeys(["npgettext", "npgettext_lazy"], ("context", "singular", "plural")),
}
PLACEHOLDER = re.compile(r"\{[^{}\s]*\}|%%|%\(\w+\)[-#0+.\d]*[a-z]|%[sd]|\$[^$]+\$")

Key = tuple[str | None, str]  # context and singular


@dataclass(frozen=True)
class Entry:
    path: Path
    message: Message

    @property
    def ids(self) -> list[str]:
        return _forms(self.message.id)

    @property
    def key(self) -> Key:
        return self.message.context, self.ids[0]

    @property
    def is_translated(self) -> bool:
        return all(_forms(self.message.string)) and not self.message.fuzzy

    @property
    def keeps_placeholders(self) -> bool:
        """Indonesian has one plural form, which follows the English plural."""
        return all(_placeholders(text) == _placeholders(self.ids[-1]) for text in _forms(self.message.string))

    def as_po(self) -> str:
        lines = [f"msgctxt {pofile.escape(self.message.context)}"] if self.message.context else []
        lines.append(f"msgid {pofile.escape(self.ids[0])}")
        if len(self.ids) > 1:
            return "\n".join([*lines, f"msgid_plural {pofile.escape(self.ids[1])}", 'msgstr[0] ""'])
        return "\n".join([*lines, 'msgstr ""'])


@dataclass
class Report:
    missing: list[Entry] = field(default_factory=list)
    unused: list[Entry] = field(default_factory=list)
    doubled: list[Entry] = field(default_factory=list)
    mismatched: list[Entry] = field(default_factory=list)


def _forms(text: str | Iterable[str] | None) -> list[str]:
    return [text or ""] if text is None or isinstance(text, str) else list(text)


def _placeholders(text: str) -> set[str]:
    return set(PLACEHOLDER.findall(text))


def marked_in(folders: Iterable[Path]) -> Iterator[Entry]:
    for path in sorted(path for folder in folders for path in folder.rglob("*") if path.is_file()):
        if path.suffix == ".py":
            yield from (Entry(path, message) for message in _marked_in_python(path))
        elif "templates" in path.parts and path.suffix in (".html", ".txt", ".svg", ".css"):
            yield from (Entry(path, message) for message in _marked_in_template(path))


def _marked_in_python(path: Path) -> Iterator[Message]:
    """By syntax tree, because Babel's tokens miss a call inside an f-string or deep inside another marked call."""
    calls = [node for node in ast.walk(ast.parse(path.read_bytes(), path)) if isinstance(node, ast.Call)]
    for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
        roles = KEYWORDS.get(getattr(call.func, "id", "") or getattr(call.func, "attr", ""), ())
        texts = {
            role: argument.value
            for role, argument in zip(roles, call.args, strict=False)
            if isinstance(argument, ast.Constant) and isinstance(argument.value, str)
        }
        if len(texts) == len(roles) and texts.get("singular"):
            ids = (texts["singular"], texts["plural"]) if "plural" in texts else texts["singular"]
            yield Message(ids, context=texts.get("context"))


def _marked_in_template(path: Path) -> Iterator[Message]:
    # What templatize gives reads as Python's tokens, but for its indentation.
    code = re.sub(r"(?m)^[ \t]+", "", templatize(path.read_text(encoding="utf-8"), origin=str(path)))
    for _line, ids, _comments, context in extract.extract("python", io.BytesIO(code.encode())):
        yield Message(ids, context=context)


def translated_in(topics: Iterable[Path]) -> Iterator[Entry]:
    for path in topics:
        yield from (Entry(path, message) for message in translations.read_topic(path))


def compare(folders: Iterable[Path], topics: Iterable[Path]) -> Report:
    marked = list(marked_in(folders))
    entries = list(translated_in(topics))
    places: dict[Key, list[Entry]] = defaultdict(list)
    for entry in entries:
        places[entry.key].append(entry)
    used = {entry.key for entry in marked}

    def is_covered(source: Entry) -> bool:
        return any(entry.is_translated and len(entry.ids) >= len(source.ids) for entry in places[source.key])

    return Report(
        missing=[entry for entry in marked if not is_covered(entry)],
        unused=[entry for entry in entries if entry.key not in used],
        doubled=[entry for entry in entries if len(places[entry.key]) > 1],
        mismatched=[entry for entry in entries if entry.is_translated and not entry.keeps_placeholders],
    )


def describe(report: Report, paths: Iterable[Path] = ()) -> str:
    """Valid PO text: the missing entries, ready to paste, and then the other faults as comments."""
    wanted = [path.resolve() for path in paths]

    def narrowed(entries: list[Entry]) -> list[Entry]:
        return [entry for entry in entries if not wanted or any(map(entry.path.is_relative_to, wanted))]

    blocks, seen, last_path = [], set(), None
    for entry in narrowed(report.missing):
        if entry.key not in seen:
            heading = f"# Missing, from {_short(entry.path)}\n" if entry.path != last_path else ""
            blocks.append(heading + entry.as_po())
            seen.add(entry.key)
            last_path = entry.path
    faults = {"Unused": report.unused, "Doubled": report.doubled, "Placeholders differ": report.mismatched}
    for fault, entries in faults.items():
        lines = [f"# {fault}, in {_short(entry.path)}: {pofile.escape(entry.ids[0])}" for entry in narrowed(entries)]
        blocks += ["\n".join(lines)] if lines else []
    return "\n\n".join(blocks)


def _short(path: Path) -> Path:
    return path.relative_to(ROOT) if path.is_relative_to(ROOT) else path


def main() -> int:
    parser = argparse.ArgumentParser(prog="./run messages", description="List faults in the Indonesian translation.")
    parser.add_argument("paths", nargs="*", type=Path, help="source files, folders or topic files; default: all")
    paths = parser.parse_args().paths
    for path in paths:
        if not path.exists():
            parser.error(f"{path} does not exist")
    text = describe(compare(SOURCE_FOLDERS, translations.topic_files()), paths)
    print(text or "# The translation is complete.")
    return 1 if text else 0


if __name__ == "__main__":
    sys.exit(main())
