from uuid import UUID

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.utils.translation import gettext as _
from django.views.decorators.http import require_safe

from apps.editor.lookups import check_named
from apps.editor.views.report import file_stem
from apps.projects.access import revision_for


@require_safe
def workshop_drawing(request: HttpRequest, member_id: UUID, number: int, key: str) -> HttpResponse:
    """Drawn from the revision's saved input."""
    from apps.exchange.dxf import drawing_dxf  # ezdxf is slow to load, and rarely needed

    revision = revision_for(request, member_id, number)
    check = check_named(revision.member.check_key)
    download = next((each for each in check.downloads if each.key == key), None)
    if download is None:
        raise Http404(_("This check has no such drawing."))
    given = check.understand(revision.document).given
    if given is None:
        raise Http404(_("This version of Kokoh does not accept the saved input as it stands. Check every field."))
    disposition = content_disposition_header(True, f"{file_stem(revision, key)}.dxf")
    content = drawing_dxf(download.draw(given), revision.member.project.language)
    return HttpResponse(content, content_type="image/vnd.dxf", headers={"Content-Disposition": disposition})
