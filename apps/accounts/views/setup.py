from django.contrib import auth, messages
from django.contrib.auth.decorators import login_not_required
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils.translation import get_language
from django.utils.translation import gettext as _
from django.views.decorators.cache import never_cache
from django.views.decorators.debug import sensitive_post_parameters

from apps.accounts import first_start
from apps.accounts.forms import FirstUserForm, NewPasswordForm, OfficeForm
from apps.accounts.models import Office, Role, User
from apps.ui.forms import posted


@login_not_required
@never_cache
@sensitive_post_parameters()
def setup(request: HttpRequest, token: str) -> HttpResponse:
    if not first_start.is_valid(token):
        raise _dead_link()
    user = User(role=Role.ADMINISTRATOR, language=get_language())
    user_form = FirstUserForm(posted(request), instance=user)
    password_form = NewPasswordForm(user, posted(request))
    office_form = OfficeForm(posted(request), request.FILES or None, instance=Office.current())
    # In this order: the password is compared with the names that the first form puts on the user.
    if not all([user_form.is_valid(), password_form.is_valid(), office_form.is_valid()]):
        forms = {"user_form": user_form, "password_form": password_form, "office_form": office_form}
        return render(request, "accounts/setup.html", forms)

    password_form.apply()
    with transaction.atomic():
        if not first_start.spend(token):
            raise _dead_link()
        user.save()
        office_form.save()
    # The office is usable even if a receiver fails; Django logs the failure.
    first_start.office_set_up.send_robust(Office, administrator=user)
    auth.login(request, user, backend="django.contrib.auth.backends.ModelBackend")
    messages.success(request, _("Kokoh is ready. Open the sample project to look around, or start your own."))
    return redirect("projects:list")


def _dead_link() -> Http404:
    if first_start.needs_setup():
        return Http404(
            _("This set-up link is wrong or was replaced. Use the one that Kokoh printed at its last start.")
        )
    return Http404(_("Kokoh has already been set up, so this link no longer works. Sign in instead."))
