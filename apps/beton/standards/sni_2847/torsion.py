"""Section 22.7: torsion of a solid section, by the space truss with struts at 45°."""

from typing import NamedTuple

from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.strength_factors import PHI_SHEAR
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import AREA, AREA_PER_LENGTH, LENGTH, MOMENT, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

STRONGEST_TORSION_BARS = 420  # MPa
WIDEST_BAR_SPACING = Value("s_l,max", 300, LENGTH)


class Tube(NamedTuple):
    """The centreline of the closed stirrup."""

    width: Value
    height: Value
    area: Value
    perimeter: Value


def stirrup_tube(sheet: Sheet, bw: Value, h: Value, cover: Value, stirrup: Value) -> Tube:
    x = sheet.step("x_o", bw - 2 * cover - stirrup, LENGTH, _("Width between the stirrup's centrelines"), detail=True)
    y = sheet.step("y_o", h - 2 * cover - stirrup, LENGTH, _("Height between the stirrup's centrelines"), detail=True)
    area = sheet.step("A_oh", x * y, AREA, _("Area within the stirrup"))
    return Tube(x, y, area, sheet.step("p_h", 2 * (x + y), LENGTH, _("Perimeter of the stirrup")))


def threshold_torsion(sheet: Sheet, root: Expr, bw: Value, h: Value, axial: Value, gross_area: Value) -> Value:
    """Of the web alone. Axial tension lowers it; the gain from compression is left out."""
    formula = PHI_SHEAR * 0.083 * root * ((bw * h) ** 2 / (2 * (bw + h)))
    if axial.value < 0:
        note_unconfirmed(sheet, _("the torsion threshold with axial tension"))
        formula *= sqrt(greatest(1 + axial / (0.33 * gross_area * root), 0))
    return sheet.step("φT_th", formula, MOMENT, _("Torsion that may be neglected"), SNI_2847("22.7.4"), name="phi_Tth")


def combined_stress(sheet: Sheet, shear: Value, torsion: Value, bw: Value, d: Value, tube: Tube) -> Value:
    formula = sqrt((shear / (bw * d)) ** 2 + (torsion * tube.perimeter / (1.7 * tube.area**2)) ** 2)
    return sheet.step("v_u", formula, STRESS, _("Stress from shear and torsion"), SNI_2847("22.7.7.1"), name="v_u")


def combined_stress_limit(sheet: Sheet, vc: Value, fc: Value, bw: Value, d: Value) -> Value:
    formula = PHI_SHEAR * (vc / (bw * d) + 0.66 * sqrt(fc))
    return sheet.step("v_max", formula, STRESS, _("Limit of that stress"), SNI_2847("22.7.7.1"), name="v_max")


def torsion_stirrups(sheet: Sheet, torsion: Value, tube: Tube, fyt: Value) -> Value:
    formula = torsion / (2 * PHI_SHEAR * 0.85 * tube.area * fyt)
    return sheet.step("A_t/s", formula, AREA_PER_LENGTH, _("One leg, for torsion"), SNI_2847("22.7.6.1"), name="At_s")


def longitudinal_steel(
    sheet: Sheet, leg: Value, tube: Tube, bw: Value, h: Value, fc: Value, fy: Value, fyt: Value
) -> Value:
    """The larger of what the truss needs and the minimum. `leg` is At/s."""
    note_unconfirmed(sheet, _("the least longitudinal steel for torsion"))
    label = _("Longitudinal steel for torsion")
    needed = sheet.step("A_l", leg * tube.perimeter * fyt / fy, AREA, label, SNI_2847("22.7.6.1"), name="Al")
    formula = 0.42 * sqrt(fc) * bw * h / fy - greatest(leg, 0.175 * bw / fyt) * tube.perimeter * fyt / fy
    minimum = sheet.step("A_l,min", formula, AREA, _("Its minimum"), SNI_2847("9.6.4.3"), name="Al_min")
    return minimum if minimum.value > needed.value else needed


def widest_torsion_spacing(sheet: Sheet, tube: Tube) -> Value:
    label = _("Widest spacing of closed stirrups")
    return sheet.step("s_t,max", least(tube.perimeter / 8, 300), LENGTH, label, SNI_2847("9.7.6.3.3"))


def least_torsion_bar(sheet: Sheet, spacing: Value) -> Value:
    return sheet.step(
        "d_b,min", greatest(0.042 * spacing, 10), LENGTH, _("Thinnest longitudinal bar"), SNI_2847("9.7.5.2")
    )
