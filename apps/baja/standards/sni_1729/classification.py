"""Section B4: width over thickness of the elements of an I section."""

from typing import NamedTuple

from apps.baja.sections import SteelSection
from apps.baja.standards.sni_1729 import SNI_1729, E, limit
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import LENGTH, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

CLAUSE = SNI_1729("B4.1")


class Element(NamedTuple):
    slenderness: Value
    compact_limit: Value
    slender_limit: Value
    kind: str  # "compact", "noncompact" or "slender"

    @property
    def position(self) -> Expr:
        """0 at the compact limit and 1 at the slender one."""
        return (self.slenderness - self.compact_limit) / (self.slender_limit - self.compact_limit)


class Classes(NamedTuple):
    flange: Element
    web: Element
    hc: Value  # twice the depth of web in compression
    kc: Value
    fl: Value  # the flange stress above which buckling is inelastic


def flange_restraint(sheet: Sheet, section: SteelSection) -> Value:
    own = section.values
    formula = least(greatest(4 / sqrt(own.h / own.tw), 0.35), 0.76)
    return sheet.step("k_c", formula, NUMBER, _("Restraint of the flange by the web"), CLAUSE, detail=section.is_rolled)


def classify(sheet: Sheet, suffix: str, label: Text, ratio: Expr, compact: Expr, slender: Expr) -> Element:
    slenderness = sheet.step(f"λ_{suffix}", ratio, NUMBER, label, CLAUSE)
    upper = Value(f"λ_r{suffix}", slender.value)
    lower = sheet.step(
        f"λ_p{suffix}",
        compact if compact.value <= upper.value else least(compact, slender),
        NUMBER,
        _("Compact up to"),
        CLAUSE,
    )
    upper = sheet.step(upper.symbol, slender, NUMBER, _("Slender beyond"), CLAUSE)
    if sheet.holds(slenderness <= lower, _("compact")):
        return Element(slenderness, lower, upper, "compact")
    is_noncompact = sheet.holds(slenderness <= upper, _("non-compact"), _("slender"))
    return Element(slenderness, lower, upper, "noncompact" if is_noncompact else "slender")


def flexure_classes(sheet: Sheet, section: SteelSection, fy: Value) -> Classes:
    """For bending about x with the top flange in compression."""
    own, shape = section.values, section.shape
    hc, compact_web = own.h, limit(3.76, fy)
    if not shape.is_doubly_symmetric:
        axes = shape.properties.centroid, shape.properties.plastic_axis
        # An axis inside the flange leaves no web in compression; a hair's breadth keeps the formulas finite.
        elastic, plastic = (min(max(2 * (axis - own.k.value), 0.01), 2 * own.h.value) for axis in axes)
        hc = sheet.state("h_c", elastic, LENGTH, _("Twice the web above the centroid"), CLAUSE)
        hp = sheet.state("h_p", plastic, LENGTH, _("Twice the web above the plastic axis"), CLAUSE)
        compact_web = hc / hp * sqrt(E / fy) / (0.54 * (own.Zx / least(own.Sxc, own.Sxt)) - 0.09) ** 2
    web = classify(sheet, "w", _("Slenderness of the web"), hc / own.tw, compact_web, limit(5.70, fy))

    kc = flange_restraint(sheet, section)
    is_lopsided = web.kind != "slender" and own.Sxt.value < 0.7 * own.Sxc.value
    formula = greatest(fy * own.Sxt / own.Sxc, 0.5 * fy) if is_lopsided else 0.7 * fy
    fl = sheet.step("F_L", formula, STRESS, _("Yield strength less residual stress"), CLAUSE)
    slender_flange = limit(1.0, fy) if section.is_rolled else 0.95 * sqrt(kc * E / fl)
    flange = classify(
        sheet, "f", _("Slenderness of the flange"), own.bf / (2 * own.tf), limit(0.38, fy), slender_flange
    )
    return Classes(flange, web, hc, kc, fl)
