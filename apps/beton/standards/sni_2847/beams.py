"""Chapter 9, with the rules of chapters 6, 24 and 25 on where a beam's bars may lie."""

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import AREA, LENGTH, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LEAST_NET_STRAIN = Value("ε_t,min", 0.004)
LEAST_LAYER_GAP = Value("s_v,min", 25, LENGTH)
AXIAL_SHARE = 0.1  # of f′c Ag, from which a member is a column
DEEP_BEAM_SPAN = 4  # depths
SKIN_DEPTH = 900  # mm
# A flange's overhang is at most so many thicknesses, and this part of the clear span.
OVERHANG = {"T": (8, 8), "L": (6, 12)}


def least_flexural_steel(sheet: Sheet, fc: Value, fy: Value, width: Expr, d: Value, name: str) -> Value:
    formula = greatest(0.25 * sqrt(fc), 1.4) * width * d / fy
    return sheet.step("A_s,min", formula, AREA, _("Least tension steel"), SNI_2847("9.6.1.2"), name=name)


def least_clear_spacing(diameter: Value, aggregate: Value) -> Expr:
    return greatest(25, diameter, 4 * aggregate / 3)


def crack_control_spacing(sheet: Sheet, fy: Value, clear_cover: Value) -> Value:
    clause = SNI_2847("24.3.2")
    note_unconfirmed(sheet, _("the spacing for crack control"))
    fs = sheet.step("f_s", 2 * fy / 3, STRESS, _("Bar stress taken for service"), clause, detail=True)
    formula = least(380 * (280 / fs) - 2.5 * clear_cover, 300 * (280 / fs))
    return sheet.step("s_cr", formula, LENGTH, _("Widest spacing for crack control"), clause)


def effective_flange(
    sheet: Sheet, shape: str, bw: Value, hf: Value, clear_span: Value | None, web_spacing: Value | None
) -> Value:
    """By those of its three limits that are known."""
    note_unconfirmed(sheet, _("the effective flange width"))
    thicknesses, part = OVERHANG[shape]
    limits = [thicknesses * hf]
    limits += [clear_span / part] if clear_span else []
    limits += [web_spacing / 2] if web_spacing else []
    formula = bw + (2 * least(*limits) if shape == "T" else least(*limits))
    return sheet.step("b_f,max", formula, LENGTH, _("Widest effective flange"), SNI_2847("6"))
