"""One row of forces, set against the strengths."""

from typing import NamedTuple

from apps.baja.checks.base_plate.input import BasePlate
from apps.baja.checks.base_plate.strengths import PlateStrength, ShearStrength, TensionStrength
from apps.baja.standards import design_guide_1 as guide
from apps.beton.standards.sni_2847 import SNI_2847
from apps.beton.standards.sni_2847.anchor_concrete import eccentricity_factor
from apps.beton.standards.sni_2847.anchors import INTERACTION_LIMIT, NEGLIGIBLE_RATIO, PHI_CONCRETE
from apps.sheet.expressions import Value, amount, greatest
from apps.sheet.forces import ForceRow
from apps.sheet.kinds import FORCE, NUMBER, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


class Strengths(NamedTuple):
    plate: PlateStrength
    tension: TensionStrength | None
    shear: ShearStrength | None


class Use(NamedTuple):
    demand: Value
    capacity: Value

    @property
    def ratio(self) -> float:
        return (self.demand / self.capacity).value


class Worked(NamedTuple):
    reactions: guide.Reactions | None
    thickness: Value | None
    uses: dict[str, Use]  # by the name of the verdict


def magnitude(force: Value) -> Value:
    return Value(force.symbol, abs(force.value), force.kind)


def work_row(sheet: Sheet, given: BasePlate, strengths: Strengths, row: ForceRow) -> Worked:
    found = guide.reactions(sheet, strengths.plate.plate, row.Pu, magnitude(row.Mux))
    if found is None:
        return Worked(None, None, {})
    moment = _plate_moment(sheet, strengths.plate, found)
    thickness = guide.required_thickness(sheet, moment, strengths.plate.fy) if moment.value else amount(0, SMALL_LENGTH)
    pulled = _tension(sheet, given, strengths.tension, found) if strengths.tension and found.tension.value else {}
    sheared = _shear(strengths.shear, magnitude(row.Vu)) if strengths.shear and row.Vu.value else {}
    uses = {"bearing": Use(found.demand, found.capacity), "plate_bending": Use(moment, strengths.plate.bending)}
    uses |= pulled | sheared
    if pulled and sheared:
        uses |= _interaction(sheet, pulled, sheared)
    if sheared and strengths.shear and strengths.shear.bent_rod:
        tension = pulled["anchor_steel_tension"].demand if pulled else None
        shear = magnitude(row.Vu) / strengths.shear.rods
        uses["anchor_bending"] = Use(*guide.bent_rod_stresses(sheet, strengths.shear.bent_rod, tension, shear))
    return Worked(found, thickness, uses)


def _plate_moment(sheet: Sheet, plate: PlateStrength, found: guide.Reactions) -> Value:
    moments = [guide.bearing_moment(sheet, plate.plate, plate.arms, found)] if found.length.value else []
    if found.tension.value:
        formula = found.tension * plate.rod_arm / plate.rod_width
        moments.append(sheet.step("M_pl,t", formula, guide.STRIP_MOMENT, _("Plate moment from the rods"), guide.GUIDE))
    return max(moments, key=lambda each: each.value, default=Value("M_pl", 0, guide.STRIP_MOMENT))


def _tension(sheet: Sheet, given: BasePlate, strength: TensionStrength, found: guide.Reactions) -> dict[str, Use]:
    more, less = found.tension, found.other_tension
    rod = sheet.step("N_ua", more / given.anchors_per_side, FORCE, _("Tension in one rod"))
    breakout = Use(more, strength.row)
    if strength.both_rows and less.value:
        group = sheet.step("N_ua,g", more + less, FORCE, _("Tension in both rows"))
        factor = eccentricity_factor(sheet, strength.both_rows, given.anchor_offset * (more - less) / group)
        formula = PHI_CONCRETE * factor * strength.both_rows.strength
        both = Use(
            group, sheet.step("φN_cbg", formula, FORCE, _("Design breakout strength of both rows"), SNI_2847("17.4.2"))
        )
        breakout = max(breakout, both, key=lambda each: each.ratio)
    uses = {
        "anchor_steel_tension": Use(rod, strength.steel),
        "anchor_breakout_tension": breakout,
        "anchor_pullout": Use(rod, strength.pullout),
    }
    return uses | ({"anchor_side_blowout": Use(rod, strength.blowout)} if strength.blowout else {})


def _shear(strength: ShearStrength, shear: Value) -> dict[str, Use]:
    return {
        "anchor_steel_shear": Use(shear, strength.steel),
        "anchor_breakout_shear": Use(shear, strength.breakout),
        "anchor_pryout": Use(shear, strength.pryout),
    }


def _interaction(sheet: Sheet, pulled: dict[str, Use], sheared: dict[str, Use]) -> dict[str, Use]:
    clause = SNI_2847("17.6")
    tension, shear = (
        sheet.step(symbol, greatest(*(use.demand / use.capacity for use in uses.values())), NUMBER, label, clause)
        for symbol, uses, label in (
            ("r_N", pulled, _("Highest ratio in tension")),
            ("r_V", sheared, _("Highest ratio in shear")),
        )
    )
    both_count = (tension > NEGLIGIBLE_RATIO) & (shear > NEGLIGIBLE_RATIO)
    if not sheet.holds(both_count, None, _("Tension and shear do not interact."), clause):
        return {}
    together = sheet.step("r_NV", tension + shear, NUMBER, _("Anchors in tension and shear"), clause)
    return {"anchor_interaction": Use(together, amount(INTERACTION_LIMIT))}
