from apps.baja.checks.splice.capacities import Parts, flange_splice, holed_member, web_splice
from apps.baja.checks.splice.demands import VERDICTS, Capacities, Pairing, work_row
from apps.baja.checks.splice.input import Splice
from apps.baja.drawings.splice import SpliceLayout, splice_drawing
from apps.baja.sections import state_origin
from apps.baja.standards.sni_1729.bolted_joints import check_spacing, check_widest, net_hole
from apps.baja.standards.sni_1729.bolts import describe_bolt
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Value, greatest, least
from apps.sheet.forces import flag_unhandled, row_name, worst_row
from apps.sheet.kinds import LENGTH, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _, compose

LONG_TABLE = 12


def calculate(sheet: Sheet, given: Splice) -> None:
    sheet.section(_("Steel and bolts"))
    _state_scope(sheet, given)
    sheet.figure(_("The splice to scale: elevation and plan"), lambda: splice_drawing(_layout(given)), leading=True)
    steel = given.steel.resolve(sheet, given.section.thickest)
    thickest = max(each.value for each in _thicknesses(given))
    plate_steel = given.plate_steel.resolve(Sheet(), thickest)
    if [each.value for each in plate_steel] != [each.value for each in steel]:
        sheet.note(_("The splice plates:"))
        plate_steel = given.plate_steel.resolve(sheet, thickest)
    bolt = describe_bolt(sheet, given.bolt_grade, given.diameter, given.threads, given.fnv)
    hole = net_hole(sheet, bolt)
    formula = greatest(given.gap + 2 * given.edge_distance, given.pitch)
    parts = Parts(steel, plate_steel, bolt, hole, sheet.step("L", formula, LENGTH, _("Longest free length of a plate")))
    capacities = Capacities(
        holed_member(sheet, given, parts), flange_splice(sheet, given, parts), web_splice(sheet, given, parts)
    )
    _judge(sheet, given, capacities)
    _check_details(sheet, given, parts)


def _thicknesses(given: Splice) -> list[Value]:
    return [each for each in (given.plate_thickness, given.inner_thickness, given.web_thickness) if each]


def _layout(given: Splice) -> SpliceLayout:
    inner = (
        (given.inner_width.value, given.inner_thickness.value) if given.inner_width and given.inner_thickness else None
    )
    return SpliceLayout(
        given.section,
        given.gap.value,
        given.diameter,
        given.gauge,
        given.along_flange,
        given.along_web,
        given.down_web,
        (given.plate_width.value, given.plate_thickness.value),
        inner,
        given.web_thickness.value,
    )


def _state_scope(sheet: Sheet, given: Splice) -> None:
    sheet.basis += [
        _("LRFD, with factored forces at the joint. Holes are standard, and the members' ends do not bear."),
        _("The flanges take all the moment, and the web all the shear. Axial force is shared by area."),
        _("Every bolt is given the bearing and tear-out strength of the weakest hole."),
    ]
    sheet.not_checked += [
        _("Local and overall buckling of the member, and second-order moments: they must be in the forces."),
        _("The least strength asked of a column splice or of a seismic splice, and the splice's stiffness."),
        _("Room for a wrench between the flange bolts and the web bolts, and the size of the fillers."),
        _("Oversize and slotted holes, fatigue, and A307 bolts that grip more than five diameters."),
    ]
    if given.slip == "none":
        sheet.not_checked.append(_("Slip: the joint is of the bearing type."))
    if given.fnv:
        sheet.warn(_("The bolt's shear stress was typed in, and replaces that of the standard."))
    state_origin(sheet, given.section)
    flag_unhandled(sheet, given.forces, "Muy", "Tu")


def _judge(sheet: Sheet, given: Splice, capacities: Capacities) -> None:
    rows = given.forces
    worked = [work_row(Sheet(), given, capacities, row) for row in rows]
    worst = {name: _worst(given, worked, name) for name in worked[0]}
    governing = worst[max(worst, key=lambda name: worked[worst[name]][name].ratio)]
    sheet.section(_("Forces on the parts, for {row}", row=row_name(rows, governing)))
    work_row(sheet, given, capacities, rows[governing])
    for name, index in worst.items():
        title, clause = VERDICTS[name]
        sheet.verify(name, title, *worked[index][name], clause, row_name(rows, index) if rows[1:] else "")
    if rows[1:] and not sheet.is_scratch:
        table: list[list[Cell | Ratio]] = [
            [
                row_name(rows, index),
                pairs["flange_plate_tension"].demand,
                pairs["flange_plate_compression"].demand,
                pairs["web_bolts"].demand,
                *(
                    Ratio(max(pair.ratio for name, pair in pairs.items() if name.startswith(part)))
                    for part in ("flange", "web", "member")
                ),
            ]
            for index, pairs in enumerate(worked)
        ]
        headings: list[Cell] = ["", *(compose(f"${symbol}$") for symbol in ("F_t", "F_c", "r_u"))]
        headings += [_("Flange plates"), _("Web plates"), _("Holed member")]
        caption = _("Each row's forces, and the highest ratio of each part")
        sheet.table(caption, headings, table, marked_row=governing, detail=len(rows) > LONG_TABLE)


def _worst(given: Splice, worked: list[dict[str, Pairing]], name: str) -> int:
    return worst_row(given.forces, lambda index: worked[index][name].ratio)


def _check_details(sheet: Sheet, given: Splice, parts: Parts) -> None:
    sheet.section(_("Spacing of the bolts"))
    along = [] if given.along_flange.is_single and given.along_web.is_single else [given.pitch]
    edges = [each for each in (given.edge_distance, given.outer_edge, given.inner_edge) if each]
    check_spacing(sheet, parts.bolt, [*along, given.web_pitch, given.gauge], [*edges, given.flange_edge])
    own = given.section.values
    check_widest(sheet, least(*_thicknesses(given), own.tf), [*along, given.web_pitch], edges, own.tw)
    # A washer is about two diameters across.
    room = Value("l_w", given.washer_room, SMALL_LENGTH)
    sheet.verify("flange_fit", _("Room for a washer beside the web"), given.diameter, room, "", detailing=True)
