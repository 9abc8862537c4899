from apps.kayu.checks.dowel_joint import CHECK

LBF, INCH = 4.448222, 25.4
BOLT = {
    "fastener": "bolt",
    "diameter": 12,
    "load": 1000,
    "side_length": 40,
    "main_length": 80,
    "side_gravity": 0.5,
    "main_gravity": 0.5,
}
UNITS = {"load": "N", "angle": "deg", "bearing": "MPa", "fyb": "MPa", "fc": "MPa"}
UNITS |= dict.fromkeys(("diameter", "length", "gap", "spacing", "depth", "end", "edge"), "mm")


def run(**changes):
    """Bare numbers are in N, mm and MPa."""
    document = BOLT | changes
    for key, value in document.items():
        if type(value) in (int, float) and (unit := UNITS.get(key.split("_")[-1])):
            document[key] = f"{value} {unit}"
    return CHECK.run(document)


def values(**changes):
    return {name: getattr(value, "value", value) for name, value in run(**changes).values.items()}


def both(**fields):
    return {f"{member}_{name}": value for member in ("side", "main") for name, value in fields.items()}
