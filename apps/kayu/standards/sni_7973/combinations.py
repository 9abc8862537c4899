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


def duration_of(name: str | None, live: str = "live") -> str | None:
    """A key of `DURATIONS`, or None unless the whole name is a sum of known loads that holds the dead load.

    A label such as "E1" or "Combo W" must not earn the factor of a short load.
    """
    text = re.sub(r"\s+", "", re.split("[:=]", name or "")[-1]).upper()
    if not re.fullmatch(f"(?:{_TERM})(?:(?=[+\\-−±]){_TERM})*", text):
        return None
    loads = set()
    for _sign, factor, word in re.findall(_TERM, text):
        load = next((key for key, pattern in _SPELLINGS.items() if re.fullmatch(pattern, word)), None)
        if load is None:
            return None
        if float(factor.replace(",", ".") or 1):
            loads.add(load)
    if "dead" not in loads:
        return None
    found = next(each for each in ("wind", "earthquake", "live", "roof", "dead") if each in loads)
    return live if found == "live" else found
