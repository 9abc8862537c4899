"""Text in drawings. Its width is measured from the fonts, so labels are placed alike on screen and on paper."""

from functools import cache
from html import escape
from pathlib import Path
from typing import NamedTuple

from fontTools.ttLib import TTFont

from apps.reports.symbols import Run

FONTS = Path(__file__).parent / "static" / "fonts"
SIZE = 2.55  # mm
_FILES = {
    "sans": "Inter-Regular.ttf",
    "bold": "Inter-SemiBold.ttf",
    "math": "STIXTwoText-Regular.ttf",
    "italic": "KokohLetters.ttf",
}
_ATTRIBUTES = {
    "sans": "",
    "bold": ' font-weight="600"',
    "math": ' font-family="Kokoh Math, Kokoh Signs"',
    "italic": ' font-family="Kokoh Letters"',
}


class Line(NamedTuple):
    """SVG spans that start at x = 0 and are centred in height on y = 0."""

    spans: str
    width: float


@cache
def _advances(face: str) -> dict[str, float]:
    with TTFont(FONTS / _FILES[face]) as font:
        em = font["head"].unitsPerEm
        return {chr(code): font["hmtx"][name][0] / em for code, name in font.getBestCmap().items()}


def set_line(runs: list[Run], *, bold: bool = False) -> Line:
    x, spans = 0.0, []
    for run in _merged(runs):
        face = "bold" if bold and run.face == "sans" else run.face
        size = SIZE * (1 if run.face == "sans" else 1.2) * (0.72 if run.is_subscript else 1)
        baseline = SIZE * (0.6 if run.is_subscript else 0.36)
        text = escape(run.text).replace(" ", "\u00a0")
        spans.append(f'<tspan x="{x:.2f}" y="{baseline:.2f}" font-size="{size:.2f}"{_ATTRIBUTES[face]}>{text}</tspan>')
        advances = _advances(face)
        x += size * sum(advances.get(character, 0.9) for character in run.text)
    return Line("".join(spans), x)


def _merged(runs: list[Run]) -> list[Run]:
    merged: list[Run] = []
    for run in runs:
        if merged and merged[-1][1:] == run[1:]:
            merged[-1] = run._replace(text=merged[-1].text + run.text)
        elif run.text:
            merged.append(run)
    return merged
