"""The one-time link that creates the first administrator and the office."""

import hashlib
import secrets

from django.dispatch import Signal

from apps.accounts.models import SetupToken, User

# Sent once, with `administrator`, after the set-up has been committed.
office_set_up = Signal()


def needs_setup() -> bool:
    return not User.objects.administrators().exists()


def issue_token() -> str:
    """Any earlier token stops working."""
    token = secrets.token_urlsafe(24)
    SetupToken.objects.update_or_create(pk=1, defaults={"digest": _digest(token)})
    return token


def is_valid(token: str) -> bool:
    return needs_setup() and SetupToken.objects.filter(digest=_digest(token)).exists()


def spend(token: str) -> bool:
    """Of two transactions that spend the same token, the second waits for the first and then finds nothing."""
    deleted, _ = SetupToken.objects.filter(digest=_digest(token)).delete()
    return deleted == 1 and needs_setup()


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()
