from apps.kayu.checks.dowel_joint.calculation import calculate
from apps.kayu.checks.dowel_joint.examples import EXAMPLES
from apps.kayu.checks.dowel_joint.input import DowelJoint
from apps.kayu.standards.sni_7973 import SNI_7973
from apps.sheet.check import Check
from apps.sheet.text import _

CHECK = Check(
    key="kayu.dowel_joint",
    title=_("Timber joint with bolts, screws or nails"),
    summary=_("Timber to timber, steel or concrete, in shear and withdrawal, with rows of fasteners."),
    standard=SNI_7973(),
    input=DowelJoint,
    calculate=calculate,
    examples=EXAMPLES,
)
