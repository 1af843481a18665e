"""Every app's pages share the root."""

from django.contrib import admin
from django.http import HttpRequest, HttpResponse
from django.urls import include, path


async def healthz(request: HttpRequest) -> HttpResponse:
    """The server takes no request until its services have started, so an answer means ready."""
    return HttpResponse("ok\n", content_type="text/plain")


urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("", include("sandbox.participants.urls")),
    path("admin/", admin.site.urls),
    path("", include("sandbox.markets.urls")),
    path("", include("sandbox.classroom.urls")),
    path("", include("sandbox.reports.urls")),
    path("", include("sandbox.gateways.urls")),
]
