import pytest

from tests.accounts.people import engineer, signed_in
from tests.projects.builders import new_project, register_only_tie


@pytest.fixture
def only_tie(monkeypatch):
    register_only_tie(monkeypatch)


@pytest.fixture
def author(db):
    return engineer()


@pytest.fixture
def client(author):
    return signed_in(author)


@pytest.fixture
def project(db):
    return new_project(client="PT Maju", location="Bandung")
