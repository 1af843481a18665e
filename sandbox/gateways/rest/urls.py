from django.http import HttpRequest, HttpResponse
from django.urls import path, re_path
from django.views.decorators.csrf import csrf_exempt
from django.views.generic import RedirectView

from sandbox.gateways.rest import downloads, sheets
from sandbox.gateways.rest.api import api, refusal
from sandbox.gateways.rest.token import token


@csrf_exempt
def no_route(request: HttpRequest) -> HttpResponse:
    text = "The API has no such address. /api/docs lists them; none ends in a slash."
    return refusal(404, "unknown-address", text)


urlpatterns = [
    path("m/<str:code>/token/", token, name="token"),
    path("m/<str:code>/bot.py", downloads.starter, name="starter"),
    path("m/<str:code>/openbell.cfg", downloads.quickfix_settings, name="quickfix-settings"),
    path("api/client.py", downloads.client, name="client"),
    path("api/sheet/<str:name>", sheets.sheet),
    path("api/", RedirectView.as_view(pattern_name="api:openapi-view")),
    path("api/", api.urls),
    re_path("^api/", no_route),
]
