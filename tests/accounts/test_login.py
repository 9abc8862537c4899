from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import AnonymousUser
from django.db.models import F
from django.urls import reverse
from django.utils.html import escape
from pytest_django.asserts import assertContains

from apps.accounts.views.login import render_login_carrying
from tests.accounts.people import PASSWORD, administrator, engineer, signed_in, visitor

CARRIED = '{"width": "<8 \\"cm\\">", "note": " Ø & é "} '


@pytest.fixture(autouse=True)
def perencana(db):
    return engineer()


def attempt(client, password=PASSWORD, username="perencana", **fields):
    return client.post("/login/", {"username": username, "password": password, **fields})


def is_in(client):
    return client.get("/").status_code == 200


def lock_out(client, **fields):
    # Another spelling of the name gives no further tries.
    return [
        attempt(client, "wrong", name, **fields)
        for name in ("perencana", "PERENCANA", " Perencana", "ｐｅｒｅｎｃａｎａ", "perencana")
    ][-1]


def test_signing_in_and_out():
    client = visitor()
    assert attempt(client, username=" Perencana ", next="/password/").url == "/password/"
    assert client.get("/logout/").status_code == 405
    assert is_in(client)
    client.post("/logout/")
    assert not is_in(client)


@pytest.mark.parametrize("target", ["https://example.com/", "//example.com/", "/\\example.com", "logout", "/a\r\nb"])
def test_login_leads_only_to_our_own_pages(target):
    assert attempt(visitor(), next=target).url == "/"


@pytest.mark.parametrize(("username", "password"), [("perencana", "wrong"), ("nobody", PASSWORD), ("rekan", PASSWORD)])
def test_a_refusal_does_not_tell_which_names_exist(username, password):
    engineer("rekan", is_active=False)
    assertContains(attempt(visitor(), password, username), "is wrong, or the account is disabled")


def test_five_wrong_passwords_lock_that_name_at_that_address_only():
    client = visitor()
    assertContains(lock_out(client), "up to 15 minutes", status_code=429)
    assert attempt(client).status_code == 429
    assert not is_in(client)
    assert attempt(client, username=engineer("rekan").username).status_code == 302
    assert attempt(visitor(REMOTE_ADDR="127.0.0.2")).status_code == 302


def test_the_lock_is_explained_in_indonesian(client):
    assertContains(lock_out(client), "paling lama 15 menit", status_code=429)


def test_the_lock_cools_off():
    client = visitor()
    lock_out(client)
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=16))
    assert attempt(client).status_code == 302


def test_resetting_the_password_lifts_the_lock(perencana):
    client, new = visitor(), "gording kanal 150"
    lock_out(client)
    url = reverse("accounts:user_password", args=[perencana.pk])
    signed_in(administrator()).post(url, {"password": new, "password_again": new})
    assert attempt(client, new).status_code == 302


def test_an_expired_save_gets_a_login_page_that_carries_it(rf):
    request = rf.post("/members/1/")
    request.user = AnonymousUser()
    page = render_login_carrying(request, "/members/1/", CARRIED)
    for part in ('action="/login/"', 'name="next" value="/members/1/"', f'name="carried" value="{escape(CARRIED)}"'):
        assertContains(page, part)
    assert "no-store" in page["Cache-Control"]
    assert b"language-switch" not in page.content


def test_what_is_carried_outlasts_wrong_passwords_and_reaches_the_session():
    client = visitor()
    page = attempt(client, "wrong", carried=CARRIED, next="/members/1/")
    assertContains(page, "What you typed is kept")
    assertContains(page, escape(CARRIED))
    assert "carried" not in client.session
    assert "width" not in AccessAttempt.objects.get().post_data
    assert attempt(client, carried=CARRIED, next=page.context["next"]).url == "/members/1/"
    assert client.session["carried"] == CARRIED


def test_what_is_carried_outlasts_a_lock():
    assertContains(lock_out(visitor(), carried=CARRIED), escape(CARRIED), status_code=429)


def test_changing_ones_password_ends_the_other_sessions(perencana):
    here, elsewhere, new = signed_in(perencana), signed_in(perencana), "gording kanal 150"
    form = {"current": "wrong", "password": new, "password_again": new}
    assertContains(here.post("/password/", form), "not your current password")
    assert is_in(elsewhere)
    here.post("/password/", form | {"current": PASSWORD})
    assert (is_in(here), is_in(elsewhere)) == (True, False)
    assert attempt(visitor(), new).status_code == 302
