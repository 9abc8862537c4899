"""The duration of a load combination, read from its name."""

import re

_SPELLINGS = {
    "dead": r"D|DL|SD|SDL|SIDL|ADL|SW|DEAD|MATI",
    "live": r"L|LL|LIVE|HIDUP",
    "roof": r"LR|LLR|RL|R|RAIN|HUJAN",
    "wind": r"(W|WL|WIND|ANGIN)[XY]?",
    "earthquake": r"(E|EQ|QUAKE|GEMPA)[XY]?",
}
_TERM = r"([+\-−±]?)(\d+(?:[.,]\d+)?|[.,]\d+)?[*×]?([A-Z]+)"
# The least factor with which wind or earthquake leads a standard combination. In DTI it is 0.75 × 0.6.
_LEADING_FACTOR = {"dfbk": 1.0, "dti": 0.45}


def duration_of(name: str | None, live: str = "live", method: str = "dfbk") -> str | None:
    """A key of `DURATIONS`, or None unless the whole name is a sum of known loads that holds the dead load.

    A label such as "E1" or "Combo W" must not earn the factor of a short load, and neither does wind that only
    accompanies a gravity load, as in 1.2D + 1.6Lr + 0.5W.
    """
    text = re.sub(r"\s+", "", re.split("[:=]", name or "")[-1]).upper()
    if not re.fullmatch(f"(?:{_TERM})(?:(?=[+\\-−±]){_TERM})*", text):
        return None
    factors = dict.fromkeys(_SPELLINGS, 0.0)
    for _sign, factor, word in re.findall(_TERM, text):
        load = next((key for key, pattern in _SPELLINGS.items() if re.fullmatch(pattern, word)), None)
        if load is None:
            return None
        factors[load] = max(factors[load], float(factor.replace(",", ".") or 1))
    if not factors["dead"]:
        return None
    if max(factors["live"], factors["roof"]) <= 1:
        for short in ("wind", "earthquake"):
            if factors[short] >= _LEADING_FACTOR[method]:
                return short
    found = next(each for each in ("live", "roof", "dead") if factors[each])
    return live if found == "live" else found
