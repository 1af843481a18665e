"""Every app's pages share the root."""

import asyncio

from django.contrib import admin
from django.db import connection
from django.http import HttpRequest, HttpResponse
from django.urls import include, path

from sandbox.serving.deployment import database_answers
from sandbox.storage import disk

handler500 = "sandbox.serving.faults.server_error"


async def healthz(request: HttpRequest) -> HttpResponse:
    """The server takes no request until its services have started, so a 200 means ready."""
    if connection.vendor != "sqlite" and not await asyncio.to_thread(database_answers):
        return HttpResponse("The database is down.\n", content_type="text/plain", status=503)
    if disk.is_full():
        return HttpResponse("The disk is full.\n", content_type="text/plain", status=503)
    return HttpResponse("ok\n", content_type="text/plain")


urlpatterns = [
    path("healthz", healthz, name="healthz"),
    path("", include("sandbox.participants.urls")),
    path("admin/", admin.site.urls),
    path("", include("sandbox.markets.urls")),
    path("", include("sandbox.classroom.steps.urls")),
    path("", include("sandbox.teach.urls")),
    path("", include("sandbox.coursework.urls")),
    path("", include("sandbox.lab.urls")),
    path("", include("sandbox.reports.urls")),
    path("", include("sandbox.gateways.urls")),
]
