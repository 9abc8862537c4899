from apps.beton.checks.beam import CHECK

PLAIN = {
    "width": "300 mm",
    "depth": "500 mm",
    "fc": "25 MPa",
    "fy": "420 MPa",
    "layers": [{"bars": "4D19", "face": "bottom"}, {"bars": "2D16", "face": "top"}],
    "stirrups": "D10-150",
    "forces": [{"Mux": "100 kNm", "Vu": "100 kN"}],
}
TEE, EDGE, FRAME = (example.document for example in CHECK.examples[1:])


def run(base=PLAIN, **changes):
    return CHECK.run(base | changes)


def layers(bottom, top=None):
    return [{"bars": bars, "face": face} for bars, face in ((bottom, "bottom"), (top, "top")) if bars]


def value(sheet, name):
    return sheet.values[name].value


def not_passing(sheet):
    return {name: verdict.status for name, verdict in sheet.verdicts.items() if verdict.status != "pass"}
