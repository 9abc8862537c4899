from apps.beton.checks.ductility.calculation import calculate
from apps.beton.checks.ductility.examples import EXAMPLES
from apps.beton.checks.ductility.input import Ductility
from apps.beton.hand_ductility import PARK_PAULAY
from apps.sheet.check import Check
from apps.sheet.text import _

CHECK = Check(
    key="beton.ductility",
    title=_("Curvature ductility of a concrete section"),
    summary=_("Moment against curvature, by hand and by fibres, and what compression steel and hoops add."),
    standard=PARK_PAULAY(),
    input=Ductility,
    calculate=calculate,
    examples=EXAMPLES,
)
