from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_safe

from apps.accounts.access import administrator_required
from apps.accounts.forms import OfficeForm
from apps.accounts.models import Office
from apps.ui.forms import posted


@administrator_required
def edit_office(request: HttpRequest) -> HttpResponse:
    office = Office.current()
    form = OfficeForm(posted(request), request.FILES or None, instance=office)
    if not form.is_valid():
        return render(request, "accounts/office.html", {"form": form, "has_logo": bool(office.logo)})
    if "remove_logo" in request.POST:
        office.logo = b""
    form.save()
    messages.success(request, _("The letterhead is saved."))
    return redirect("accounts:office")


@require_safe
@never_cache
def logo(request: HttpRequest) -> HttpResponse:
    png = bytes(Office.current().logo)
    if not png:
        raise Http404(_("The office has no logo."))
    return HttpResponse(png, content_type="image/png")
