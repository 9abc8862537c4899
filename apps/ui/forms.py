"""Text fields for names that end up in pages, PDFs and file names."""

import unicodedata
from typing import Any

from django import forms
from django.core.exceptions import ValidationError
from django.core.validators import ProhibitNullCharactersValidator
from django.http import HttpRequest, QueryDict
from django.utils.translation import gettext_lazy as _

# Besides control codes: the marks that reverse the direction of text, and the two code points that XML forbids.
_INVISIBLE = frozenset("\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\ufffe\uffff")


def refuse_control_characters(text: str) -> None:
    for character in text.replace("\n", ""):
        if unicodedata.category(character) in ("Cc", "Cs") or character in _INVISIBLE:
            raise ValidationError(
                _("This holds an invisible control character (%(code)s). Type it again instead of pasting it."),
                params={"code": f"U+{ord(character):04X}"},
            )


class LineField(forms.CharField):
    """One line of text. Tabs and line breaks, as pasted from a spreadsheet, become single spaces."""

    default_error_messages = {
        "required": _("Fill in this field."),
        "max_length": _("This has %(show_value)d characters; at most %(limit_value)d fit."),
    }

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        kept = [each for each in self.validators if not isinstance(each, ProhibitNullCharactersValidator)]
        self.validators = [*kept, refuse_control_characters]

    def to_python(self, value: Any) -> str:
        return " ".join((super().to_python(value) or "").split())


class LinesField(LineField):
    """A few lines of text, such as an address."""

    def to_python(self, value: Any) -> str:
        lines = (LineField.to_python(self, line) for line in str(value or "").splitlines())
        return "\n".join(line for line in lines if line)


def posted(request: HttpRequest) -> QueryDict | None:
    """A form's data. Unlike `request.POST or None`, an empty POST still counts as sent and gets its errors."""
    return request.POST if request.method == "POST" else None
