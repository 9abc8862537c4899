from apps.sheet.check import Document, Example
from apps.sheet.text import _

RIDGE: Document = {
    "section": "WF 400x200x8x13",
    "grade": "BJ 37",
    "type": "4E",
    "plate_width": "220 mm",
    "plate_thickness": "22 mm",
    "extension": "90 mm",
    "bolt_grade": "A325",
    "diameter": "20 mm",
    "gauge": "110 mm",
    "pitch_inside": "45 mm",
    "pitch_outside": "45 mm",
    "flange_weld": "8 mm",
    "web_weld": "6 mm",
    "support": "ridge",
    "forces": [
        {"combination": "1.2D + 1.6Lr", "Pu": "40 kN", "Mux": "150 kNm", "Vu": "25 kN"},
        {"combination": "0.9D + W", "Pu": "-20 kN", "Mux": "-55 kNm", "Vu": "10 kN"},
    ],
}
KNEE: Document = RIDGE | {
    "haunch_depth": "700 mm",
    "type": "MRE 1/2",
    "flush_side": "bottom",
    "flush_type": "4F",
    "row_pitch": "70 mm",
    "support": "knee",
    "column": "WF 500x200x10x16",
    "stiffener_thickness": "12 mm",
    "forces": [
        {"combination": "1.2D + 1.6Lr", "Pu": "55 kN", "Mux": "-280 kNm", "Vu": "110 kN"},
        {"combination": "0.9D + W", "Pu": "-25 kN", "Mux": "90 kNm", "Vu": "-35 kN"},
    ],
}
HANGAR: Document = {
    "section": "WF 900x300x16x28",
    "haunch_depth": "1500 mm",
    "grade": "BJ 50",
    "type": "8ES",
    "flush_side": "bottom",
    "flush_type": "4F",
    "plate_width": "325 mm",
    "plate_thickness": "28 mm",
    "extension": "200 mm",
    "rib_thickness": "16 mm",
    "bolt_grade": "A325",
    "diameter": "30 mm",
    "gauge": "140 mm",
    "pitch_inside": "55 mm",
    "pitch_outside": "55 mm",
    "row_pitch": "90 mm",
    "web_weld": "10 mm",
    "support": "knee",
    "column": "PL 1200x400x16x32",
    "stiffener_thickness": "25 mm",
    "forces": [
        {"combination": "1.2D + 1.6Lr", "Pu": "200 kN", "Mux": "-3000 kNm", "Vu": "350 kN"},
        {"combination": "0.9D + W", "Pu": "-60 kN", "Mux": "700 kNm", "Vu": "-90 kN"},
    ],
}
EXAMPLES = [
    Example(_("Ridge of a warehouse"), RIDGE),
    Example(_("Haunched knee"), KNEE),
    Example(_("Knee of a 60 m hangar"), HANGAR),
]
