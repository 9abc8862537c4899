"""Chapters D and E: tension and compression."""

from apps.baja.materials import Steel
from apps.baja.sections import SteelSection
from apps.baja.standards.sni_1729 import SNI_1729, E, G, limit
from apps.baja.standards.sni_1729.classification import flange_restraint
from apps.sheet.expressions import PI, Expr, Value, greatest, least, sqrt, total
from apps.sheet.kinds import AREA, FORCE, LENGTH, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

PHI = Value("φ_c", 0.9)
STIFFENED, UNSTIFFENED = (0.18, 1.31), (0.22, 1.49)  # c1 and c2 of table E7.1


def design_tension(sheet: Sheet, steel: Steel, gross: Value, effective_net: Value, name: str = "phi_Tn") -> Value:
    clause = SNI_1729("D2")
    yielding = sheet.step("φP_y", 0.9 * steel.fy * gross, FORCE, _("Yielding of the gross section"), clause)
    rupture = sheet.step("φP_r", 0.75 * steel.fu * effective_net, FORCE, _("Rupture of the net section"), clause)
    return sheet.step("φT_n", least(yielding, rupture), FORCE, _("Design tension"), clause, name=name)


def euler_stress(sheet: Sheet, symbol: str, label: Text, length: Expr, radius: Value) -> Value:
    return sheet.step(symbol, PI**2 * E / (length / radius) ** 2, STRESS, label, SNI_1729("E3"))


def flexural_torsional_stress(sheet: Sheet, flexural: Value, torsional: Value, coupling: Value) -> Value:
    """For one axis of symmetry. The standard's formula, rearranged so that it takes no small difference."""
    both = flexural + torsional
    formula = 2 * flexural * torsional / (both + sqrt(both**2 - 4 * flexural * torsional * coupling))
    return sheet.step("F_e,FT", formula, STRESS, _("Flexural-torsional buckling"), SNI_1729("E4"))


def critical_stress(sheet: Sheet, fy: Value, elastic: Value) -> Value:
    is_inelastic = sheet.holds(fy / elastic <= 2.25, _("inelastic buckling"), _("elastic buckling"))
    formula = 0.658 ** (fy / elastic) * fy if is_inelastic else 0.877 * elastic
    return sheet.step("F_cr", formula, STRESS, _("Critical stress"), SNI_1729("E3"), name="Fcr")


def lost_width(
    sheet: Sheet,
    element: Text,
    width: Expr,
    thickness: Value,
    slender: Expr,
    fy: Value,
    critical: Value,
    factors: tuple[float, float],
) -> Expr | None:
    """The part of a slender element's width that does not count, if there is any."""
    clause, (c1, c2) = SNI_1729("E7.1"), factors
    effective, reduced = _("{element}: fully effective", element=element), _("{element}: slender", element=element)
    if sheet.holds(width / thickness <= slender * sqrt(fy / critical), effective, reduced, clause):
        return None
    local = sheet.step(
        "F_el", (c2 * slender / (width / thickness)) ** 2 * fy, STRESS, _("Local buckling stress"), clause
    )
    formula = least(width * (1 - c1 * sqrt(local / critical)) * sqrt(local / critical), width)
    return width - sheet.step("b_e", formula, LENGTH, _("Effective width"), clause)


def design_compression(
    sheet: Sheet, section: SteelSection, fy: Value, lcx: Value, lcy: Value, lcz: Value, name: str = "phi_Pn"
) -> Value:
    """The effective lengths must be above zero. `lcz` is that for twisting."""
    own, shape, clause = section.values, section.shape, SNI_1729("E4")
    about_x = euler_stress(sheet, "F_ex", _("Flexural buckling about x"), lcx, own.rx)
    about_y = euler_stress(sheet, "F_ey", _("Flexural buckling about y"), lcy, own.ry)
    stiffness = PI**2 * E * own.Cw / lcz**2 + G * own.J
    if shape.is_doubly_symmetric:
        modes = [
            about_x,
            about_y,
            sheet.step("F_ez", stiffness / (own.Ix + own.Iy), STRESS, _("Torsional buckling"), clause),
        ]
    else:
        distance = abs(shape.properties.shear_centre - shape.properties.centroid)
        offset = sheet.state("y_o", distance, LENGTH, _("Centroid to shear centre"))
        polar = sheet.step(
            "r_o", sqrt(offset**2 + own.rx**2 + own.ry**2), LENGTH, _("Polar radius of gyration"), clause
        )
        coupling = sheet.step("H", 1 - offset**2 / polar**2, NUMBER, _("Flexural constant"), clause)
        twisting = sheet.step("F_ez", stiffness / (own.A * polar**2), STRESS, _("Torsional buckling"), clause)
        modes = [about_x, flexural_torsional_stress(sheet, about_y, twisting, coupling)]
    elastic = sheet.step("F_e", least(*modes), STRESS, _("Elastic buckling stress"), name="Fe")
    critical = critical_stress(sheet, fy, elastic)
    area = _effective_area(sheet, section, fy, critical)
    return sheet.step("φP_n", PHI * critical * area, FORCE, _("Design compression"), SNI_1729("E1"), name=name)


def largest_slenderness(sheet: Sheet, section: SteelSection, lcx: Value, lcy: Value) -> Value:
    formula = greatest(lcx / section.values.rx, lcy / section.values.ry)
    return sheet.step("L_c/r", formula, NUMBER, _("Slenderness"), SNI_1729("E2"), name="slenderness")


def _effective_area(sheet: Sheet, section: SteelSection, fy: Value, critical: Value) -> Value:
    own, shape, losses = section.values, section.shape, []
    if lost := lost_width(sheet, _("Web"), own.h, own.tw, limit(1.49, fy), fy, critical, STIFFENED):
        losses.append(lost * own.tw)
    slender = limit(0.56, fy) if section.is_rolled else 0.64 * sqrt(flange_restraint(sheet, section) * E / fy)
    flanges = [(_("Top flange"), shape.top, 2), (_("Bottom flange"), shape.bottom, 2)]
    for element, flange, halves in [(_("Flange"), shape.top, 4)] if shape.is_doubly_symmetric else flanges:
        half, thickness = Value("b", flange.width / 2, LENGTH), Value("t_f", flange.thickness, LENGTH)
        if lost := lost_width(sheet, element, half, thickness, slender, fy, critical, UNSTIFFENED):
            losses.append(halves * lost * thickness)
    return (
        sheet.step("A_e", own.A - total(losses), AREA, _("Effective area"), SNI_1729("E7"), name="Ae")
        if losses
        else own.A
    )
