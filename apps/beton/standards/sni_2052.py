"""SNI 2052:2017: grades and sizes of reinforcing bars."""

import re
from typing import NamedTuple

from apps.sheet.quantities import Refusal
from apps.sheet.text import _, joined


class BarGrade(NamedTuple):
    fy: float
    fu: float


GRADES = {
    "BjTP 280": BarGrade(280, 350),
    "BjTS 280": BarGrade(280, 350),
    "BjTS 420A": BarGrade(420, 525),
    "BjTS 420B": BarGrade(420, 525),
    "BjTS 520": BarGrade(520, 650),
    "BjTS 550": BarGrade(550, 687.5),
    "BjTS 700": BarGrade(700, 805),
}
DEFORMED_DIAMETERS = (6, 8, 10, 13, 16, 19, 22, 25, 29, 32, 36, 40)
DENSITY = 7850  # kg/m³


def look_up_grade(text: str) -> tuple[str, float]:
    squeezed = re.sub(r"[\s-]", "", text).casefold()
    for name, grade in GRADES.items():
        if squeezed == name.replace(" ", "").casefold():
            return name, grade.fy
    raise Refusal(_("“{text}” is neither a stress nor one of: {grades}.", text=text, grades=joined(list(GRADES))))
