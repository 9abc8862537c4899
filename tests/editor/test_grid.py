import pytest
from playwright.sync_api import expect

from tests.editor.browsing import box, expect_ratio

EXAMPLE = [["uniform", "5", "", ""]]


def paste(page, path, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    box(page, path).focus()
    page.keyboard.press("Control+V")


def cells(page):
    script = "rows => rows.map(row => [...row.querySelectorAll('input, select')].map(box => box.value))"
    return page.locator(".grid tbody tr").evaluate_all(script)


def test_pasted_rows_are_read_as_a_spreadsheet_writes_them(editor):
    pastes = [
        (
            "loads.0.type",
            'Jenis\tBeban\tDi\tRemark\r\nMERATA\t2\t\t"two\nlines, ""quoted"""\r\n\r\nPoint\t3\t1.5\t\t\r\n',
            [["uniform", "2", "", 'two lines, "quoted"'], ["point", "3", "1.5", ""]],
        ),
        ("loads.1.value", "4\t2\n1\t", [["point", "4", "2", ""], ["", "1", "", ""]]),
        ("loads.2.at", "At [cm]\tLoad kg\tType\n50\t100\tterpusat", [["point", "100 kg", "50 cm", ""]]),
        ("loads.2.type", "Kind\tSize (t)\tPlace\npoint\t1\t2", [["point", "1 t", "2", ""]]),
    ]
    for path, text, rows in pastes:
        paste(editor, path, text)
        assert cells(editor)[int(path.split(".")[1]) :] == rows
    expect(editor.locator(".grid-message")).to_contain_text("“Kind | Size (t) | Place” was read as headings")
    expect_ratio(editor, "1.581")


def test_what_does_not_fit_is_refused_whole(editor):
    for path, text, words in [
        ("loads.0.value", "1\t2\tx\tsurplus", "4 columns, and 3 fit"),
        ("loads.0.type", "uniform\t1\n" * 7, "7 rows, and at most 6"),
        ("loads.0.type", "Load\tFactor\n1\t2", "which column “Factor”"),
    ]:
        paste(editor, path, text)
        expect(editor.locator(".grid-message.is-refusal")).to_contain_text(words)
        assert cells(editor) == EXAMPLE


@pytest.mark.parametrize("text", ["arch\t1\nuniform\t1", "arch"])
def test_an_unknown_choice_is_an_error_at_its_cell(editor, text):
    paste(editor, "loads.0.type", text)
    expect(box(editor, "loads.0.type")).to_have_attribute("aria-invalid", "true")
    expect(editor.locator(".grid .errors")).to_contain_text("“arch” is not one of")


def test_rows_are_added_walked_and_removed_by_keyboard(editor):
    keys = editor.keyboard
    box(editor, "loads.0.value").press("Enter")
    keys.type("P")
    keys.press("ArrowRight")
    keys.type("2")
    keys.press("ArrowRight")
    keys.type("1")
    assert cells(editor) == [*EXAMPLE, ["point", "2", "1", ""]]
    expect(editor.locator('[id="in.loads.1.value:note"]')).to_have_text("kN")
    expect_ratio(editor, "0.700")
    keys.press("ArrowUp")
    keys.type("9")
    expect(editor.locator(".is-idle [aria-invalid]")).to_have_id("in.loads.0.at")
    editor.get_by_role("button", name="Remove row 1").click()
    expect(box(editor, "loads.0.type")).to_be_focused()
    expect_ratio(editor, "0.200")
    expect(editor.get_by_label("Load 1")).to_have_value("2")


def test_clearing_a_table_asks_first(editor):
    for answer, rows in [(lambda dialog: dialog.dismiss(), EXAMPLE), (lambda dialog: dialog.accept(), [[""] * 4])]:
        editor.once("dialog", answer)
        editor.get_by_role("button", name="Clear table").click()
        assert cells(editor) == rows
    expect(editor.locator("#answer")).to_contain_text("Give at least one row.")


def test_no_cell_cuts_its_number_short_and_each_is_clickable_across_its_width(editor):
    paste(editor, "loads.0.type", "point\t1250.512345678 kg\t1.123456789012345\tA long remark\npoint\t1\t1")
    expect_ratio(editor, "1.326")
    boxes = editor.locator(".grid tbody input")
    assert boxes.evaluate_all("boxes => boxes.filter(box => box.scrollWidth > box.clientWidth + 1).length") == 0
    assert box(editor, "loads.1.at").bounding_box()["width"] == box(editor, "loads.0.at").bounding_box()["width"]
