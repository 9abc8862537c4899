from apps.sheet.check import Example
from apps.sheet.text import _

_BEAM = {
    "section": "WF 400x200x8x13",
    "grade": "BJ 37",
    "bolt_grade": "A325",
    "diameter": "20 mm",
    "pitch": "70 mm",
    "edge_distance": "40 mm",
    "flange_rows": 3,
    "gauge": "120 mm",
    "plate_width": "200 mm",
    "plate_thickness": "14 mm",
    "web_rows": 4,
    "web_pitch": "70 mm",
    "web_thickness": "8 mm",
    "forces": [{"combination": "1.2D + 1.6L", "Mux": "160 kNm", "Vu": "120 kN"}],
}

EXAMPLES = [
    Example(_("Floor beam splice"), _BEAM),
    Example(
        _("Column splice with inner plates"),
        _BEAM
        | {"section": "H 300x300x10x15", "diameter": "22 mm", "gauge": "175 mm", "plate_width": "300 mm"}
        | {"plate_thickness": "12 mm", "inner_width": "120 mm", "inner_thickness": "12 mm"}
        | {"flange_rows": 4, "web_rows": 3, "web_columns": 2, "web_thickness": "10 mm"}
        | {
            "forces": [
                {"combination": "1.2D + 1.6L", "Pu": "1400 kN", "Mux": "60 kNm", "Vu": "40 kN"},
                {"combination": "1.2D + W + L", "Pu": "900 kN", "Mux": "-150 kNm", "Vu": "90 kN"},
                {"combination": "0.9D + W", "Pu": "-250 kN", "Mux": "140 kNm", "Vu": "85 kN"},
            ]
        },
    ),
    Example(
        _("Slip-critical beam splice"),
        _BEAM | {"slip": "B", "inner_width": "70 mm", "inner_thickness": "12 mm", "plate_thickness": "10 mm"},
    ),
]
