"""Reference design values of sawn timber. The table is unconfirmed, so any value can be overridden."""

from typing import NamedTuple

from apps.kayu.standards.sni_7973 import SNI_7973
from apps.sheet.expressions import Value
from apps.sheet.fields import Group, Quantity
from apps.sheet.kinds import STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


class TimberGrade(NamedTuple):
    """In MPa, at allowable-stress level. The older draft standard gave the same names values 2.54 times as high."""

    Fb: float
    Ft: float
    Fc: float
    Fv: float
    Fc_perp: float
    E: float
    Emin: float


GRADES = {
    "E25": TimberGrade(26.0, 22.9, 22.9, 3.06, 6.11, 25000, 12500),
    "E24": TimberGrade(24.4, 21.5, 21.5, 2.87, 5.74, 24000, 12000),
    "E23": TimberGrade(23.2, 20.5, 20.5, 2.73, 5.46, 23000, 11500),
    "E22": TimberGrade(22.0, 19.4, 19.4, 2.59, 5.19, 22000, 11000),
    "E21": TimberGrade(21.3, 18.8, 18.8, 2.50, 5.00, 21000, 10500),
    "E20": TimberGrade(19.7, 17.4, 17.4, 2.31, 4.63, 20000, 10000),
    "E19": TimberGrade(18.5, 16.3, 16.3, 2.18, 4.35, 19000, 9500),
    "E18": TimberGrade(17.3, 15.3, 15.3, 2.04, 4.07, 18000, 9000),
    "E17": TimberGrade(16.5, 14.6, 14.6, 1.94, 3.89, 17000, 8500),
    "E16": TimberGrade(15.0, 13.2, 13.2, 1.76, 3.52, 16000, 8000),
    "E15": TimberGrade(13.8, 12.2, 12.2, 1.62, 3.24, 15000, 7500),
    "E14": TimberGrade(12.6, 11.1, 11.1, 1.48, 2.96, 14000, 7000),
    "E13": TimberGrade(11.8, 10.4, 10.4, 1.39, 2.78, 13000, 6500),
    "E12": TimberGrade(10.6, 9.4, 9.4, 1.25, 2.50, 12000, 6000),
    "E11": TimberGrade(9.1, 8.0, 8.0, 1.06, 2.13, 11000, 5500),
    "E10": TimberGrade(7.9, 6.9, 6.9, 0.93, 1.85, 10000, 5000),
    "E9": TimberGrade(7.1, 6.3, 6.3, 0.83, 1.67, 9000, 4500),
    "E8": TimberGrade(5.5, 4.9, 4.9, 0.65, 1.30, 8000, 4000),
    "E7": TimberGrade(4.3, 3.8, 3.8, 0.51, 1.02, 7000, 3500),
    "E6": TimberGrade(3.1, 2.8, 2.8, 0.37, 0.74, 6000, 3000),
    "E5": TimberGrade(2.0, 1.7, 1.7, 0.23, 0.46, 5000, 2500),
}
SYMBOLS = {"Fb": "F_b", "Ft": "F_t", "Fc": "F_c", "Fv": "F_v", "Fc_perp": "F_c⊥", "E": "E", "Emin": "E_min"}
LABELS = {
    "Fb": _("Reference bending value"),
    "Ft": _("Reference tension value"),
    "Fc": _("Reference compression value"),
    "Fv": _("Reference shear value"),
    "Fc_perp": _("Reference value across the grain"),
    "E": _("Modulus of elasticity"),
    "Emin": _("Modulus for stability"),
}
_LIMITS = {"Fv": (0.05, 6), "Fc_perp": (0.1, 15), "E": (1000, 40_000), "Emin": (500, 20_000)}


def own_value_field(name: str, group: Group) -> Quantity:
    low, high = _LIMITS.get(name, (0.5, 45))
    empty = _("by grade")
    return Quantity(
        LABELS[name], STRESS, symbol=SYMBOLS[name], at_least=low, at_most=high, optional=True, empty=empty, group=group
    )


def reference_value(sheet: Sheet, grade: str, name: str, own: Value | None = None) -> Value:
    if own is not None:
        return own
    sheet.unconfirmed(SNI_7973(), _("the table of grades"))
    return sheet.state(SYMBOLS[name], getattr(GRADES[grade], name), STRESS, LABELS[name], SNI_7973("4.2.1"))
