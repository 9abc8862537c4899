"""Whatever is typed as a name stays text or gets a clear error."""

import pytest
from django.urls import reverse
from django.utils.html import escape
from pytest_django.asserts import assertContains

from apps.accounts.models import Office, User
from apps.projects.models import Member, Project
from tests.accounts.people import PASSWORD, administrator, signed_in
from tests.projects.builders import new_member

MARKUP = "<b id=x>\"A\" & 'B' {{7}} %s %(n)s"
REFUSED = [("a\0b", "U+0000"), ("a\x1bb", "U+001B"), ("a\u202eb", "U+202E"), ("x" * 100_000, "100000 characters")]
FORMS = {
    "projects:add": ["number", "name", "client", "location"],
    "projects:edit": ["number", "name", "client", "location"],
    "projects:member_rename": ["name", "group"],
    "projects:member_copy": ["name", "group"],
    "projects:group_rename": ["group"],
    "accounts:user_add": ["full_name", "username"],
    "accounts:user_edit": ["full_name", "username"],
    "accounts:office": ["name", "address"],
    "accounts:login": ["username"],
}
OTHER_FIELDS = {"units": "si", "language": "id", "role": "administrator"}
OTHER_FIELDS |= {"password": PASSWORD, "password_again": PASSWORD}


@pytest.fixture
def author(db):
    return administrator()


@pytest.fixture
def urls(project, author):
    member = new_member(project, author)
    keys = {"projects:edit": [project.pk], "accounts:user_edit": [author.pk]}
    keys |= {name: [member.pk] for name in FORMS if "member" in name or "group" in name}
    return {name: reverse(name, args=keys.get(name)) for name in FORMS}


@pytest.mark.parametrize("form", FORMS)
def test_unprintable_and_overlong_text_is_refused_at_its_field(client, urls, form):
    for field in FORMS[form]:
        for text, cause in REFUSED:
            page = client.post(urls[form], OTHER_FIELDS | dict.fromkeys(FORMS[form], "plain") | {field: text})
            assert list(page.context["form"].errors) == [field]
            assertContains(page, cause)
            assertContains(page, text)


@pytest.mark.parametrize(("text", "cause"), REFUSED, ids=[cause for _, cause in REFUSED])
def test_the_search_box_refuses_the_same(client, text, cause):
    assertContains(client.get("/", {"q": text}), cause)


def test_markup_stays_text_on_every_page(project, author, urls):
    client = signed_in(author)
    for form in ("projects:edit", "projects:member_rename", "accounts:user_edit", "accounts:office"):
        saved = client.post(urls[form], OTHER_FIELDS | dict.fromkeys(FORMS[form], MARKUP) | {"username": "kepala"})
        assert saved.status_code == 302
    assert (
        {model.objects.get().name for model in (Project, Member, Office)} == {User.objects.get().full_name} == {MARKUP}
    )

    member = Member.objects.get()
    pages = [client.get(url, follow=True) for url in [*urls.values(), project.get_absolute_url(), "/users/"]]
    pages += [client.get("/", {"q": MARKUP}), client.get("/", {"q": MARKUP, "archived": MARKUP})]
    pages.append(client.post(reverse("projects:member_archive", args=[member.pk]), follow=True))
    pages.append(client.post(urls["projects:add"], {"number": MARKUP}))
    for page in pages:
        assertContains(page, escape(MARKUP))
        assert b"<b id=x" not in page.content


def test_pasted_tabs_and_line_breaks_become_spaces(client, urls):
    client.post(urls["projects:member_rename"], {"name": " Balok\tB1\r\nas 3 "})
    assert Member.objects.get().name == "Balok B1 as 3"
