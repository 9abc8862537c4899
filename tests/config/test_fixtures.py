import pytest
from django.db import connection

from config.launcher.binaries import MAJOR_VERSION


@pytest.mark.django_db
def test_the_database_is_the_pinned_postgresql_and_knows_unicode():
    with connection.cursor() as cursor:
        cursor.execute("SELECT upper('ø'), current_setting('listen_addresses')")
        assert cursor.fetchone() == ("Ø", "")
    assert connection.pg_version // 10_000 == MAJOR_VERSION


def test_a_browser_test_may_use_the_database(page, live_server, django_user_model):
    response = page.goto(f"{live_server.url}/static/fonts.css")
    assert response.status == 200
    assert django_user_model.objects.count() == 0
