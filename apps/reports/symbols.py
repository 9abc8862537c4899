"""A symbol's spelling, such as `φM_n`, cut into the runs that are set in one style."""

import re
from functools import lru_cache
from html import escape
from typing import NamedTuple

_LETTERS = re.compile("([A-Za-zα-ωϕℓ\u0304]+)")


class Run(NamedTuple):
    text: str
    face: str  # "sans", "math" or "italic"
    is_subscript: bool = False


@lru_cache(maxsize=4096)
def symbol_runs(symbol: str) -> tuple[Run, ...]:
    """A subscript runs from `_` to the next space, slash or bracket, so `A_v/s` and `E_k I` are symbols too."""
    runs = []
    for index, part in enumerate(re.split(r"_([^\s/()|]+)", symbol)):
        if index % 2:
            runs.append(Run(part, "italic" if len(part) == 1 and part.isalpha() else "math", is_subscript=True))
        else:
            pieces = enumerate(_LETTERS.split(part))
            runs += [Run(piece, "italic" if place % 2 else "math") for place, piece in pieces if piece]
    return tuple(runs)


@lru_cache(maxsize=4096)
def symbol_html(symbol: str) -> str:
    """Letters come out italic by the font alone: see fonts.css."""
    parts = []
    for run in symbol_runs(symbol):
        text = escape(run.text).replace(" ", "\u202f")
        opening = '<sub class="upright">' if run.face == "math" else "<sub>"
        parts.append(f"{opening}{text}</sub>" if run.is_subscript else text)
    return "".join(parts)


def upright(html: str) -> str:
    return f'<span class="upright">{html}</span>' if html else ""
