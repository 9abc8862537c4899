"""Chapter F: I sections in bending."""

from typing import NamedTuple

from apps.baja.sections import SteelSection
from apps.baja.standards.sni_1729 import SNI_1729, E, limit
from apps.baja.standards.sni_1729.classification import Classes, Element, classify, flexure_classes
from apps.sheet.expressions import PI, Expr, Value, least, sqrt
from apps.sheet.kinds import LENGTH, MODULUS, MOMENT, NUMBER, SPAN
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

PHI = Value("φ_b", 0.9)


class MajorAxis(NamedTuple):
    """All of the strength about x that does not depend on the unbraced length."""

    classes: Classes
    clause: str  # of lateral-torsional buckling
    plateau: Value
    at_lr: Value
    local_limits: list[Value]
    lp: Value
    lr: Value
    radius: Value  # rts or rt
    torsion: Value | None  # J/(Sx ho), where it counts
    modulus: Value  # Sxc, times Rpg for a slender web


def beyond_proportions(section: SteelSection, fy: Value) -> Text | None:
    """Why chapter F does not hold for this section without stiffeners, if it does not (F13.2)."""
    own, shape = section.values, section.shape
    if not shape.is_doubly_symmetric and not 0.1 <= shape.top.weak_inertia / own.Iy.value <= 0.9:
        return _("One flange has more than nine tenths of $I_y$.")
    if own.h.value / own.tw.value > min(260, 0.4 * E.value / fy.value):
        return _("The web is too slender to go without stiffeners.")
    is_slender = own.h.value / own.tw.value > limit(5.7, fy).value
    if is_slender and own.h.value * own.tw.value > 10 * min(shape.top.area, shape.bottom.area):
        return _("The slender web has more than ten times the area of a flange.")
    return None


def major_axis(sheet: Sheet, section: SteelSection, fy: Value) -> MajorAxis:
    """With the top flange in compression. For the other sense, pass the flipped section."""
    classes = flexure_classes(sheet, section, fy)
    if classes.web.kind == "slender":
        return _slender_web(sheet, section, fy, classes)
    own = section.values
    others: list[Value]
    if section.shape.is_doubly_symmetric and classes.web.kind == "compact":
        clause, flange_clause = SNI_1729("F2.2"), SNI_1729("F3.2")
        plateau = sheet.step("M_p", fy * own.Zx, MOMENT, _("Plastic moment"), SNI_1729("F2.1"), name="Mp")
        radius = sheet.step(
            "r_ts", sqrt(sqrt(own.Iy * own.Cw) / own.Sxc), LENGTH, _("Effective radius of gyration"), clause
        )
        lp, has_torsion, others = 1.76 * own.ry * sqrt(E / fy), True, []
    else:
        clause, flange_clause = SNI_1729("F4.2"), SNI_1729("F4.3")
        share = Value("I_yc", section.shape.top.weak_inertia, own.Iy.kind) / own.Iy
        has_torsion = sheet.holds(share > 0.23, None, _("a small compression flange"), clause)
        plateau, others = _partly_plastic(sheet, section, fy, classes.web, has_torsion)
        radius = _flange_radius(sheet, section, _web_share(sheet, section, classes, clause), clause)
        lp = 1.1 * radius * sqrt(E / fy)
    at_lr = sheet.step("M_r", classes.fl * own.Sxc, MOMENT, _("Moment at which buckling turns elastic"), clause)
    torsion, lr = None, PI * radius * sqrt(E / classes.fl)
    if has_torsion:
        torsion = sheet.step("j", own.J / (own.Sxc * own.ho), NUMBER, _("Torsion term"), clause)
        lr = 1.95 * radius * (E / classes.fl) * sqrt(torsion + sqrt(torsion**2 + 6.76 * (classes.fl / E) ** 2))
    limits = [*others, *_flange_buckling(sheet, classes, plateau, at_lr, own.Sxc, flange_clause)]
    return MajorAxis(
        classes, clause, plateau, at_lr, limits, *_lengths(sheet, lp, lr, clause), radius, torsion, own.Sxc
    )


def design_moment(sheet: Sheet, axis: MajorAxis, lb: Value, cb: Value, name: str = "phi_Mnx") -> Value:
    limits = [axis.plateau, *axis.local_limits]
    if not sheet.holds(lb <= axis.lp, _("no lateral-torsional buckling"), clause=axis.clause):
        if sheet.holds((axis.lp < lb) & (lb <= axis.lr), _("inelastic buckling"), _("elastic buckling"), axis.clause):
            formula = cb * (axis.plateau - (axis.plateau - axis.at_lr) * ((lb - axis.lp) / (axis.lr - axis.lp)))
        else:
            slenderness = sheet.step("λ_b", lb / axis.radius, NUMBER, _("Lateral slenderness"), axis.clause)
            formula = cb * PI**2 * E * axis.modulus / slenderness**2
            if axis.torsion:
                formula *= sqrt(1 + 0.078 * axis.torsion * slenderness**2)
        limits.append(sheet.step("M_n,LTB", formula, MOMENT, _("Lateral-torsional buckling"), axis.clause))
    return sheet.step("φM_nx", PHI * least(*limits), MOMENT, _("Design moment about x"), SNI_1729("F1"), name=name)


def minor_axis_moment(sheet: Sheet, section: SteelSection, fy: Value) -> Value:
    own, clause = section.values, SNI_1729("F6")
    flange = max(section.shape.top, section.shape.bottom, key=lambda each: each.width / each.thickness)
    ratio = Value("b_f", flange.width, LENGTH) / (2 * Value("t_f", flange.thickness, LENGTH))
    element = classify(sheet, "f", _("Slenderness of the flange"), ratio, limit(0.38, fy), limit(1.0, fy))
    nominal = sheet.step("M_py", least(fy * own.Zy, 1.6 * fy * own.Sy), MOMENT, _("Plastic moment about y"), clause)
    if element.kind != "compact":
        inelastic = nominal - (nominal - 0.7 * fy * own.Sy) * element.position
        formula = inelastic if element.kind == "noncompact" else 0.69 * E * own.Sy / element.slenderness**2
        nominal = sheet.step("M_ny", formula, MOMENT, _("Local buckling of the flange"), clause)
    return sheet.step("φM_ny", PHI * nominal, MOMENT, _("Design moment about y"), clause, name="phi_Mny")


def gradient_factor(sheet: Sheet, largest: Value, quarter: Value, middle: Value, three_quarter: Value) -> Value:
    """Cb, from the sizes of the moments in one unbraced length."""
    formula = 12.5 * largest / (2.5 * largest + 3 * quarter + 4 * middle + 3 * three_quarter)
    return sheet.step("C_b", formula, NUMBER, _("Moment gradient factor"), SNI_1729("F1"), name="Cb")


def _partly_plastic(
    sheet: Sheet, section: SteelSection, fy: Value, web: Element, may_yield: bool
) -> tuple[Value, list[Value]]:
    """Rpc Myc, and Rpt Myt where the tension flange yields first."""
    own = section.values
    formula = least(fy * own.Zx, 1.6 * fy * least(own.Sxc, own.Sxt))
    plastic = sheet.step("M_p", formula, MOMENT, _("Plastic moment"), SNI_1729("F4.2"), name="Mp")

    def strength(symbol: str, modulus: Value, label: Text, clause: str) -> Value:
        formula = fy * modulus
        if may_yield:
            formula = plastic if web.kind == "compact" else least(plastic - (plastic - formula) * web.position, plastic)
        return sheet.step(symbol, formula, MOMENT, label, SNI_1729(clause))

    compression = strength("M_n,c", own.Sxc, _("Yielding of the compression flange"), "F4.1")
    if own.Sxt.value >= own.Sxc.value * (1 - 1e-9):
        return compression, []
    return compression, [strength("M_n,t", own.Sxt, _("Yielding of the tension flange"), "F4.4")]


def _slender_web(sheet: Sheet, section: SteelSection, fy: Value, classes: Classes) -> MajorAxis:
    own, clause, web = section.values, SNI_1729("F5.2"), classes.web
    share = _web_share(sheet, section, classes, clause)
    capped = least(share, 10) if share.value > 10 else share
    formula = 1 - capped / (1200 + 300 * capped) * (web.slenderness - web.slender_limit)
    reduction = sheet.step("R_pg", formula, NUMBER, _("Reduction for the slender web"), clause, name="Rpg")
    modulus = sheet.step("S_e", reduction * own.Sxc, MODULUS, _("Reduced section modulus"), clause)
    plateau = sheet.step("M_n,c", fy * modulus, MOMENT, _("Yielding of the compression flange"), SNI_1729("F5.1"))
    at_lr = sheet.step("M_r", classes.fl * modulus, MOMENT, _("Moment at which buckling turns elastic"), clause)
    limits = _flange_buckling(sheet, classes, plateau, at_lr, modulus, SNI_1729("F5.3"))
    if own.Sxt.value < own.Sxc.value * (1 - 1e-9):
        limits.append(sheet.step("M_n,t", fy * own.Sxt, MOMENT, _("Yielding of the tension flange"), SNI_1729("F5.4")))
    radius = _flange_radius(sheet, section, share, clause)
    lengths = _lengths(sheet, 1.1 * radius * sqrt(E / fy), PI * radius * sqrt(E / classes.fl), clause)
    return MajorAxis(classes, clause, plateau, at_lr, limits, *lengths, radius, None, modulus)


def _web_share(sheet: Sheet, section: SteelSection, classes: Classes, clause: str) -> Value:
    own = section.values
    return sheet.step("a_w", classes.hc * own.tw / (own.bf * own.tf), NUMBER, _("Web area over flange area"), clause)


def _flange_radius(sheet: Sheet, section: SteelSection, web_share: Value, clause: str) -> Value:
    formula = section.values.bf / sqrt(12 * (1 + web_share / 6))
    return sheet.step("r_t", formula, LENGTH, _("Effective radius of gyration"), clause)


def _lengths(sheet: Sheet, lp: Expr, lr: Expr, clause: str) -> tuple[Value, Value]:
    return (
        sheet.step("L_p", lp, SPAN, _("Longest length with no buckling"), clause, name="Lp"),
        sheet.step("L_r", lr, SPAN, _("Longest length with inelastic buckling"), clause, name="Lr"),
    )


def _flange_buckling(
    sheet: Sheet, classes: Classes, plateau: Value, at_lr: Value, modulus: Value, clause: str
) -> list[Value]:
    flange = classes.flange
    if flange.kind == "compact":
        return []
    inelastic = plateau - (plateau - at_lr) * flange.position
    formula = inelastic if flange.kind == "noncompact" else 0.9 * E * classes.kc * modulus / flange.slenderness**2
    return [sheet.step("M_n,FLB", formula, MOMENT, _("Local buckling of the flange"), clause)]
