import dataclasses
import json

import pytest
from django.urls import reverse

from apps.accounts.models import User
from apps.editor.entries import Entries
from apps.projects.models import Project
from apps.sheet.kinds import SYSTEMS
from apps.sheet.quantities import Style
from apps.sheet.registry import all_checks
from apps.sheet.text import LANGUAGES
from tests.editor.browsing import form_of, parsed, save, typed
from tests.editor.shelf import SHELF

PREVIEW = "/checks/baja.shelf/preview/"


def feedback(client, url, **texts):
    response = client.post(PREVIEW, form_of(client.get(url)) | typed(**texts))
    return json.loads(response.context["feedback"])


@pytest.mark.parametrize("units", SYSTEMS)
@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("check", all_checks(), ids=lambda check: check.key)
def test_every_example_survives_the_form(check, language, units):
    for example in check.examples:
        entries = Entries.from_document(check.input, example.document, Style(language, units))
        sheet = check.sheet_for(check.understand(entries.raw(), entries.style))
        ratios = {name: verdict.ratio for name, verdict in check.run(example.document).verdicts.items()}
        assert {name: verdict.ratio for name, verdict in sheet.verdicts.items()} == ratios


def test_it_opens_with_an_example_in_the_users_language_and_the_projects_units(client, new_url):
    User.objects.update(language="id")
    Project.objects.update(units="kgf")
    form = form_of(client.get(new_url + "?example=1"))
    assert (form["in.width"], form["in.loads.0.value"]) == ("12,5", "25 kN/m")
    assert (form["language"], form["units"]) == ("id", "kgf")


def test_defaults_are_placeholders_and_there_are_spare_rows(client, new_url):
    page = parsed(client.get(new_url))
    assert [page.elements[name]["placeholder"] for name in ("in.screws", "in.bars")] == ["2", "none"]
    assert [page.values[f"in.loads.{row}.type"] for row in range(4)] == ["uniform", "", "", ""]


@pytest.mark.parametrize(("text", "is_open"), [("", False), ("2", False), ("4", True), ("many", True)])
def test_a_folded_group_opens_for_an_error_or_a_value_of_its_own(client, new_url, text, is_open):
    response = client.post(new_url, form_of(client.get(new_url)) | typed(screws=text))
    assert response.context["panels"][1].is_open == is_open


@pytest.mark.parametrize(
    ("path", "text", "echo"),
    [
        ("width", "30 cm", "= 300\u00a0mm"),
        ("width", "1,5", "= 1.5\u00a0mm"),
        ("width", "1.500", "= 1.5\u00a0mm"),
        ("width", "300", None),
        ("width", "300 mm", None),
        ("bars", "4 d19", "= 4D19"),
        ("bars", "4D19", None),
    ],
)
def test_it_echoes_only_what_tells_something(client, new_url, path, text, echo):
    assert feedback(client, new_url, **{path: text})["echoes"].get(f"in.{path}") == echo


def test_errors_and_echoes_find_their_rows_past_blank_ones(client, new_url):
    answer = feedback(client, new_url, loads__3__type="point", loads__3__value="1 t", loads__3__at="far")
    assert [(each["target"], each["place"]) for each in answer["faults"]] == [("in.loads.3.at", "Loads, row 4, At")]
    assert list(answer["echoes"]) == ["in.loads.3.value"]


def test_a_change_of_language_or_units_does_not_reread_an_open_form(client, new_url, project):
    form = form_of(client.get(new_url)) | typed(width="1.500")
    User.objects.update(language="id")
    Project.objects.update(units="kgf")
    again = client.post(new_url, form)
    assert "tanda desimal “.”" in again.text
    save(client, new_url, form_of(again))
    assert project.members.get().latest.document["width"] == "1.500 mm"


def test_a_suggestion_is_applied_with_no_script(client, new_url):
    form = form_of(client.get(new_url)) | typed(bars="4D19", loads__1__type="uniform", loads__1__value="1")
    advised = client.post(new_url, form | {"aid": "widen"})
    after = form_of(client.post(new_url, form | {"apply": parsed(advised).elements["apply"]["value"]}))
    expected = typed(width="400.5", braced="false", bars="", loads__0__at="1.5", loads__1__value="")
    assert expected.items() <= after.items()


def test_a_check_that_breaks_down_keeps_the_form(client, new_url, checks, project):
    checks[SHELF.key] = dataclasses.replace(SHELF, calculate=lambda sheet, given: 1 / 0)
    response = save(client, new_url, width="77")
    assert form_of(response)["in.width"] == "77"
    assert "sheet" not in response.context
    assert not project.members.exists()


@pytest.mark.parametrize("text", ["1e999", "9" * 5000, "nan", "1\x00", "-4", "3 kN", '"><script>alert(1)</script>'])
def test_bad_text_is_refused_at_its_field_and_stays_text(client, new_url, text):
    response = save(client, new_url, width=text)
    assert [fault.target for fault in response.context["faults"]] == ["in.width"]
    assert parsed(response).elements["in.width"]["aria-invalid"] == "true"
    assert form_of(response)["in.width"] == text
    assert "<script>alert" not in response.text


def test_a_box_that_the_check_no_longer_has_is_not_dropped_in_silence(client, new_url, project):
    response = save(client, new_url, snow="3 kN")
    assert "snow = 3 kN" in response.text
    assert not project.members.exists()


@pytest.mark.parametrize(
    ("name", "value"),
    [
        ("language", "fr"),
        ("units", ""),
        ("level", "all"),
        ("aid", "guess"),
        ("ticket", "\x00"),
        ("base", "9" * 5000),
        ("base", "7"),
        ("save_over", "-1"),
        ("in.loads.999999999.at", "1"),
        ("in.loads.²³.at", "1"),
        ("apply", "[" * 100_000),
        ("apply", '{"width": 1}'),
        ("apply", '{"width": "\\ud800"}'),
    ],
    ids=lambda value: value[:20].encode("ascii", "replace").decode().replace("\x00", "NUL"),
)
def test_a_damaged_form_gets_a_named_error(client, edit_url, name, value):
    response = client.post(edit_url, form_of(client.get(edit_url)) | {name: value})
    assert response.status_code == 400
    assert f"“{name}”" in response.text


def test_bad_addresses_get_named_errors(client, new_url, edit_url, project):
    assert "no example 9" in client.get(new_url + "?example=9").text
    assert client.get(new_url + "?example=x").status_code == 400
    assert client.get(edit_url + "?from=5").status_code == 404
    assert client.get(edit_url + f"revisions/{10**30}/").status_code == 404
    for name in ("level", "lang", "units"):
        assert f"“{name}” must be one of" in client.get(edit_url + f"revisions/0/pdf/?{name}=x").text
    unknown = client.get(reverse("editor:new", args=[project.pk, "kayu.none"]))
    assert (unknown.status_code, "no check “kayu.none”" in unknown.text) == (404, True)
