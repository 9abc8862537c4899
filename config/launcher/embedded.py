"""Shares the embedded PostgreSQL between commands: the first to need it starts it, the last to leave stops it.

Each user holds a shared lock, and has a watchdog process that waits for it to end. The watchdog does the leaving,
so a user that was killed leaves just as tidily as one that finished.
"""

import fcntl
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from config.launcher import SOURCE_ROOT, locks
from config.launcher.cluster import DATABASE, SOCKET, USER, Cluster

GATE = "postgres.gate"  # held while starting or stopping
USERS = "postgres.users"
LONGEST_SOCKET_PATH = 103  # bytes on macOS; Linux allows 107


@dataclass(frozen=True)
class Embedded:
    cluster: Cluster
    socket_folder: Path

    @property
    def url(self) -> str:
        return f"postgresql://{USER}@{quote(str(self.socket_folder), safe='')}:5432/{DATABASE}"

    def start(self) -> None:
        with locks.held(self.cluster.folder.parent / GATE):
            self.cluster.start()


@contextmanager
def running(data: Path, durable: bool = True) -> Iterator[Embedded]:
    """`durable=False` skips syncing to disk, for data that will be thrown away."""
    cluster = Cluster(data, durable)
    with ExitStack() as stack:
        stack.callback(cluster.reap)
        shortcut = None if _suits_a_socket(cluster.folder) else _make_shortcut(cluster.folder)
        stack.enter_context(_watchdog(data, shortcut))
        if shortcut:
            stack.enter_context(locks.held(shortcut.parent))  # systemd does not sweep a locked folder out of /tmp
        fcntl.flock(stack.enter_context(locks.opened(data / USERS)), fcntl.LOCK_SH)
        database = Embedded(cluster, shortcut or cluster.folder)
        database.start()
        yield database


def _suits_a_socket(folder: Path) -> bool:
    """A client reads a comma as a list of hosts."""
    return len(os.fsencode(folder / SOCKET)) <= LONGEST_SOCKET_PATH and "," not in str(folder)


def _make_shortcut(folder: Path) -> Path:
    shortcut = Path(tempfile.mkdtemp(prefix="kokoh-", dir="/tmp")) / "db"  # TMPDIR itself may be too long
    shortcut.symlink_to(folder)
    return shortcut


@contextmanager
def _watchdog(data: Path, shortcut: Path | None) -> Iterator[None]:
    command = [sys.executable, "-m", __name__, str(data), *([str(shortcut)] if shortcut else [])]
    watchdog = subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.DEVNULL, cwd=SOURCE_ROOT, start_new_session=True
    )
    try:
        yield
    finally:
        watchdog.communicate()


def _leave_after_parent(data: Path, shortcut: Path | None = None) -> None:
    signal.signal(signal.SIGTERM, signal.SIG_IGN)  # a service manager signals every process at once
    sys.stdin.buffer.read()
    if shortcut:
        shutil.rmtree(shortcut.parent, ignore_errors=True)
    if not data.exists():
        return
    with locks.held(data / GATE):
        # A dying process closes its files one by one, so its lock may outlast its pipe by a moment.
        if locks.wait_until(lambda: locks.is_free(data / USERS), 0.2):
            Cluster(data).stop()


if __name__ == "__main__":
    _leave_after_parent(*map(Path, sys.argv[1:]))
