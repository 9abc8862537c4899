"""SNI 2847:2019, a module for each chapter. Its formulas hold in N, mm and MPa."""

from apps.sheet.blocks import Standard
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text

SNI_2847 = Standard("SNI 2847:2019")


def note_unconfirmed(sheet: Sheet, rule: Text) -> None:
    sheet.unconfirmed(SNI_2847(), rule)
