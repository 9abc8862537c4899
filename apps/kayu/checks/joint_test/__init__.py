from apps.kayu.checks.joint_test.calculation import calculate
from apps.kayu.checks.joint_test.examples import EXAMPLES
from apps.kayu.checks.joint_test.input import JointTest
from apps.kayu.checks.joint_test.paper import PAPER
from apps.sheet.check import Check
from apps.sheet.text import _

CHECK = Check(
    key="kayu.joint_test",
    title=_("Timber-concrete joint test"),
    summary=_("Yield loads of a lag screw between timber and concrete, set against load-slip readings."),
    standard=PAPER,
    input=JointTest,
    calculate=calculate,
    examples=EXAMPLES,
)
