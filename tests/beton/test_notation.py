import pytest

from apps.beton.layers import LayerRow, place_layers
from apps.beton.materials import BARS_FIELD, CONCRETE_FIELD, concrete_strength
from apps.beton.notation import parse_bars, parse_stirrups
from apps.sheet.quantities import JSON_STYLE, Refusal, Style
from apps.sheet.reading import understand
from apps.sheet.sheet import Sheet
from tests.support.printed import assert_lines_agree


@pytest.mark.parametrize(
    ("text", "tidy", "area"),
    [
        ("4D19", "4D19", 1134.11),
        ("4 d 19", "4D19", 1134.11),
        ("2D22 + 1ø12", "2D22+1Ø12", 873.36),
        ("2P9,5", "2Ø9.5", 141.76),
    ],
)
def test_bars(text, tidy, area):
    assert (str(parse_bars(text)), parse_bars(text).area) == (tidy, pytest.approx(area, abs=0.01))


@pytest.mark.parametrize(
    ("text", "tidy", "legs"),
    [("Ø10-150", "Ø10-150", 2), ("d10 - 150", "D10-150", 2), ("4D13@100 mm", "4D13-100", 4), ("Φ8–200", "Ø8-200", 2)],
)
def test_stirrups(text, tidy, legs):
    assert (str(parse_stirrups(text)), parse_stirrups(text).legs.count) == (tidy, legs)


@pytest.mark.parametrize("text", ["D19", "4", "0D19", "4D190", "4D19+", "4D19-150", "999D19"])
def test_bad_bars(text):
    with pytest.raises(Refusal):
        parse_bars(text)


@pytest.mark.parametrize("text", ["D10", "D10-15", "10-150", "D10-150 cm", "0D10-150"])
def test_bad_stirrups_and_spacings_in_centimetres(text):
    with pytest.raises(Refusal):
        parse_stirrups(text)


@pytest.mark.parametrize("text", ["K-300", "k300", "K 300"])
def test_a_cube_grade_shows_its_conversion(text):
    sheet = Sheet()
    assert concrete_strength(sheet, CONCRETE_FIELD.read(text, JSON_STYLE).value).value == pytest.approx(
        24.42, abs=0.005
    )
    assert assert_lines_agree(sheet, "id", "kgf") == 1


def test_a_bare_strength_is_in_mpa_so_that_a_k_grade_is_not_taken_for_one():
    assert CONCRETE_FIELD.read("25", Style("id", "kgf")).value.value.value == 25
    with pytest.raises(Refusal):
        CONCRETE_FIELD.read("300", Style("id", "kgf"))


def test_bar_grades():
    assert [BARS_FIELD.read(text, JSON_STYLE).value.value.value for text in ("bjts420b", "BjTP 280")] == [420, 280]
    with pytest.raises(Refusal):
        BARS_FIELD.read("BjTS 999", JSON_STYLE)


def test_layers_stack_inward_from_their_face():
    typed = [("4D19", "bottom"), ("2D16", "top"), ("2D22", "bottom")]
    rows = [understand(LayerRow, {"bars": bars, "face": face}).given for bars, face in typed]
    assert [layer.depth for layer in place_layers(rows, 500, 50)] == [440.5, 58, 395]
