"""Section 24.2: deflection under service loads."""

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.sheet.expressions import Value, least
from apps.sheet.kinds import INERTIA, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

TIME_FACTORS = {"3_months": 1.0, "6_months": 1.2, "12_months": 1.4, "5_years": 2.0}
# The span over the deflection allowed: under live load, and after the finishes are fixed.
LIVE_LIMITS = {"floor": 360, "roof": 180}
LONG_TERM_LIMITS = {"fragile": 480, "tolerant": 240}
CONFIRMED_LIMITS = (360, 240)


def effective_inertia(
    sheet: Sheet, subscript: str, moment: Value, cracking: Value, gross: Value, cracked: Value, name: str
) -> Value:
    """Branson's."""
    if sheet.holds(moment <= cracking, _("uncracked"), _("cracked")):
        return sheet.step(f"I_e,{subscript}", gross, INERTIA, _("Effective second moment of area"), name=name)
    formula = cracked + (gross - cracked) * (cracking / moment) ** 3
    if cracked.value > gross.value:
        formula = least(formula, gross)
    label = _("Effective second moment of area")
    return sheet.step(f"I_e,{subscript}", formula, INERTIA, label, SNI_2847("24.2.3.5"), name=name)


def long_term_factor(sheet: Sheet, duration: str, compression_ratio: Value) -> Value:
    if duration != "5_years":
        note_unconfirmed(sheet, _("the time factor under five years"))
    formula = Value("ξ", TIME_FACTORS[duration]) / (1 + 50 * compression_ratio)
    label = _("Factor for creep and shrinkage")
    return sheet.step("λ_Δ", formula, NUMBER, label, SNI_2847("24.2.4.1"), name="lambda_delta")
