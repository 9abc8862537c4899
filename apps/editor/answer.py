"""The right-hand side of the check page: the sheet or the errors, and a design aid's advice."""

import json
import logging
from typing import Any

from django.utils.safestring import SafeString

from apps.editor.entries import Entries
from apps.editor.outcome import Outcome
from apps.editor.posting import Posted, one_of
from apps.reports.html import screen_html
from apps.reports.look import LEVELS, Look
from apps.sheet.check import Check, Document
from apps.sheet.fields import Rows, fields_of
from apps.sheet.numbers import format_ratio
from apps.sheet.text import _, active_language

logger = logging.getLogger(__name__)


def look_for(entries: Entries, data: Posted) -> Look:
    """In the form's own units, so that what stands beside a box is what a bare number in it means."""
    assert entries.style.units
    return Look(active_language(), entries.style.units, one_of(data, "level", LEVELS, "standard"))


def answer_context(check: Check[Any], entries: Entries, outcome: Outcome, look: Look, data: Posted) -> dict[str, Any]:
    feedback = {"faults": [fault._asdict() for fault in outcome.faults], "echoes": outcome.echoes}
    context = {"faults": outcome.faults, "feedback": json.dumps(feedback, ensure_ascii=False)}
    aids = {aid.key: aid for aid in check.aids}
    aid = aids[one_of(data, "aid", aids)] if "aid" in data else None
    if outcome.sheet is None:
        return context
    context["sheet"] = screen_html(outcome.sheet, look)
    if aid is None:
        return context
    try:
        advice = aid.search(outcome.understood.given)
    except Exception:  # as in `work_out`
        logger.exception("The aid %s of %s broke down", aid.key, check.key)
        remark = _("The search broke down. The fault is in Kokoh, not in what you typed.")
        return {**context, "aid": look.html(aid.label), "remark": look.html(remark)}
    suggestions = [
        {
            "summary": look.html(each.summary),
            "ratio": format_ratio(each.ratio, look.language),
            "changes": _as_form_text(each.changes, outcome.understood.document, entries),
        }
        for each in advice.suggestions
    ]
    remark_html = look.html(advice.remark) if advice.remark else SafeString("")
    return {**context, "aid": look.html(aid.label), "suggestions": suggestions, "remark": remark_html}


def _as_form_text(changes: Document, document: Document, entries: Entries) -> str:
    # Retyped with the rest of the input, because a field's unit may hang on a choice that does not change.
    changed = Entries.from_document(entries.declaration, document | changes, entries.style).as_json()
    tables = {each.key for each in fields_of(entries.declaration) if isinstance(each.field, Rows)}
    return json.dumps({key: changed.get(key, [] if key in tables else "") for key in changes}, ensure_ascii=False)
