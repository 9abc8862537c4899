from apps.baja.checks.splice.calculation import calculate
from apps.baja.checks.splice.examples import EXAMPLES
from apps.baja.checks.splice.input import Splice
from apps.baja.checks.splice.search import suggest_splices
from apps.baja.standards.sni_1729 import SNI_1729
from apps.sheet.check import Aid, Check
from apps.sheet.text import _

CHECK = Check(
    key="baja.splice",
    title=_("Bolted splice"),
    summary=_("Flange and web plates that join two lengths of a beam or column, with the holed member."),
    standard=SNI_1729(),
    input=Splice,
    calculate=calculate,
    examples=EXAMPLES,
    aids=[Aid("splice", _("Suggest a splice"), suggest_splices)],
)
