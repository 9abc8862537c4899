"""Section J10: a concentrated force on the top flange of a web without stiffeners.

`from_end` is the distance from the force to the member's end, and `bearing` the length over which it acts.
"""

import math

from apps.baja.sections import SteelSection
from apps.baja.standards.sni_1729 import SNI_1729, E
from apps.sheet.expressions import Value, sqrt
from apps.sheet.kinds import FORCE
from apps.sheet.sheet import Sheet
from apps.sheet.text import _


def web_yielding(sheet: Sheet, section: SteelSection, fy: Value, bearing: Value, from_end: Value) -> Value:
    own, clause = section.values, SNI_1729("J10.2")
    spread = 5 if sheet.holds(from_end > own.d, _("far from the end"), _("near the end"), clause) else 2.5
    return sheet.step("φR_n", fy * own.tw * (spread * own.k + bearing), FORCE, _("Local yielding of the web"), clause)


def web_crippling(sheet: Sheet, section: SteelSection, fy: Value, bearing: Value, from_end: Value) -> Value:
    own, clause = section.values, SNI_1729("J10.3")
    factor, length = 0.80, 3 * (bearing / own.d)
    if not sheet.holds(from_end >= own.d / 2, _("far from the end"), _("near the end"), clause):
        factor = 0.40
        if sheet.holds(bearing / own.d > 0.2, _("a long bearing")):
            length = 4 * bearing / own.d - 0.2
    formula = 0.75 * (factor * own.tw**2 * (1 + length * (own.tw / own.tf) ** 1.5) * sqrt(E * fy * own.tf / own.tw))
    return sheet.step("φR_n", formula, FORCE, _("Crippling of the web"), clause)


def sidesway_strength(section: SteelSection, unbraced: float, *, has_yielded: bool) -> float | None:
    """J10.4, with the loaded flange free to rotate. None where the web is too slender for it to apply.

    `unbraced` is the longer unbraced length of the two flanges.
    """
    own = section.values
    h, tw = own.h.value, own.tw.value
    slenderness = h / tw * own.bf.value / unbraced if unbraced else math.inf
    if slenderness > 1.7:
        return None
    return 0.85 * (3.3e6 if has_yielded else 6.6e6) * tw**3 * own.tf.value / h**2 * 0.4 * slenderness**3


def web_buckling(sheet: Sheet, section: SteelSection, fy: Value, from_end: Value) -> Value:
    """Under a pair of forces on both flanges."""
    own, clause = section.values, SNI_1729("J10.5")
    factor = 24 if sheet.holds(from_end >= own.d / 2, _("far from the end"), _("near the end"), clause) else 12
    return sheet.step(
        "φR_n", 0.9 * (factor * own.tw**3 * sqrt(E * fy) / own.h), FORCE, _("Buckling of the web"), clause
    )
