from apps.sheet.check import Example
from apps.sheet.text import _

_BEAM = {
    "width": "300 mm",
    "depth": "500 mm",
    "stirrups": "D10-90",
    "layers": [{"bars": "4D19", "face": "bottom"}, {"bars": "2D16", "face": "top"}],
    "fc": "25 MPa",
    "fy": "BjTS 420B",
}

EXAMPLES = [
    Example(_("Floor beam with a target ductility"), {**_BEAM, "target_mu": 4}),
    Example(
        _("Permana et al., specimen BU1"),
        {
            "width": "200 mm",
            "depth": "200 mm",
            "layers": [{"bars": "2D16", "depth": "171 mm"}, {"bars": "2D6", "depth": "20 mm"}],
            "fc": "25 MPa",
            "fy": "320 MPa",
        },
    ),
    Example(
        _("Confined column with axial load and hardening bars"),
        {
            "width": "500 mm",
            "depth": "500 mm",
            "stirrups": "3D13-100",
            "layers": [
                {"bars": "3D25", "face": "bottom"},
                {"bars": "2D25", "depth": "250 mm"},
                {"bars": "3D25", "face": "top"},
            ],
            "fc": "30 MPa",
            "fy": "BjTS 420B",
            "axial_load": "1200 kN",
            "target_mu": 10,
            "concrete_model": "modified_kent_park",
            "fyt": "BjTS 420B",
            "steel_model": "hardening",
        },
    ),
    Example(
        _("Over-reinforced beam whose bars never yield"),
        {
            **_BEAM,
            "layers": [{"bars": "4D29", "face": "bottom"}, {"bars": "4D29", "face": "bottom"}],
            "fc": "20 MPa",
            "target_mu": 4,
        },
    ),
]
