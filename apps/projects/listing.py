"""The rows of a project's page, from one query that leaves the revisions' JSON in the database."""

from dataclasses import dataclass

from django.utils.translation import get_language

from apps.projects.arrangement import by_group
from apps.projects.models import Member, Project, Revision
from apps.sheet.numbers import format_ratio
from apps.sheet.registry import all_checks


@dataclass(frozen=True)
class Row:
    member: Member
    revision: Revision
    check_title: str
    ratio: str
    bar_percent: int


def member_rows(project: Project, *, archived: bool) -> dict[str, list[Row]]:
    members = (
        project.members.filter(archived=archived)
        .select_related("latest__author")
        .defer(*(f"latest__{name}" for name in Revision.BULKY_FIELDS))
    )
    titles = {check.key: str(check.title) for check in all_checks()}
    return {name: [_row(member, titles) for member in group] for name, group in by_group(members).items()}


def _row(member: Member, titles: dict[str, str]) -> Row:
    ratio = member.latest_revision.governing_ratio
    return Row(
        member,
        member.latest_revision,
        # A check that this version no longer has still lists, and its revisions still open.
        titles.get(member.check_key, member.check_key),
        format_ratio(ratio, get_language()),
        round(100 * min(ratio, 1)) if ratio is not None and ratio > 0 else 0,
    )
