"""What every request passes through, whichever app answers it."""

import ipaddress
import logging
from collections.abc import Callable
from contextlib import suppress

import psycopg
from django.conf import settings
from django.core.exceptions import MiddlewareNotUsed
from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render

Handler = Callable[[HttpRequest], HttpResponse]

logger = logging.getLogger(__name__)

POLICY = "; ".join(
    [
        "default-src 'self'",
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'none'",
        "form-action 'self'",
        "frame-ancestors 'none'",
    ]
)


def content_security_policy(get_response: Handler) -> Handler:
    def middleware(request: HttpRequest) -> HttpResponse:
        response = get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY)
        return response

    return middleware


def health_check(get_response: Handler) -> Handler:
    """Answers /healthz ahead of logins and the host check, since a monitor calls by whatever address it has."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if request.path != "/healthz":
            return get_response(request)
        text, status = ("ok\n", 200) if _database_answers() else ("The database does not answer.\n", 503)
        return HttpResponse(text, status=status, content_type="text/plain", headers={"Cache-Control": "no-store"})

    return middleware


def _database_answers() -> bool:
    # A new connection, because only connecting has a time limit: a kept one would wait on a frozen server for ever.
    try:
        with psycopg.connect(**{**connection.get_connection_params(), "connect_timeout": 2}) as probe:
            probe.execute("SELECT 1")
    except psycopg.Error as error:
        logger.warning("The database does not answer: %s", error)
        return False
    return True


def client_behind_proxy(get_response: Handler) -> Handler:
    """Without this every visitor has the proxy's address, and one person's wrong passwords count against all."""
    if not settings.SECURE_PROXY_SSL_HEADER:
        raise MiddlewareNotUsed

    def middleware(request: HttpRequest) -> HttpResponse:
        # The proxy appends the last entry; any before it came from the visitor.
        last = request.headers.get("X-Forwarded-For", "").rpartition(",")[2].strip()
        with suppress(ValueError):
            request.META["REMOTE_ADDR"] = str(ipaddress.ip_address(last))
        return get_response(request)

    return middleware


def limit_request_size(get_response: Handler) -> Handler:
    """Refuses by the declared length, before the body is read. Django's own limit leaves uploaded files out."""

    def middleware(request: HttpRequest) -> HttpResponse:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        length = request.META.get("CONTENT_LENGTH", "")
        if str(length).isdecimal() and int(length) > limit:
            return render(request, "413.html", {"limit_mb": limit // 2**20}, status=413)
        return get_response(request)

    return middleware
