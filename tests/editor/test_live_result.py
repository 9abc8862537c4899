import re

import pytest
from django.contrib.sessions.models import Session
from playwright.sync_api import expect

from apps.projects.models import Revision
from tests.editor.browsing import box, expect_ratio, sign_in

PREVIEW = "**/preview/"


def type_and_hold(page, held, text):
    """Types a width, and returns its request with the answer withheld."""
    count = len(held)
    with page.expect_request(PREVIEW):
        box(page, "width").fill(text)
    while len(held) == count:
        page.wait_for_timeout(10)
    return held[-1]


@pytest.fixture
def held(editor):
    routes = []
    editor.route(PREVIEW, lambda route: routes.append(route))
    return routes


def test_typing_keeps_the_focus_the_caret_and_the_place_in_the_result(editor):
    answer, width = editor.locator("#answer"), box(editor, "width")
    answer.evaluate("pane => pane.scrollTop = 600")
    width.fill("2x cm")
    expect(width).to_have_attribute("aria-invalid", "true")
    expect(width).to_have_accessible_description(re.compile("“x cm” is not a unit.*Across"))
    expect(editor.locator(".overall")).to_have_count(0)
    width.evaluate("box => box.setSelectionRange(1, 2)")
    editor.keyboard.type("5")
    expect_ratio(editor, "0.200")
    assert width.evaluate("box => [box === document.activeElement, box.selectionStart]") == [True, 2]
    assert answer.evaluate("pane => pane.scrollTop") == 600
    expect(editor.locator('[id="in.width:note"] .echo')).to_have_text("= 250 mm")
    expect(editor.locator('[id="in.width:note"] .unit')).to_contain_class("is-overruled")
    expect(editor.locator("#announcer")).to_contain_text("Pass. Governing: Bending, ratio 0.200")
    for part in (".overall", "#save"):
        expect(editor.locator(part)).to_be_in_viewport(ratio=1)


def test_a_slow_answer_is_abandoned_for_a_newer_one(editor, held):
    older = type_and_hold(editor, held, "200")
    expect(editor.locator(".overall .verdict-word")).to_be_hidden()
    with editor.expect_event("requestfailed") as aborted:
        newer = type_and_hold(editor, held, "25")
    assert aborted.value == older.request
    newer.continue_()
    expect_ratio(editor, "2.000")


def test_an_older_answer_that_escapes_the_abort_is_not_shown(editor, held):
    editor.evaluate("() => { XMLHttpRequest.prototype.abort = () => {}; }")
    older = type_and_hold(editor, held, "200")
    box(editor, "width").fill("25")
    older.continue_()
    while len(held) < 2:  # htmx sends the next request only once it has dealt with the first
        editor.wait_for_timeout(10)
    expect(editor.locator("#result")).to_have_attribute("data-state", "stale")
    expect(editor.locator("#answer")).not_to_contain_text("0.250")
    held[1].continue_()
    expect_ratio(editor, "2.000")


@pytest.mark.parametrize(
    ("failure", "words"),
    [
        (lambda route: route.abort(), "does not answer"),
        (lambda route: route.fulfill(status=500, body="Oops"), "ran into a fault"),
        (lambda route: route.fulfill(status=200, body="A proxy's page"), "ran into a fault"),
    ],
)
def test_a_failure_leaves_no_old_pass(editor, failure, words):
    editor.route(PREVIEW, failure, times=1)
    box(editor, "width").fill("25")
    expect(editor.locator("#answer")).to_contain_text(words)
    expect(editor.locator(".overall")).to_have_count(0)
    editor.get_by_role("button", name="Try again").click()
    expect_ratio(editor, "2.000")


def test_an_expired_login_is_told_and_the_edit_comes_back(editor):
    Session.objects.all().delete()
    box(editor, "width").fill("25")
    expect(editor.locator("#answer")).to_contain_text("your login has expired")
    expect(editor.locator(".overall")).to_have_count(0)
    editor.get_by_role("button", name="Sign in").click()
    sign_in(editor)
    expect(box(editor, "width")).to_have_value("25")
    expect_ratio(editor, "2.000")


def test_signing_in_again_in_another_tab_disturbs_nothing(editor, live_server):
    Session.objects.all().delete()
    other = editor.context.new_page()
    other.goto(live_server.url)
    sign_in(other)
    box(editor, "width").fill("25")
    expect_ratio(editor, "2.000")
    editor.click("#save")
    expect(editor.locator(".notice.success")).to_have_text("Saved as revision 1.")
    assert Revision.objects.first().status == "fail"


def test_fields_follow_their_choice_and_errors_lead_to_their_field(editor):
    radius = box(editor, "radius")
    expect(radius).to_be_hidden()
    box(editor, "shape").select_option("round")
    editor.locator("#answer").get_by_role("link", name="Radius").click()
    expect(radius).to_be_focused()
    radius.fill("bad")
    box(editor, "shape").select_option("flat")
    expect(radius).to_be_hidden()
    expect_ratio(editor, "0.500")
    box(editor, "shape").select_option("round")
    expect(radius).to_have_value("bad")


def test_one_click_takes_a_suggestion(editor):
    editor.get_by_role("button", name="Widen").click()
    expect(editor.locator(".advice")).to_contain_text("0.050")
    editor.get_by_role("button", name="Use this").click()
    expect(box(editor, "width")).to_have_value("400.5")
    expect(box(editor, "braced")).not_to_be_checked()
    expect(box(editor, "loads.0.at")).to_have_value("1.5")
    expect_ratio(editor, "0.050")
