"""The factors that turn a reference value into a design value, in DFBK (factored) and DTI (allowable stress)."""

import functools
import operator
from collections.abc import Iterable
from typing import NamedTuple

from apps.kayu.standards.sni_7973 import SNI_7973
from apps.sheet.expressions import Expr, Value
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _


class Duration(NamedTuple):
    label: Text
    time_factor: float  # λ, for DFBK
    duration_factor: float  # CD, for DTI


DURATIONS = {
    "dead": Duration(_("Dead load only"), 0.6, 0.9),
    "storage": Duration(_("With storage load"), 0.7, 0.9),
    "live": Duration(_("With occupancy load"), 0.8, 1.0),
    "roof": Duration(_("With roof live load or rain"), 0.8, 1.25),
    "wind": Duration(_("With wind"), 1.0, 1.6),
    "earthquake": Duration(_("With earthquake"), 1.0, 1.6),
    "impact": Duration(_("With impact"), 1.25, 2.0),
}
# KF and φ. "Z" is a connection.
FORMAT_CONVERSION = {
    "Fb": (2.54, 0.85),
    "Ft": (2.70, 0.80),
    "Fv": (2.88, 0.75),
    "Fc": (2.40, 0.90),
    "Fc_perp": (1.67, 0.90),
    "Emin": (1.76, 0.85),
    "Z": (3.32, 0.65),
}
TIME_DEPENDENT = ("Fb", "Ft", "Fv", "Fc", "Z")
WET_SERVICE = {"Fb": 0.85, "Ft": 1.0, "Fv": 0.97, "Fc_perp": 0.67, "Fc": 0.8, "E": 0.9, "Emin": 0.9}
DRY_UP_TO = {"Fb": 8.0, "Fc": 5.0}  # MPa: so weak a timber takes no wet service factor
TEMPERATURES = {"normal": _("Up to 38 °C"), "warm": _("Up to 52 °C"), "hot": _("Up to 65 °C")}


class Service(NamedTuple):
    method: str  # "dfbk" or "dti"
    is_wet: bool
    temperature: str


def time_factor(sheet: Sheet, method: str, duration: str, *, connection: bool = False) -> Value:
    """λ or CD. A connection gains nothing from impact."""
    row = DURATIONS["wind" if connection and duration == "impact" else duration]
    if method == "dfbk":
        sheet.unconfirmed(SNI_7973(), _("the time effect factor $λ$"))
        return Value("λ", row.time_factor)
    if duration in ("storage", "earthquake", "impact"):
        sheet.unconfirmed(SNI_7973(), _("the load duration factor $C_D$"))
    return Value("C_D", row.duration_factor)


def wet_service_factor(sheet: Sheet, name: str, reference: float, service: Service) -> Value:
    if not service.is_wet:
        return Value("C_M", 1)
    sheet.unconfirmed(SNI_7973(), _("the wet service factor $C_M$"))
    return Value("C_M", 1 if reference <= DRY_UP_TO.get(name, 0) else WET_SERVICE[name])


def temperature_factor(sheet: Sheet, name: str, service: Service) -> Value:
    factors = (1, 0.9, 0.9) if name in ("Ft", "E", "Emin") else (1, 0.7, 0.5) if service.is_wet else (1, 0.8, 0.7)
    factor = factors[list(TEMPERATURES).index(service.temperature)]
    if factor == 0.5:
        sheet.unconfirmed(SNI_7973(), _("the temperature factor $C_t$ of wet timber"))
    return Value("C_t", factor)


def method_factors(name: str, method: str, time: Value) -> list[Value]:
    """KF, φ and λ, or CD, as far as they apply to this value."""
    converted = FORMAT_CONVERSION.get(name) if method == "dfbk" else None
    factors = [Value("K_F", converted[0]), Value("φ", converted[1])] if converted else []
    return factors + [time] * (name in TIME_DEPENDENT)


def product(first: Expr, factors: Iterable[Expr]) -> Expr:
    return functools.reduce(operator.mul, factors, first)


def adjusted(sheet: Sheet, name: str, reference: Value, service: Service, time: Value, *others: Value) -> Expr:
    """The formula of a timber's design value, such as F′t. `others` are the factors that only the caller knows."""
    moisture = wet_service_factor(sheet, name, reference.value, service)
    factors = [moisture, temperature_factor(sheet, name, service), *others, *method_factors(name, service.method, time)]
    return product(reference, factors)
