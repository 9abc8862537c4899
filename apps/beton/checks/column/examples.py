from apps.sheet.check import Example
from apps.sheet.text import _

EXAMPLES = [
    Example(
        _("Tied column in biaxial bending"),
        {
            "width": "400 mm",
            "depth": "600 mm",
            "fc": "30 MPa",
            "fy": "BjTS 420B",
            "bars_x": 3,
            "bars_y": 5,
            "bar_diameter": "22 mm",
            "ties": "3D10-150",
            "length": "3.2 m",
            "forces": [
                {"combination": "1.2D+1.6L", "Pu": "2600 kN", "Mux": "90 kNm", "Muy": "40 kNm", "Vu": "50 kN"},
                {"combination": "1.2D+L+W", "Pu": "2200 kN", "Mux": "270 kNm", "Muy": "-85 kNm", "Vu": "160 kN"},
                {"combination": "0.9D+W", "Pu": "600 kN", "Mux": "-280 kNm", "Muy": "60 kNm", "Vu": "150 kN"},
            ],
        },
    ),
    Example(
        _("Slender circular column with a spiral"),
        {
            "shape": "circular",
            "diameter": "500 mm",
            "fc": "K-350",
            "fy": "420 MPa",
            "fyt": "420 MPa",
            "bar_count": 10,
            "bar_diameter": "22 mm",
            "transverse": "spiral",
            "ties": "D10-50",
            "length": "4.5 m",
            "forces": [
                {"combination": "1.2D+1.6L", "Pu": "1800 kN", "Mux": "110 kNm", "Muy": "60 kNm", "Vu": "45 kN"},
                {"combination": "0.9D+W", "Pu": "-250 kN", "Mux": "120 kNm", "Vu": "60 kN"},
            ],
        },
    ),
    Example(
        _("Column of a special moment frame"),
        {
            "width": "600 mm",
            "depth": "600 mm",
            "fc": "30 MPa",
            "fy": "BjTS 420B",
            "fyt": "BjTS 420B",
            "bars_x": 4,
            "bars_y": 4,
            "bar_diameter": "25 mm",
            "ties": "4D13-100",
            "length": "3.4 m",
            "frame": "second_order",
            "srpmk": True,
            "middle_spacing": "150 mm",
            "forces": [
                {"combination": "1.2D+L+Ex", "Pu": "3400 kN", "Mux": "420 kNm", "Muy": "130 kNm", "Vu": "230 kN"},
                {"combination": "1.2D+L+Ey", "Pu": "3100 kN", "Mux": "120 kNm", "Muy": "400 kNm", "Vu": "70 kN"},
                {"combination": "0.9D+Ex", "Pu": "900 kN", "Mux": "-390 kNm", "Muy": "110 kNm", "Vu": "210 kN"},
            ],
        },
    ),
]
