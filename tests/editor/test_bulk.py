import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse
from playwright.sync_api import expect

from apps.kayu.checks.joint_test import CHECK
from apps.sheet import registry
from tests.editor.browsing import box, form_of, save, typed
from tests.exchange.workbooks import workbook

TABLE = "Slip (mm);Beban (kN)\n0;0\n\n2,5;5\n20;9,9\n"


@pytest.fixture
def url(project, monkeypatch):
    monkeypatch.setattr(registry, "_checks_of", lambda domain: {CHECK.key: CHECK} if domain == "kayu" else {})
    return reverse("editor:new", args=[project.pk, CHECK.key])


def test_a_file_fills_the_box_is_saved_and_reopens(client, url, project):
    form = form_of(client.get(url)) | {"file.readings": SimpleUploadedFile("a.csv", TABLE.encode("utf-16"))}
    reopened = client.get(save(client, url, form).url)
    assert project.members.get().latest.document["readings"][1] == {"specimen": "1", "slip": "2.5 mm", "load": "5 kN"}
    assert "1\t2.5\t5\n" in reopened.text


def test_a_bad_file_leaves_the_box_and_saves_nothing(client, url, project):
    form = form_of(client.get(url)) | typed(readings=TABLE) | {"file.readings": SimpleUploadedFile("a.csv", b"x")}
    page = save(client, url, form).text
    assert TABLE in page
    assert "a.csv: No row names the columns" in page
    assert not project.members.exists()


def test_too_few_readings_are_named_by_their_row_in_the_box(client, url):
    page = save(client, url, readings="Sampel;Slip (mm);P (kN)\nA;0;0\nA;2;5\nA;9;8\n\nB;0;0\nB;1;2").text
    assert "row 6: Specimen B has too few readings" in page


def test_a_value_out_of_range_is_named_by_its_row_in_the_box(client, url):
    assert "row 4, column B: This is too large" in save(client, url, readings=TABLE.replace(";5", ";99999")).text


@pytest.mark.parametrize("count", [5, 50])
def test_the_history_shows_that_one_reading_changed(client, url, project, count):
    table = "Slip (mm);Load (N)\n" + "".join(f"{step};{1000 * step}\n" for step in range(count))
    edit_url = save(client, url, readings=table).url
    save(client, edit_url, readings=table.replace("\n3;3000", "\n3;3001"))
    changed = client.get(reverse("editor:revision", args=[project.members.get().pk, 1])).context["changed"]
    fingerprints, *cells = [change.values for change in changed]
    assert [f"{count} rows, fingerprint" in each for each in set(fingerprints)] == [True, True]
    assert [[each.split()[0] for each in pair] for pair in cells] == ([["3", "3.001"]] if count == 5 else [])


def test_a_picked_file_is_read_at_once_and_nothing_typed_is_lost(page, live_server, client, url, project):
    def pick(name, data):
        page.set_input_files("[type=file]", {"name": name, "mimeType": "application/octet-stream", "buffer": data})

    faults = []
    page.on("pageerror", lambda error: faults.append(error))
    cookie = {"name": "sessionid", "value": client.cookies["sessionid"].value, "url": live_server.url}
    page.context.add_cookies([cookie])
    page.goto(live_server.url + url)
    entry, readings = page.locator(".is-bulk"), box(page, "readings")
    box(page, "diameter").fill("10 mm")
    readings.fill(TABLE)

    pick("big.csv", b"0" * 6_000_000)
    expect(entry).to_contain_text("too large to send")
    pick("bad.csv", TABLE.replace("9,9", "retak").encode())
    expect(entry).to_contain_text("row 5, column B: “retak” is not a number")
    expect(readings).to_have_value(TABLE)

    page.wait_for_load_state()
    pick("uji.xlsx", workbook({name: [["Slip (mm)", "P (kN)"], [0, 0], [2.5, 5], [20, 9]] for name in "AB"}))
    expect(entry).to_contain_text("A (3), B (3)")
    expect(entry.locator("details textarea")).to_have_value(TABLE.strip())
    expect(box(page, "diameter")).to_have_value("10 mm")
    expect(page.locator("#result")).to_contain_text("Mean, range and scatter")
    assert not project.members.exists()

    with page.expect_navigation():
        page.locator("[name=save]").first.click()
    assert project.members.get().latest.document["readings"][4] == {"specimen": "B", "slip": "2.5 mm", "load": "5 kN"}
    assert faults == []
