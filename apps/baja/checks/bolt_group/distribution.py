"""The share of the load that each bolt takes."""

import math

from apps.baja.checks.bolt_group.input import BoltGroup
from apps.mechanics.fastener_group import Pair, elastic_forces, instantaneous_centre, polar_sum, resultant
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Expr, Value, amount, sqrt
from apps.sheet.kinds import AREA, FORCE, LENGTH, MOMENT
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, Text, _, compose

LONG_TABLE = 16


def elastic_force(sheet: Sheet, given: BoltGroup, count: Value) -> Value:
    sheet.section(_("Elastic method"))
    places = given.places
    forces = elastic_forces(places, *given.load)
    worst = max(range(len(places)), key=lambda index: math.hypot(*forces[index]))
    along_x: Expr = given.Vx / count
    along_y: Expr = given.Vy / count
    if given.M.value:
        polar = sheet.state("Σr²", polar_sum(places), AREA, _("Sum of the bolts' squared distances from the centroid"))
        along_x -= given.M * Value("y", places[worst][1], LENGTH) / polar
        along_y += given.M * Value("x", places[worst][0], LENGTH) / polar
    along_x = sheet.step("r_x", along_x, FORCE, _("Along x, on bolt {number}", number=worst + 1))
    along_y = sheet.step("r_y", along_y, FORCE, _("Along y, on bolt {number}", number=worst + 1))
    largest = sheet.step("r_u", sqrt(along_x**2 + along_y**2), FORCE, _("Largest bolt force"), name="bolt_force")
    _tabulate(sheet, _("Elastic forces, bolt by bolt"), places, forces, detail=len(places) > LONG_TABLE)
    return largest


def ultimate_force(sheet: Sheet, given: BoltGroup) -> Value | None:
    """The strength that a bolt needs if the group turns about its instantaneous centre."""
    is_aside = given.method == "elastic"
    sheet.section(_("Instantaneous centre"))
    found = instantaneous_centre(given.places, *given.load)
    if found is None:
        sheet.note(_("No instantaneous centre was found that balances the load."))
        return None
    sheet.note(_("Bolts follow Crawford and Kulak's curve, and the furthest from the centre deforms 8.6 mm."))
    if found.centre:
        for axis, place in zip("xy", found.centre, strict=True):
            label = _("Place of the centre along {axis}", axis=axis)
            sheet.state(f"{axis}_o", round(place, 3) + 0, LENGTH, label, name=f"centre_{axis}", detail=is_aside)
    needed = sheet.state("r_ult", found.strength, FORCE, _("Strength that a bolt needs"), name="bolt_force_ic")
    _tabulate(sheet, _("Forces about the instantaneous centre"), given.places, found.forces, detail=True)
    return needed


def _tabulate(sheet: Sheet, caption: Text, places: list[Pair], forces: list[Pair], *, detail: bool) -> None:
    """The last row gives the sums, which equal the load."""
    if sheet.is_scratch:
        return
    largest = max(math.hypot(*force) for force in forces)
    reach = max(math.hypot(*place) for place in places)

    def cells(fx: float, fy: float, moment: float) -> list[Value]:
        # What the solver leaves over would print as a force.
        noise = 1e-6 * largest
        return [
            amount(size if abs(size) > floor else 0, kind)
            for size, floor, kind in ((fx, noise, FORCE), (fy, noise, FORCE), (moment, noise * reach, MOMENT))
        ]

    rows: list[list[Cell | Ratio]] = [
        [
            number,
            amount(x, LENGTH),
            amount(y, LENGTH),
            *cells(fx, fy, x * fy - y * fx),
            amount(math.hypot(fx, fy), FORCE),
        ]
        for number, ((x, y), (fx, fy)) in enumerate(zip(places, forces, strict=True), 1)
    ]
    rows.append(["Σ", "", "", *cells(*resultant(places, forces)), ""])
    headings: list[Cell] = [_("No."), *(compose(f"${symbol}$") for symbol in ("x", "y", "r_x", "r_y", "M", "r"))]
    worst = [math.hypot(*force) for force in forces].index(largest)
    sheet.table(caption, headings, rows, marked_row=worst, detail=detail)
