"""Chapter 21: strength reduction factors."""

import numpy as np

from apps.beton.standards.sni_2847 import SNI_2847
from apps.mechanics.laws import Array
from apps.sheet.expressions import Value
from apps.sheet.kinds import NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

PHI_SHEAR = Value("φ_v", 0.75)
PHI_TENSION, PHI_TIED, PHI_SPIRAL = 0.9, 0.65, 0.75
TENSION_CONTROLLED = 0.005


def flexure_factor(
    sheet: Sheet, net_strain: Value, yield_strain: Value, *, spiral: bool = False, name: str = ""
) -> Value:
    """`net_strain` is positive in tension."""
    label, clause, least = _("Strength reduction factor"), SNI_2847("21.2.2"), PHI_SPIRAL if spiral else PHI_TIED
    if sheet.holds(net_strain <= yield_strain, _("compression-controlled")):
        return sheet.state("φ", least, NUMBER, label, clause, name=name)
    if sheet.holds(net_strain >= TENSION_CONTROLLED, _("tension-controlled"), _("transition zone")):
        return sheet.state("φ", PHI_TENSION, NUMBER, label, clause, name=name)
    formula = least + round(PHI_TENSION - least, 2) * (
        (net_strain - yield_strain) / (TENSION_CONTROLLED - yield_strain)
    )
    return sheet.step("φ", formula, NUMBER, label, clause, name=name)


def strength_factors(net_strain: Array, yield_strain: float, *, spiral: bool = False) -> Array:
    """`flexure_factor`, for many strains at once."""
    return np.interp(net_strain, (yield_strain, TENSION_CONTROLLED), (PHI_SPIRAL if spiral else PHI_TIED, PHI_TENSION))
