"""What the splice can carry. Nothing here depends on the forces."""

from typing import NamedTuple

from apps.baja.checks.splice.input import Splice
from apps.baja.materials import Steel
from apps.baja.standards.sni_1729 import SNI_1729
from apps.baja.standards.sni_1729.axial import design_tension
from apps.baja.standards.sni_1729.bolted_joints import (
    Ply,
    Run,
    hole_strength,
    reduced_bolt,
    slip_resistance,
    weakest_block,
)
from apps.baja.standards.sni_1729.bolts import Bolt, bolt_shear
from apps.baja.standards.sni_1729.holed_parts import holed_flexure, plate_compression, plate_tension
from apps.baja.standards.sni_1729.welds import plate_shear
from apps.mechanics.fastener_group import grid, polar_sum
from apps.sheet.expressions import Expr, Value, greatest, least, sqrt
from apps.sheet.kinds import AREA, FORCE, LENGTH, MODULUS, MOMENT, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

ONE, TWO = Value("n_l", 1), Value("n_l", 2)  # lines of bolts in a ply


class Parts(NamedTuple):
    steel: Steel
    plate_steel: Steel
    bolt: Bolt
    hole: Value  # for net areas
    free_length: Value  # of a plate between bolts


class Flange(NamedTuple):
    """Each as a force in the member's flange."""

    bolts: Value
    bearing: Value
    tension: Value
    compression: Value
    block: Value
    slip: Value | None


class Web(NamedTuple):
    bolt_count: Value
    polar: Value
    eccentricity: Value
    bolt: Value
    bearing: Value
    slip: Value | None
    shear: Value
    moment: Value
    tension: Value
    compression: Value
    block_down: Value
    block_along: Value


class Member(NamedTuple):
    flange_area: Value
    flange: Value  # the force that it can bring to its bolts
    moment: Value
    tension: Value
    compression: Value
    shear: Value
    reach: Value  # from the joint to the furthest holes


class _Plates(NamedTuple):
    hole: Value
    tension: Value
    compression: Value
    block: Value


def holed_member(sheet: Sheet, given: Splice, parts: Parts) -> Member:
    sheet.section(_("The member at its holes"))
    own, steel, hole = given.section.values, parts.steel, parts.hole
    gross = sheet.step("A_fg", own.bf * own.tf, AREA, _("Gross area of a flange"))
    net = sheet.step("A_fn", gross - 2 * hole * own.tf, AREA, _("Net area of a flange"))
    moment = holed_flexure(sheet, own, steel, gross, net)
    lost = hole * (4 * own.tf + given.web_rows * own.tw)
    tension = design_tension(sheet, steel, own.A, sheet.step("A_n", own.A - lost, AREA, _("Net area of the member")))
    compression = sheet.step("φP_c", 0.9 * steel.fy * own.A, FORCE, _("Yielding in compression"), SNI_1729("J4"))
    net_web = (own.d - given.web_rows * hole) * own.tw
    shear = plate_shear(sheet, steel, own.d * own.tw, net_web, _("Shear of the holed web"), "phi_Vn")
    # The splice takes all the moment through the flange, so the web must hand over its share within the bolts' length.
    # The two tear out as a block, so the web's part takes the factor of block shear.
    handed = 0.75 * (0.6 * steel.fy * own.tw * given.along_flange.reach)
    formula = least(0.9 * steel.fy * gross, 0.75 * steel.fu * net) + handed
    flange = sheet.step("φR_f", formula, FORCE, _("The holed flange, with the web's shear along the bolts"))
    longest = max(given.along_flange, given.along_web, key=lambda run: run.span)
    reach = sheet.step("x_h", given.gap / 2 + longest.reach, LENGTH, _("From the joint to the furthest holes"))
    return Member(gross, flange, moment, tension, compression, shear, reach)


def flange_splice(sheet: Sheet, given: Splice, parts: Parts) -> Flange:
    own, along = given.section.values, given.along_flange
    sheet.section(_("Outer flange plate"))
    area = sheet.step("A_o", _working_width(sheet, given) * given.plate_thickness, AREA, _("Gross area of the plates"))
    outer = Ply(parts.plate_steel, given.plate_thickness, along, Run(TWO, given.gauge, given.outer_edge))
    plates = [_flange_plates(sheet, parts, outer, area, "o")]
    shares: list[Value] = []
    if given.inner_thickness and given.inner_width and given.inner_edge:
        sheet.section(_("Inner flange plates"))
        inside = sheet.step("A_i", 2 * given.inner_width * given.inner_thickness, AREA, _("Gross area of the plates"))
        inner = Ply(parts.plate_steel, given.inner_thickness, along, Run(ONE, given.gauge, given.inner_edge))
        plates.append(_flange_plates(sheet, parts, inner, inside, "i"))
        shares.append(sheet.step("α_o", area / (area + inside), NUMBER, _("Share of the outer plate")))
        shares.append(sheet.step("α_i", 1 - shares[0], NUMBER, _("Share of the inner plates")))

    sheet.section(_("The member's flange and its bolts"))
    half = Ply(parts.steel, own.tf, along, Run(ONE, given.gauge, given.flange_edge))
    flange_hole = hole_strength(sheet, parts.bolt, half, [along]).named("φr_h,f")
    flange_block = 2 * weakest_block(sheet, half, parts.hole)
    bolt = reduced_bolt(sheet, parts.bolt, along.span, given.filler)
    count = sheet.step("n", 2 * given.flange_rows, NUMBER, _("Bolts in a flange, each side of the joint"))

    def whole(strengths: list[Value]) -> list[Expr]:
        """From the strength of each layer of plates to the flange force that reaches it."""
        return [each / share for each, share in zip(strengths, shares, strict=True)] if shares else [*strengths]

    def of_bolts(symbol: str, plane: Value, label: Text) -> Value:
        return sheet.step(symbol, count * plane / greatest(*shares) if shares else count * plane, FORCE, label)

    def weakest(symbol: str, options: list[Expr], label: Text) -> Value:
        only = options[0]
        return (
            only if isinstance(only, Value) and not options[1:] else sheet.step(symbol, least(*options), FORCE, label)
        )

    bearing = count * least(flange_hole, *whole([each.hole for each in plates]))
    return Flange(
        of_bolts("φR_v", bolt_shear(sheet, bolt), _("Flange bolts in shear")),
        sheet.step("φR_h", bearing, FORCE, _("Bearing and tear-out at the flange")),
        weakest("φR_t", whole([each.tension for each in plates]), _("Flange plates in tension")),
        weakest("φR_c", whole([each.compression for each in plates]), _("Flange plates in compression")),
        weakest("φR_bs", [flange_block, *whole([each.block for each in plates])], _("Block shear at the flange")),
        None
        if given.slip == "none"
        else of_bolts("φR_s", slip_resistance(sheet, bolt, given.slip), _("Slip at the flange")),
    )


def _working_width(sheet: Sheet, given: Splice) -> Value:
    """A plate wider than the flange counts only as far as the bolts' force spreads, at 30° (Whitmore)."""
    flange = given.section.values.bf
    if given.plate_width.value <= flange.value:
        return given.plate_width
    spread = given.gauge + 2 * (given.flange_rows - 1) * given.pitch / sqrt(3)
    formula = least(given.plate_width, greatest(flange, spread))
    return sheet.step("b_e", formula, LENGTH, _("Width of the plate that the bolts' force reaches"))


def _flange_plates(sheet: Sheet, parts: Parts, ply: Ply, area: Value, mark: str) -> _Plates:
    tension = plate_tension(sheet, ply.steel, area, 2 * parts.hole * ply.thickness)
    compression = plate_compression(sheet, ply.steel, area, ply.thickness, parts.free_length)
    hole = hole_strength(sheet, parts.bolt, ply, [ply.along])
    block = weakest_block(sheet, ply, parts.hole)
    if ply.across.is_single:
        block = sheet.step("φR_bs,i", 2 * block, FORCE, _("Block shear of both plates"))
    return _Plates(
        hole.named(f"φr_h,{mark}"),
        tension.named(f"φR_t,{mark}"),
        compression.named(f"φR_c,{mark}"),
        block.named(f"φR_bs,{mark}"),
    )


def web_splice(sheet: Sheet, given: Splice, parts: Parts) -> Web:
    along, down, steel, hole = given.along_web, given.down_web, parts.plate_steel, parts.hole
    places = grid(int(along.bolts.value), int(down.bolts.value), along.spacing.value, down.spacing.value)
    sheet.section(_("Web plates"))
    both = sheet.step("t", 2 * given.web_thickness, LENGTH, _("Thickness of both plates"))
    height = sheet.step("h_p", down.reach + down.edge, LENGTH, _("Height of the plates"))
    area = sheet.step("A_p", both * height, AREA, _("Gross area of the plates"))
    holes = down.bolts * hole * both
    shear = plate_shear(sheet, steel, area, area - holes, _("Plates in shear")).named("φV_p")
    # A hole on the middle line takes out its own plastic modulus.
    middle = hole.value / 4 * (down.bolts.value % 2)
    arms = sum(abs(y) for _x, y in places) / along.bolts.value + middle
    arms_sum = sheet.state("Σy", arms, LENGTH, _("Sum of the lever arms of a column of holes"), detail=True)
    net = sheet.step("Z_net", both * (height**2 / 4 - hole * arms_sum), MODULUS, _("Net plastic modulus"), detail=True)
    formula = least(0.9 * steel.fy * both * height**2 / 6, 0.75 * steel.fu * net)
    moment = sheet.step("φM_p", formula, MOMENT, _("Plates in bending"), SNI_1729("J4"))
    tension = plate_tension(sheet, steel, area, holes)
    compression = plate_compression(sheet, steel, area, given.web_thickness, parts.free_length)
    plates = Ply(steel, both, along, down)
    plate_hole = hole_strength(sheet, parts.bolt, plates, [along, down])
    sheet.note(_("Under the shear force:"))
    block_down = weakest_block(sheet, plates.turned(), hole, 1 if along.is_single else 0.5).named("φR_bs,V")
    web = Ply(parts.steel, given.section.values.tw, along, down)
    # Only axial tension tears a block along the member, so its working is left out where there is none.
    paper = sheet if any(row.Pu.value < 0 for row in given.forces) else Sheet()
    paper.note(_("Under axial tension, the plates and then the member's web:"))
    blocks = weakest_block(paper, plates, hole), weakest_block(paper, web, hole, has_sides=False)
    block_along = min(blocks, key=lambda each: each.value).named("φR_bs,N")

    sheet.section(_("The member's web and its bolts"))
    bearing = min(plate_hole, hole_strength(sheet, parts.bolt, web, [along, down]), key=lambda each: each.value)
    # The web's shear is not end-loaded, so only the length along the member makes a long joint.
    bolt = reduced_bolt(sheet, parts.bolt, along.span, given.filler)
    strength = sheet.step("φr_n", 2 * bolt_shear(sheet, bolt), FORCE, _("Design shear of one bolt, in all planes"))
    slip = None
    if given.slip != "none":
        slip = sheet.step("φr_s,w", 2 * slip_resistance(sheet, bolt, given.slip), FORCE, _("Slip at the web"))
    count = sheet.step("n_w", along.bolts * down.bolts, NUMBER, _("Bolts in the web, each side of the joint"))
    polar = sheet.state("Σr²", polar_sum(places), AREA, _("Sum of the bolts' squared distances from the centroid"))
    offset = given.gap / 2 + along.edge
    if not along.is_single:
        offset += (along.bolts - 1) * along.spacing / 2
    arm = sheet.step("e", offset, LENGTH, _("From the joint to the web bolts' centroid"), name="eccentricity")
    return Web(count, polar, arm, strength, bearing, slip, shear, moment, tension, compression, block_down, block_along)
