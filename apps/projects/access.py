"""Who may see what. Every view finds its project or member here, so a new rule has one place to go."""

from uuid import UUID

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest
from django.utils.translation import gettext as _

from apps.accounts.access import user_of
from apps.projects.models import Member, Project, Revision


def projects_for(request: HttpRequest) -> QuerySet[Project]:
    """Every project is open to everyone signed in to the office."""
    user_of(request)
    return Project.objects.all()


def project_for(request: HttpRequest, project_id: UUID, *, to_change: bool = False) -> Project:
    project = projects_for(request).filter(pk=project_id).first()
    if project is None:
        raise Http404(_("There is no such project."))
    if to_change:
        _require_changeable(project)
    return project


def member_for(request: HttpRequest, member_id: UUID, *, to_change: bool = False) -> Member:
    members = Member.objects.filter(project__in=projects_for(request)).select_related("project")
    member = members.filter(pk=member_id).first()
    if member is None:
        raise Http404(_("There is no such member."))
    if to_change:
        _require_changeable(member.project)
    return member


def revision_for(request: HttpRequest, member_id: UUID, number: int) -> Revision:
    revision = member_for(request, member_id).revisions.select_related("author").filter(number=number).first()
    if revision is None:
        raise Http404(_("This member has no such revision."))
    return revision


def _require_changeable(project: Project) -> None:
    if project.archived:
        raise PermissionDenied(_("This project is archived. Restore it to make changes."))
