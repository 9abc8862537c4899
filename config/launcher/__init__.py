"""Everything that happens before Django: the data folder, the database and the web server's processes."""

from pathlib import Path

# Child processes start here, so that no `config` or `apps` in the caller's folder is imported in place of ours.
SOURCE_ROOT = Path(__file__).resolve().parents[2]


class LaunchError(Exception):
    """Kokoh cannot start. The message names the cause and is shown without a traceback."""
