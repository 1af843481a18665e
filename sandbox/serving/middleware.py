"""The content security policy of every response."""

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponseBase
from django.utils.deprecation import MiddlewareMixin

POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'; connect-src 'self'"
)


class ContentSecurityPolicy(MiddlewareMixin):
    def process_response(
        self, request: HttpRequest, response: HttpResponseBase
    ) -> HttpResponseBase:
        response.headers.setdefault("Content-Security-Policy", POLICY + _own_sockets(request))
        return response


def _own_sockets(request: HttpRequest) -> str:
    """Safari before 15.4 does not count WebSockets to the page's own host as 'self'."""
    try:
        host = request.get_host()
    except DisallowedHost:
        return ""
    if host.startswith("["):  # a policy cannot name an IPv6 address
        return ""
    return f" {'wss' if request.is_secure() else 'ws'}://{host}"
