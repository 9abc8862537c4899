from apps.sheet.check import Example
from apps.sheet.text import _

EXAMPLES = [
    Example(
        _("Floor beam, sagging and hogging"),
        {
            "width": "300 mm",
            "depth": "500 mm",
            "fc": "25 MPa",
            "fy": "BjTS 420B",
            "fyt": "BjTS 280",
            "layers": [{"bars": "4D19", "face": "bottom"}, {"bars": "3D19", "face": "top"}],
            "stirrups": "D10-150",
            "forces": [
                {"combination": "1.2D + 1.6L", "Mux": "150 kNm", "Vu": "40 kN"},
                {"combination": "1.2D + 1.6L", "Mux": "-105 kNm", "Vu": "135 kN"},
            ],
        },
    ),
    Example(
        _("T-beam with deflection"),
        {
            "width": "300 mm",
            "depth": "600 mm",
            "flange_width": "1200 mm",
            "flange_thickness": "120 mm",
            "web_spacing": "2.7 m",
            "fc": "K-300",
            "fy": "BjTS 420B",
            "layers": [
                {"bars": "4D22", "face": "bottom"},
                {"bars": "2D22", "face": "bottom"},
                {"bars": "2D16", "face": "top"},
            ],
            "stirrups": "D10-200",
            "forces": [
                {"combination": "1.2D + 1.6L", "Mux": "332 kNm"},
                {"combination": "1.2D + 1.6L", "Vu": "165 kN"},
            ],
            "span": "7 m",
            "deflection": True,
            "dead_moment": "170 kNm",
            "live_moment": "80 kNm",
            "finishes": "tolerant",
        },
    ),
    Example(
        _("Edge beam with torsion"),
        {
            "width": "350 mm",
            "depth": "600 mm",
            "flange_width": "800 mm",
            "flange_thickness": "120 mm",
            "flange_shape": "L",
            "fc": "30 MPa",
            "fy": "BjTS 420B",
            "layers": [{"bars": "4D19", "face": "bottom"}, {"bars": "5D19", "face": "top"}],
            "stirrups": "D10-100",
            "side_bars": "2D13",
            "forces": [
                {"combination": "1.2D + 1.6L", "Mux": "-180 kNm", "Vu": "170 kN", "Tu": "38 kNm"},
                {"combination": "1.2D + 1.6L", "Pu": "-40 kN", "Mux": "140 kNm", "Vu": "30 kN", "Tu": "10 kNm"},
            ],
            "support": "both_ends",
            "clear_span": "6 m",
        },
    ),
    Example(
        _("SRPMK beam at the column's face"),
        {
            "width": "400 mm",
            "depth": "650 mm",
            "fc": "30 MPa",
            "fy": "BjTS 420B",
            "layers": [{"bars": "3D22", "face": "bottom"}, {"bars": "5D22", "face": "top"}],
            "stirrups": "3D10-100",
            "forces": [
                {"combination": "1.2D + L + E", "Mux": "-360 kNm", "Vu": "210 kN"},
                {"combination": "0.9D + E", "Mux": "175 kNm", "Vu": "60 kN"},
            ],
            "support": "both_ends",
            "clear_span": "6.4 m",
            "srpmk": True,
            "gravity_shear": "130 kN",
            "column_depth": "600 mm",
        },
    ),
]
