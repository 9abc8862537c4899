import dataclasses

import pypdfium2
import pytest

from apps.editor.saving import calculation_of
from apps.projects.models import Member, Project, Revision
from apps.projects.revisions import save_revision
from apps.sheet.text import _
from tests.accounts.people import engineer, signed_in
from tests.editor.browsing import form_of, save
from tests.editor.shelf import SHELF


@pytest.fixture
def stricter(member, checks):
    """A later version of the check, under which the saved member fails."""

    def calculate(sheet, given):
        sheet.verify("bending", _("Bending"), 1.25, 1, "")

    checks[SHELF.key] = dataclasses.replace(SHELF, calculate=calculate)


def pdf_text(response):
    return " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(response.content))


def test_history_lists_every_revision_with_its_reports(client, edit_url):
    save(client, edit_url, form_of(client.get(edit_url)) | {"note": "<b>Thinner</b>"}, width="40")
    response = client.get(edit_url + "history/")
    assert [(each.status, ratio) for each, ratio in response.context["rows"]] == [("fail", "1.250"), ("pass", "0.500")]
    assert "&lt;b&gt;Thinner" in response.text
    assert response.text.count("/pdf/?level=") == 6


def test_opening_a_revision_never_recalculates(client, edit_url, stricter):
    assert "ratio 0.500" in client.get(edit_url + "revisions/0/").text
    assert "ratio 0.500" in pdf_text(client.get(edit_url + "revisions/0/pdf/"))


def test_the_edit_page_says_nothing_while_the_result_is_as_stored(client, edit_url):
    assert "Input as in revision 0" in client.get(edit_url).text


def test_the_edit_page_says_when_todays_result_differs(client, edit_url, stricter):
    response = client.get(edit_url)
    assert "Differs from revision 0" in response.text
    assert [value[:5] for value in response.context["drift"][0].values] == ["0.500", "1.250"]


def test_recalculating_makes_one_revision_and_shows_what_moved(client, edit_url, stricter):
    first, second = (client.post(edit_url + "revisions/0/recalculate/") for _click in range(2))
    assert first.url == second.url == edit_url + "revisions/1/"
    shown = client.get(first.url).context
    assert ([value[:5] for value in shown["moved"][0].values], shown["changed"]) == (["0.500", "1.250"], [])


def test_recalculating_does_not_undo_a_newer_revision(client, edit_url):
    save(signed_in(engineer("rekan")), edit_url, width="150")
    assert "Rekan has since saved revision 1" in client.post(edit_url + "revisions/0/recalculate/", follow=True).text
    assert Revision.objects.count() == 2


def test_an_old_revision_can_be_edited_into_a_new_one(client, edit_url):
    save(client, edit_url, width="150")
    save(client, edit_url, form_of(client.get(edit_url + "?from=0")))
    assert [each.document["width"] for each in Revision.objects.all()] == ["100 mm", "150 mm", "100 mm"]


def test_a_member_opens_when_its_check_is_gone(client, edit_url, checks):
    checks.clear()
    page = client.get(edit_url, follow=True).text
    assert "no longer has the check" in page
    assert "ratio 0.500" in page


def test_a_member_opens_when_its_input_is_no_longer_valid(client, edit_url, member, author):
    document = {"width": "wide", "shape": "oval", "braced": "half", "snow": "2 kN", "loads": [{"type": "arch"}]}
    save_revision(member, 0, author, calculation_of(SHELF.run(SHELF.examples[0].document), document, {}))
    response = client.post(edit_url + "revisions/1/recalculate/", follow=True)
    form = form_of(response)
    assert [form[f"in.{key}"] for key in ("width", "shape", "braced", "loads.0.type")] == [
        "wide",
        "oval",
        "half",
        "arch",
    ]
    assert "snow = 2 kN" in response.text
    assert response.context["is_unsaved"]
    assert ("sheet" in response.context, Revision.objects.count()) == (False, 2)


def test_the_report_keeps_the_names_and_version_that_it_was_saved_with(client, edit_url, member, author):
    Member.objects.update(name='../Balok "É"; 梁')
    calculation = calculation_of(SHELF.run(member.latest.document), member.latest.document, {})
    save_revision(member, 0, author, dataclasses.replace(calculation, version="0.0.7"))
    Member.objects.update(name="Renamed")
    Project.objects.update(name="Renamed")
    response = client.get(edit_url + "revisions/1/pdf/?level=summary&lang=id&units=kgf")
    assert response["Content-Disposition"] == 'inline; filename="P-01-001_R1_Balok-E_summary.pdf"'
    text = pdf_text(response)
    assert [words for words in ("Gudang", "0.0.7", "0,500", "509,9", "Renamed") if words not in text] == ["Renamed"]
