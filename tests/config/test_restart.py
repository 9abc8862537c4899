"""However Kokoh ends, nothing stays behind, and the next start has the same data."""

import os
import signal
from contextlib import suppress

import psutil
import pytest

from config.launcher.locks import wait_until
from tests.support.server import Server, is_running


@pytest.fixture(scope="module")
def data(tmp_path_factory):
    """One folder for all, so that each test also starts from what the one before left."""
    return tmp_path_factory.mktemp("office")


def all_end(processes):
    return wait_until(lambda: not any(map(is_running, processes)), 60)


def test_ctrl_c_stops_everything(data):
    with Server(data) as server:
        processes = server.processes()
        os.killpg(server.process.pid, signal.SIGINT)
        assert server.process.wait(60) == 0
        assert not any(map(is_running, processes))
        assert "Traceback" not in server.output


def test_killing_the_launcher_alone_leaves_no_orphan(data):
    with Server(data) as server:
        processes = server.processes()
        server.stop(signal.SIGKILL)
        with Server(data, port=server.port) as again:
            assert again.request("/healthz").status == 200
            processes += again.processes()
            again.stop(signal.SIGKILL)
    assert all_end(processes)


def test_data_and_key_survive_killing_everything(data, postgres_processes):
    groups = "from django.contrib.auth.models import Group; "
    with Server(data) as server:
        key = (data / "secret_key").read_text()
        assert server.manage("shell", "-c", groups + "Group.objects.create(name='kept')").returncode == 0
        processes = server.processes()
        for action in (psutil.Process.suspend, psutil.Process.kill):  # so that none sees another die
            for process in processes:
                with suppress(psutil.NoSuchProcess):
                    action(process)
        assert all_end(processes)
        assert (data / "postgres" / "postmaster.pid").exists()

        with Server(data, port=server.port) as again:
            assert again.stop() == 0
            # With no server running, a command starts the database for itself.
            assert again.manage("shell", "-v0", "-c", groups + "print(Group.objects.get())").stdout == "kept\n"
    assert (data / "secret_key").read_text() == key
    assert postgres_processes(data) == []


def test_the_launcher_ends_with_an_error_when_the_web_server_dies(data):
    with Server(data) as server:
        processes = server.processes()
        next(child for child in processes[0].children() if "config.launcher.web" in child.cmdline()).kill()
        assert server.process.wait(60) == 1
        assert "web server stopped unexpectedly" in server.output
    assert all_end(processes)
