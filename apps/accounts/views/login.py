from typing import Any

from django.conf import settings
from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse, HttpResponseRedirect
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers
from django.utils.translation import gettext as _
from django.views.decorators.debug import sensitive_post_parameters
from django.views.decorators.http import require_POST

from apps.accounts.access import user_of
from apps.accounts.first_start import needs_setup
from apps.accounts.forms import LoginForm, OwnPasswordForm
from apps.ui.forms import posted
from apps.ui.redirects import own_url


@login_not_required
@sensitive_post_parameters()
def login(request: HttpRequest) -> HttpResponse:
    form = LoginForm(request, posted(request))
    next_url = own_url(request.POST.get("next") or request.GET.get("next", ""))
    carried = request.POST.get("carried", "")
    if form.is_valid():
        auth.login(request, form.get_user())
        if carried:
            request.session["carried"] = carried
        return HttpResponseRedirect(next_url)
    if request.user.is_authenticated and not form.is_bound:
        return HttpResponseRedirect(next_url)
    return _login_page(request, form, next_url, carried)


def render_login_carrying(request: HttpRequest, next_url: str, carried: str) -> HttpResponse:
    """Answers a save that arrived after the login expired.

    After signing in, the user is sent to `next_url` with `carried` in `request.session["carried"]`.
    It travels in a hidden field, where browsers rewrite line breaks, so encode it as JSON or as a query string.
    """
    return _login_page(request, LoginForm(request), own_url(next_url), carried)


def locked_out(request: HttpRequest, response: HttpResponse, credentials: Any = None) -> HttpResponse:
    """Called by django-axes. It is the login page again, so that a carried edit outlasts the wait."""
    form = LoginForm(request, initial={"username": request.POST.get("username", "")})
    minutes = round(settings.AXES_COOLOFF_TIME.total_seconds() / 60)
    page = _login_page(request, form, own_url(request.POST.get("next", "")), request.POST.get("carried", ""), minutes)
    page.status_code = 429
    return page


@login_not_required
@require_POST
def logout(request: HttpRequest) -> HttpResponse:
    auth.logout(request)
    return redirect("accounts:login")


@sensitive_post_parameters()
def change_password(request: HttpRequest) -> HttpResponse:
    user = user_of(request)
    form = OwnPasswordForm(user, posted(request))
    if not form.is_valid():
        return render(request, "accounts/password.html", {"form": form})
    form.apply()
    user.save(update_fields=["password"])
    auth.update_session_auth_hash(request, user)
    messages.success(request, _("Your password is changed, and you are signed out on other computers."))
    return redirect("projects:list")


def _login_page(
    request: HttpRequest, form: LoginForm, next_url: str, carried: str, locked_minutes: int = 0
) -> HttpResponse:
    context = {
        "form": form,
        "next": next_url,
        "carried": carried,
        "locked_minutes": locked_minutes,
        "needs_setup": needs_setup(),
    }
    response = render(request, "accounts/login.html", context)
    add_never_cache_headers(response)
    return response
