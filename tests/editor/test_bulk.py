import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from apps.kayu.checks.joint_test import CHECK
from apps.sheet import registry
from tests.editor.browsing import form_of, save, typed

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


def test_a_value_out_of_range_is_named_by_its_row_in_the_box(client, url):
    assert "row 4, column B: This is too large" in save(client, url, readings=TABLE.replace(";5", ";99999")).text
