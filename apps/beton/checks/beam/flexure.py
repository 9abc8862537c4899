"""Flexure with axial force, the strain limit and the least steel."""

import math
from dataclasses import replace
from typing import NamedTuple

from apps.beton.bending import Nominal, nominal_moment
from apps.beton.checks.beam.design_points import DesignPoint, design_points
from apps.beton.checks.beam.model import OPPOSITE, Beam, Face, Ratios, magnitude, tension_side, turned, worst
from apps.beton.standards.sni_2847 import SNI_2847, note_unconfirmed
from apps.beton.standards.sni_2847.beams import AXIAL_SHARE, LEAST_NET_STRAIN, least_flexural_steel
from apps.beton.standards.sni_2847.columns import tension_limit
from apps.beton.standards.sni_2847.strength_factors import flexure_factor
from apps.sheet.expressions import Expr, Value, amount, least
from apps.sheet.forces import ForceRow, row_name
from apps.sheet.kinds import AREA, FORCE, MOMENT, NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _

TITLE = _("Flexure")
SECTION_TITLES = {"bottom": _("Sagging strength"), "top": _("Hogging strength")}
NO_STEEL = {
    "bottom": _("The moment is sagging, but the lower half has no bars."),
    "top": _("The moment is hogging, but the upper half has no bars."),
}


class Strength(NamedTuple):
    nominal: Nominal
    design: Value


class RowBending(NamedTuple):
    side: str  # the face that is stretched, or that lacks steel
    point: DesignPoint | None
    fault: Text | None = None


class Flexure(NamedTuple):
    strengths: dict[str, Strength]  # with no axial force
    ratios: Ratios  # of the rows within the method
    drawn: tuple[str, Nominal] | None


def check_flexure(sheet: Sheet, beam: Beam) -> Flexure:
    strengths = {}
    for face in beam.faces.values():
        sheet.section(SECTION_TITLES[face.key], detail=face not in beam.tension_faces)
        strengths[face.key] = _strength(sheet, beam, face, amount(0, FORCE), face.suffix)

    sheet.section(TITLE)
    forces = beam.given.forces
    rows = _bend_rows(beam, strengths, _beam_rows(sheet, beam))
    ratios: Ratios = {
        index: abs(forces[index].Mux.value) / row.point.moment if row.point else None for index, row in rows.items()
    }
    drawn = None
    if rows:
        index = worst(ratios)
        drawn = _verify_row(sheet, beam, strengths, index, rows[index])
    _check_axial_tension(sheet, beam)
    _check_strain(sheet, beam, strengths, rows)
    for face in beam.tension_faces:
        _check_least_steel(sheet, beam, face, [index for index in rows if tension_side(forces[index]) == face.key])
    return Flexure(strengths, ratios, drawn)


def _strength(sheet: Sheet, beam: Beam, face: Face, axial: Value, suffix: str) -> Strength:
    nominal = nominal_moment(sheet, face.section, beam.materials, axial, suffix)
    phi = flexure_factor(sheet, nominal.net_strain, beam.yield_strain, name=f"phi{suffix}")
    if axial.value:
        sheet.step("φP_n", phi * axial, FORCE, _("Equal to the factored axial force"))
    label = _("Design flexural strength")
    return Strength(nominal, sheet.step("φM_n", phi * nominal.moment, MOMENT, label, name=f"phi_Mn{suffix}"))


def _beam_rows(sheet: Sheet, beam: Beam) -> list[int]:
    """The rows whose compression is low enough for a beam."""
    forces = beam.given.forces
    index = max(range(len(forces)), key=lambda each: forces[each].Pu.value)
    limit = AXIAL_SHARE * beam.fc * beam.gross_area
    if forces[index].Pu.value > 0:
        note_unconfirmed(sheet, _("the limit on a beam's axial force"))
        sheet.not_checked.append(_("Slenderness under the axial compression."))
        if not sheet.holds(forces[index].Pu < limit, _("the member is a beam"), _("the member is a column")):
            reason = _(
                "At {row} the compression reaches 0.10 $f′_c$ $A_g$ = {limit}. Use the concrete column check.",
                row=row_name(forces, index),
                limit=amount(limit.value, FORCE),
            )
            sheet.outside("axial_force", _("Axial compression"), reason, SNI_2847("9.3.3.1"))
    return [index for index, row in enumerate(forces) if row.Pu.value < limit.value]


def _bend_rows(beam: Beam, strengths: dict[str, Strength], indices: list[int]) -> dict[int, RowBending]:
    forces = beam.given.forces
    axial = {forces[index].Pu.value for index in indices} - {0.0}
    points = {side: design_points(turned(beam.given.section, side), beam.materials, axial) for side in OPPOSITE}
    for side, strength in strengths.items():
        points[side][0.0] = DesignPoint(0.0, strength.design.value, strength.nominal.net_strain.value)
    return {index: _bend_row(beam, forces[index], points) for index in indices}


def _bend_row(beam: Beam, row: ForceRow, points: dict[str, dict[float, DesignPoint]]) -> RowBending:
    side = tension_side(row) or beam.tension_faces[0].key
    if side not in beam.faces:
        return RowBending(side, None, NO_STEEL[side])
    point = points[side][row.Pu.value]
    if not point.moment > 0:
        return RowBending(side, None, _("The axial force leaves the section no strength in bending."))
    # Tension on uneven steel can be carried only with some moment, so the other face sets a lower bound.
    if row.Pu.value and abs(row.Mux.value) < -(bound := points[OPPOSITE[side]][row.Pu.value].moment):
        reason = _(
            "The other face has too little steel for this axial force, unless the moment is at least {moment}.",
            moment=amount(-bound, MOMENT),
        )
        return RowBending(OPPOSITE[side], None, reason)
    return RowBending(side, point)


def _verify_row(
    sheet: Sheet, beam: Beam, strengths: dict[str, Strength], index: int, bending: RowBending
) -> tuple[str, Nominal] | None:
    row, clause = beam.given.forces[index], SNI_2847("22.2")
    sheet.values["flexure_face"] = bending.side
    if bending.point is None:
        reason = _("At {row}: {reason}", row=row_name(beam.given.forces, index), reason=bending.fault or "")
        sheet.fail("flexure", TITLE, reason, clause)
        return None
    strength = strengths[bending.side]
    if row.Pu.value:
        label = _("Nominal axial force at which $φP_n$ = {force}", force=row.Pu)
        axial = sheet.state("P_n", bending.point.nominal_axial, FORCE, label)
        strength = _strength(sheet, beam, beam.faces[bending.side], axial, "_axial")
    sheet.verify("flexure", TITLE, magnitude(row.Mux), strength.design, clause, beam.at_row(index))
    return bending.side, strength.nominal


def _check_axial_tension(sheet: Sheet, beam: Beam) -> None:
    forces = beam.given.forces
    index = min(range(len(forces)), key=lambda each: forces[each].Pu.value)
    if forces[index].Pu.value < 0:
        steel = Value("A_st", sum(layer.area for layer in beam.given.section.layers), AREA)
        strength = tension_limit(sheet, beam.fy, steel)
        demand = magnitude(forces[index].Pu)
        sheet.verify("axial_tension", _("Axial tension"), demand, strength, SNI_2847("22"), beam.at_row(index))


def _check_strain(sheet: Sheet, beam: Beam, strengths: dict[str, Strength], rows: dict[int, RowBending]) -> None:
    """Compression lowers the strain, so its rows count. Tension earns nothing."""
    strains = [(strengths[face.key].nominal.net_strain.value, face.key, -1) for face in beam.tension_faces]
    strains += [(row.point.net_strain, row.side, index) for index, row in rows.items() if row.point]
    if not strains:
        return
    strain, side, index = min(strains, key=lambda each: (-math.inf if math.isnan(each[0]) else each[0], each[2]))
    remark = _("In the {bars}.", bars=beam.faces[side].name) if index < 0 else beam.at_row(index)
    sheet.values["strain_face"] = side
    title, found = _("Net tensile strain"), Value("ε_t", strain, NUMBER)
    sheet.verify("tension_strain", title, LEAST_NET_STRAIN, found, SNI_2847("9.3.3.1"), remark, detailing=True)


def _check_least_steel(sheet: Sheet, beam: Beam, face: Face, indices: list[int]) -> None:
    given = beam.given
    width: Expr = given.width
    if face.key == "top" and given.flange_width and given.support in ("simple", "cantilever") and not given.srpmk:
        sheet.note(_("The flange is in tension and the beam is statically determinate, so a wider web is taken."))
        note_unconfirmed(sheet, _("the wider web in the least steel"))
        width = least(given.flange_width, 2 * given.width)
    needed = least_flexural_steel(sheet, beam.fc, beam.fy, width, face.d, f"As_min{face.suffix}")
    name, title = f"minimum_steel_{face.key}", _("Least steel, {bars}", bars=face.name)
    if needed.value > face.area.value and indices and not given.srpmk and _waive(sheet, beam, face, indices, title):
        return
    sheet.verify(name, title, needed, face.area, SNI_2847("9.6.1.2"), detailing=True)


def _waive(sheet: Sheet, beam: Beam, face: Face, indices: list[int], title: Text) -> bool:
    """The bars are a third more than is needed if three quarters of them carry every row."""
    forces = beam.given.forces
    layers = [replace(each, area=0.75 * each.area) for each in face.layers]
    points = design_points(
        replace(face.section, layers=tuple(layers)), beam.materials, (forces[index].Pu.value for index in indices)
    )
    strengths = {index: points[forces[index].Pu.value].moment for index in indices}
    if not all(abs(forces[index].Mux.value) <= strength for index, strength in strengths.items()):
        return False
    index = max(indices, key=lambda each: abs(forces[each].Mux.value) / strengths[each])
    clause = SNI_2847("9.6.1.3")
    note_unconfirmed(sheet, _("the waiver of the least steel"))
    label = _("Strength with three quarters of the {bars} alone", bars=face.name)
    strength = sheet.state("φM_n,3/4", strengths[index], MOMENT, label, clause)
    remark = _("Below the minimum, but a third more than the forces need.")
    demand = magnitude(forces[index].Mux)
    sheet.verify(f"minimum_steel_{face.key}", title, demand, strength, clause, remark, detailing=True)
    return True
