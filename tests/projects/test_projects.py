import uuid

import pytest
from django.urls import reverse
from pytest_django.asserts import assertContains

from apps.projects.models import Member, Project
from apps.projects.revisions import save_revision
from apps.projects.sample import create_sample_project
from apps.sheet.registry import all_checks
from apps.sheet.storage import sheet_from_json
from tests.projects.builders import calculation, new_member, new_project

DETAILS = {"number": "26-014", "name": "Pasar", "client": "Pemkot", "location": "", "units": "kgf", "language": "en"}


def found(client, **query):
    return sorted(project.number for project in client.get("/", query).context["page"])


def test_creating_and_editing(client):
    response = client.post(reverse("projects:add"), DETAILS)
    project = Project.objects.get(**DETAILS)
    assert response.url == project.get_absolute_url()
    client.post(reverse("projects:edit", args=[project.pk]), DETAILS | {"name": "Pasar Baru"})
    assert Project.objects.get().name == "Pasar Baru"


def test_a_project_number_is_not_used_twice(client, project):
    page = client.post(reverse("projects:add"), DETAILS | {"number": "p-01"})
    assertContains(page, "“Gudang” already has this number")
    assertContains(page, 'value="Pasar"')


def test_archiving_and_restoring(client, project):
    client.post(reverse("projects:archive", args=[project.pk]))
    assert (found(client), found(client, archived=1)) == ([], ["P-01"])
    client.post(reverse("projects:restore", args=[project.pk]))
    assert (found(client), found(client, archived=1)) == (["P-01"], [])


@pytest.mark.parametrize(
    ("words", "numbers"),
    [
        ("", ["P-01", "P-02"]),
        ("p-02", ["P-02"]),
        ("BANDUNG maju", ["P-01"]),
        ("gudang", ["P-01", "P-02"]),
        ("bandung 100%", []),
        ("%", ["P-02"]),
        ("_", []),
        ("\\", []),
    ],
)
def test_search(client, project, words, numbers):
    new_project("P-02", "Gudang 100% baja")
    assert found(client, q=words) == numbers


@pytest.mark.parametrize(("page", "size"), [("1", 50), ("2", 3), ("9" * 30, 3), ("x", 50)])
def test_a_long_list_comes_in_pages(client, page, size):
    Project.objects.bulk_create(Project(number=str(number), name="Rumah") for number in range(53))
    assert len(found(client, page=page)) == size


def test_the_list_counts_the_latest_revisions_of_current_members(client, project, author):
    save_revision(new_member(project, author, status="fail"), 0, author, calculation("pass"))
    new_member(project, author, status="fail")
    new_member(project, author, status="incomplete")
    Member.objects.filter(pk=new_member(project, author, status="fail").pk).update(archived=True)
    (row,) = client.get("/").context["page"]
    assert (row.member_count, row.failing, row.incomplete) == (3, 1, 1)


def test_a_missing_project_is_named_as_such(client):
    assertContains(client.get(reverse("projects:project", args=[uuid.uuid4()])), "no such project", status_code=404)


def test_the_sample_project_holds_each_example_as_calculated(author, only_tie):
    revisions = [member.latest for member in create_sample_project(author).members.all()]
    assert [(each.heading["member_name"], each.status, each.governing_ratio) for each in revisions] == [
        ("Light tie", "pass", 0.5),
        ("Overloaded tie", "fail", 1.25),
    ]


def test_the_sample_project_holds_every_real_example(author):
    members = create_sample_project(author).members.all()
    assert [(member.check_key, member.latest.document) for member in members] == [
        (check.key, example.document) for check in all_checks() for example in check.examples
    ]
    assert all(sheet_from_json(member.latest.sheet).status == member.latest.status for member in members)
