from playwright.sync_api import expect

from apps.projects.models import Project, Revision
from tests.accounts.people import engineer, signed_in
from tests.editor.browsing import box, expect_ratio, save, sign_in


def reopened(page):
    """Closes the tab with no chance to warn, as a crash does."""
    url, again = page.url, page.context.new_page()
    page.close()
    again.goto(url)
    return again


def test_leaving_warns_only_while_something_is_unsaved(editor):
    warnings = []
    editor.on("dialog", lambda dialog: (warnings.append(dialog.type), dialog.dismiss()))
    box(editor, "width").fill("25")
    editor.get_by_role("link", name="History").click()
    expect(editor.locator(".when-unsaved")).to_be_visible()
    box(editor, "width").fill("100")
    editor.get_by_role("link", name="History").click()
    editor.wait_for_url("**/history/")
    assert warnings == ["beforeunload"]


def test_ctrl_s_saves_keeps_the_place_and_leaves_no_draft(editor):
    box(editor, "width").fill("25")
    editor.keyboard.press("Control+s")
    expect(editor.locator(".notice.success")).to_have_text("Saved as revision 1.")
    expect(box(editor, "width")).to_be_focused()
    assert editor.evaluate("localStorage.length") == 0


def test_a_draft_comes_back_in_its_own_units_and_still_meets_a_newer_revision(editor, edit_url):
    box(editor, "width").fill("25")
    save(signed_in(engineer("rekan")), edit_url, width="150")
    Project.objects.update(units="kgf")
    page = reopened(editor)
    page.get_by_role("button", name="Bring it back").click()
    expect_ratio(page, "2.000")
    page.click("#save")
    page.get_by_role("button", name="Save mine as revision 2").click()
    expect(page.locator(".notice.success")).to_be_visible()
    assert Revision.objects.first().document["width"] == "25 mm"
    expect(reopened(page).locator("#draft")).to_be_hidden()


def test_a_draft_is_its_authors_alone_and_can_be_discarded(editor):
    engineer("rekan")
    box(editor, "width").fill("25")
    for username, is_offered in [("rekan", False), ("perencana", True)]:
        editor.context.clear_cookies()
        editor = reopened(editor)
        sign_in(editor, username)
        expect(editor.locator("#draft")).to_be_visible(visible=is_offered)
    editor.get_by_role("button", name="Discard it").click()
    expect(reopened(editor).locator("#draft")).to_be_hidden()


def test_it_all_works_with_no_script(browser, live_server, new_url):
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        page.goto(live_server.url + new_url)
        sign_in(page)
        box(page, "loads.2.type").select_option("uniform")
        box(page, "loads.2.value").fill("3")
        box(page, "braced").uncheck()
        box(page, "width").press("Enter")
        expect_ratio(page, "0.800")
        assert not Revision.objects.exists()
        page.click("#save")
        expect(page.locator(".notice.success")).to_be_visible()
    assert Revision.objects.get().document["braced"] is False
