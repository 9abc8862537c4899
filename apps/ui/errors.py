"""Error pages whose cause Django's own handlers would drop. 403.html, 404.html and 500.html need no view."""

from django.core.exceptions import BadRequest, DisallowedHost, TooManyFieldsSent, TooManyFilesSent
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils import translation
from django.utils.translation import gettext as _

from apps.ui.language import language_of


def bad_request(request: HttpRequest, exception: Exception) -> HttpResponse:
    with translation.override(language_of(request)):
        return render(request, "400.html", {"cause": _cause_of(exception)}, status=400)


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    return render(request, "403_csrf.html", status=403)


def _cause_of(exception: Exception) -> str:
    if isinstance(exception, DisallowedHost):
        return _("Kokoh is not set up to answer at this address. Ask your administrator for the right one.")
    if isinstance(exception, TooManyFieldsSent | TooManyFilesSent):
        return _("The form has more fields or files than Kokoh accepts at once.")
    if isinstance(exception, BadRequest):
        return str(exception)
    return _("What the browser sent was damaged or incomplete. Go back and try again.")
