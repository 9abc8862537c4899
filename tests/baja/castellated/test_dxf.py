"""The workshop's file, read back as a cutting table would."""

import io
import itertools
import math

import ezdxf
import pytest

from apps.baja.checks.castellated_beam import CHECK, FLOOR, HANGAR, ROOF, TIE_BEAM
from apps.exchange.dxf import drawing_dxf


def read_back(document, language="en"):
    (download,) = CHECK.downloads
    content = drawing_dxf(download.draw(CHECK.understand(document).given), language)
    file = ezdxf.read(io.StringIO(content.decode()))
    assert file.units == ezdxf.units.MM
    assert not file.audit().has_errors
    return file.modelspace()


def lines(space, layer):
    return [list(each.vertices()) for each in space.query(f'LWPOLYLINE[layer=="{layer}"]')]


@pytest.mark.parametrize(
    ("document", "span", "depths", "tee", "post"),
    [(ROOF, 12_000, [400], 100, 120), (HANGAR, 15_000, [600], 150, 200), (FLOOR, 12_000, [446, 450], 123.2, 160)],
)
def test_the_zigzag_has_its_sizes(document, span, depths, tee, post):
    space = read_back(document)
    run = (sum(depths) / len(depths) - 2 * tee) / math.sqrt(3)
    for depth, outline, cut in zip(depths, lines(space, "OUTLINE")[: len(depths)], lines(space, "ALERT"), strict=True):
        (_left, top), (right, bottom) = outline[0], outline[2]
        assert (right, top - bottom) == pytest.approx((span + post + run, depth))
        assert (cut[0][0], cut[-1][0]) == pytest.approx((0, right))
        assert (top - max(y for _x, y in cut), min(y for _x, y in cut) - bottom) == pytest.approx((tee, tee))
        legs = [(b[0] - a[0], abs(b[1] - a[1])) for a, b in itertools.pairwise(cut[1:-1])]
        flats, slopes = sorted((legs[::2], legs[1::2]), key=lambda each: each[0][1])
        assert flats == [pytest.approx((post, 0))] * len(flats)
        assert slopes == [pytest.approx((run, depth - 2 * tee))] * len(slopes)


def test_the_welded_beam_shows_the_openings_that_stay_open():
    openings = [each for each in lines(read_back(TIE_BEAM), "OUTLINE") if len(each) == 6]
    pitch = 2 * (120 + 200 / math.sqrt(3))
    expected = [6000 + (number - 13) * pitch for number in range(1, 26) if number not in (9, 17)]
    assert [sum(x for x, _y in each) / 6 for each in openings] == pytest.approx(expected)


@pytest.mark.parametrize(("language", "run", "shift"), [("en", "115.5", "235.5 mm"), ("id", "115,5", "235,5 mm")])
def test_the_sizes_are_written_out(language, run, shift):
    texts = [each.dxf.text for each in read_back(ROOF, language).query("TEXT")]
    assert {"WF 400x200x8x13", "100", "200", "120", "600", run} <= set(texts)
    assert any(shift in text for text in texts)
