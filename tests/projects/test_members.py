import math
import re

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from pytest_django.asserts import assertContains, assertNotContains

from apps.projects.models import Member, Project, Revision
from apps.projects.revisions import save_revision
from tests.accounts.people import engineer
from tests.projects.builders import calculation, new_member

pytestmark = pytest.mark.usefixtures("only_tie")


@pytest.fixture
def members(project, author):
    layout = [("R1", "Roof"), ("F1", "Floor"), ("R2", "Roof"), ("R3", "Roof"), ("P1", "Piles")]
    return {name: new_member(project, author, name, group) for name, group in layout}


def act(client, action, member, **data):
    return client.post(reverse(f"projects:{action}", args=[member.pk]), data)


def listed(client, project, query=""):
    groups = client.get(project.get_absolute_url() + query).context["groups"]
    return "; ".join(f"{name}: {' '.join(row.member.name for row in rows)}" for name, rows in groups)


def test_members_are_listed_by_group(client, project, members):
    assert listed(client, project) == "Roof: R1 R2 R3; Floor: F1; Piles: P1"


def test_a_row_shows_the_latest_revision(client, project, author):
    member = new_member(project, author)
    save_revision(member, 0, engineer("rekan"), calculation("fail", 1.0002))
    page = client.get(project.get_absolute_url())
    for text in ("P-01-001", "Test tie", "Fail", ">1.001<", "Rekan", reverse("editor:pdf", args=[member.pk, 1])):
        assertContains(page, text)
    assertNotContains(page, "badge pass")


@pytest.mark.parametrize(("ratio", "bars"), [(None, []), (math.nan, []), (math.inf, ["100"]), (0.42, ["42"])])
def test_any_stored_ratio_can_be_listed(client, project, author, ratio, bars):
    new_member(project, author, status="incomplete", ratio=ratio)
    assert re.findall(r'<rect width="(.*?)%"', client.get(project.get_absolute_url()).text) == bars


def test_a_member_of_an_unknown_check_still_lists(client, project, members):
    Member.objects.update(check_key="baja.withdrawn")
    assertContains(client.get(project.get_absolute_url()), "baja.withdrawn")


def test_the_page_costs_the_same_queries_however_many_members_and_loads_no_json(client, project, author):
    def queries():
        with CaptureQueriesContext(connection) as captured:
            client.get(project.get_absolute_url())
        return [query["sql"] for query in captured]

    new_member(project, author)
    few = queries()
    for number in range(20):
        new_member(project, engineer(f"user{number}"), group=str(number % 3))
    assert len(queries()) == len(few)
    assert [name for name in Revision.BULKY_FIELDS if f'"{name}"' in " ".join(few)] == []


@pytest.mark.parametrize(
    ("name", "move", "expected"),
    [
        ("R2", "up", "Roof: R2 R1 R3; Floor: F1; Piles: P1"),
        ("R1", "down", "Roof: R2 R1 R3; Floor: F1; Piles: P1"),
        ("R1", "up", "Roof: R1 R2 R3; Floor: F1; Piles: P1"),
        ("R3", "down", "Roof: R1 R2 R3; Floor: F1; Piles: P1"),
        ("R1", "group-down", "Floor: F1; Roof: R1 R2 R3; Piles: P1"),
        ("P1", "group-up", "Roof: R1 R2 R3; Piles: P1; Floor: F1"),
        ("R1", "group-up", "Roof: R1 R2 R3; Floor: F1; Piles: P1"),
    ],
)
def test_moving(client, project, members, name, move, expected):
    act(client, "member_move", members[name], move=move)
    assert listed(client, project) == expected


def test_moves_pass_over_what_is_archived(client, project, members):
    act(client, "member_archive", members["R2"])
    act(client, "member_archive", members["F1"])
    act(client, "member_move", members["R3"], move="up")
    act(client, "member_move", members["P1"], move="group-up")
    assert listed(client, project) == "Piles: P1; Roof: R3 R1"


def test_an_unknown_move_is_refused(client, members):
    assertContains(act(client, "member_move", members["R1"], move="left"), "only up or down", status_code=400)


def test_archiving_and_restoring_keep_every_place(client, project, members):
    act(client, "member_archive", members["R1"])
    assert listed(client, project) == "Roof: R2 R3; Floor: F1; Piles: P1"
    assert listed(client, project, "?archived=1") == "Roof: R1"
    act(client, "member_restore", members["R1"])
    assert listed(client, project) == "Roof: R1 R2 R3; Floor: F1; Piles: P1"


@pytest.mark.parametrize(
    ("group", "expected"),
    [
        ("Roof", "Roof: X R2 R3; Floor: F1; Piles: P1"),
        ("Floor", "Roof: R2 R3; Floor: F1 X; Piles: P1"),
        ("", "Roof: R2 R3; Floor: F1; Piles: P1; : X"),
    ],
)
def test_renaming_and_regrouping(client, project, members, group, expected):
    act(client, "member_rename", members["R1"], name="X", group=group)
    assert listed(client, project) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [("Attic", "Attic: R1 R2 R3; Floor: F1; Piles: P1"), ("Piles", "Floor: F1; Piles: P1 R1 R2 R3")],
)
def test_renaming_a_group(client, project, members, name, expected):
    act(client, "group_rename", members["R2"], group=name)
    assert listed(client, project) == expected


def test_a_copy_starts_from_the_latest_revision(client, project, author, members):
    save_revision(members["R1"], 0, author, calculation("fail", 1.3))
    act(client, "member_copy", members["R1"], name="R4", group="Roof")
    copy = Member.objects.get(name="R4").latest
    assert (copy.number, copy.governing_ratio, copy.note) == (0, 1.3, "Copied from P-01-001, revision 1")
    assert listed(client, project) == "Roof: R1 R2 R3 R4; Floor: F1; Piles: P1"


def test_the_name_offered_for_a_copy_fits(client, project, author):
    member = new_member(project, author, "x" * 120)
    offered = client.get(reverse("projects:member_copy", args=[member.pk])).context["form"].initial
    assert act(client, "member_copy", member, **offered).status_code == 302


@pytest.mark.parametrize("action", ["member_rename", "member_copy", "group_rename", "member_move", "member_archive"])
def test_an_archived_project_cannot_be_changed(client, members, action):
    Project.objects.update(archived=True)
    refusal = act(client, action, members["R1"], name="X", group="X", move="down")
    assertContains(refusal, "Restore it to make changes", status_code=403)


def test_the_picker_links_every_example(client, project):
    page = client.get(reverse("projects:pick_check", args=[project.pk]))
    start = reverse("editor:new", args=[project.pk, "baja.tie"])
    assertContains(page, "<h2>Steel</h2>", html=True)
    assertContains(page, f'<a href="{start}?example=1">Overloaded tie</a>', html=True)
    assertNotContains(page, "Concrete")
