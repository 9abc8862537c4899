"""Beams for the tests, as bare numbers in N and mm, and the documents that the check reads."""

import random

from apps.sheet.registry import find_check

CHECK = find_check("kayu.plated_beam")
FLOOR_BEAM = {
    "timber_class": "II",
    "width": 80,
    "depth": 200,
    "plate_position": "sides",
    "plate_width": 150,
    "plate_thickness": 6,
    "span": 4000,
    "self_weight": False,
    "loads": [{"type": "uniform", "value": 2}],
}
TOP_BOTTOM = {"plate_position": "top_bottom", "plate_width": 60}

# Each unit with its size in N and mm.
BASE = {"length": ("mm", 1), "force": ("N", 1), "line": ("N/mm", 1), "stress": ("MPa", 1)}
SI = {"length": ("m", 1000), "force": ("kN", 1000), "line": ("kN/m", 1), "stress": ("GPa", 1000)}
KGF = {"length": ("cm", 10), "force": ("kg", 9.80665), "line": ("t/m", 9.80665), "stress": ("kg/cm2", 0.0980665)}
STRESSES = ("timber_modulus", "timber_bending", "timber_shear", "timber_bearing", "steel_modulus", "steel_bending")
KINDS = dict.fromkeys(STRESSES, "stress") | {"fastener_capacity": "force", "value": "line", "end_value": "line"}
PURE_NUMBERS = ("fastener_rows", "deflection_limit", "duration_factor")


def document(beam, units=BASE):
    """Text is passed on as it stands, and None leaves the field out."""

    def written(key, value):
        if key == "loads":
            return [document(row, units) for row in value]
        if isinstance(value, str | bool) or key in PURE_NUMBERS:
            return value
        if key == "timber_density":
            return f"{value} kg/m3"
        is_force = key == "value" and beam.get("type") == "point"
        unit, size = units["force" if is_force else KINDS.get(key, "length")]
        return f"{value / size!r} {unit}"

    return {key: written(key, value) for key, value in beam.items() if value is not None}


def run(beam=FLOOR_BEAM, **changes):
    return CHECK.run(document(beam | changes))


def point(force, at):
    return {"type": "point", "value": force, "at": at}


def uniform(load, start=None, end=None):
    row = {"type": "uniform", "value": load, "from": start, "to": end}
    return {key: value for key, value in row.items() if value is not None}


def values(sheet):
    return {name: value.value for name, value in sheet.values.items()}


def ratios(sheet):
    return {name: verdict.ratio for name, verdict in sheet.verdicts.items() if verdict.ratio is not None}


def said(texts):
    """The English source strings, whatever the active language."""
    return " ".join(text.source for text in texts)


def length_of(beam):
    return beam.get("overhang_left", 0) + beam["span"] + beam.get("overhang_right", 0)


def random_beam(seed):
    """Places lie on a 50 mm grid and favour ends and supports, so that they often coincide."""
    rng = random.Random(seed)
    beam = {
        "timber_class": rng.choice(["I", "II", "III", "IV", "jati", "custom"]),
        "timber_grade": rng.choice("AB"),
        "exposure": rng.choice(["sheltered", "exposed", "wet"]),
        "load_duration": rng.choice(["permanent", "temporary", "special"]),
        "width": rng.choice([60, 80, 120]),
        "depth": rng.choice([150, 200, 250]),
        "plate_position": rng.choice(["sides", "top_bottom"]),
        "plate_thickness": rng.choice([3, 4, 6, 10, 16]),
        "span": rng.randrange(500, 5000, 50),
        "overhang_left": rng.choice([0, rng.randrange(50, 1500, 50)]),
        "overhang_right": rng.choice([0, rng.randrange(50, 1500, 50)]),
        "self_weight": rng.random() < 0.5,
        "held_down": rng.random() < 0.5,
    }
    on_sides, length = beam["plate_position"] == "sides", length_of(beam)
    beam["plate_width"] = beam["depth" if on_sides else "width"] * rng.choice([0.5, 0.8, 1])
    grid = [*range(0, length + 1, 50), *[0, length, beam["overhang_left"], length - beam["overhang_right"]] * 6]

    def stretch():
        while (start := rng.choice(grid)) >= (end := rng.choice(grid)):
            pass
        return start, end

    def load():
        kind, (start, end) = rng.choice(["point", "uniform", "partial", "linear"]), stretch()
        if kind == "point":
            return point(rng.uniform(-1500, 4000), rng.choice(grid))
        row = {"type": kind, "value": rng.uniform(-1, 3)}
        if kind == "linear":
            row["end_value"] = rng.choice([0, rng.uniform(-2, 3)])
        return row if kind == "uniform" else row | {"from": start, "to": end}

    beam["loads"] = [load() for _ in range(rng.randint(1, 5))]
    if rng.random() < 0.6:
        beam["plate_from"], beam["plate_to"] = stretch()
    own = {
        "timber_modulus": rng.uniform(6000, 16000),
        "timber_bending": rng.uniform(5, 16),
        "timber_shear": rng.uniform(0.5, 2),
        "timber_bearing": rng.uniform(1, 4),
        "timber_density": rng.uniform(350, 1100),
    }
    beam |= {key: value for key, value in own.items() if beam["timber_class"] == "custom" or rng.random() < 0.1}
    optional = {
        "duration_factor": rng.uniform(0.8, 1.6),
        "deflection_limit": rng.choice([200, 500]),
        "steel_modulus": 200_000,
        "steel_bending": rng.uniform(60, 240),
        "fastener_rows": 2,
        "least_spacing": rng.choice([30, 72]),
    }
    beam |= {key: value for key, value in optional.items() if rng.random() < 0.25}
    if beam["plate_width"] < beam.get("least_spacing", 50):
        beam.pop("fastener_rows", None)  # two rows would not fit
    if rng.random() < 0.6:
        beam["bearing_length"] = rng.choice([40, 100, 240])
    if rng.random() < 0.7:
        beam["fastener_capacity"] = rng.uniform(300, 6000)
        if rng.random() < 0.5:
            beam["fastener_spacing"] = rng.choice([25, 80, 150, 400])
    if on_sides and rng.random() < 0.3:
        beam["end_lever"] = rng.choice([250, 600])
    return beam
