"""Django's admin site, fitted to the rest of Openbell."""

from typing import Any

from django.conf import settings
from django.contrib import admin
from django.contrib.admin.views.autocomplete import AutocompleteJsonView
from django.contrib.admin.widgets import AutocompleteSelect
from django.contrib.auth.views import redirect_to_login
from django.db.models import Q, QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from sandbox.participants.models.checked import Checked

READING_ORDER = ["Course", "Firm", "Stake", "Mpid", "SubIdentifier", "ClientId", "Trader"]


class CourseSelect(AutocompleteSelect):
    """Suggests the rows of one course, and perhaps those of one of its markets."""

    course_id: int
    market_id: int | None = None

    def get_url(self) -> str:
        market = f"&market={self.market_id}" if self.market_id else ""
        return f"{super().get_url()}?course={self.course_id}{market}"


class Suggestions(AutocompleteJsonView):
    """Two courses may both have an MPID ACME: keep to the one asked for, or say which is which."""

    def get_queryset(self) -> QuerySet[Any]:
        rows: QuerySet[Any] = super().get_queryset()
        course, market = (self.request.GET.get(name, "") for name in ("course", "market"))
        if issubclass(rows.model, Checked):
            rows = rows.filter(Q(market=None) | Q(market=market if market.isdecimal() else 0))
        if course.isdecimal():
            return rows.filter(**{getattr(self.model_admin, "course_path", "course"): course})
        return rows

    def serialize_result(self, obj: Any, to_field_name: str) -> dict[str, str]:
        result = {"id": str(getattr(obj, to_field_name)), "text": str(obj)}
        if isinstance(obj, Checked) and "market" in self.request.GET:
            result["text"] += "" if getattr(obj, "market_id", None) else " · the course's"
        if "course" not in self.request.GET and hasattr(obj, "course"):
            result["text"] += f" · {obj.course}"
        return result


class Site(admin.AdminSite):
    site_header = site_title = "Openbell"
    index_title = "Firms and traders"
    empty_value_display = "–"

    def login(self, request: HttpRequest, extra_context: Any = None) -> HttpResponse:
        return redirect_to_login(request.GET.get("next", settings.LOGIN_REDIRECT_URL))

    def password_change(self, request: HttpRequest, extra_context: Any = None) -> Any:
        return redirect("account")

    def autocomplete_view(self, request: HttpRequest) -> Any:
        return Suggestions.as_view(admin_site=self)(request)

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        apps = super().get_app_list(request, app_label)
        for app in apps:
            if app["app_label"] == "participants":
                app["models"].sort(key=lambda model: READING_ORDER.index(model["object_name"]))
        return apps
