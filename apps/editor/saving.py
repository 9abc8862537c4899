"""Saving so that a request sent twice, as by a double click, makes one revision."""

from typing import Any

from django.db import transaction

from apps.accounts.models import User
from apps.projects.models import Member, Project, Revision
from apps.projects.revisions import Calculation, Conflict, add_member, heading_of, lock_project, save_revision
from apps.sheet.sheet import Sheet
from apps.sheet.storage import sheet_to_json


def calculation_of(sheet: Sheet, document: Any, typed: Any) -> Calculation:
    return Calculation(typed, document, sheet_to_json(sheet), sheet.status, sheet.governing_ratio)


@transaction.atomic
def add_once(
    project: Project, check_key: str, name: str, group: str, author: User, calculation: Calculation, note: str
) -> Member:
    """`typed` holds the ticket of the page that it was typed on, so only a repeat of one form is equal to it."""
    lock_project(project)
    firsts = Revision.objects.filter(member__project=project, author=author, number=0).defer("sheet")
    last = firsts.order_by("-member__serial").first()
    if last and last.typed == calculation.typed:
        return last.member
    return add_member(project, check_key, name, group, author, calculation, note)


def save_once(member: Member, base_number: int, author: User, calculation: Calculation, note: str) -> Revision:
    """Raises `Conflict`, unless what came first is this very save."""
    try:
        return save_revision(member, base_number, author, calculation, note)
    except Conflict as conflict:
        newer = conflict.newer
        saved = (newer.author, newer.typed, newer.document, newer.note)
        if saved == (author, calculation.typed, calculation.document, note):
            return newer
        raise


def repeats(revision: Revision, author: User, calculation: Calculation) -> bool:
    """Whether saving would give the same report as this revision."""
    saved = (revision.document, revision.sheet, revision.heading)
    return saved == (calculation.document, calculation.sheet, heading_of(revision.member, author))
