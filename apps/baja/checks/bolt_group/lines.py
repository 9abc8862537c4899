"""A concentric shear along the lines of bolts, under which the holes' own strengths add up."""

from typing import NamedTuple

from apps.baja.standards.sni_1729 import SNI_1729
from apps.baja.standards.sni_1729.bolted_joints import Ply
from apps.baja.standards.sni_1729.bolts import Bolt, hole_bearing, hole_tearout
from apps.sheet.expressions import Expr, Value, least
from apps.sheet.kinds import FORCE, SMALL_LENGTH
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


class LineStrengths(NamedTuple):
    holes: Value  # of one ply
    group: Value  # with each bolt's shear as well


def line_strengths(sheet: Sheet, bolt: Bolt, ply: Ply, shear: Value) -> LineStrengths:
    """`ply.along` has two bolts or more. `shear` is the strength of one bolt in all its planes."""
    along, lines, clause = ply.along, ply.across.bolts, SNI_1729("J3.10")
    bearing = hole_bearing(sheet, bolt, ply.thickness, ply.steel.fu, "phi_Rn_bearing")

    def tearout(clear: Value, name: str) -> Value:
        return hole_tearout(sheet, clear, ply.thickness, ply.steel.fu, name)

    clear = sheet.step("l_ce", along.edge - bolt.hole / 2, SMALL_LENGTH, _("Clear distance to the edge"))
    formula = least(bearing, tearout(clear, "phi_Rn_tearout_edge"))
    end = sheet.step("φr_e", formula, FORCE, _("Strength of an end hole"))
    clear = sheet.step("l_ci", along.spacing - bolt.hole, SMALL_LENGTH, _("Clear distance between holes"))
    formula = least(bearing, tearout(clear, "phi_Rn_tearout_inner"))
    inner = sheet.step("φr_i", formula, FORCE, _("Strength of an inner hole"))
    all_holes = lines * (end + (along.bolts - 1) * inner)
    holes = sheet.step("φR_h", all_holes, FORCE, _("All the holes of one ply"), clause, name="phi_Rn_holes")
    # The plies end at opposite ends of a line, so each end bolt has an end hole in one and an inner hole in the other.
    line: Expr = 2 * least(shear, end, inner)
    if along.bolts.value > 2:
        line += (along.bolts - 2) * least(shear, inner)
    label = _("All the bolts, each at the least of its shear and its holes")
    return LineStrengths(holes, sheet.step("φR_g", lines * line, FORCE, label, SNI_1729("J3.6"), name="phi_Rn_group"))
