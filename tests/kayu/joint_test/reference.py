"""The results of a load-slip curve by bisection along its path and in exact fractions. Nothing here comes from apps."""

from fractions import Fraction


def _at(points, position):
    """The point at a fractional index."""
    index = min(int(position), len(points) - 2)
    share = position - index
    return tuple(a + share * (b - a) for a, b in zip(points[index], points[index + 1], strict=True))


def _first(points, has_passed, start=0.0):
    """The first position after `start` at which the path has passed, or None."""
    high = next((index for index in range(len(points)) if index >= start and has_passed(*points[index])), None)
    if high is None:
        return None
    low = max(start, high - 1)
    for _halving in range(60):
        middle = (low + high) / 2
        low, high = (low, middle) if has_passed(*_at(points, middle)) else (middle, high)
    return high


def _slope(points):
    points = [(Fraction(x), Fraction(y)) for x, y in points]
    n, sum_x, sum_y = len(points), sum(x for x, _y in points), sum(y for _x, y in points)
    spread = n * sum(x * x for x, _y in points) - sum_x**2
    return float((n * sum(x * y for x, y in points) - sum_x * sum_y) / spread) if spread else None


def results(points, diameter):
    """From (slip, load) pairs in the order read. K2 is None where the curve has no second stretch."""
    peak = max(load for _slip, load in points)
    rising = points[: [load for _slip, load in points].index(peak) + 1]
    start, end = (_first(rising, lambda _slip, load, share=share: load >= share * peak) for share in (0.1, 0.4))
    slip_10, slip_40 = _at(rising, start)[0], _at(rising, end)[0]
    k1 = 0.3 * peak / (slip_40 - slip_10)
    meeting = _first(rising, lambda slip, load: load <= 0.1 * peak + k1 * (slip - slip_10 - 0.05 * diameter), end)
    if meeting is None:
        return {"P_max": peak, "K1": k1, "P_offset": peak, "K2": None}
    point = _at(rising, meeting)
    later = [each for index, each in enumerate(rising) if index >= meeting]
    return {"P_max": peak, "K1": k1, "P_offset": point[1], "K2": _slope([point, *later])}
