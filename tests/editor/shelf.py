"""A check with every kind of field. Its one ratio is load over width, so that a test can tell it at a glance."""

import re
from dataclasses import dataclass

from apps.sheet.check import Advice, Aid, Check, Example, Suggestion
from apps.sheet.expressions import Value, amount
from apps.sheet.fields import Choice, Count, Field, Flag, Group, Input, Quantity, Reading, Rows, Words, declare
from apps.sheet.kinds import FORCE, LENGTH, LINE_LOAD, SPAN
from apps.sheet.quantities import Refusal
from apps.sheet.text import _

RARE = Group(_("Rare"), folded=True)


@dataclass(frozen=True)
class Bars(Field):
    def read(self, raw, style):
        text = raw.upper().replace(" ", "")
        if not re.fullmatch(r"\d+D\d+", text):
            raise Refusal(_("Type bars as 4D19."))
        return Reading(text, text, text)


class Load(Input):
    type: str = declare(Choice(_("Type"), {"uniform": _("Uniform"), "point": _("Point")}))
    value: Value = declare(
        Quantity(_("Load"), LINE_LOAD, at_least=0, at_most=1e7, kind_by=("type", {"point": FORCE})),
    )
    at: Value | None = declare(Quantity(_("At"), SPAN, at_least=0, at_most="9 m", when=("type", ("point",))))
    name: str | None = declare(Words(_("Remark"), optional=True))


class Shelf(Input):
    width: Value = declare(Quantity(_("Width"), LENGTH, symbol="b", at_least="1 mm", at_most="2 m", help=_("Across.")))
    shape: str = declare(Choice(_("Shape"), {"flat": _("Flat"), "round": _("Round")}, default="flat"))
    radius: Value | None = declare(Quantity(_("Radius"), LENGTH, at_least=1, at_most=999, when=("shape", ("round",))))
    braced: bool = declare(Flag(_("Braced"), default=True))
    loads: tuple = declare(Rows(_("Loads"), Load, max_rows=6))
    screws: Value = declare(Count(_("Screws"), at_least=1, at_most=9, default=2, group=RARE))
    bars: str | None = declare(Bars(_("Bars"), optional=True, empty=_("none"), group=RARE))


def calculate(sheet, given):
    total = sum(load.value.value * (1 if load.type == "point" else 1000) for load in given.loads)
    sheet.verify("bending", _("Bending"), amount(total, FORCE), amount(given.width.value * 100, FORCE), "")
    for line in range(80):  # enough to scroll
        sheet.note(_("Line {number}", number=line))


def _widen(given):
    changes = {
        "width": "400.5 mm",
        "braced": False,
        "bars": None,
        "loads": [{"type": "point", "value": "2 kN", "at": "1.5 m"}],
    }
    return Advice([Suggestion(_("A wider shelf"), changes, 0.05)])


SHELF = Check(
    key="baja.shelf",
    title=_("Shelf"),
    summary=_("A shelf."),
    standard="No standard",
    input=Shelf,
    calculate=calculate,
    examples=[
        Example(_("Light"), {"width": "100 mm", "loads": [{"type": "uniform", "value": "5 kN/m"}]}),
        Example(_("Heavy"), {"width": "12.5 cm", "screws": 4, "loads": [{"type": "uniform", "value": "25 kN/m"}]}),
    ],
    aids=[Aid("widen", _("Widen"), _widen)],
)
