from apps.baja.checks.bolt_group.calculation import calculate
from apps.baja.checks.bolt_group.examples import EXAMPLES
from apps.baja.checks.bolt_group.input import BoltGroup
from apps.baja.checks.bolt_group.search import suggest_patterns
from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.check import Aid, Check
from apps.sheet.text import _

CHECK = Check(
    key="baja.bolt_group",
    title=_("Bolt group"),
    summary=_("Eccentric shear by the elastic method and the instantaneous centre, with tension, bearing and slip."),
    standard=SNI_1729(),
    input=BoltGroup,
    calculate=calculate,
    examples=EXAMPLES,
    aids=[Aid("bolt_pattern", _("Suggest a bolt pattern"), suggest_patterns)],
)
