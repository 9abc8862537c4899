"""Section 22.2: the assumptions for flexural and axial strength."""

from apps.beton.standards.sni_2847 import SNI_2847
from apps.sheet.expressions import Value
from apps.sheet.kinds import NUMBER
from apps.sheet.sheet import Sheet
from apps.sheet.text import _

ULTIMATE_STRAIN = Value("ε_cu", 0.003)
BLOCK_STRESS = 0.85  # of f′c


def block_depth_factor(sheet: Sheet, fc: Value) -> Value:
    label, clause = _("Depth factor of the stress block"), SNI_2847("22.2.2.4.3")
    if sheet.holds(fc <= 28, _("the upper value")):
        return sheet.state("β_1", 0.85, NUMBER, label, clause, name="beta1")
    if sheet.holds(fc >= 55, _("the lower value")):
        return sheet.state("β_1", 0.65, NUMBER, label, clause, name="beta1")
    return sheet.step("β_1", 0.85 - 0.05 * (fc - 28) / 7, NUMBER, label, clause, name="beta1")
