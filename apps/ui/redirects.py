from django.utils.http import MAX_URL_LENGTH, url_has_allowed_host_and_scheme


def own_url(url: str) -> str:
    """`url` if it is a path on this site, else the home page."""
    is_path = url.startswith("/") and url.isprintable() and len(url.encode()) <= MAX_URL_LENGTH
    return url if is_path and url_has_allowed_host_and_scheme(url, allowed_hosts=None) else "/"
