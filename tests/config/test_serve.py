"""One real server on the embedded database, as a visitor and an administrator at its terminal see it."""

import os
import signal
import socket
import stat
from urllib.parse import urlsplit

import psutil
import pytest

from config.launcher.locks import wait_until
from tests.support.server import Server


@pytest.fixture(scope="module")
def server():
    with Server() as server:
        yield server


def master_pid(server):
    return int((server.data / "postgres" / "postmaster.pid").read_text().split()[0])


def test_the_printed_link_opens_the_set_up_page(server):
    response = server.request(server.setup_link.removeprefix(server.url))
    assert response.status == 200
    assert b'type="password"' in response.body


def test_only_the_web_server_listens_and_only_on_this_machine(server):
    connections = [each for process in server.processes() for each in process.net_connections("tcp")]
    assert {each.laddr for each in connections if each.status == psutil.CONN_LISTEN} == {("127.0.0.1", server.port)}
    assert server.request("/", headers={"Host": "elsewhere.example"}).status == 400
    assert "elsewhere.example" in server.output
    assert "Traceback" not in server.output


def test_the_data_is_private_and_postgresql_is_not_root(server):
    modes = [stat.S_IMODE((server.data / name).stat().st_mode) for name in (".", "postgres", "secret_key")]
    assert modes == [0o700, 0o700, 0o600]
    assert psutil.Process(master_pid(server)).uids().real != 0


@pytest.mark.parametrize("path", ["/", "/healthz", "/static/fonts.css", "/no-such-page"])
def test_every_response_has_the_content_security_policy(server, path):
    response = server.request(path)
    policy = response.headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';")
    assert "unsafe" not in policy
    assert response.status < 500
    assert b"DEBUG" not in response.body


def test_browsers_soon_ask_again_for_static_files(server):
    response = server.request("/static/fonts.css")
    assert (response.status, response.headers["Cache-Control"]) == (200, "max-age=60, public")


@pytest.mark.parametrize("kind", ["application/x-www-form-urlencoded", "multipart/form-data; boundary=x"])
def test_an_oversized_request_is_refused_before_its_body_is_sent(server, kind):
    headers = {"Content-Type": kind, "Content-Length": str(5 * 2**20 + 1)}
    response = server.request(urlsplit(server.setup_link).path, "POST", headers=headers)
    assert response.status == 413
    assert "5 MB" in response.body.decode()


def test_a_second_start_says_where_the_first_is(server):
    second = server.manage("serve", "--port", "0")
    assert second.returncode == 1
    assert f"already running at {server.url} (process {server.process.pid})" in second.stderr
    assert server.request("/healthz").status == 200


def test_a_port_in_use_is_named(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        with pytest.raises(RuntimeError, match=f"port {port}: another program"), Server(tmp_path, port=port):
            pass


def test_another_command_shares_the_running_database(server):
    before = master_pid(server)
    assert server.manage("migrate", "--check").returncode == 0
    assert master_pid(server) == before
    assert server.request("/healthz").status == 200


def test_health_is_503_while_the_database_is_frozen(server):
    master = master_pid(server)
    os.kill(master, signal.SIGSTOP)
    try:
        assert server.request("/healthz").status == 503
    finally:
        os.kill(master, signal.SIGCONT)
    assert server.request("/healthz", headers={"Host": "monitor.example"}).status == 200


def test_a_killed_database_is_started_again_and_old_connections_are_replaced(server):
    page = server.setup_link.removeprefix(server.url)
    assert {server.request(page).status for _ in range(8)} == {200}
    os.kill(master_pid(server), signal.SIGKILL)
    assert wait_until(lambda: "starting it again" in server.output, 30)
    assert wait_until(lambda: server.request("/healthz").status == 200, 60)
    assert {server.request(page).status for _ in range(8)} == {200}
