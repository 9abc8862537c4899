from concurrent.futures import ThreadPoolExecutor

import pytest
from django.db import connection
from django.test import Client
from django.urls import reverse

from apps.projects.models import Member, Project, Revision
from tests.accounts.people import PASSWORD, engineer, signed_in
from tests.editor.browsing import form_of, save, typed


def test_a_new_member_keeps_its_document_and_what_was_typed(client, new_url, project):
    form = form_of(client.get(new_url)) | {"name": "B7", "group": "Roof", "note": "First"}
    response = save(client, new_url, form, width="12,5 cm", radius="left over")
    member = project.members.get()
    assert response.url == reverse("editor:edit", args=[member.pk])
    assert (member.name, member.group, member.latest.note, member.latest.status) == ("B7", "Roof", "First", "pass")
    assert member.latest.document == {"width": "12.5 cm", "loads": [{"type": "uniform", "value": "5 kN/m"}]}
    assert member.latest.typed["input"]["width"] == "12,5 cm"
    assert form_of(client.get(response.url))["in.width"] == "12.5 cm"


def test_a_flag_that_is_turned_off_is_stored_and_reopens_off(client, edit_url):
    save(client, edit_url, braced="false")
    assert Revision.objects.first().document["braced"] is False
    assert form_of(client.get(edit_url))["in.braced"] == "false"


@pytest.mark.parametrize("bad", [{"name": ""}, {"note": "a\x00"}, {"group": "g" * 500}, typed(loads__2__type="arch")])
def test_an_invalid_save_keeps_everything(client, new_url, project, bad):
    form = form_of(client.get(new_url)) | typed(width="33", radius="hidden", loads__2__name="kept") | {"note": "Mine"}
    form |= typed(loads__2__type="uniform", loads__2__value="1") | bad
    kept = form_of(save(client, new_url, form))
    del form["csrfmiddlewaretoken"], form["next"]
    assert form.items() <= kept.items()
    assert not project.members.exists()


def test_only_save_saves(client, edit_url):
    assert client.post(edit_url, form_of(client.get(edit_url)) | typed(width="9") | {"preview": ""}).status_code == 200
    assert Revision.objects.count() == 1


def test_saving_what_is_already_saved_makes_no_revision(client, edit_url):
    assert "Nothing has changed since revision 0" in client.get(save(client, edit_url).url).text
    Member.objects.update(name="Renamed")
    save(client, edit_url)
    assert [each.heading["member_name"] for each in Revision.objects.all()] == ["Renamed", "B1"]


@pytest.mark.parametrize("page", ["new_url", "edit_url"])
def test_a_double_click_saves_once(transactional_db, request, client, author, member, page):
    url = request.getfixturevalue(page)
    form = form_of(client.get(url))

    def click(browser):
        try:
            return save(browser, url, form, width="120").url
        finally:
            connection.close()

    with ThreadPoolExecutor() as pool:
        assert len(set(pool.map(click, [signed_in(author) for _click in range(3)]))) == 1
    assert Revision.objects.count() == 2


def test_the_same_input_on_a_fresh_page_is_another_member(client, new_url, project):
    assert save(client, new_url).url != save(client, new_url).url


def test_the_second_to_save_is_told_and_may_save_on_top(client, edit_url):
    mine = form_of(client.get(edit_url))
    save(signed_in(engineer("rekan")), edit_url, width="150")
    told = save(client, edit_url, mine, loads__0__value="7")
    assert (told.status_code, "Rekan saved revision 1" in told.text) == (409, True)
    assert [change.values for change in told.context["differences"]] == [
        ["100\u00a0mm", "150\u00a0mm", "100\u00a0mm"],
        ["5\u00a0kN/m", "5\u00a0kN/m", "7\u00a0kN/m"],
    ]
    assert save(client, edit_url, form_of(told)).status_code == 409
    assert client.post(edit_url, form_of(told) | {"save_over": "1"}).status_code == 302
    assert [each.governing_ratio for each in Revision.objects.all()] == pytest.approx([0.7, 1 / 3, 0.5])


def log_in(browser, page):
    return browser.post(reverse("accounts:login"), form_of(page) | {"username": "perencana", "password": PASSWORD})


@pytest.fixture
def strict(author):
    """Signed in, with CSRF tokens checked."""
    browser = Client(enforce_csrf_checks=True)
    log_in(browser, browser.get(reverse("accounts:login")))
    return browser


@pytest.mark.parametrize("page", ["new_url", "edit_url"])
def test_an_edit_outlasts_an_expired_login(request, strict, member, page):
    url = request.getfixturevalue(page)
    form = form_of(strict.get(url))
    strict.cookies.clear()
    back = strict.get(log_in(strict, save(strict, url, form, width="123")).url)
    assert (form_of(back)["in.width"], Revision.objects.count()) == ("123", 1)
    save(strict, url, form_of(back))
    assert Revision.objects.latest("created").document["width"] == "123 mm"


def test_two_tabs_both_get_their_edits_back(strict, edit_url):
    form = form_of(strict.get(edit_url))
    strict.cookies.clear()
    first, second = save(strict, edit_url, form, width="1"), save(strict, edit_url, form, width="2")
    assert form_of(strict.get(log_in(strict, first).url))["in.width"] == "1"
    asked_again = log_in(strict, second)
    assert form_of(strict.get(log_in(strict, asked_again).url))["in.width"] == "2"


def test_a_stale_token_saves_nothing_and_loses_nothing(strict, edit_url):
    form = form_of(strict.get(edit_url))
    log_in(strict, strict.get(edit_url))
    refused = save(strict, edit_url, form, width="123")
    assert (refused.status_code, Revision.objects.count()) == (403, 1)
    save(strict, edit_url, form_of(refused))
    assert Revision.objects.first().document["width"] == "123 mm"


@pytest.mark.parametrize(("model", "page"), [(Member, "edit_url"), (Project, "edit_url"), (Project, "new_url")])
def test_what_is_archived_is_not_saved_and_the_text_stays(request, client, member, model, page):
    url = request.getfixturevalue(page)
    form = form_of(client.get(url))
    model.objects.update(archived=True)
    refused = save(client, url, form, width="123")
    assert (refused.status_code, form_of(refused)["in.width"], Revision.objects.count()) == (403, "123", 1)
    assert "is archived" in refused.text
    assert "is archived" in client.get(url, follow=True).text
    assert client.post(reverse("editor:recalculate", args=[member.pk, 0])).status_code == 403
