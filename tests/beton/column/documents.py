from apps.beton.checks.column import CHECK

TIED = {
    "width": "400 mm",
    "depth": "600 mm",
    "fc": "30 MPa",
    "fy": "420 MPa",
    "bars_x": 3,
    "bars_y": 5,
    "bar_diameter": "22 mm",
    "forces": [{"Pu": "1000 kN"}],
}
ROUND = {
    "shape": "circular",
    "diameter": "500 mm",
    "fc": "30 MPa",
    "fy": "420 MPa",
    "bar_count": 8,
    "bar_diameter": "22 mm",
    "forces": [{"Pu": "1000 kN"}],
}
SPECIAL = CHECK.examples[2].document


def rows(*forces):
    """From (Pu, Mux, Muy, Vu, Tu) in kN and kNm."""
    units = {"Pu": "kN", "Mux": "kNm", "Muy": "kNm", "Vu": "kN", "Tu": "kNm"}
    return [
        {key: f"{float(size):.12f} {unit}" for (key, unit), size in zip(units.items(), row, strict=False)}
        for row in forces
    ]


def run(document, *forces, **changes):
    return CHECK.run(document | changes | ({"forces": rows(*forces)} if forces else {}))


def ratio(document, *forces, **changes):
    return run(document, *forces, **changes).verdicts["interaction"].ratio


def failing(sheet):
    return {name for name, verdict in sheet.verdicts.items() if verdict.status != "pass"}
