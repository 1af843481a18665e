"""Django's admin site, fitted to the rest of Openbell."""

from typing import Any

from django.conf import settings
from django.contrib import admin
from django.contrib.admin.views.autocomplete import AutocompleteJsonView
from django.contrib.admin.widgets import AutocompleteSelect
from django.contrib.auth.views import redirect_to_login
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

READING_ORDER = ["Course", "Firm", "Stake", "Mpid", "SubIdentifier", "ClientId", "Trader"]


class CourseSelect(AutocompleteSelect):
    """Suggests rows of one course."""

    course_id: int

    def get_url(self) -> str:
        return f"{super().get_url()}?course={self.course_id}"


class Suggestions(AutocompleteJsonView):
    """Two courses may both have an MPID ACME: keep to the one asked for, or say which is which."""

    def get_queryset(self) -> QuerySet[Any]:
        rows: QuerySet[Any] = super().get_queryset()
        course = self.request.GET.get("course", "")
        if course.isdecimal():
            return rows.filter(**{getattr(self.model_admin, "course_path", "course"): course})
        return rows

    def serialize_result(self, obj: Any, to_field_name: str) -> dict[str, str]:
        result = {"id": str(getattr(obj, to_field_name)), "text": str(obj)}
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
