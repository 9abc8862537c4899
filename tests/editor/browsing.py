"""Using the check page as a browser with no script would, and a few steps for a real one."""

from html.parser import HTMLParser

from playwright.sync_api import expect

from tests.accounts.people import PASSWORD


class _Form(HTMLParser):
    def __init__(self):
        super().__init__()
        self.values, self.elements, self.list_name, self.in_template = {}, {}, None, False

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        self.in_template |= tag == "template"
        if self.in_template:
            return
        self.elements[found.get("id") or found.get("name")] = found
        if tag == "select":
            self.list_name = found["name"]
        elif tag == "option" and "selected" in found:
            self.values[self.list_name] = found["value"]
        elif tag == "input" and (found.get("type") != "checkbox" or "checked" in found):
            self.values[found["name"]] = found.get("value", "")

    def handle_endtag(self, tag):
        self.in_template &= tag != "template"


def parsed(response):
    form = _Form()
    form.feed(response.text)
    return form


def form_of(response):
    return parsed(response).values


def typed(**texts):
    """`loads__0__at` is the box of `loads.0.at`."""
    return {"in." + path.replace("__", "."): text for path, text in texts.items()}


def save(client, url, form=None, **texts):
    return client.post(url, {**(form or form_of(client.get(url))), **typed(**texts), "save": ""})


def box(page, path):
    return page.locator(f'[id="in.{path}"]')


def sign_in(page, username="perencana"):
    page.fill("[name=username]", username)
    page.fill("[name=password]", PASSWORD)
    page.press("[name=password]", "Enter")
    page.wait_for_url(lambda url: "/login/" not in url)


def expect_ratio(page, ratio):
    expect(page.locator("#result[data-state=current] .overall")).to_contain_text(ratio, timeout=20_000)
