"""SNI 2847:2019, a module for each chapter. Its formulas hold in N, mm and MPa."""

from apps.sheet.blocks import Standard
from apps.sheet.sheet import Sheet
from apps.sheet.text import Text, _, joined

SNI_2847 = Standard("SNI 2847:2019")


def note_unconfirmed(sheet: Sheet, rule: Text) -> None:
    """Says in the basis that the sheet rests on a rule found in no source. All such rules share one sentence."""
    sentence = _("Unconfirmed, so compare with the printed SNI 2847:2019: {rules}.", rules=joined([rule], "; "))
    for index, earlier in enumerate(sheet.basis):
        listed = earlier.parameters.get("rules")
        if earlier.source == sentence.source and isinstance(listed, Text):
            rules = list(listed.parameters.values())
            if rule not in rules:
                sheet.basis[index] = Text(sentence.source, {"rules": joined([*rules, rule], "; ")})
            return
    sheet.basis.append(sentence)
