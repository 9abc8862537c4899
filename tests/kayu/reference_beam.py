"""Every value and verdict of the plated beam, worked apart from the product. Input is bare numbers in N and mm."""

import math
from types import SimpleNamespace

import numpy as np

from tests.kayu.reference_analysis import analyse, section

KG_PER_CM2, KG_PER_M3 = 0.0980665, 9.80665e-9
# Bending, shear, across the grain and modulus in kg/cm², then density.
CLASSES = {
    "I": (150, 20, 40, 125_000, 1100),
    "II": (100, 12, 25, 100_000, 900),
    "III": (75, 8, 15, 80_000, 600),
    "IV": (50, 5, 10, 60_000, 400),
    "jati": (130, 15, 30, 100_000, 700),
    "custom": (math.nan,) * 5,
}
GRADES = {"A": 1, "B": 3 / 4}
EXPOSURES = {"sheltered": (1, 300), "exposed": (5 / 6, 400), "wet": (2 / 3, 400)}
DURATIONS = {"permanent": 1, "temporary": 5 / 4, "special": 3 / 2}
NOISE = 1e-7


def reference(beam):
    """Gives `values`, the `ratios` of the verdicts, the names of those `outside` the method, and the `status`."""
    given = _with_defaults(beam)
    result = SimpleNamespace(values={}, ratios={}, outside=set())
    shape = section(given.width, given.depth, given.plate_width, given.plate_thickness, given.on_sides, given.n)
    solved = _solve(given, shape, result)
    for part in (_stresses, _deflections, _connection, _supports):
        part(given, shape, solved, result)
    if given.span < 3 * given.depth:
        result.outside.add("beam_theory")
    result.status = "fail" if max(result.ratios.values()) > 1 + NOISE else "incomplete" if result.outside else "pass"
    return result


def _with_defaults(beam):
    bending, shear, bearing, modulus, density = CLASSES[beam["timber_class"]]
    moisture, divisor = EXPOSURES[beam.get("exposure", "sheltered")]
    length = beam.get("overhang_left", 0) + beam["span"] + beam.get("overhang_right", 0)
    defaults = {
        "timber_grade": "A",
        "timber_bending": bending * KG_PER_CM2,
        "timber_shear": shear * KG_PER_CM2,
        "timber_bearing": bearing * KG_PER_CM2,
        "timber_modulus": modulus * KG_PER_CM2,
        "timber_density": density,
        "duration_factor": DURATIONS[beam.get("load_duration", "permanent")],
        "deflection_limit": divisor,
        "steel_modulus": 2.1e6 * KG_PER_CM2,
        "steel_bending": 1600 * KG_PER_CM2,
        "overhang_left": 0,
        "plate_from": 0,
        "plate_to": length,
        "self_weight": True,
        "held_down": False,
        "loads": [],
        "bearing_length": None,
        "fastener_capacity": None,
        "fastener_spacing": None,
        "fastener_rows": 1,
        "least_spacing": 50,
        "end_lever": 2 * beam["depth"],
    }
    given = SimpleNamespace(**defaults | beam, length=length, on_sides=beam["plate_position"] == "sides")
    given.supports = given.overhang_left, given.overhang_left + given.span
    given.plated = given.plate_from, given.plate_to
    given.n = given.steel_modulus / given.timber_modulus
    given.factor = GRADES[given.timber_grade] * moisture * given.duration_factor
    return given


def _solve(given, shape, result):
    points = [(row["at"], row["value"]) for row in given.loads if row["type"] == "point"]
    lines = [
        (row.get("from", 0), row.get("to", given.length), row["value"], row.get("end_value", row["value"]))
        for row in given.loads
        if row["type"] != "point"
    ]
    if given.self_weight:
        timber, steel = given.timber_density * KG_PER_M3 * shape.timber_area, 7850 * KG_PER_M3 * shape.steel_area
        lines += [(0, given.length, timber, timber), (*given.plated, steel, steel)]
        result.values.update(weight_timber=timber, weight_steel=steel)

    def rigidity_at(x):
        return given.timber_modulus * (shape.inertia if given.plate_from < x < given.plate_to else shape.timber_inertia)

    # The mesh has a node at each outer group of end fasteners too.
    outer = max(given.plate_from - given.end_lever, 0), min(given.plate_to + given.end_lever, given.length)
    solved = analyse(given.length, given.supports, points, lines, rigidity_at, (*given.plated, *outer))
    force = sum(abs(force) for _, force in points) + _largest(solved.load) * given.length
    for line, scale in ((solved.shear, force), (solved.reactions, force), (solved.moment, force * given.length)):
        line[abs(line) < 1e-10 * scale] = 0
    solved.deflection[abs(solved.deflection) < 1e-10 * _largest(solved.deflection)] = 0
    solved.plated = solved.within(*given.plated)
    solved.points = [*points, *zip(given.supports, -solved.reactions, strict=True)]
    return solved


def _largest(numbers):
    return abs(numbers).max()


def _stresses(given, shape, solved, result):
    values, edge = result.values, given.depth / 2
    bending, shearing = given.factor * given.timber_bending, given.factor * given.timber_shear
    moment, shear = _largest(solved.moment[solved.plated]), _largest(solved.shear[solved.plated])
    curvature = moment / (given.timber_modulus * shape.inertia)
    steel_moment = curvature * given.steel_modulus * shape.steel_inertia
    share = given.n * shape.steel_inertia / shape.inertia
    timber, steel = curvature * given.timber_modulus * edge, curvature * given.steel_modulus * shape.steel_edge
    allowed = shape.inertia * min(bending / edge, given.steel_bending / given.n / shape.steel_edge)
    values.update(
        stress_factor=given.factor,
        sigma_allowable=bending,
        tau_allowable=shearing,
        n=given.n,
        I_timber=shape.timber_inertia,
        I_steel=shape.steel_inertia,
        I=shape.inertia,
        M_max=_largest(solved.moment),
        V_max=_largest(solved.shear),
        steel_share=share,
        M_timber=moment - steel_moment,
        M_steel=steel_moment,
        V_timber=(1 - share) * shear,
        V_steel=share * shear,
        sigma_timber_shared=timber,
        sigma_steel_shared=steel,
        sigma_steel=steel,
        tau_timber_transformed=shear * shape.timber_shear,
        tau_steel_transformed=shear * shape.steel_shear,
        tau_timber_shared=1.5 * (1 - share) * shear / shape.timber_area,
        tau_steel_shared=1.5 * share * shear / shape.steel_area,
        M_allowable=allowed,
        gain_strength=allowed / (bending * shape.timber_inertia / edge),
        gain_stiffness=shape.inertia / shape.timber_inertia,
    )
    if not solved.plated.all():
        values["sigma_bare"] = _largest(solved.moment[~solved.plated]) * edge / shape.timber_inertia
        values["tau_bare"] = 1.5 * _largest(solved.shear[~solved.plated]) / shape.timber_area
        result.ratios.update(bare_bending=values["sigma_bare"] / bending, bare_shear=values["tau_bare"] / shearing)
    values["sigma_timber"] = max(timber, values.get("sigma_bare", 0))
    values["tau_timber"] = max(values["tau_timber_transformed"], values["tau_timber_shared"], values.get("tau_bare", 0))
    values["tau_steel"] = max(values["tau_steel_transformed"], values["tau_steel_shared"])
    result.ratios.update(
        timber_bending=values["sigma_timber"] / bending,
        timber_shear=values["tau_timber"] / shearing,
        steel_bending=steel / given.steel_bending,
        steel_shear=values["tau_steel"] / (0.6 * given.steel_bending),
    )


def _deflections(given, shape, solved, result):
    left, right = given.supports
    result.values["deflection"] = _largest(solved.deflection[solved.within(left, right)])
    result.ratios["deflection"] = result.values["deflection"] * given.deflection_limit / given.span
    for name, low, high in (("deflection_left", 0, left), ("deflection_right", right, given.length)):
        if high > low:
            moments, moves = solved.moment[solved.within(low, high)], solved.deflection[solved.within(low, high)]
            # Only movement the way that its own load bends it has a limit.
            down = moves.max() if moments.min() < 0 or not moments.any() else 0
            up = -moves.min() if moments.max() > 0 else 0
            if (moved := max(down, up)) > 0:
                result.values[name] = moved
                result.ratios[name] = moved * given.deflection_limit / (2 * (high - low))


def _supports(given, shape, solved, result):
    result.values["R_left"], result.values["R_right"] = solved.reactions
    if solved.reactions.min() < 0 and not given.held_down:
        result.outside.add("uplift")
    if length := given.bearing_length:
        stresses = []
        for x, reaction in zip(given.supports, solved.reactions, strict=True):
            overlap = min(x + length / 2, result.covered["right"]) - max(x - length / 2, result.covered["left"])
            width = given.plate_width if overlap > 0 and not given.on_sides else given.width
            stresses.append(abs(reaction) / (width * length))
        result.values["sigma_bearing"] = max(stresses)
        result.ratios["bearing"] = max(stresses) / (given.factor * given.timber_bearing)


def _connection(given, shape, solved, result):
    values, share, capacity = result.values, result.values["steel_share"], given.fastener_capacity
    moments, shears = solved.moment[solved.plated], solved.shear[solved.plated]
    per_moment = shape.steel_first_moment / shape.inertia
    if given.on_sides:
        values["fastener_flow"] = share / 2 * _largest(solved.load[solved.plated])
        places = {at for at, _ in solved.points if given.plate_from < at < given.plate_to}
        if point := max((abs(sum(force for at, force in solved.points if at == x)) for x in places), default=0):
            values["point_force"] = share / 2 * point
            if capacity:
                values["point_fasteners"] = _count(values["point_force"], capacity)
    else:
        values["fastener_flow"] = per_moment * _largest(shears)

    longest = min(2 * given.depth, (given.plate_to - given.plate_from) / 2)
    result.covered = {"left": given.plate_from, "right": given.plate_to}
    for side, index, x, room, inward in (
        ("left", 0, given.plate_from, given.plate_from, 1),
        ("right", -1, given.plate_to, given.length - given.plate_to, -1),
    ):
        moment, lever = moments[index, index], min(given.end_lever, room)
        couple = share * moment / lever if moment else 0
        force = (share * abs(shears[index, index]) + abs(couple)) / 2 if given.on_sides else per_moment * abs(moment)
        values[f"end_force_{side}"] = force
        if not (capacity and force):
            continue
        count = values[f"end_fasteners_{side}"] = _count(force, capacity)
        if not given.on_sides:
            needed = max(_group(given, count), force / given.width / values["tau_allowable"])
            result.ratios[f"anchorage_{side}"] = needed / room
            result.covered[side] -= inward * needed
        elif couple:
            result.ratios[f"anchorage_{side}"] = given.plate_width / room
            longest = min(longest, lever)
            between = solved.shear[solved.within(*sorted((x, x - inward * lever)))]
            stress = 1.5 * _largest(between - inward * couple) / shape.timber_area
            earlier = result.ratios.get("anchorage_shear", 0)
            result.ratios["anchorage_shear"] = max(earlier, stress / values["tau_allowable"])
    counts = [count for name, count in values.items() if name.startswith(("end_fasteners", "point_fasteners"))]
    if counts and given.on_sides:
        result.ratios["fastener_groups"] = _group(given, max(counts)) / longest
    if capacity:
        _spacing(given, result)


def _group(given, count):
    return math.ceil(count / given.fastener_rows) * given.least_spacing


def _count(force, capacity):
    return math.ceil(force / capacity * (1 - NOISE))


def buckling_factor(given, spacing):
    slenderness = spacing * math.sqrt(12) / given.plate_thickness
    relative = slenderness / math.pi * math.sqrt(0.7 * 1.5 * given.steel_bending / given.steel_modulus)
    return 2.381 * relative**2 if relative >= 1 else max(1, 1.41 / (1.593 - relative))


def _spacing(given, result):
    values, spacing = result.values, given.fastener_spacing
    per_spacing = values["fastener_flow"] / (given.fastener_rows * given.fastener_capacity)
    steel_ratio = result.ratios["steel_bending"]
    longest = min(200 * given.plate_thickness / np.sqrt(12), given.plate_to - given.plate_from)
    if spacing:
        result.ratios["fastener_spacing"] = given.least_spacing / spacing
    else:
        low, high = 0, longest
        for _ in range(50):
            trial = (low + high) / 2
            factor = buckling_factor(given, trial)
            holds = trial * per_spacing <= 1 and (factor == 1 or factor * steel_ratio <= 1)
            low, high = (trial, high) if holds else (low, trial)
        values["spacing_max"] = high
        spacing = max(5 * math.floor(high / 5 * (1 + NOISE)), given.least_spacing)
    result.ratios["widest_spacing"] = spacing / longest
    values.update(fastener_spacing=spacing, omega=buckling_factor(given, spacing))
    result.ratios.update(fasteners=spacing * per_spacing, plate_buckling=values["omega"] * steel_ratio)
