"""Login and CSRF checks for the check page, which hand the edit back where Django's own would drop it."""

from collections.abc import Callable
from functools import wraps
from typing import Any

from django.contrib.auth.decorators import login_not_required
from django.contrib.auth.views import redirect_to_login
from django.http import HttpRequest, HttpResponse, QueryDict
from django.middleware.csrf import CsrfViewMiddleware
from django.urls import reverse
from django.utils.translation import gettext as _
from django.views.decorators.csrf import csrf_exempt
from django.views.decorators.http import require_http_methods

from apps.accounts.views.login import render_login_carrying
from apps.ui import errors

View = Callable[..., HttpResponse]
# The names of the buttons. A form that is handed back is only shown: nothing is done until it is sent again.
_ORDERS = ("save", "save_over", "aid")


def keeping_edits(view: View) -> View:
    """Calls `view(request, data, held_up, ...)`: the posted form if any, and why it was not acted on if it was not."""

    @login_not_required
    @csrf_exempt
    @require_http_methods(["GET", "HEAD", "POST"])
    @wraps(view)
    def guarded(request: HttpRequest, **arguments: Any) -> HttpResponse:
        if request.method != "POST":
            if not request.user.is_authenticated:
                return redirect_to_login(request.get_full_path())
            if carried := _carried(request):
                reason = _("You are signed in again. What you typed is here, but it is not saved yet.")
                return view(request, carried, reason, **arguments)
            return view(request, None, "", **arguments)
        if not request.user.is_authenticated:
            edit = _without_orders(request.POST)
            edit["page"] = request.path
            return render_login_carrying(request, request.path, edit.urlencode())
        if not _has_valid_token(request):
            reason = _("Nothing was saved, because you signed in again after opening this form. Check it and save.")
            response = view(request, _without_orders(request.POST), reason, **arguments)
            response.status_code = 403
            return response
        return view(request, request.POST, "", **arguments)

    return guarded


def csrf_failure(request: HttpRequest, reason: str = "") -> HttpResponse:
    """A login page that carries an edit goes stale too, once the user signs in from another tab."""
    if request.path == reverse("accounts:login") and request.POST.get("carried"):
        return render_login_carrying(request, request.POST.get("next", ""), request.POST["carried"])
    return errors.csrf_failure(request, reason)


def _has_valid_token(request: HttpRequest) -> bool:
    def unexempted(request: HttpRequest) -> HttpResponse:
        return HttpResponse()

    return CsrfViewMiddleware(unexempted).process_view(request, unexempted, (), {}) is None


def _without_orders(data: QueryDict) -> QueryDict:
    kept = data.copy()
    for name in (*_ORDERS, "csrfmiddlewaretoken"):
        kept.pop(name, None)
    return kept


def _carried(request: HttpRequest) -> QueryDict | None:
    carried = QueryDict(request.session.get("carried", ""))
    if carried.get("page") != request.path:
        return None
    del request.session["carried"]
    return _without_orders(carried)
