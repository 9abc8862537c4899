"""PKKI 1961 (NI-5): allowable stresses and deflections. Its article numbers are not confirmed, so none is cited."""

from typing import NamedTuple

from apps.sheet.blocks import Standard
from apps.sheet.expressions import Value, amount
from apps.sheet.kinds import NUMBER, STRESS, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _, compose

PKKI = Standard("PKKI 1961")
AS_TABULATED = Kind("kg/cm2", "kg/cm2")
KG_PER_CM2 = AS_TABULATED.size("kgf")


class TimberClass(NamedTuple):
    """In kg/cm², for grade A under shelter and permanent load."""

    bending: float
    shear: float
    across_grain: float
    modulus: float
    density: float  # kg/m³, for self-weight only: the top of the class's range, or a usual heavy value


CLASSES = {
    "I": TimberClass(150, 20, 40, 125_000, 1100),
    "II": TimberClass(100, 12, 25, 100_000, 900),
    "III": TimberClass(75, 8, 15, 80_000, 600),
    "IV": TimberClass(50, 5, 10, 60_000, 400),
    "jati": TimberClass(130, 15, 30, 100_000, 700),
}
GRADE_FACTORS = {"A": 1.0, "B": 0.75}
MOISTURE_FACTORS = {"sheltered": 1.0, "exposed": 5 / 6, "wet": 2 / 3}
DURATION_FACTORS = {"permanent": 1.0, "temporary": 5 / 4, "special": 3 / 2}
SPAN_OVER_DEFLECTION = {"sheltered": 300, "exposed": 400, "wet": 400}

# What has been found in no source. A sheet that rests on one of these says so.
UNCONFIRMED = {
    "jati_modulus": _("Unconfirmed: the modulus of elasticity of jati. It can be overridden in the input."),
    "special_load": _("Unconfirmed: the factor 3/2 for special loads. It can be overridden in the input."),
    "deflection": _("Unconfirmed: the deflection limit. It can be overridden in the input."),
}


def stress_factor(sheet: Sheet, grade: str, exposure: str, duration: str | Value) -> Value:
    """The product of the factors on every allowable stress. The modulus of elasticity takes none."""
    k_g = sheet.state("k_g", GRADE_FACTORS[grade], NUMBER, _("Factor for the grade"), PKKI())
    k_m = sheet.state("k_m", MOISTURE_FACTORS[exposure], NUMBER, _("Factor for moisture"), PKKI())
    if isinstance(duration, Value):
        k_d = duration
    else:
        k_d = sheet.state("k_d", DURATION_FACTORS[duration], NUMBER, _("Factor for load duration"), PKKI())
        if duration == "special":
            sheet.basis.append(UNCONFIRMED["special_load"])
    return sheet.step("k", k_g * k_m * k_d, NUMBER, _("Factor on the allowable stresses"), PKKI(), name="stress_factor")


def tabulated(sheet: Sheet, symbol: str, label: Text, timber_class: str, column: str) -> Value:
    if (timber_class, column) == ("jati", "modulus"):
        sheet.basis.append(UNCONFIRMED["jati_modulus"])
    stress = getattr(CLASSES[timber_class], column) * KG_PER_CM2
    label = compose("{label}, {entry}", label=label, entry=amount(stress, AS_TABULATED))
    return sheet.state(symbol, stress, STRESS, label, PKKI())


def deflection_divisor(sheet: Sheet, exposure: str) -> Value:
    sheet.basis.append(UNCONFIRMED["deflection"])
    return sheet.state("r_δ", SPAN_OVER_DEFLECTION[exposure], NUMBER, _("Span over allowable deflection"), PKKI())
