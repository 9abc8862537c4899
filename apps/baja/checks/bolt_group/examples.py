from apps.sheet.check import Example
from apps.sheet.text import _

_BRACKET = {
    "bolt_grade": "A325",
    "diameter": "20 mm",
    "columns": 2,
    "rows": 4,
    "gauge": "100 mm",
    "pitch": "75 mm",
    "edge_distance": "40 mm",
    "plate_thickness": "12 mm",
    "grade": "BJ 37",
    "Vy": "-150 kN",
    "M": "-30 kNm",
}

EXAMPLES = [
    Example(_("Bracket on a column flange"), _BRACKET),
    Example(
        _("Heavier bracket, by the instantaneous centre"),
        _BRACKET | {"Vy": "-210 kN", "M": "-42 kNm", "method": "instantaneous_centre"},
    ),
    Example(
        _("Slip-critical bolts in shear and tension"),
        _BRACKET | {"M": "0 kNm", "T": "300 kN", "prying": "10 kN", "slip": "A"},
    ),
    Example(
        _("Web bolts of a hangar's column splice"),
        _BRACKET
        | {"diameter": "0.875 in", "pitch": "100 mm", "edge_distance": "50 mm", "plate_thickness": "18 mm"}
        | {"grade": "BJ 50", "Vx": "110757 N", "Vy": "0 kN", "M": "1183248 N.mm"},
    ),
]
