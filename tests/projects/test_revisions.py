import json
import math
from functools import partial

import pytest
from django.db import IntegrityError, connection, transaction

from apps import __version__
from apps.projects.models import Member, Revision
from apps.projects.revisions import Calculation, Conflict, add_member, copy_member, save_revision
from tests.accounts.people import engineer
from tests.accounts.threads import all_at_once
from tests.projects.builders import calculation, new_member, new_project


def test_a_new_member_has_revision_zero(project, author):
    revision = Member.objects.get(pk=new_member(project, author).pk).latest
    assert (revision.number, revision.status, revision.governing_ratio) == (0, "pass", 0.5)
    assert (revision.version, revision.author) == (__version__, author)


def test_serial_numbers_run_within_a_project_and_are_never_reused(project, author):
    first = new_member(project, author)
    Member.objects.filter(pk=first.pk).update(archived=True)
    assert new_member(project, author).document_number == "P-01-002"
    assert new_member(new_project("P-02"), author).document_number == "P-02-001"


def test_a_heading_keeps_the_names_of_its_day(project, author):
    member = new_member(project, author)
    Member.objects.update(name="B2")
    project.client = "PT Lain"
    project.save()
    save_revision(member, 0, author, calculation())

    newer, older = (revision.heading for revision in member.revisions.all())
    assert older == {
        "project_number": "P-01",
        "project_name": "Gudang",
        "client": "PT Maju",
        "location": "Bandung",
        "member_name": "B1",
        "document_number": "P-01-001",
        "author": "Perencana",
    }
    assert newer == older | {"client": "PT Lain", "member_name": "B2"}


def test_stored_json_comes_back_as_it_went_in(project, author):
    awkward = {"zeta": 1e22, "a": "nul\0 \ud800 Ø", "mm": [1.0, -0.0, 5e-324]}
    add_member(project, "baja.tie", "B1", "", author, Calculation(awkward, awkward, awkward, "fail", math.inf))
    stored = Revision.objects.get()
    assert {json.dumps(each) for each in (stored.typed, stored.document, stored.sheet)} == {json.dumps(awkward)}
    assert stored.governing_ratio == math.inf


def test_saving_over_a_newer_revision_is_a_conflict(project, author):
    member, colleague = new_member(project, author), engineer("rekan")
    theirs = save_revision(member, 0, colleague, calculation("fail", 1.2), "heavier load")
    with pytest.raises(Conflict) as conflict:
        save_revision(member, 0, author, calculation())
    assert conflict.value.newer == theirs == Member.objects.get().latest
    assert save_revision(member, 1, author, calculation()).number == 2


def test_a_copy_keeps_the_version_that_calculated_it(project, author):
    old = Calculation({"a": "1"}, {"a": 1}, {"blocks": []}, "fail", 1.5, version="0.0.1")
    copy = copy_member(add_member(project, "baja.tie", "B1", "", author, old), "B2", "", engineer("rekan")).latest
    assert Calculation(copy.typed, copy.document, copy.sheet, copy.status, copy.governing_ratio, copy.version) == old
    assert (copy.number, copy.heading["document_number"], copy.heading["author"]) == (0, "P-01-002", "Rekan")


@pytest.mark.parametrize("sql", ["UPDATE projects_revision SET status = 'pass'", "DELETE FROM projects_revision"])
def test_the_database_refuses_to_change_a_revision(project, author, sql):
    new_member(project, author, status="fail")
    with pytest.raises(IntegrityError, match="never changed"), transaction.atomic(), connection.cursor() as cursor:
        cursor.execute(sql)
    assert Revision.objects.get().status == "fail"


@pytest.mark.django_db(transaction=True)
def test_of_simultaneous_saves_one_wins_and_the_rest_are_told(project, author):
    member = new_member(project, author)

    def save(base):
        try:
            return "saved", save_revision(Member.objects.get(), base, author, calculation()).pk
        except Conflict as conflict:
            return "told", conflict.newer.pk

    for base in range(5):
        outcomes = all_at_once(*[partial(save, base)] * 6)
        winner = Member.objects.get().latest_id
        assert sorted(outcomes) == [("saved", winner)] + [("told", winner)] * 5
    assert [revision.number for revision in member.revisions.all()] == [5, 4, 3, 2, 1, 0]


@pytest.mark.django_db(transaction=True)
def test_members_added_at_once_get_different_serial_numbers(project, author):
    members = all_at_once(*[partial(new_member, project, author)] * 6)
    assert sorted(member.serial for member in members) == [1, 2, 3, 4, 5, 6]
