"""Everything that happens before Django: the data folder, the database and the web server's processes."""


class LaunchError(Exception):
    """Kokoh cannot start. The message names the cause and is shown without a traceback."""
