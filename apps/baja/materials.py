"""Steel grades, and the fields that give a grade or its two strengths."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.expressions import Value, amount
from apps.sheet.fields import Choice, Group, Problem, Quantity
from apps.sheet.kinds import SMALL_LENGTH, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

STRENGTH = Kind("MPa", "MPa")
STEEL = Group(_("Steel"))

# Yield strength by the thickest plate that it holds for, and tensile strength.
GRADES: dict[str, tuple[dict[float, float], float]] = {
    "BJ 34": ({1000: 210}, 340),
    "BJ 37": ({1000: 240}, 370),
    "BJ 41": ({1000: 250}, 410),
    "BJ 50": ({1000: 290}, 500),
    "BJ 55": ({1000: 410}, 550),
    "SS400": ({16: 245, 40: 235, 100: 215, 1000: 205}, 400),
    "A36": ({1000: 250}, 400),
    "A572-50": ({1000: 345}, 450),
}
TENSILE_OVER_YIELD = 1.2  # assumed where only fy is given; every grade above has more

grade_field = partial(
    Choice, options={name: name for name in GRADES}, optional=True, empty=_("by its strengths"), group=STEEL
)
_strength = partial(Quantity, kind=STRENGTH, optional=True, empty=_("by grade"), group=STEEL)
fy_field = partial(_strength, symbol="F_y", at_least="150 MPa", at_most="700 MPa")
fu_field = partial(_strength, symbol="F_u", at_least="200 MPa", at_most="900 MPa")


class Steel(NamedTuple):
    fy: Value
    fu: Value


class SteelGiven(NamedTuple):
    """A grade, strengths that replace the grade's, or strengths alone."""

    grade: str | None
    fy: Value | None
    fu: Value | None

    def problems(self, prefix: str = "") -> Iterator[Problem]:
        """The fields are `grade`, `fy` and `fu` after the prefix."""
        if self.grade is None and self.fy is None:
            yield f"{prefix}grade", _("Give a grade, or the yield strength.")
        elif (steel := self.resolve(Sheet(), 0)).fu.value < steel.fy.value:
            yield prefix + ("fu" if self.fu else "fy"), _("The tensile strength is below the yield strength.")

    def resolve(self, sheet: Sheet, thickness: float) -> Steel:
        """`thickness` is that of the thickest plate."""
        fy, fu = self.fy, self.fu
        if self.grade:
            by_thickness, tensile = GRADES[self.grade]
            if fy is None:
                strength = next(
                    strength for limit, strength in by_thickness.items() if thickness <= limit or limit == 1000
                )
                label = _(
                    "Yield strength of {grade}, {thickness} thick",
                    grade=self.grade,
                    thickness=amount(thickness, SMALL_LENGTH),
                )
                fy = sheet.state("F_y", strength, STRENGTH, label)
            fu = fu or sheet.state("F_u", tensile, STRENGTH, _("Tensile strength of {grade}", grade=self.grade))
            if self.grade == "SS400":
                sheet.unconfirmed(SNI_1729(), _("the strengths of SS400"))
        assert fy is not None
        return Steel(fy, fu or sheet.step("F_u", TENSILE_OVER_YIELD * fy, STRENGTH, _("Tensile strength, assumed low")))
