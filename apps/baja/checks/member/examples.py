from apps.sheet.check import Example
from apps.sheet.text import _

EXAMPLES = [
    Example(
        _("Floor beam WF 350"),
        {
            "section": "WF 350x175x7x11",
            "grade": "BJ 37",
            "simple_span": True,
            "span": "6 m",
            "braces": 1,
            "dead": "12 kN/m",
            "live": "10 kN/m",
        },
    ),
    Example(
        _("Column H 300 with bending about both axes"),
        {
            "section": "H 300x300x10x15",
            "grade": "BJ 37",
            "Lcx": "4 m",
            "Lcy": "4 m",
            "Lb": "4 m",
            "forces": [
                {"combination": "1.2D+1.6L", "Pu": "1250 kN", "Mux": "60 kNm", "Muy": "18 kNm", "Vu": "30 kN"},
                {"combination": "1.2D+L+W", "Pu": "980 kN", "Mux": "125 kNm", "Muy": "14 kNm", "Vu": "60 kN"},
                {"combination": "0.9D+W", "Pu": "-120 kN", "Mux": "85 kNm", "Vu": "42 kN"},
            ],
        },
    ),
    Example(
        _("Welded girder with unequal flanges"),
        {
            "section": "PL 1200x400/300x10x25/20",
            "grade": "BJ 50",
            "Lb": "3 m",
            "Lb_bottom": "6 m",
            "forces": [
                {"combination": "1.2D+1.6L", "Mux": "2100 kNm", "Vu": "620 kN"},
                {"combination": "0.9D+W", "Mux": "-700 kNm", "Vu": "210 kN"},
            ],
            "web_loads": [{"force": "400 kN", "bearing": "200 mm", "from_end": "4 m"}],
        },
    ),
    Example(
        _("Bolted tie WF 200"),
        {
            "section": "WF 200x100x5.5x8",
            "grade": "BJ 37",
            "Lb": "4 m",
            "hole": "18 mm",
            "flange_holes": 2,
            "U": 0.85,
            "forces": [{"combination": "1.2D+1.6L", "Pu": "-350 kN", "Mux": "3 kNm"}],
        },
    ),
]
