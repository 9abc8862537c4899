from apps.sheet.check import Example
from apps.sheet.text import _

_FROM_THE_NOTES = {
    "timber_class": "II",
    "timber_grade": "A",
    "width": "8 cm",
    "depth": "12 cm",
    "plate_width": "6 cm",
    "plate_thickness": "3 mm",
    "span": "3 m",
    "self_weight": False,
}

EXAMPLES = [
    Example(
        _("Floor beam with bolted side plates"),
        {
            "timber_class": "II",
            "width": "80 mm",
            "depth": "200 mm",
            "plate_position": "sides",
            "plate_width": "150 mm",
            "plate_thickness": "6 mm",
            "span": "4 m",
            "loads": [{"type": "uniform", "value": "3 kN/m"}, {"type": "point", "value": "2.5 kN", "at": "1.5 m"}],
            "fastener_capacity": "2 kN",
            "fastener_spacing": "80 mm",
            "bearing_length": "100 mm",
        },
    ),
    Example(
        _("Lecture notes, examples 1 and 3: side plates"),
        {**_FROM_THE_NOTES, "plate_position": "sides", "loads": [{"type": "uniform", "value": "150 kg/m"}]},
    ),
    Example(
        _("Lecture notes, example 2: top and bottom plates, overhang"),
        {
            **_FROM_THE_NOTES,
            "plate_position": "top_bottom",
            "overhang_right": "0.75 m",
            "loads": [
                {"type": "point", "value": "200 kg", "at": "1.5 m"},
                {"type": "uniform", "value": "100 kg/m", "from": "3 m", "to": "3.75 m"},
            ],
        },
    ),
    Example(
        _("Plates over the middle of the span only"),
        {
            "timber_class": "II",
            "width": "80 mm",
            "depth": "150 mm",
            "plate_position": "top_bottom",
            "plate_width": "65 mm",
            "plate_thickness": "4 mm",
            "plate_from": "0.7 m",
            "plate_to": "3.4 m",
            "span": "4 m",
            "loads": [{"type": "linear", "value": "1.2 kN/m", "end_value": "2.6 kN/m"}],
            "fastener_capacity": "2.5 kN",
            "fastener_rows": 2,
            "bearing_length": "80 mm",
        },
    ),
]
