"""Sections 17.4 and 17.5: the nominal strength of the concrete around a rectangular group of cast-in anchors."""

from typing import NamedTuple

from apps.beton.standards.sni_2847 import SNI_2847
from apps.beton.standards.sni_2847.anchors import Anchor, Concrete, Line, length
from apps.sheet.expressions import Constant, Expr, Operand, Value, greatest, least, sqrt
from apps.sheet.kinds import AREA, FORCE, LENGTH, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

DEEP_EMBEDMENT = (280, 635)
SHORT_EMBEDMENT = 65
UNCRACKED = {"breakout": 1.25, "pullout": 1.4, "shear": 1.4}


class Breakout(NamedTuple):
    strength: Value  # under a concentric force
    embedment: Value  # as reduced by near edges


def _cracking(symbol: str, mode: str, concrete: Concrete) -> Value:
    return Value(symbol, 1 if concrete.is_cracked else UNCRACKED[mode])


def _projected(line: Line, reach: Value, axis: int) -> Expr:
    """The width of the failure surface along a line. Anchors that stand far apart have separate cones."""
    width = least(length(f"c_a{axis}", line.before), 1.5 * reach)
    if line.anchors > 1:
        between = least(length(f"s_{axis}", line.spacing), 3 * reach)
        width += between if line.anchors == 2 else (line.anchors - 1) * between
    return width + least(length(f"c′_a{axis}", line.after), 1.5 * reach)


def tension_breakout(sheet: Sheet, anchor: Anchor, concrete: Concrete, along: Line, across: Line) -> Breakout:
    clause, hef = SNI_2847("17.4.2"), anchor.embedment
    edges = (along.before, along.after, across.before, across.after)
    near = [edge for edge in edges if edge < 1.5 * hef.value]
    if len(near) >= 3:
        reduced = greatest(length("c_a,max", max(near)) / 1.5, length("s_max", max(along.gap, across.gap)) / 3)
        hef = sheet.step("h′_ef", least(hef, reduced), LENGTH, _("Embedment, with three or more near edges"), clause)
    formula = _projected(along, hef, 1) * _projected(across, hef, 2)
    area = sheet.step("A_Nc", formula, AREA, _("Projected area of the group"), clause)
    single = sheet.step("A_Nco", 9 * hef**2, AREA, _("Projected area of a lone anchor"), clause, detail=True)
    is_deep = DEEP_EMBEDMENT[0] <= hef.value <= DEEP_EMBEDMENT[1]
    formula = 3.9 * sqrt(concrete.fc) * hef ** (Constant(5) / 3) if is_deep else 10 * sqrt(concrete.fc) * hef**1.5
    label = _("Basic breakout strength, embedded 280 to 635 mm") if is_deep else _("Basic breakout strength")
    basic = sheet.step("N_b", formula, FORCE, label, clause)
    formula = least(1, 0.7 + 0.3 * length("c_a,min", min(edges)) / (1.5 * hef))
    edge = sheet.step("ψ_ed,N", formula, NUMBER, _("Factor for a near edge"), clause, detail=True)
    formula = area / single * edge * _cracking("ψ_c,N", "breakout", concrete) * basic
    return Breakout(sheet.step("N_cbg", formula, FORCE, _("Concrete breakout in tension"), clause), hef)


def eccentricity_factor(sheet: Sheet, breakout: Breakout, eccentricity: Expr) -> Value:
    formula = 1 / (1 + 2 * eccentricity / (3 * breakout.embedment))
    return sheet.step("ψ_ec,N", formula, NUMBER, _("Factor for eccentric tension"), SNI_2847("17.4.2"))


def pullout(sheet: Sheet, anchor: Anchor, concrete: Concrete) -> Value:
    formula = _cracking("ψ_c,P", "pullout", concrete) * 8 * anchor.head_area * concrete.fc
    return sheet.step("N_pn", formula, FORCE, _("Pull-out of one anchor"), SNI_2847("17.4.3"), name="Npn")


def side_blowout(
    sheet: Sheet, anchor: Anchor, concrete: Concrete, distance: float, line: Line, label: Text
) -> Value | None:
    """For each anchor of a line along an edge: the lesser of its share and a lone corner anchor's strength."""
    clause, ca1 = SNI_2847("17.4.4"), length("c_a1", distance)
    if not sheet.holds(anchor.embedment > 2.5 * ca1, None, _("No side blow-out at this edge."), clause):
        return None
    factors: list[Operand] = [1, (1 + greatest(1, length("c_a2", min(line.before, line.after)) / ca1)) / 4]
    if line.anchors > 1:
        factors.append((1 + length("s", line.span) / (6 * ca1)) / Value("n", line.anchors))
    formula = least(*factors) * 13 * ca1 * sqrt(anchor.head_area) * sqrt(concrete.fc)
    return sheet.step("N_sb", formula, FORCE, label, clause)


def shear_breakout(
    sheet: Sheet, anchor: Anchor, concrete: Concrete, distance: float, line: Line, *, is_parallel: bool = False
) -> Value:
    """Of a line of anchors at a distance from an edge, under shear toward that edge or parallel to it."""
    clause, ca1, depth, da = SNI_2847("17.5.2"), length("c_a1", distance), concrete.depth, anchor.diameter
    widest = length("c_a2,max", max(line.before, line.after))
    if max(widest.value, depth.value) < 1.5 * distance:
        formula = least(ca1, greatest(widest / 1.5, depth / 1.5, length("s", line.gap) / 3))
        ca1 = sheet.step("c_a1", formula, LENGTH, _("Edge distance in a narrow, thin member"), clause)
    formula = _projected(line, ca1, 2) * least(1.5 * ca1, depth)
    area = sheet.step("A_Vc", formula, AREA, _("Projected area of the group"), clause)
    stiffness = 0.6 * (least(anchor.embedment, 8 * da) / da) ** 0.2 * sqrt(da)
    formula = least(stiffness, 3.7) * sqrt(concrete.fc) * ca1**1.5
    basic = sheet.step("V_b", formula, FORCE, _("Basic breakout strength"), clause)
    formula = greatest(1, sqrt(1.5 * ca1 / depth))
    thin = sheet.step("ψ_h,V", formula, NUMBER, _("Factor for a thin member"), clause, detail=True)
    strength = area / (4.5 * ca1**2) * _cracking("ψ_c,V", "shear", concrete) * thin * basic
    if is_parallel:
        return sheet.step("V_cbg,side", 2 * strength, FORCE, _("Concrete breakout in shear along the edge"), clause)
    formula = least(1, 0.7 + 0.3 * length("c_a2,min", min(line.before, line.after)) / (1.5 * ca1))
    edge = sheet.step("ψ_ed,V", formula, NUMBER, _("Factor for a near edge"), clause, detail=True)
    return sheet.step("V_cbg", edge * strength, FORCE, _("Concrete breakout in shear toward the edge"), clause)


def pryout(sheet: Sheet, anchor: Anchor, breakout: Breakout) -> Value:
    factor = Value("k_cp", 1 if anchor.embedment.value < SHORT_EMBEDMENT else 2)
    return sheet.step("V_cpg", factor * breakout.strength, FORCE, _("Concrete pry-out"), SNI_2847("17.5.3"))
