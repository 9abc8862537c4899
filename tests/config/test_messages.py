import gettext

import pytest

from config import messages, translations

PYTHON = """
_("Span {span}", span=join(_("left")))
f"{translation.gettext('Inside')}"
pgettext_lazy("timber", "Grade")
ngettext("One load", "%(n)d loads", n)
_(name)
"""
TEMPLATE = """{% load i18n %}
    <p title="{% translate 'It’s 5 %' %}">{% translate "Open" context "verb" %}
  {% blocktranslate trimmed %}By
     {{ name }}{% endblocktranslate %}
{% blocktranslate count n=rows %}A row{% plural %}{{ n }} rows{% endblocktranslate %}{# {% translate "No" %} #}
"""


@pytest.fixture
def compare(tmp_path):
    def compare(source, *topics, name="check.py"):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(source)
        for number, text in enumerate(topics):
            (tmp_path / f"{number}.po").write_text(text)
        return messages.compare([tmp_path], sorted(tmp_path.glob("*.po")))

    return compare


@pytest.mark.parametrize(
    ("name", "source", "keys"),
    [
        (
            "check.py",
            PYTHON,
            [(None, "Span {span}"), (None, "left"), (None, "Inside"), ("timber", "Grade"), (None, "One load")],
        ),
        (
            "templates/page.html",
            TEMPLATE,
            [(None, "It’s 5 %%"), ("verb", "Open"), (None, "By %(name)s"), (None, "A row")],
        ),
    ],
)
def test_marked_strings_are_found_and_their_printed_entries_complete_the_catalogue(compare, name, source, keys):
    report = compare(source, name=name)
    assert [entry.key for entry in report.missing] == keys
    filled = [entry.as_po().removesuffix('""') + f'"{entry.ids[-1]}"' for entry in report.missing]
    assert compare(source, "\n\n".join(filled), name=name) == messages.Report()


@pytest.mark.parametrize("entry", ['msgid "Span"\nmsgstr ""', '#, fuzzy\nmsgid "Span"\nmsgstr "Bentang"'])
def test_an_empty_or_fuzzy_entry_is_missing(compare, entry):
    assert len(compare('_("Span")', entry).missing) == 1


def test_unused_and_doubled_entries_are_listed_with_their_files(compare, tmp_path):
    span = 'msgid "Span"\nmsgstr "Bentang"\n'
    report = compare('_("Span")', span, span + '\nmsgid "Old"\nmsgstr "Lama"\n')
    assert [(entry.path.name, entry.ids) for entry in report.unused] == [("1.po", ["Old"])]
    assert [entry.path.name for entry in report.doubled] == ["0.po", "1.po"]
    assert messages.describe(report, [tmp_path / "0.po"]) == f'# Doubled, in {tmp_path / "0.po"}: "Span"'


@pytest.mark.parametrize(
    ("english", "indonesian", "faults"),
    [
        ("{a} and $M_u$, 5 % of %(n)s", "5 % dari %(n)s, $M_u$ dan {a}", 0),
        ("At {x}", "Di {posisi}", 1),
        ("At %(x)s", "Di %(x)d", 1),
        ("Moment $M_u$", "Momen $M_n$", 1),
    ],
)
def test_placeholders_must_match(compare, english, indonesian, faults):
    assert len(compare(f"_({english!r})", f'msgid "{english}"\nmsgstr "{indonesian}"').mismatched) == faults


def test_topics_compile_into_one_catalogue(tmp_path, monkeypatch):
    (tmp_path / "a.po").write_text(
        'msgid "Grade"\nmsgstr "Tingkat"\n\nmsgctxt "timber"\nmsgid "Grade"\nmsgstr "Mutu"\n'
    )
    (tmp_path / "b.po").write_text('msgid "A row"\nmsgid_plural "Rows"\nmsgstr[0] "Baris Ø"\n')
    monkeypatch.setattr(translations, "topic_files", lambda: sorted(tmp_path.glob("*.po")))
    translations.compile_catalogue(tmp_path / "django.mo")
    with (tmp_path / "django.mo").open("rb") as file:
        catalogue = gettext.GNUTranslations(file)
    assert (catalogue.gettext("Grade"), catalogue.pgettext("timber", "Grade")) == ("Tingkat", "Mutu")
    assert catalogue.ngettext("A row", "Rows", 2) == "Baris Ø"
