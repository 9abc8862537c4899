import pytest
from django.urls import reverse

from apps.editor.saving import calculation_of
from apps.projects.revisions import add_member
from apps.sheet import registry
from tests.accounts.people import engineer, signed_in
from tests.editor.shelf import SHELF
from tests.projects.builders import new_project


@pytest.fixture
def checks(monkeypatch):
    """The registry's checks by key, for a test to change."""
    found = {SHELF.key: SHELF}
    monkeypatch.setattr(registry, "_checks_of", lambda domain: found if domain == SHELF.domain else {})
    return found


@pytest.fixture
def author(db, checks):
    return engineer()


@pytest.fixture
def client(author):
    return signed_in(author)


@pytest.fixture
def project(author):
    return new_project(language="en")


@pytest.fixture
def member(project, author):
    document = SHELF.examples[0].document
    return add_member(project, SHELF.key, "B1", "", author, calculation_of(SHELF.run(document), document, {}))


@pytest.fixture
def new_url(project):
    return reverse("editor:new", args=[project.pk, SHELF.key])


@pytest.fixture
def edit_url(member):
    return reverse("editor:edit", args=[member.pk])


@pytest.fixture
def editor(page, live_server, client, edit_url):
    """A browser on the member's page. A script error or a breach of the content security policy fails the test."""
    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    page.on("console", lambda message: "Content Security" in message.text and faults.append(message.text))
    page.context.add_cookies(
        [{"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}]
    )
    page.goto(live_server.url + edit_url)
    yield page
    assert faults == []
