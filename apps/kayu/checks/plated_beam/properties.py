"""The materials and the cross-section."""

from typing import NamedTuple

from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.standards import pkki_1961
from apps.kayu.standards.pkki_1961 import PKKI
from apps.sheet.expressions import Value
from apps.sheet.kinds import AREA, INERTIA, LENGTH, MODULUS, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

NOTES = _("Lecture notes")


class Materials(NamedTuple):
    modulus: Value
    modular_ratio: Value
    factor: Value
    bending: Value
    shear: Value
    steel_shear: Value


class Section(NamedTuple):
    timber_area: Value
    steel_area: Value
    timber_inertia: Value
    steel_inertia: Value
    inertia: Value
    timber_edge: Value  # from the neutral axis
    steel_edge: Value
    plate_moment: Value  # first moment of the transformed steel on one side of the neutral axis


def materials(sheet: Sheet, given: PlatedBeam) -> Materials:
    sheet.section(_("Materials"))
    timber = given.timber_class
    modulus = given.timber_modulus or pkki_1961.tabulated(
        sheet, "E_k", _("Timber's modulus of elasticity"), timber, "modulus"
    )
    bending = given.timber_bending or pkki_1961.tabulated(sheet, "σ_lt", _("Basic bending stress"), timber, "bending")
    shear = given.timber_shear or pkki_1961.tabulated(sheet, "τ_∥", _("Basic shear stress"), timber, "shear")
    k = pkki_1961.stress_factor(sheet, given.timber_grade, given.exposure, given.duration_factor or given.load_duration)
    return Materials(
        modulus=modulus,
        factor=k,
        bending=sheet.step("σ̄_k", k * bending, STRESS, _("Allowable bending stress"), PKKI(), name="sigma_allowable"),
        shear=sheet.step("τ̄_k", k * shear, STRESS, _("Allowable shear stress"), PKKI(), name="tau_allowable"),
        steel_shear=sheet.step("τ̄_s", 0.6 * given.steel_bending, STRESS, _("Steel's allowable shear stress"), NOTES),
        modular_ratio=sheet.step("n", given.steel_modulus / modulus, NUMBER, _("Modular ratio"), name="n"),
    )


def section(sheet: Sheet, given: PlatedBeam, n: Value) -> Section:
    sheet.section(_("Cross-section"))
    b, h, b_s, t_s = given.width, given.depth, given.plate_width, given.plate_thickness
    if given.has_side_plates:
        steel_inertia = 2 * (t_s * b_s**3 / 12)
        steel_edge = b_s / 2
        plate_moment = n * t_s * b_s**2 / 4
    else:
        steel_inertia = 2 * (b_s * t_s**3 / 12 + b_s * t_s * ((h + t_s) / 2) ** 2)
        steel_edge = h / 2 + t_s
        plate_moment = n * b_s * t_s * ((h + t_s) / 2)
    a_k = sheet.step("A_k", b * h, AREA, _("Area of the timber"))
    a_s = sheet.step("A_s", 2 * b_s * t_s, AREA, _("Area of both plates"))
    i_k = sheet.step("I_k", b * h**3 / 12, INERTIA, _("Moment of inertia of the timber"), name="I_timber")
    i_s = sheet.step("I_s", steel_inertia, INERTIA, _("Moment of inertia of both plates"), name="I_steel")
    return Section(
        a_k,
        a_s,
        i_k,
        i_s,
        sheet.step("I", i_k + n * i_s, INERTIA, _("Moment of inertia, transformed to timber"), name="I"),
        sheet.step("y_k", h / 2, LENGTH, _("Neutral axis to the timber's edge")),
        sheet.step("y_s", steel_edge, LENGTH, _("Neutral axis to the steel's edge")),
        sheet.step("S_s", plate_moment, MODULUS, _("First moment of the transformed steel above the axis")),
    )
