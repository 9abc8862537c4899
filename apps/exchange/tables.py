"""The one way in for a table, from a file or from the clipboard. It raises `Unreadable`."""

from apps.exchange.delimited import decode, grid_of_text
from apps.exchange.grid import LIMITS, Grid, Limits, TableFault, Unreadable
from apps.exchange.workbook import grids_of_workbook
from apps.sheet.text import _


def read_table(source: bytes | str, limits: Limits = LIMITS) -> list[Grid]:
    """One grid for each sheet that holds anything. A file is known by its content, whatever its name."""
    if len(source) > limits.file_mb * 2**20:
        raise Unreadable(TableFault(_("The table is larger than {limit} MB.", limit=limits.file_mb)))
    if isinstance(source, str):
        grids = [grid_of_text(source, limits)]
    elif source.startswith(b"PK\x03\x04"):
        grids = grids_of_workbook(source, limits)
    elif source.startswith(b"\xd0\xcf\x11\xe0"):
        message = _("This is an old xls workbook, or it has a password. Save it as xlsx with no password.")
        raise Unreadable(TableFault(message))
    else:
        grids = [grid_of_text(decode(source), limits)]
    if not any(grid.rows for grid in grids):
        raise Unreadable(TableFault(_("The table is empty.")))
    return [grid for grid in grids if grid.rows]
