"""The spacing and number of the plate fasteners, and buckling of the plate between them."""

import itertools

from apps.kayu.checks.plated_beam.connection import Connection, PlateEnd
from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.checks.plated_beam.stresses import TIMBER_SHEAR, rectangle_shear
from apps.kayu.standards import ppbbi_1984
from apps.kayu.standards.pkki_1961 import PKKI
from apps.kayu.standards.ppbbi_1984 import PPBBI
from apps.mechanics.beam import Statics
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Expr, Value, amount, ceil, floor, greatest, least, sqrt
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
    spacing = given.fastener_spacing or _widest_spacing(sheet, given, capacity, flow, steel_stress, radius, limiting)
    sheet.values["fastener_spacing"] = spacing

    load = sheet.step("F", flow * spacing / given.fastener_rows, FORCE, _("Load on one fastener"))
    sheet.verify(
        "fasteners",
        _("Fasteners along the plate"),
        load,
        capacity,
        "",
        _("At a spacing of {spacing}.", spacing=spacing),
    )
    if given.fastener_spacing:
        sheet.verify("fastener_spacing", _("Closest spacing of the fasteners"), given.least_spacing, spacing, "")
    relative = sheet.step("λ_s", spacing / (radius * limiting), NUMBER, _("Relative slenderness"), PPBBI())
    factor = ppbbi_1984.buckling_factor(sheet, relative)
    stress = sheet.step("σ_ω", factor * steel_stress, STRESS, _("Stress with the buckling factor"), PPBBI())
    sheet.verify("plate_buckling", _("Plate buckling between fasteners"), stress, given.steel_bending, PPBBI())


def _widest_spacing(
    sheet: Sheet, given: PlatedBeam, capacity: Value, flow: Value, steel_stress: Value, radius: Value, limiting: Value
) -> Value:
    start, end = given.plated
    limits: list[Expr] = [ppbbi_1984.GREATEST_SLENDERNESS * radius, Value("l_s", end - start, LENGTH)]
    if flow.value:
        limits.append(
            sheet.step("s_Z", given.fastener_rows * capacity / flow, LENGTH, _("Spacing that the fasteners allow"))
        )
    if steel_stress.value:
        factor = sheet.step("ω_max", given.steel_bending / steel_stress, NUMBER, _("Largest buckling factor allowed"))
        relative = ppbbi_1984.slenderness_for(sheet, factor)
        limits.append(sheet.step("s_ω", relative * limiting * radius, LENGTH, _("Spacing that buckling allows")))
    widest = sheet.step("s_max", least(*limits), LENGTH, _("Widest spacing"), name="spacing_max")
    rounded = greatest(SPACING_STEP * floor(widest / SPACING_STEP), given.least_spacing)
    spacing = sheet.step("s", rounded, LENGTH, _("Spacing adopted"))
    sheet.warn(
        _("Fasten each plate in {rows} row(s) at {spacing} or closer.", rows=given.fastener_rows, spacing=spacing)
    )
    return spacing


def count_fasteners(sheet: Sheet, given: PlatedBeam, capacity: Value, connection: Connection) -> None:
    sheet.section(_("Fasteners at the ends and at point loads"))
    if connection.concentrated:
        label = _("Extra fasteners in one plate at each point load and support")
        count = sheet.step("n_P", ceil(connection.concentrated / capacity), NUMBER, label, name="point_fasteners")
        sheet.warn(_("Add {count} fastener(s) to each plate at every point load and support.", count=count))
    for end, side in zip(connection.ends, ("left", "right"), strict=True):
        if end.force.value:
            label = _("Extra fasteners at this end of one plate")
            count = sheet.step(
                f"n_{end.number}", ceil(end.force / capacity), NUMBER, label, name=f"end_fasteners_{side}"
            )
            _anchor(sheet, given, end, count, side)


def _anchor(sheet: Sheet, given: PlatedBeam, end: PlateEnd, count: Value, side: str) -> None:
    place = amount(end.at, SPAN)
    if end.lever:
        text = _(
            "Put {count} fastener(s) in each plate at $x$ = {place}, and as many again {length} further out.",
            count=count,
            place=place,
            length=end.lever,
        )
    elif given.has_side_plates:
        text = _("Add {count} fastener(s) to each plate at $x$ = {place}.", count=count, place=place)
    else:
        formula = ceil(count / given.fastener_rows) * given.least_spacing
        length = sheet.step(f"l_{end.number}", formula, LENGTH, _("Length that they take"))
        title = _("Room to anchor the plate at $x$ = {place}", place=place)
        sheet.verify(f"anchorage_{side}", title, length, end.room, "")
        text = _(
            "Carry each plate {length} past $x$ = {place}, with {count} fastener(s) in that length.",
            count=count,
            place=place,
            length=length,
        )
    sheet.warn(text)


def check_anchorage_shear(
    sheet: Sheet, statics: Statics, connection: Connection, share: Value, area: Value, allowable: Value
) -> None:
    """The couple that holds a side plate's end also shears the timber between its two groups of fasteners."""
    shears = []
    for end in connection.ends:
        if end.lever:
            outward = -1 if end.number == 1 else 1
            in_plates = -outward * share.value * statics.moment.after(end.at) / end.lever.value
            low, high = sorted((end.at, end.at + outward * end.lever.value))
            shears += [abs(each.value - in_plates) for each in statics.shear.candidates([(low, high)])]
    if shears:
        shear = sheet.state("V_e", max(shears), FORCE, _("Shear in the timber between the end groups: $|V − α_s M/e|$"))
        stress = sheet.step("τ_k,e", rectangle_shear(shear, area), STRESS, TIMBER_SHEAR)
        sheet.verify("anchorage_shear", _("Timber in shear at the plates' ends"), stress, allowable, PKKI())
