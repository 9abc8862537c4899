"""A concrete slab that acts with the beam through studs spread evenly along it."""

import math
from typing import NamedTuple

from apps.baja.standards.design_guide_31 import GUIDE
from apps.baja.standards.design_guide_31.geometry import Castellation
from apps.baja.standards.sni_1729 import SNI_1729, E
from apps.sheet.expressions import Expr, Value, least, sqrt
from apps.sheet.kinds import AREA, FORCE, INERTIA, LENGTH, LINE_LOAD, NUMBER, STRESS
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

LEAST_ACTION = 0.25


class SlabGiven(NamedTuple):
    width: Value
    thickness: Value  # above the ribs
    ribs: Value
    fc: Value
    studs: Value  # their strength over half the span


class Chords(NamedTuple):
    """What a moment puts into the slab and the top tee, in compression. The bottom tee holds their sum."""

    block: float
    slab: float
    top: float


class Slab(NamedTuple):
    given: SlabGiven
    width: Value
    reach: Value  # from the bottom tee's centroid to the top of the slab
    density: Value
    action: Value
    shear: Value
    inertia: Value

    def chords(self, cut: Castellation, moment: float, from_support: float) -> Chords:
        """The guide iterates for the stress block; this is the root that it tends to."""
        per_depth, reach = 0.85 * self.given.fc.value * self.width.value, self.reach.value
        block = min(reach - math.sqrt(max(reach**2 - 2 * moment / per_depth, 0)), self.given.thickness.value)
        slab = min(per_depth * block, self.density.value * from_support)
        top = (moment - slab * (reach - block / 2)) / cut.lever.value
        return Chords(block, slab, top if top > 1e-9 * slab else 0.0)


def concrete_modulus(fc: Value) -> Expr:
    return 4700 * sqrt(fc)


def slab_of(sheet: Sheet, cut: Castellation, given: SlabGiven, span: Value, fy: Value) -> Slab:
    tc, hr, fc, clause = given.thickness, given.ribs, given.fc, GUIDE()
    width = sheet.step("b_eff", least(span / 4, given.width), LENGTH, _("Width of slab that acts"), clause)
    formula = cut.dg - cut.bottom.y.named("y_bot") + hr + tc
    reach = sheet.step("d_s", formula, LENGTH, _("Bottom tee to the top of the slab"))
    full = sheet.step("V′", least(0.85 * fc * width * tc, fy * cut.A), FORCE, _("Studs needed for full action"), clause)
    action = sheet.step("β", least(given.studs / full, 1), NUMBER, _("Degree of composite action"), clause)
    density = sheet.step("q", 2 * given.studs / span, LINE_LOAD, _("Strength of the studs along the beam"), clause)
    # The guide counts a strip three slab depths wide, which a narrow slab does not have.
    formula = 0.75 * 0.332 * sqrt(fc) * least(3 * (hr + tc), width) * tc
    shear = sheet.step("φV_c", formula, FORCE, _("Shear that the slab takes"), clause)
    modulus = sheet.step("E_c", concrete_modulus(fc), STRESS, _("Elastic modulus of the slab"), detail=True)
    area = sheet.step("A_c", width * tc * modulus / E, AREA, _("The slab as steel"), detail=True)
    arm = sheet.step("z", cut.y + hr + tc / 2, LENGTH, _("Between the centroids of slab and steel"), detail=True)
    formula = cut.Ix + area * tc**2 / 12 + area * cut.A * arm**2 / (area + cut.A)
    inertia = sheet.step("I_x,comp", formula, INERTIA, _("Inertia with the slab"), clause, name="Ix_composite")
    if action.value < 1:
        sheet.unconfirmed(SNI_1729(), _("the stiffness and the least degree of partial composite action"))
        inertia = sheet.step("I_eff", cut.Ix + sqrt(action) * (inertia - cut.Ix), INERTIA, _("Inertia with slip"))
    return Slab(given, width, reach, density, action, shear, inertia)
