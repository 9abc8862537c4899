from apps.kayu.checks.plated_beam.calculation import calculate
from apps.kayu.checks.plated_beam.examples import EXAMPLES
from apps.kayu.checks.plated_beam.input import PlatedBeam
from apps.kayu.checks.plated_beam.search import lightest_plates
from apps.kayu.standards.pkki_1961 import PKKI
from apps.sheet.check import Aid, Check
from apps.sheet.text import _

CHECK = Check(
    key="kayu.plated_beam",
    title=_("Timber beam with steel plates"),
    summary=_("A simple span with overhangs, strengthened by plates on both sides or on top and bottom."),
    standard=PKKI(),
    input=PlatedBeam,
    calculate=calculate,
    examples=EXAMPLES,
    aids=[Aid("lightest_plate", _("Find the lightest plate"), lightest_plates)],
)
