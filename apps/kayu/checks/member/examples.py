from apps.sheet.check import Example
from apps.sheet.text import _

EXAMPLES = [
    Example(
        _("Floor joist 6/15"),
        {
            "grade": "E15",
            "width": "60 mm",
            "depth": "150 mm",
            "edge_held": True,
            "simple_span": True,
            "span": "3 m",
            "dead": "0.4 kN/m",
            "live": "1 kN/m",
        },
    ),
    Example(
        _("Purlin 8/12 with a point load"),
        {
            "grade": "E15",
            "width": "80 mm",
            "depth": "120 mm",
            "live_load": "roof",
            "simple_span": True,
            "span": "3 m",
            "slope": "25 deg",
            "dead": "0.3 kN/m",
            "point_loads": [{"at": "1.5 m", "live": "0.89 kN"}],
        },
    ),
    Example(
        _("Truss chord 8/12"),
        {
            "grade": "E17",
            "width": "80 mm",
            "depth": "120 mm",
            "Lcx": "2.4 m",
            "Lcy": "1.2 m",
            "unbraced_length": "1.2 m",
            "forces": [
                {"combination": "1.4D", "Pu": "35 kN", "Mux": "0.5 kNm", "Vu": "1 kN"},
                {"combination": "1.2D+1.6Lr", "Pu": "52 kN", "Mux": "1.1 kNm", "Vu": "2 kN"},
                {"combination": "0.9D+1.0W", "Pu": "-18 kN", "Mux": "-0.6 kNm", "Vu": "1.2 kN"},
            ],
        },
    ),
]
