"""The table of ratios, and the governing row worked so that it can be followed by hand."""

import math

import numpy as np

from apps.beton.checks.column.magnification import SlenderAxis, design_moments
from apps.beton.checks.column.properties import Properties
from apps.beton.checks.column.strength import Strength
from apps.beton.standards.sni_2847 import SNI_2847
from apps.beton.standards.sni_2847.flexure import BLOCK_STRESS, ULTIMATE_STRAIN
from apps.beton.standards.sni_2847.strength_factors import flexure_factor
from apps.mechanics.laws import Array
from apps.sheet.blocks import Ratio
from apps.sheet.expressions import Value, amount, sqrt
from apps.sheet.forces import row_name
from apps.sheet.kinds import ANGLE, AREA, FORCE, LENGTH, MOMENT, NUMBER, STRESS, Kind
from apps.sheet.sheet import Sheet
from apps.sheet.text import Cell, _, compose

TITLE = _("Axial force with bending")
LONG_TABLE = 24


def check_interaction(
    sheet: Sheet, column: Properties, axes: list[SlenderAxis], strength: Strength, index: int
) -> None:
    rows, clause = column.given.forces, SNI_2847("22.4")
    row, name = rows[index], row_name(rows, index)
    sheet.section(_("Axial force with bending: {row}", row=name))
    if len(rows) > 1 and not sheet.is_scratch:
        _list_rows(sheet, column, strength, index)
    if any(axis.buckles(row) for axis in axes):
        sheet.fail("interaction", TITLE, _("The column buckles in {row}.", row=name), clause)
        return
    if math.isnan(strength.crossings.ratio[index]):
        sheet.outside("interaction", TITLE, _("No neutral axis was found for {row}.", row=name), clause)
        return
    mx, my = design_moments(sheet, axes, row, strength.least_about[index])
    if math.isnan(strength.crossings.depth[index]):
        if row.Pu.value < 0:
            sheet.verify("interaction", TITLE, Value("|P_u|", -row.Pu.value, FORCE), column.pull, clause, name)
        else:
            sheet.note(_("The eccentricity is so small that the ray meets the surface on its cap."))
            sheet.verify("interaction", TITLE, row.Pu, column.cap, clause, name)
        return
    moment = sheet.step("M_u", sqrt(mx**2 + my**2), MOMENT, _("Resultant moment"))
    axial, resisting, phi = _nominal(sheet, column, strength, index)
    # Force and moment give the same ratio, but a very small moment would give it poorly.
    if abs(row.Pu.value) * column.given.least_size.value > 10 * moment.value:
        demand = Value("|P_u|", abs(row.Pu.value), FORCE)
        capacity = sheet.step("φP_n", phi * abs(axial), FORCE, _("Design axial strength on this ray"), clause)
    else:
        demand, capacity = moment, sheet.step("φM_n", phi * resisting, MOMENT, _("Design moment on this ray"), clause)
    if sheet.holds(phi * axial > column.cap, _("the cap governs"), _("the cap does not govern")):
        demand, capacity = row.Pu, column.cap
    sheet.verify("interaction", TITLE, demand, capacity, clause, name)


def _list_rows(sheet: Sheet, column: Properties, strength: Strength, governing: int) -> None:
    is_round = column.layout.is_round
    table: list[list[Cell | Ratio]] = []
    for index, ((axial, mx, my), ratio) in enumerate(
        zip(strength.forces.tolist(), strength.crossings.ratio.tolist(), strict=True)
    ):
        moments = [_cell(moment, MOMENT) for moment in ([math.hypot(mx, my)] if is_round else [mx, my])]
        outcome = Ratio(ratio) if math.isfinite(ratio) else _("buckles") if math.isnan(mx) else _("not solved")
        table.append([index + 1, column.given.forces[index].combination or "", amount(axial, FORCE), *moments, outcome])
    symbols = [compose(f"${symbol}$") for symbol in (("P_u", "M_u") if is_round else ("P_u", "M_x", "M_y"))]
    caption = _("Every row, with its moments after any magnification")
    headings: list[Cell] = [_("No."), _("Combination"), *symbols, _("Ratio")]
    sheet.table(caption, headings, table, marked_row=governing, detail=len(table) > LONG_TABLE)


def _cell(number: float, kind: Kind) -> Cell:
    return amount(number, kind) if math.isfinite(number) else "–"


def _tidy(number: float, scale: float) -> float:
    """Zero, where all that is left is the solver's round-off."""
    return 0.0 if abs(number) < 1e-6 * scale else float(number)


def _nominal(sheet: Sheet, column: Properties, strength: Strength, index: int) -> tuple[Value, Value, Value]:
    """Pn, Mn and φ, summed afresh from the block's shape and the bars' strains."""
    clause, size = SNI_2847("22.2"), column.given.least_size.value
    depth, angle = float(strength.crossings.depth[index]), float(strength.crossings.angle[index])
    sheet.note(_("The neutral axis is set so that $P_n$, $M_nx$ and $M_ny$ stand in the proportions of the forces."))
    if column.layout.is_round:
        sheet.note(_("Here x and y turn with the cage, and $M_u$ acts in its worst direction."))
    c = sheet.state("c", depth, LENGTH, _("Neutral axis depth, square to the axis"), clause, name="c")
    sheet.state("θ", _tidy(math.degrees(angle), 100), ANGLE, _("Its angle to the x axis"), name="theta")
    sheet.step("a", column.beta1 * c, LENGTH, _("Depth of the stress block"), clause)
    block, centre_x, centre_y = _area_and_centroid(strength.surface.block(depth, angle))
    area = sheet.state("A_c", block, AREA, _("Area of the block"))
    x = sheet.state("x_c", _tidy(centre_x, size), LENGTH, _("Its centroid along x"), detail=True)
    y = sheet.state("y_c", _tidy(centre_y, size), LENGTH, _("Its centroid along y"), detail=True)
    concrete = sheet.step("C_c", BLOCK_STRESS * column.fc * area, FORCE, _("Force in the concrete"))
    deepest, force, about_x, about_y = _bar_forces(sheet, column, strength, index)

    label = _("Nominal axial strength")
    axial = sheet.step("P_n", concrete + force, FORCE, label, clause, name="Pn") if strength.forces[index, 0] else None
    if axial is None:
        sheet.note(_("Equilibrium: the bars' {force} balances the concrete, so $P_n$ = 0.", force=force))
        sheet.values["Pn"] = axial = Value("P_n", 0, FORCE)
    mx = sheet.step("M_nx", concrete * y + about_x, MOMENT, _("Nominal moment about x"), clause, name="Mnx")
    my = sheet.step("M_ny", concrete * x + about_y, MOMENT, _("Nominal moment about y"), clause, name="Mny")
    moment = sheet.step("M_n", sqrt(mx**2 + my**2), MOMENT, _("Nominal moment"), name="Mn")
    pu, mux, muy = strength.forces[index]
    if pu:
        label = _(
            "Equilibrium: equal to the row's eccentricity, {given}", given=amount(math.hypot(mux, muy) / pu, LENGTH)
        )
        sheet.step("e", moment / axial, LENGTH, label)
    if mux and muy:
        label = _("Equilibrium: equal to the row's ratio of moments, {given}", given=amount(muy / mux))
        sheet.step("M_ny/M_nx", my / mx, NUMBER, label)
    strain = sheet.step(
        "ε_t", ULTIMATE_STRAIN * (deepest - c) / c, NUMBER, _("Net tensile strain"), clause, name="eps_t"
    )
    return axial, moment, flexure_factor(sheet, strain, column.yield_strain, spiral=column.given.is_spiral, name="phi")


def _bar_forces(sheet: Sheet, column: Properties, strength: Strength, index: int) -> tuple[Value, Value, Value, Value]:
    """The depth of the farthest bar, and the sums of the bars' forces and moments."""
    surface, found, size = strength.surface, strength.crossings, column.given.least_size.value
    towards = (math.sin(found.angle[index]), math.cos(found.angle[index]))
    depths = (surface.outline @ towards).max() - surface.bars @ towards
    strains = ULTIMATE_STRAIN.value * (1 - depths / found.depth[index])
    stresses = surface.steel.stress(strains)
    forces = (stresses - surface.block_stress * found.displacing[index]) * column.steel.value / column.layout.count
    table: list[list[Cell | Ratio]] = [
        [
            number,
            *(amount(_tidy(each, size), LENGTH) for each in (*place, depth)),
            amount(strain),
            amount(stress, STRESS),
            amount(force, FORCE),
        ]
        for number, (place, depth, strain, stress, force) in enumerate(
            zip(surface.bars, depths, strains, stresses, forces, strict=True), 1
        )
    ]
    headings: list[Cell] = [compose(f"${symbol}$") for symbol in ("i", "x_i", "y_i", "d_i", "ε_i", "f_i", "F_i")]
    caption = _("The bars, with compression positive. Within the block, $F_i$ is net of the concrete displaced")
    sheet.table(caption, headings, table, detail=len(table) > LONG_TABLE)
    about_y, about_x = (_tidy(moment, column.pull.value * size) for moment in forces @ surface.bars)
    return (
        Value("d_max", depths.max(), LENGTH),
        Value("ΣF_i", forces.sum(), FORCE),
        Value("ΣFy", about_x, MOMENT),
        Value("ΣFx", about_y, MOMENT),
    )


def _area_and_centroid(corners: Array) -> tuple[float, float, float]:
    local = corners - corners[0]
    following = np.roll(local, -1, axis=0)
    doubled = local[:, 0] * following[:, 1] - following[:, 0] * local[:, 1]
    x, y = corners[0] + doubled @ (local + following) / (3 * doubled.sum())
    return float(doubled.sum() / 2), float(x), float(y)
