"""The spacing of the plate fasteners, and buckling of the plate between them."""

import itertools

from apps.kayu.checks.plated_beam.connection import Connection
from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.standards import ppbbi_1984
from apps.kayu.standards.ppbbi_1984 import PPBBI
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Value, amount, floor, greatest, least, sqrt
from apps.sheet.kinds import FORCE, LENGTH, NUMBER, SHEAR_FLOW, SPAN, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _

SPACING_STEP = Value("Δs", 5, LENGTH)
ZONES = 6


def list_flow(sheet: Sheet, given: PlatedBeam, connection: Connection) -> None:
    """The force along the plate, zone by zone."""
    start, end = given.plated
    rows: list[list[Cell | Ratio]] = []
    for low, high in itertools.pairwise(start + (end - start) * zone / ZONES for zone in range(ZONES + 1)):
        flow = abs(connection.source.peak([(low, high)]).value) * connection.flow_factor
        rows.append(
            [amount(low, SPAN), amount(high, SPAN), amount(flow, SHEAR_FLOW), amount(flow * (high - low), FORCE)]
        )
    headings: list[Cell] = [_("From"), _("To"), _("Largest $q_f$"), _("$q_f$ times the length")]
    sheet.table(_("Force along one plate, zone by zone"), headings, rows, detail=True)


def check_spacing(sheet: Sheet, given: PlatedBeam, capacity: Value, flow: Value, steel_stress: Value) -> None:
    sheet.section(_("Spacing of the fasteners"))
    sheet.basis.append(ppbbi_1984.UNCONFIRMED)
    sheet.note(_("Between two fasteners the compressed plate is taken as a pin-ended strut, under its largest stress."))
    radius = sheet.step("i", given.plate_thickness / sqrt(12), LENGTH, _("Radius of gyration of the plate"))
    limiting = ppbbi_1984.limiting_slenderness(sheet, given.steel_modulus, given.steel_bending)
    start, end = given.plated
    formula = least(ppbbi_1984.GREATEST_SLENDERNESS * radius, Value("l_s", end - start, LENGTH))
    longest = sheet.step("s_λ", formula, LENGTH, _("Spacing that slenderness and the plate's length allow"), PPBBI())
    spacing = given.fastener_spacing or _widest_spacing(
        sheet, given, capacity, flow, steel_stress, radius, limiting, longest
    )
    sheet.values["fastener_spacing"] = spacing
    # A spacing that was worked out uses all that there is, which says nothing of the beam's reserve.
    chosen = given.fastener_spacing is None

    load = sheet.step("F", flow * spacing / given.fastener_rows, FORCE, _("Load on one fastener"))
    remark = _("At a spacing of {spacing}.", spacing=spacing)
    sheet.verify("fasteners", _("Fasteners along the plate"), load, capacity, "", remark, detailing=chosen)
    if given.fastener_spacing:
        title = _("Closest spacing of the fasteners")
        sheet.verify("fastener_spacing", title, given.closest_spacing, spacing, "", detailing=True)
    sheet.verify("widest_spacing", _("Widest spacing"), spacing, longest, PPBBI(), detailing=True)
    relative = sheet.step("λ_s", spacing / (radius * limiting), NUMBER, _("Relative slenderness"), PPBBI())
    factor = ppbbi_1984.buckling_factor(sheet, relative)
    stress = sheet.step("σ_ω", factor * steel_stress, STRESS, _("Stress with the buckling factor"), PPBBI())
    title = _("Plate buckling between fasteners")
    sheet.verify("plate_buckling", title, stress, given.steel_bending, PPBBI(), detailing=chosen)


def _widest_spacing(
    sheet: Sheet,
    given: PlatedBeam,
    capacity: Value,
    flow: Value,
    steel_stress: Value,
    radius: Value,
    limiting: Value,
    longest: Value,
) -> Value:
    limits = [longest]
    if flow.value:
        limits.append(
            sheet.step("s_Z", given.fastener_rows * capacity / flow, LENGTH, _("Spacing that the fasteners allow"))
        )
    if steel_stress.value:
        factor = sheet.step("ω_max", given.steel_bending / steel_stress, NUMBER, _("Largest buckling factor allowed"))
        relative = ppbbi_1984.slenderness_for(sheet, factor)
        limits.append(sheet.step("s_ω", relative * limiting * radius, LENGTH, _("Spacing that buckling allows")))
    widest = sheet.step("s_max", least(*limits), LENGTH, _("Widest spacing"), name="spacing_max")
    rounded = greatest(SPACING_STEP * floor(widest / SPACING_STEP), given.closest_spacing)
    spacing = sheet.step("s", rounded, LENGTH, _("Spacing adopted"))
    sheet.warn(
        _("Fasten each plate in {rows} row(s) at {spacing} or closer.", rows=given.fastener_rows, spacing=spacing)
    )
    return spacing
