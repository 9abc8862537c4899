"""A bolted joint's design capacity by other methods: closed-form yield equations, and a row solved as springs."""

from math import cos, radians, sin, sqrt

import numpy as np

TIME = {
    "dfbk": {"dead": 0.6, "live": 0.8, "roof": 0.8, "wind": 1.0, "impact": 1.0},
    "dti": {"dead": 0.9, "live": 1.0, "roof": 1.25, "wind": 1.6, "impact": 1.6},
}


def bearing(joint, member):
    material = joint[f"{member}_material"]
    if material != "timber":
        return 600 if material == "steel" else min(3 * joint["main_fc"], 51.7)
    gravity, angle = joint[f"{member}_gravity"], radians(joint[f"{member}_angle"])
    along, across = 77.2 * gravity, 212 * gravity**1.45 / sqrt(joint["diameter"])
    return 1 / (sin(angle) ** 2 / across + cos(angle) ** 2 / along)


def one_bolt(joint, angle):
    d, ls, lm, planes = (joint[key] for key in ("diameter", "side_length", "main_length", "shear_planes"))
    fs, fm, fyb = bearing(joint, "side"), bearing(joint, "main"), 310
    r, t = fm / fs, lm / ls
    k1 = (sqrt(r + 2 * r**2 * (1 + t + t**2) + t**2 * r**3) - r * (1 + t)) / (1 + r)
    k2 = sqrt(2 * (1 + r) + 2 * fyb * (1 + 2 * r) * d**2 / (3 * fm * lm**2)) - 1
    k3 = sqrt(2 * (1 + r) / r + 2 * fyb * (2 + r) * d**2 / (3 * fm * ls**2)) - 1
    modes = [
        d * lm * fm / 4,
        planes * d * ls * fs / 4,
        planes * k3 * d * ls * fm / (2 + r) / 3.2,
        planes * d**2 * sqrt(2 * fm * fyb / (3 + 3 * r)) / 3.2,
    ]
    if planes == 1:
        modes += [k1 * d * ls * fs / 3.6, k2 * d * lm * fm / (1 + 2 * r) / 3.2]
    return min(modes) / (1 + angle / 360)


def flexibility(joint, member):
    """1 / EA. Concrete is rigid."""
    material = joint[f"{member}_material"]
    if material == "concrete":
        return 0
    modulus = 200_000 if material == "steel" else 1000 * int(joint[f"{member}_grade"][1:])
    pieces = joint["shear_planes"] if member == "side" else 1
    return 1 / (modulus * pieces * joint[f"{member}_length"] * joint[f"{member}_depth"])


def effective_bolts(joint, slip):
    """A row's load over that of its most loaded bolt. Neighbours' slips differ by the members' stretch between them."""
    count, side, main = joint["per_row"], flexibility(joint, "side"), flexibility(joint, "main")
    matrix, right = np.zeros((count, count)), np.ones(count)
    for bay in range(count - 1):
        matrix[bay, : bay + 1] = joint["spacing"] * (side + main)
        matrix[bay, bay] += 1 / slip
        matrix[bay, bay + 1] -= 1 / slip
        right[bay] = joint["spacing"] * main
    matrix[-1] = 1
    return 1 / np.linalg.solve(matrix, right).max()


def capacity(joint):
    """For timber in tension at under 90° to the grain."""
    timbers = [member for member in ("side", "main") if joint[f"{member}_material"] == "timber"]
    d, angle = joint["diameter"], max(joint[f"{member}_angle"] for member in timbers)
    ratios = [joint[f"{member}_end"] / (7 * d) for member in timbers]
    geometry = min(1, *ratios, joint["spacing"] / (4 * d) if joint["per_row"] > 1 else 1)
    can_shrink = joint["rows"] == 1 and (joint["per_row"] == 1 or angle == 0)
    moisture = {"dry": 1, "wet": 0.7, "made_wet": 1 if can_shrink else 0.4}[joint["moisture"]]
    warm, hot = (0.7, 0.5) if joint["moisture"] == "wet" else (0.8, 0.7)
    heat = {"normal": 1, "warm": warm, "hot": hot}[joint["temperature"]]
    method = TIME[joint["method"]][joint["duration"]] * (3.32 * 0.65 if joint["method"] == "dfbk" else 1)
    bolts = joint["rows"] * effective_bolts(joint, (246 if len(timbers) == 2 else 369) * d**1.5)
    return bolts * one_bolt(joint, angle) * geometry * moisture * heat * method
