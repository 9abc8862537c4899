"""The project page in a real browser, by keyboard and without JavaScript."""

from playwright.sync_api import expect

from tests.accounts.people import PASSWORD
from tests.projects.builders import new_member


def test_signing_in_reordering_and_archiving(browser, live_server, project, author):
    for name in ("B1", "B2", "B3"):
        new_member(project, author, name)
    with browser.new_context(java_script_enabled=False) as context:
        page = context.new_page()
        names = page.locator("tbody th a")

        page.goto(live_server.url + project.get_absolute_url())
        expect(page.get_by_label("Nama pengguna")).to_be_focused()
        page.keyboard.type("perencana")
        page.keyboard.press("Tab")
        page.keyboard.type(f"{PASSWORD}\n")
        expect(names).to_have_text(["B1", "B2", "B3"])
        page.keyboard.press("Tab")
        expect(page.get_by_role("link", name="Skip to the content")).to_be_focused()

        page.get_by_label("Move up: B3").focus()
        for order in (["B1", "B3", "B2"], ["B3", "B1", "B2"]):
            page.keyboard.press("Enter")
            expect(names).to_have_text(order)
            expect(page.get_by_label("Move up: B3")).to_be_focused()

        page.get_by_label("Actions: B1").press("Enter")
        for key in ("Tab", "Tab", "Tab", "Tab", "Enter"):
            page.keyboard.press(key)
        expect(names).to_have_text(["B3", "B2"])
