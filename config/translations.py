"""The Indonesian catalogue: one .po file a topic, compiled together into the single .mo that Django reads."""

import os
from pathlib import Path

LOCALE_DIR = Path(__file__).resolve().parent / "locale"
COMPILED = LOCALE_DIR / "id" / "LC_MESSAGES" / "django.mo"


def topic_files() -> list[Path]:
    return sorted((LOCALE_DIR / "id").glob("*.po"))


def compile_if_stale() -> None:
    """An installed package ships the .mo alone, so only a checkout ever compiles."""
    topics = topic_files()
    if topics and (not COMPILED.exists() or COMPILED.stat().st_mtime < max(path.stat().st_mtime for path in topics)):
        compile_catalogue(COMPILED)


def compile_catalogue(target: Path) -> None:
    from babel.messages import Catalog, mofile, pofile

    merged = Catalog(locale="id", fuzzy=False)
    for path in topic_files():
        with path.open("rb") as file:
            for message in pofile.read_po(file, locale="id", abort_invalid=True):
                if message.id:
                    merged[message.id] = message
    target.parent.mkdir(exist_ok=True)
    draft = target.with_name(f"{os.getpid()}.mo")
    with draft.open("wb") as file:
        mofile.write_mo(file, merged)
    draft.replace(target)
