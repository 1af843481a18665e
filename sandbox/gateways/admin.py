"""The admin pages of FIX sessions, drop copies and binary logins."""

import time
from typing import TYPE_CHECKING, Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest

from sandbox.gateways.models import BinaryLogin, DropCopy, FixSession, Login
from sandbox.markets.models import Market, Seat
from sandbox.participants.admin_base import CourseScoped
from sandbox.participants.models import Course, Firm

if TYPE_CHECKING:
    ModelAdmin = admin.ModelAdmin[Any]
else:
    ModelAdmin = admin.ModelAdmin


def _choice(row: Seat | Firm | Market) -> str:
    if isinstance(row, Seat):
        return f"{row.trader.name} ({row.trader.mpid.code}) · {row.market}"
    return f"{row} · {row.course}"


class LoginPage(CourseScoped, ModelAdmin):
    course_path = "market__course"
    change_list_template = "admin/participants/change_list.html"
    about = ""
    owner_fields: tuple[str, ...] = ("seat",)
    """They cannot change, since the session's stored reports are its owner's."""
    setting_fields: tuple[str, ...] = ()
    list_filter = ["market"]
    list_select_related = ["market", "seat__trader", "firm", "progress"]
    search_fields = ["name", "seat__trader__name", "firm__name"]
    show_facets = admin.ShowFacets.NEVER

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        return super().get_queryset(request).filter(kind=self.model.own_kind)

    def get_fields(self, request: HttpRequest, obj: Any = None) -> Any:
        return [*(["name"] if obj else []), *self.owner_fields, *self.setting_fields]

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return ["name", *self.owner_fields] if obj else []

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Django's own would list every stored message."""
        names = [str(login) for login in objs]
        return names, {self.opts.verbose_name_plural: len(names)}, set(), []

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        courses = Course.objects.taught_by(request.user)
        seats = Seat.objects.filter(market__course__in=courses, robot=False, removed=False)
        kwargs["queryset"] = {
            "seat": seats.select_related("trader__mpid", "market").order_by("-market", "trader"),
            "firm": Firm.objects.filter(course__in=courses).select_related("course"),
            "market": Market.objects.filter(course__in=courses, solo=False).select_related(
                "course"
            ),
        }[db_field.name]
        field = super().formfield_for_foreignkey(db_field, request, **kwargs)
        field.label_from_instance = _choice
        return field

    @admin.display(description="logged on", boolean=True)
    def logged_on(self, login: Login) -> bool:
        return hasattr(login, "progress") and login.progress.held_until > time.time()

    @admin.display(description="next in, out")
    def numbers(self, login: Login) -> str:
        if not hasattr(login, "progress"):
            return "1, 1"
        return f"{login.progress.next_in}, {login.progress.next_out}"


@admin.register(FixSession)
class FixSessionPage(LoginPage):
    about = (
        "A trader logs on with a session's SenderCompID and their own token. Give a trader a "
        "second session to try NSX's session level, where only orders of one session are kept "
        "from trading with each other."
    )
    setting_fields = ("cancel_on_disconnect",)
    list_display = ["name", "seat", "market", "cancel_on_disconnect", "logged_on", "numbers"]


@admin.register(DropCopy)
class DropCopyPage(LoginPage):
    about = (
        "A read-only FIX session that receives every execution report of one firm in one market. "
        "It logs on with this SenderCompID and the token of any of that firm's traders."
    )
    owner_fields = ("market", "firm")
    list_display = ["name", "firm", "market", "logged_on", "numbers"]


@admin.register(BinaryLogin)
class BinaryLoginPage(LoginPage):
    about = (
        "NYSE's binary logon has no password, so each SenderCompID is a secret: keep it off the "
        "projector. It changes when its trader's token or link is renewed."
    )
    setting_fields = ("stp_level", "cancel_on_disconnect")
    list_display = ["seat", "market", "stp_level", "cancel_on_disconnect", "logged_on"]
