from apps.beton.checks.flexure_test.calculation import calculate
from apps.beton.checks.flexure_test.equations import PAPER
from apps.beton.checks.flexure_test.examples import EXAMPLES
from apps.beton.checks.flexure_test.input import FlexureTest
from apps.sheet.check import Check
from apps.sheet.text import _

CHECK = Check(
    key="beton.flexure_test",
    title=_("Bending test of concrete beams"),
    summary=_("Moments, curvatures and ductility from the loads of a three-point test, beside their prediction."),
    standard=PAPER,
    input=FlexureTest,
    calculate=calculate,
    examples=EXAMPLES,
)
