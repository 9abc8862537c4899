from apps.sheet.check import Example
from apps.sheet.text import _

# The paper takes 1 kg as 10 N, and its moments are those of a 600 mm span.
_PAPER = {"width": "200 mm", "depth": "200 mm", "span": "600 mm", "fc": "25 MPa", "fy": "320 MPa"}
_TENSION_BARS = {"bars": "2D16", "depth": "171 mm"}
_BU1 = [
    {"yield_load": "55 kN", "ultimate_load": "105 kN"},
    {"yield_load": "80 kN", "ultimate_load": "110 kN"},
    {"yield_load": "75 kN", "ultimate_load": "120 kN"},
]

EXAMPLES = [
    Example(
        _("Three slender laboratory beams"),
        {
            "width": "150 mm",
            "depth": "250 mm",
            "span": "1800 mm",
            "length": "2000 mm",
            "layers": [{"bars": "3D13", "depth": "215 mm"}, {"bars": "2Ø8", "depth": "30 mm"}],
            "fc": "25 MPa",
            "fy": "420 MPa",
            "specimens": [
                {"yield_load": "58 kN", "ultimate_load": "72 kN"},
                {"yield_load": "60 kN", "ultimate_load": "75 kN"},
                {"yield_load": "57 kN", "ultimate_load": "70.5 kN"},
            ],
        },
    ),
    Example(
        _("Permana et al., the whole study"),
        {
            **_PAPER,
            "layers": [
                _TENSION_BARS,
                {"bars": "2D6", "depth": "20 mm", "type": "BU1"},
                {"bars": "2D8", "depth": "20 mm", "type": "BU2"},
                {"bars": "3D10", "depth": "20 mm", "type": "BU3"},
            ],
            # Of BU2 and BU3 the paper gives only the mean yield loads.
            "specimens": [
                *({"type": "BU1", **loads} for loads in _BU1),
                {"type": "BU2", "yield_load": "53.333 kN", "ultimate_load": "116.667 kN"},
                {"type": "BU3", "yield_load": "16.667 kN", "ultimate_load": "118.333 kN"},
            ],
        },
    ),
    Example(
        _("Permana et al., BU1 on supports 450 mm apart"),
        {
            **_PAPER,
            "span": "450 mm",
            "length": "600 mm",
            "layers": [_TENSION_BARS, {"bars": "2D6", "depth": "20 mm"}],
            "specimens": _BU1,
        },
    ),
]
