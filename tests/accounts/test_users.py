from functools import partial

import pytest
from django.urls import reverse
from pytest_django.asserts import assertContains

from apps.accounts.models import User
from tests.accounts.people import PASSWORD, administrator, engineer, signed_in, visitor
from tests.accounts.threads import all_at_once

NEW = {"full_name": "Rekan", "username": "Rekan", "role": "engineer", "password": PASSWORD, "password_again": PASSWORD}
DEMOTED = {"full_name": "Kepala", "username": "kepala", "role": "engineer"}


@pytest.fixture
def kepala(db):
    return administrator()


@pytest.fixture
def client(kepala):
    return signed_in(kepala)


def act(client, action, user, data=None):
    return client.post(reverse(f"accounts:user_{action}", args=[user.pk]), data, follow=True)


def test_an_added_user_can_sign_in(client):
    client.post(reverse("accounts:user_add"), NEW)
    assert not User.objects.get(username="rekan").is_administrator
    assert visitor().post("/login/", {"username": "rekan", "password": PASSWORD}).status_code == 302


def test_user_names_differ_by_more_than_case(client):
    assertContains(
        client.post(reverse("accounts:user_add"), NEW | {"username": "KEPALA"}), "already has this user name"
    )


def test_disabling_ends_sessions_for_good(client):
    perencana = engineer()
    active, idle = signed_in(perencana), signed_in(perencana)
    act(client, "disable", perencana)
    assert active.get("/").status_code == 302
    act(client, "enable", perencana)
    assert idle.get("/").status_code == 302
    assert idle.post("/login/", {"username": "perencana", "password": PASSWORD}).status_code == 302
    assert idle.get("/").status_code == 200


def test_a_reset_password_ends_that_users_sessions(client):
    perencana, new = engineer(), "gording kanal 150"
    hers = signed_in(perencana)
    act(client, "password", perencana, {"password": new, "password_again": new})
    assert hers.get("/").status_code == 302
    assert User.objects.get(pk=perencana.pk).check_password(new)


@pytest.mark.parametrize("action", ["disable", "edit"])
def test_the_last_active_administrator_stays(client, kepala, action):
    administrator("rekan", is_active=False)
    assertContains(act(client, action, kepala, DEMOTED), "the only administrator")
    assert list(User.objects.administrators()) == [kepala]


@pytest.mark.parametrize("action", ["disable", "edit"])
def test_an_administrator_can_step_down_once_there_is_another(client, kepala, action):
    rekan = administrator("rekan")
    assert act(client, action, kepala, DEMOTED).status_code == 200
    assert list(User.objects.administrators()) == [rekan]


@pytest.mark.django_db(transaction=True)
def test_two_administrators_cannot_disable_each_other(kepala):
    administrator("rekan")
    for _ in range(5):
        User.objects.update(is_active=True)
        one, other = User.objects.all()
        all_at_once(partial(act, signed_in(one), "disable", other), partial(act, signed_in(other), "disable", one))
        assert User.objects.administrators().count() == 1
