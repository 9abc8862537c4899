import io

import ezdxf
import pytest
from django.urls import reverse

from tests.accounts.people import engineer, signed_in
from tests.projects.builders import new_member, new_project, register_only_tie


@pytest.fixture
def download(db, monkeypatch):
    register_only_tie(monkeypatch)
    user = engineer()
    member = new_member(new_project(), user, name='B1 "a"/b')
    return lambda key: signed_in(user).get(reverse("editor:dxf", args=[member.pk, 0, key]))


def test_a_revisions_drawing_is_full_size_with_y_upward(download):
    response = download("plate")
    assert response["Content-Disposition"] == 'attachment; filename="P-01-001_R0_B1-a-b_plate.dxf"'
    document = ezdxf.read(io.StringIO(response.content.decode()))
    outline, hole, text = document.modelspace()
    assert (document.units, document.audit().has_errors) == (ezdxf.units.MM, False)
    assert (outline.closed, outline.get_points("xy")) == (True, [(0, 0), (500, 0), (500, -80), (0, -80)])
    assert (hole.dxf.layer, hole.dxf.radius, text.dxf.text) == ("VOID", 9, "Ø18")


def test_an_unknown_drawing_is_not_found(download):
    assert download("other").status_code == 404
