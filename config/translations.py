"""The Indonesian catalogue: one .po file a topic, compiled together into the single .mo that Django reads."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from babel.messages import Message

LOCALE_DIR = Path(__file__).resolve().parent / "locale"
COMPILED = LOCALE_DIR / "id" / "LC_MESSAGES" / "django.mo"


def topic_files() -> list[Path]:
    return sorted((LOCALE_DIR / "id").glob("*.po"))


def read_topic(path: Path) -> list["Message"]:
    from babel.messages import pofile

    with path.open("rb") as file:
        try:
            return [message for message in pofile.read_po(file, locale="id", abort_invalid=True) if message.id]
        except pofile.PoFileError as error:
            raise ValueError(f"{path} is not a valid PO file: {error}") from None


def compile_if_stale() -> None:
    """An installed package ships the .mo alone, so only a checkout ever compiles."""
    topics = topic_files()
    if not topics:
        return
    # The folder's own time shows that a topic was removed.
    newest = max(path.stat().st_mtime for path in [*topics, topics[0].parent])
    if not COMPILED.exists() or COMPILED.stat().st_mtime < newest:
        compile_catalogue(COMPILED)


def compile_catalogue(target: Path) -> None:
    from babel.messages import Catalog, mofile

    merged = Catalog(locale="id", fuzzy=False)
    for path in topic_files():
        for message in read_topic(path):
            merged[message.id] = message
    target.parent.mkdir(exist_ok=True)
    draft = target.with_name(f"{os.getpid()}.mo")
    with draft.open("wb") as file:
        mofile.write_mo(file, merged)
    draft.replace(target)
