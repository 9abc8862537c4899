"""One dowel-type fastener: its own properties, and its reference values in shear and in withdrawal."""

from typing import NamedTuple

from apps.kayu.standards.sni_7973 import SNI_7973
from apps.kayu.standards.sni_7973.bearing import GRAVITY_RANGE, SMALL_DIAMETER
from apps.kayu.standards.sni_7973.yield_model import NO_GAP, Embedment, yield_loads
from apps.sheet.expressions import Expr, Value, amount, least
from apps.sheet.kinds import FORCE, LENGTH, NUMBER, SHEAR_FLOW, SMALL_LENGTH, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

CHAPTER = SNI_7973("11")
INCH = 25.4
FASTENERS = {"bolt": _("Bolt"), "lag_screw": _("Lag screw"), "wood_screw": _("Wood screw"), "nail": _("Nail")}
STEEL_BEARING = 600.0  # MPa, of an A36 plate
LARGEST_DIAMETER = INCH + 1e-6
# Root diameter and length of the tip, by nominal diameter, in inches.
LAG_SCREWS = {
    1 / 4: (0.173, 5 / 32),
    5 / 16: (0.227, 3 / 16),
    3 / 8: (0.265, 7 / 32),
    7 / 16: (0.328, 9 / 32),
    1 / 2: (0.371, 5 / 16),
    5 / 8: (0.471, 13 / 32),
    3 / 4: (0.579, 1 / 2),
    7 / 8: (0.683, 19 / 32),
    1: (0.780, 11 / 16),
}
# Estimates on the safe side: no lag screw of the table has a thinner root, or a longer tip, for its size.
ROOT_RATIOS = {"lag_screw": 0.69, "wood_screw": 0.6}
TIP_RATIO = 0.69
# Fyb in MPa, up to each diameter in mm. Thicker fasteners take that of bolts.
_WIRE = ((3.61, 689), (4.5, 621), (6.0, 552), (6.94, 483))
BENDING_YIELD = {"bolt": (), "lag_screw": ((6.36, 483), (7.95, 414)), "wood_screw": _WIRE, "nail": _WIRE}
BOLT_BENDING_YIELD = 310
REDUCTIONS = {"Im": 4.0, "Is": 4.0, "II": 3.6, "IIIm": 3.2, "IIIs": 3.2, "IV": 3.2}


class Dowel(NamedTuple):
    kind: str
    diameter: Value
    root: Value  # what the yield equations take
    fyb: Value


class Lateral(NamedTuple):
    by_mode: dict[str, Value]
    mode: str
    reference: Value


def is_small(diameter: Value) -> bool:
    return diameter.value < SMALL_DIAMETER - 1e-9


def tabulated_lag_screw(diameter: Value) -> tuple[float, float] | None:
    """Root diameter and tip in mm, if it is an inch size."""
    for size, (root, tip) in LAG_SCREWS.items():
        if abs(size * INCH - diameter.value) < 0.04:
            return root * INCH, tip * INCH
    return None


def dowel(sheet: Sheet, kind: str, diameter: Value, root: Value | None = None, fyb: Value | None = None) -> Dowel:
    if diameter.value > LARGEST_DIAMETER:
        reason = _("The reduction terms hold for diameters up to 25.4 mm.")
        sheet.outside("diameter_range", _("Range of the diameter"), reason, CHAPTER)
    if fyb is None:
        strength = next((each for size, each in BENDING_YIELD[kind] if diameter.value <= size), BOLT_BENDING_YIELD)
        fyb = sheet.state("F_yb", strength, STRESS, _("Bending yield strength, from the table"), CHAPTER)
        if kind == "wood_screw":
            sheet.unconfirmed(SNI_7973(), _("$F_yb$ of wood screws, taken as for nails"))
    return Dowel(kind, diameter, root or _root(sheet, kind, diameter), fyb)


def _root(sheet: Sheet, kind: str, diameter: Value) -> Value:
    if kind == "bolt":
        sheet.basis.append(_("The bolt bears on its full shank, in a hole at most 1.6 mm wider."))
    if kind not in ROOT_RATIOS:
        return diameter
    label = _("Root diameter of the thread")
    if kind == "lag_screw" and (row := tabulated_lag_screw(diameter)):
        return sheet.state("D_r", row[0], SMALL_LENGTH, label, "NDS")
    root = sheet.step("D_r", ROOT_RATIOS[kind] * diameter, SMALL_LENGTH, label)
    sheet.warn(_("The root diameter is a low estimate, {root}. The screws used must have at least that.", root=root))
    return root


def steel_bearing(sheet: Sheet, symbol: str, label: Text) -> Value:
    sheet.basis.append(_("The steel's bearing strength is that of an A36 plate, whose tensile strength is 400 MPa."))
    return sheet.state(symbol, STEEL_BEARING, STRESS, label, CHAPTER)


def flag_gravity(sheet: Sheet, name: str, title: Text, gravity: Value) -> None:
    """Lighter timber only gets less from the formulas; denser timber would gain strength that they do not support."""
    low, high = GRAVITY_RANGE
    if not low <= gravity.value <= high:
        text = _(
            "A specific gravity of {gravity} is beyond the formulas' range, {low} to {high}.",
            gravity=gravity,
            low=amount(low),
            high=amount(high),
        )
        sheet.warn(text)
        if gravity.value > high:
            reason = _("The timber is denser than the formulas cover. Give {high}, which is safe.", high=amount(high))
            sheet.outside(name, title, reason, CHAPTER)


def check_penetration(sheet: Sheet, fastener: Dowel, penetration: Value) -> None:
    formula = (4 if fastener.kind == "lag_screw" else 6) * fastener.diameter
    needed = sheet.step("p_min", formula, LENGTH, _("Least penetration"), CHAPTER)
    short = _("The fastener must enter the member that holds its point by {needed}, without the tip.", needed=needed)
    remark = short if penetration.value < needed.value - 1e-9 else ""
    sheet.verify("penetration", _("Penetration"), needed, penetration, CHAPTER, remark, detailing=True)


def lateral_values(
    sheet: Sheet,
    fastener: Dowel,
    side: Embedment,
    main: Embedment,
    angle: Value,
    gap: Value = NO_GAP,
    *,
    double_shear: bool = False,
) -> Lateral:
    """`angle` is the largest between load and grain in any timber member."""
    sheet.unconfirmed(SNI_7973(), _("the yield equations in their general form"))
    loads = yield_loads(sheet, fastener.root, fastener.fyb, side, main, gap, double_shear=double_shear)
    terms = _reduction_terms(sheet, fastener, angle)
    by_mode = {
        mode: sheet.step(f"Z_{mode}", load / terms[mode], FORCE, _("Mode {mode}, over $R_d$", mode=mode), CHAPTER)
        for mode, load in loads.items()
    }
    mode = min(by_mode, key=lambda each: by_mode[each].value)
    label = _("Reference value of one fastener: mode {mode} governs", mode=mode)
    return Lateral(by_mode, mode, sheet.step("Z", least(*by_mode.values()), FORCE, label, CHAPTER))


def _reduction_terms(sheet: Sheet, fastener: Dowel, angle: Value) -> dict[str, Expr]:
    def for_angle() -> Value:
        return sheet.step("K_θ", 1 + 0.25 * angle / 90, NUMBER, _("Term for the angle to the grain"), CHAPTER)

    if not is_small(fastener.root):
        k_angle = for_angle()
        return {mode: term * k_angle for mode, term in REDUCTIONS.items()}
    label = _("Reduction term of a thin fastener")
    thin: Expr
    if sheet.holds(fastener.root <= 4.32, _("$K_D$ is constant"), _("$K_D$ grows with the diameter")):
        thin = sheet.state("K_D", 2.2, NUMBER, label, CHAPTER)
    else:
        thin = sheet.step("K_D", 0.394 * fastener.root + 0.5, NUMBER, label, CHAPTER)
    if not is_small(fastener.diameter):
        sheet.unconfirmed(SNI_7973(), _("$R_d$ = $K_D$ $K_θ$ where only the root is under 6.35 mm"))
        thin = thin * for_angle()
    return dict.fromkeys(REDUCTIONS, thin)


def withdrawal_value(sheet: Sheet, kind: str, gravity: Value, diameter: Value) -> Value:
    """Per length of thread, or of a nail's shank, in side grain."""
    formula = {
        "lag_screw": 27.86 * gravity**1.5 * diameter**0.75,
        "wood_screw": 19.65 * gravity**2 * diameter,
        "nail": 9.51 * gravity**2.5 * diameter,
    }[kind]
    return sheet.step("W", formula, SHEAR_FLOW, _("Reference withdrawal value"), SNI_7973("11.2"), name="W")
