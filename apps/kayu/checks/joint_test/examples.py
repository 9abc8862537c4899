"""The paper prints neither Fyb nor the two lengths: 524 MPa is solved back from its table 3, and the rest assumed."""

from apps.sheet.check import Example
from apps.sheet.text import _

_JOINT = {"diameter": "8 mm", "fyb": "524 MPa", "side_length": "60 mm", "main_length": "70 mm", "main_fc": "15.93 MPa"}

# Made up, to look like a hand pump's: slips in mm, then loads in kN.
_MADE_UP = {
    "S1": (
        (0, 0.3, 0.7, 0.7, 1.2, 1.8, 2.4, 3.2, 3.1, 4.5, 7, 10, 14, 18, 20),
        (0, 0.6, 1.5, 1.5, 2.5, 3.7, 4.8, 5.6, 5.4, 6.1, 6.8, 7.7, 8.7, 9.6, 8.9),
    ),
    "S2": (
        (0, 0.5, 1, 1.6, 1.6, 2.3, 3, 3.9, 5.5, 8, 11, 15, 17, 19),
        (0, 0.7, 1.6, 2.7, 2.6, 3.9, 5.1, 5.9, 6.4, 7.1, 7.8, 8.8, 8.5, 7.6),
    ),
    "S3": (
        (0, 0.2, 0.6, 1, 1.5, 2.1, 2.8, 4, 6, 5.9, 9, 13, 17, 21, 22),
        (0, 0.5, 1.5, 2.4, 3.6, 4.9, 5.8, 6.4, 7, 6.7, 7.8, 8.8, 9.7, 10.5, 9.4),
    ),
}
_READINGS = [
    {"specimen": name, "slip": f"{slip} mm", "load": f"{load} kN"}
    for name, (slips, loads) in _MADE_UP.items()
    for slip, load in zip(slips, loads, strict=True)
]

EXAMPLES = [
    Example(
        _("Surian on concrete, as in Suriani's table 3"),
        _JOINT | {"species": "surian", "main_bearing": "43.5 MPa", "measured_load": "6 kN"},
    ),
    Example(
        _("Three specimens with made-up readings"),
        {**_JOINT, "species": "surian", "main_bearing": "43.5 MPa", "readings": _READINGS},
    ),
    Example(
        _("A prediction for a thin board, from a tension test"),
        {
            "diameter": "10 mm",
            "fy": "400 MPa",
            "fu": "520 MPa",
            "side_gravity": 0.5,
            "side_length": "30 mm",
            "main_length": "80 mm",
            "main_fc": "20 MPa",
        },
    ),
]
