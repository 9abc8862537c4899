"""What Suriani's paper gives: its species, and the range of its bearing formula."""

from typing import NamedTuple

from apps.sheet.text import Text, _

PAPER = "Suriani"
GRAVITY_RANGE = (0.36, 0.58)
LEAST_DIAMETER = 6.35  # mm


class Species(NamedTuple):
    name: Text
    gravity: float
    bearing: float  # MPa, the mean measured along the grain


SPECIES = {
    "surian": Species(_("Surian (Toona sureni)"), 0.45, 28.45),
    "mahoni": Species(_("Mahogany (Swietenia mahagoni)"), 0.51, 28.99),
    "nangka": Species(_("Jackfruit (Artocarpus heterophyllus)"), 0.54, 33.11),
}


def equation(number: int) -> Text:
    return _("Suriani, eq. {number}", number=number)
