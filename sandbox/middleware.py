"""The content security policy of every response."""

from collections.abc import Awaitable, Callable

from django.core.exceptions import DisallowedHost
from django.http import HttpRequest, HttpResponseBase
from django.utils.decorators import async_only_middleware

Handler = Callable[[HttpRequest], Awaitable[HttpResponseBase]]

POLICY = (
    "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'; connect-src 'self'"
)


@async_only_middleware
def content_security_policy(get_response: Handler) -> Handler:
    async def middleware(request: HttpRequest) -> HttpResponseBase:
        response = await get_response(request)
        response.headers.setdefault("Content-Security-Policy", POLICY + _own_sockets(request))
        return response

    return middleware


def _own_sockets(request: HttpRequest) -> str:
    """Safari before 15.4 does not count WebSockets to the page's own host as 'self'."""
    try:
        host = request.get_host()
    except DisallowedHost:
        return ""
    if host.startswith("["):  # a policy cannot name an IPv6 address
        return ""
    return f" {'wss' if request.is_secure() else 'ws'}://{host}"
