"""From the first start of the real server to a report, in a real browser."""

import pypdfium2
from playwright.sync_api import expect

from tests.accounts.people import PASSWORD
from tests.editor.browsing import box, expect_ratio
from tests.support.server import Server


def set_up_office(page, link):
    page.goto(link)
    answers = {"username": "kepala", "full_name": "Kepala Kantor", "name": "CV Rancang Bangun"}
    for name, text in {**answers, "password": PASSWORD, "password_again": PASSWORD}.items():
        page.fill(f"[name={name}]", text)
    page.press("[name=password_again]", "Enter")


def report_text(page, revision):
    link = page.get_by_role("link", name=f"PDF Standar, Revisi {revision}")
    response = page.request.get(link.evaluate("link => link.href"), timeout=120_000)
    pages = pypdfium2.PdfDocument(response.body())
    return " ".join(" ".join(each.get_textpage().get_text_range() for each in pages).split())


def test_from_first_start_to_the_report(page):
    complaints = []
    page.on("console", lambda message: message.type in ("error", "warning") and complaints.append(message.text))
    page.on("pageerror", lambda error: complaints.append(str(error)))
    with Server() as server:
        set_up_office(page, server.setup_link)
        page.get_by_role("link", name="Proyek baru").click()
        page.fill("[name=number]", "24-017")
        page.fill("[name=name]", "Renovasi Balai Desa")
        page.press("[name=name]", "Enter")
        page.get_by_role("link", name="Tambah elemen").first.click()
        page.locator("a[href$='kayu.plated_beam/']").click()

        box(page, "width").fill("10 cm")
        box(page, "depth").fill("0,2 m")
        box(page, "plate_width").fill("100")
        box(page, "self_weight").uncheck()
        page.get_by_role("button", name="Hapus baris 2").click()
        box(page, "loads.0.value").fill("4,0")
        # EI = 9806.65 × 100 × 200³/12 + 205 939.65 × 2 × 6 × 100³/12 = 8.5972e11 N·mm².
        # The deflection 5qL⁴/384EI = 15.51 mm stands against L/300 = 13.33 mm.
        deflection = page.locator("#result[data-state=current] [data-verdict=deflection]")
        expect(deflection).to_contain_text("1,163")
        expect(page.locator(".overall")).to_have_attribute("data-status", "fail")
        page.fill("[name=name]", "Balok B1")
        page.click("#save")
        expect(page.locator(".notice.success")).to_have_text("Tersimpan sebagai revisi 0.")

        box(page, "loads.0.value").fill("3")
        expect_ratio(page, "0,872")
        page.fill("[name=note]", "Beban dikurangi")
        page.keyboard.press("Control+s")
        expect(page.locator(".notice.success")).to_have_text("Tersimpan sebagai revisi 1.")

        page.get_by_role("link", name="Riwayat").click()
        expect(page.locator(".history tbody tr")).to_contain_text(["Beban dikurangi", "Tidak memenuhi"])
        first, second = report_text(page, 0), report_text(page, 1)
        page.get_by_role("link", name="Revisi 1", exact=True).click()
        expect(page.locator("#moved-ratios tr", has_text="Lendutan")).to_contain_text("1,163")
        assert "Traceback" not in server.output

    heading = ["CV Rancang Bangun", "Renovasi Balai Desa", "Balok B1", "24-017-001", "Kepala Kantor"]
    assert [words for words in [*heading, "15,51 mm 13,33 mm 1,163", "Tidak memenuhi"] if words not in first] == []
    assert [words for words in [*heading, "11,63 mm 13,33 mm 0,872"] if words not in second] == []
    assert "Tidak memenuhi" not in second
    # htmx logs each preview that newer typing cancels, which is meant to happen.
    assert [each for each in complaints if not each.startswith(("htmx:sendAbort", "htmx:afterRequest"))] == []
