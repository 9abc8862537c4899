"""The check page, for a new member and for a saved one alike."""

import secrets
from dataclasses import dataclass, field
from typing import Any

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.utils.translation import gettext as _

from apps.editor.answer import answer_context, look_for
from apps.editor.controls import Layout
from apps.editor.entries import Entries, bulk_fields
from apps.editor.forms import RevisionForm
from apps.editor.outcome import work_out
from apps.editor.posting import fill_from_files, matching, posted_entries
from apps.editor.saving import calculation_of
from apps.projects.models import Project, Units
from apps.projects.revisions import Calculation
from apps.sheet.check import Check, Document
from apps.sheet.numbers import DECIMAL_MARK
from apps.sheet.quantities import Style
from apps.sheet.text import active_language

MAX_STRAYS_SHOWN = 20


@dataclass
class CheckPage:
    """Shows `data` if the form was posted, and `document` if not."""

    request: HttpRequest
    project: Project
    check: Check[Any]
    document: Document
    data: QueryDict | None
    save_form: RevisionForm
    notices: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.usual_style = Style(active_language(), self.project.units)
        if self.data is None:
            self.entries = Entries.from_document(self.check.input, self.document, self.usual_style)
            self.ticket = secrets.token_hex(16)
        else:
            self.entries = posted_entries(self.check.input, self.data)
            fill_from_files(self.entries, self.request.FILES)
            self.ticket = matching(self.data, "ticket", r"[0-9a-f]{32}")
        self.look = look_for(self.entries, self.data or {})
        self.outcome = work_out(self.check, self.entries, self.look)

    @property
    def wants_saving(self) -> bool:
        return self.data is not None and ("save" in self.data or "save_over" in self.data)

    def calculation_to_save(self) -> Calculation | None:
        """None unless saving was asked for and everything on the page is valid."""
        if not self.wants_saving:
            return None
        if self.outcome.sheet is None or not self.save_form.is_valid():
            self.notices.append(_("Nothing was saved. Correct what is marked, then save again."))
            return None
        style = self.entries.style
        typed = {"language": style.language, "units": style.units, "ticket": self.ticket}
        typed |= self.save_form.cleaned_data
        return calculation_of(
            self.outcome.sheet, self.outcome.understood.document, {**typed, "input": self.entries.as_json()}
        )

    def note_saved(self) -> None:
        """Lets the next page tell the browser which draft it can forget."""
        self.request.session["saved_ticket"] = self.ticket

    def render(self, template: str, status: int = 200, **context: Any) -> HttpResponse:
        style = self.entries.style
        if style != self.usual_style:
            notice = _("This form reads numbers as it did when it was opened: decimal mark “%(mark)s”, %(units)s.")
            self.notices.append(notice % {"mark": DECIMAL_MARK[style.language], "units": Units(self.look.units).label})
        context = {
            "project": self.project,
            "check": self.check,
            "style": style,
            "level": self.look.level,
            "ticket": self.ticket,
            "saved_ticket": self.request.session.pop("saved_ticket", ""),
            "is_unsaved": self.data is not None,
            "takes_files": bool(bulk_fields(self.check.input)),
            "notices": [notice for notice in self.notices if notice],
            "strays": list(self.entries.strays.items())[:MAX_STRAYS_SHOWN],
            "panels": Layout(self.entries, self.outcome, self.look).panels(),
            "aids": [(aid.key, self.look.html(aid.label)) for aid in self.check.aids],
            "save_form": self.save_form,
            **answer_context(self.check, self.entries, self.outcome, self.look, self.data or {}),
            **context,
        }
        return render(self.request, template, context, status=status)
