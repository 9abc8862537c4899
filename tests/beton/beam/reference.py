"""A beam worked with plain floats and bisection. It imports nothing from the product."""

import math


def bisect(excess, low, high):
    for _step in range(60):
        middle = (low + high) / 2
        low, high = (middle, high) if excess(middle) < 0 else (low, middle)
    return low


def design_moment(bw, h, bf, hf, bars, fc, fy, axial, hogging):
    """φMn where φPn equals the axial force. `bars` holds (depth, area)."""
    beta = min(0.85, max(0.65, 0.85 - 0.05 * (fc - 28) / 7)) if fc < 55 else 0.65
    centroid = (bw * h * h / 2 + (bf - bw) * hf * hf / 2) / (bw * h + (bf - bw) * hf)
    flange = (0, hf)
    if hogging:
        bars, centroid, flange = [(h - depth, area) for depth, area in bars], h - centroid, (h - hf, h)

    def state(c):
        a = min(beta * c, h)
        inside = max(min(a, flange[1]) - flange[0], 0)
        forces = [(0.85 * fc * bw * a, a / 2), (0.85 * fc * (bf - bw) * inside, flange[0] + inside / 2)]
        for depth, area in bars:
            stress = max(-fy, min(fy, 600 * (c - depth) / c))
            forces.append((area * (stress - 0.85 * fc * (depth < a)), depth))
        strain = 0.003 * (max(bars)[0] - c) / c
        phi = max(0.65, min(0.9, 0.65 + 0.25 * (strain - fy / 2e5) / (0.005 - fy / 2e5)))
        return phi * sum(force for force, _y in forces), phi * sum(force * (centroid - y) for force, y in forces)

    return state(bisect(lambda c: state(c)[0] - axial, 1e-6, h))[1]


def design_shear(bw, d, gross, fc, fyt, legs_per_length, axial):
    factor = 1 + axial / (14 * gross) if axial > 0 else max(0, 1 + axial / (3.5 * gross))
    steel = min(legs_per_length * min(fyt, 420), 0.66 * math.sqrt(fc) * bw)
    return 0.75 * (0.17 * factor * min(math.sqrt(fc), 8.3) * bw + steel) * d


def cracked_inertia(bw, h, bf, hf, bars, fc):
    """By thin strips."""
    n, strips = 2e5 / (4700 * math.sqrt(fc)), 400

    def moment(kd, power):
        parts = [(bw, kd), (bf - bw, min(kd, hf))]
        concrete = sum(b * t / strips * (kd - (i + 0.5) * t / strips) ** power for b, t in parts for i in range(strips))
        return concrete + sum((n - (depth < kd)) * area * (kd - depth) ** power for depth, area in bars)

    return moment(bisect(lambda kd: moment(kd, 1), 0, h), 2)
