"""The admin pages of markets, their symbols and their seats."""

from typing import Any

from django import forms
from django.contrib import admin, messages
from django.core.exceptions import ValidationError
from django.db.models import CharField, DecimalField, QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.formats import date_format
from django.utils.html import format_html, format_html_join
from django.utils.timezone import localtime

from engine.prices import DOLLAR
from engine.validation import price_fault
from sandbox.markets import cast, deleting
from sandbox.markets.forms import tick_problem
from sandbox.markets.history import last_seq
from sandbox.markets.models import FEE_FIELDS, Market, Seat, Symbol
from sandbox.markets.seating import NO_LINKS
from sandbox.participants.admin import Page, Rows
from sandbox.participants.erase import PAGE_SECONDS
from sandbox.storage.pieces import work_on

OPENING_TERMS = ("rulebook", "starting_cash", "starting_shares", *FEE_FIELDS)
"""The journal means what it says only under the terms, and the symbols, that it began with."""
CAST_PAGES = {
    "firm": "firms",
    "stake": "stakes",
    "mpid": "MPIDs",
    "subidentifier": "sub-identifiers",
    "clientid": "Client IDs",
    "trader": "traders",
}
FINISHED = "{} has finished, so its seats stay as they were. Make a correction on its console."


def has_begun(market: Market | None) -> bool:
    return market is not None and market.pk is not None and last_seq(market.pk) > 0


class SymbolForm(forms.ModelForm):  # type: ignore[type-arg]
    def clean_name(self) -> str:
        return str(self.cleaned_data["name"]).upper()

    def clean_previous_close(self) -> Any:
        close = self.cleaned_data["previous_close"]
        if fault := price_fault(int(close * DOLLAR), name="previous close"):
            raise ValidationError(fault.text)
        return close

    def clean_tick(self) -> Any:
        tick, close = self.cleaned_data["tick"], self.cleaned_data.get("previous_close")
        if tick and close and (problem := tick_problem(int(tick * DOLLAR), int(close * DOLLAR))):
            raise ValidationError(problem)
        return tick


class SymbolSet(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    def clean(self) -> None:
        if any(self.errors) or has_begun(self.instance):
            return
        rows = [form.cleaned_data for form in self.forms]
        names = [row["name"] for row in rows if row and not row.get("DELETE")]
        if not names:
            raise ValidationError("A market needs at least one symbol. Add one, such as XYZ.")
        if len(set(names)) < len(names):
            raise ValidationError("Two symbols have the same name. Rename or delete one.")
        super().clean()


class SymbolRows(Rows):
    model = Symbol
    form = SymbolForm
    formset = SymbolSet
    formfield_overrides = {
        CharField: {"widget": forms.TextInput({"size": 8})},
        DecimalField: {"widget": forms.TextInput({"size": 8, "inputmode": "decimal"})},
    }
    course_path = "market__course"

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        return 0 if obj else 1

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return super().has_change_permission(request) and not has_begun(obj)

    has_add_permission = has_delete_permission = has_change_permission


class _MarketForm(forms.ModelForm):  # type: ignore[type-arg]
    def clean_links_only(self) -> bool:
        course = self.instance.course if self.instance.pk else self.cleaned_data.get("course")
        on = bool(self.cleaned_data["links_only"])
        if on and course and not course.students.exists():
            raise ValidationError(NO_LINKS)
        return on


class Attempts(admin.SimpleListFilter):
    """Thousands of students' own markets would bury the classes', so they show on request."""

    title, parameter_name = "kind", "attempts"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("yes", "With homework and practice")]

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        return queryset if self.value() else queryset.filter(solo=False)


@admin.register(Market)
class MarketAdmin(Page):
    about = (
        "A market is where one class trades. Limits apply from the next order. The rulebook, "
        "symbols and starting accounts are fixed once its console or a screen has been opened."
    )
    fixed = ("course",)
    form = _MarketForm
    inlines = [SymbolRows]
    readonly_fields = ["join_code", "seat_count", "own_cast"]
    list_display = ["name", "join_code", "course", "rulebook", "seat_count", "made"]
    search_fields = ["name", "code"]
    list_filter = [Attempts]
    fieldsets = [
        (
            None,
            {
                "fields": [
                    "course",
                    "name",
                    "join_code",
                    "seat_count",
                    "own_cast",
                    "locked",
                    "roster_only",
                    "links_only",
                    "programs",
                ]
            },
        ),
        (
            "Rules and starting accounts",
            {
                "fields": OPENING_TERMS,
                "description": "These and the symbols are fixed once the market's console or a "
                "trading screen has been opened. To try others, make a new market.",
            },
        ),
        ("Clock and other exchanges", {"fields": ["speed", "away_market"]}),
        (
            "Limits",
            {
                "fields": [
                    *("max_order_qty", "max_position", "short_sales", "short_exempt"),
                    *("buying_power", "max_open_orders", "messages_per_second"),
                ]
            },
        ),
    ]

    @admin.display(description="join code", ordering="code")
    def join_code(self, market: Market) -> str:
        if not market.pk:
            return "Given when you save"
        return format_html('{0} (<a href="/teach/{0}/">console</a>)', market.code)

    @admin.display(description="created", ordering="created")
    def made(self, market: Market) -> str:
        return date_format(localtime(market.created), "j M Y, H:i T")

    @admin.display(description="seats")
    def seat_count(self, market: Market) -> str:
        if not market.pk:
            return "Students take seats as they join"
        page = reverse("admin:markets_seat_changelist")
        link = '<a href="{}?market__id__exact={}">{} in all</a>'
        return format_html(link, page, market.pk, market.seats.count())

    @admin.display(description="its own cast")
    def own_cast(self, market: Market) -> str:
        if not market.pk:
            return "Robots and walk-ins, as they come"
        pages = (
            (reverse(f"admin:participants_{model}_changelist"), market.pk, label)
            for model, label in CAST_PAGES.items()
        )
        return format_html_join(", ", '<a href="{}?market={}">{}</a>', pages)

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        begun = OPENING_TERMS if has_begun(obj) else ()
        run = getattr(obj, "lesson_run", None)
        closed_off = ["away_market"] if run and run.lesson.private_values else []
        return [*super().get_readonly_fields(request, obj), *begun, *closed_off]

    def save_model(self, request: HttpRequest, obj: Market, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if "rulebook" in request.POST and "rulebook" not in form.fields:
            messages.warning(
                request,
                "The market began while this page was open, so its rulebook, symbols and "
                "starting accounts stay as they were.",
            )

    def save_related(self, request: HttpRequest, form: Any, formsets: Any, change: bool) -> None:
        super().save_related(request, form, formsets, change)
        form.instance.touch()

    def delete_view(self, request: HttpRequest, *args: Any, **options: Any) -> Any:
        """Django's own is one transaction, so the erasing comes after it."""
        response = super().delete_view(request, *args, **options)
        if request.method == "POST":
            work_on(deleting.erase_deleted_markets(), PAGE_SECONDS)
        return response

    def delete_model(self, request: HttpRequest, obj: Market) -> None:
        deleting.hide_markets(Market.objects.filter(pk=obj.pk))

    def delete_queryset(self, request: HttpRequest, queryset: QuerySet[Market]) -> None:
        deleting.hide_markets(queryset)
        work_on(deleting.erase_deleted_markets(), PAGE_SECONDS)

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """Django's own would load, and list, every entry of the journal."""
        lines = [
            f"{market}, with its {market.seats.count():,} seats and its record of "
            f"{last_seq(market.pk):,} entries. The firms and traders that were made for it "
            "go too. The course's own stay."
            for market in objs
        ]
        return lines, {"markets": len(lines)}, set(), []


class SeatForm(forms.ModelForm):  # type: ignore[type-arg]
    def clean(self) -> dict[str, Any] | None:
        market, trader = self.cleaned_data.get("market"), self.cleaned_data.get("trader")
        if market and trader and trader.course_id != market.course_id:
            self.add_error(
                "trader", f"{trader.name} is not in {market.course}. Choose a trader who is."
            )
        elif market and trader and trader.market_id not in (None, market.pk):
            self.add_error("trader", f"{trader.name} belongs to {trader.market}. Choose another.")
        market = self.instance.market if self.instance.pk else market
        if market and self.has_changed() and cast.is_finished(market):
            raise ValidationError(FINISHED.format(market))
        return super().clean()


@admin.register(Seat)
class SeatAdmin(Page):
    about = (
        "A seat is a trader's place in one market. Add one to keep it for that name. Seats are "
        "removed rather than deleted, since the market's record names them."
    )
    course_path = "market__course"
    form = SeatForm
    fixed = ("market", "trader")
    fields = ["market", "trader", "claimed", "vacant", "muted", "removed"]
    autocomplete_fields = ["trader"]
    list_display = ["__str__", "market", "trader__mpid", "claimed", "robot", "muted", "removed"]
    list_filter = ["market", "removed"]
    list_select_related = ["market", "trader__mpid__firm"]
    search_fields = ["trader__name"]
    actions = ["remove"]

    def get_queryset(self, request: HttpRequest) -> QuerySet[Seat]:
        return super().get_queryset(request).filter(market__deleted=None)

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Any:
        # A seat has no course of its own for `Page` to note, and no choices left to narrow.
        return admin.ModelAdmin.get_object(self, request, object_id, from_field)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False

    def save_model(self, request: HttpRequest, obj: Seat, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if "removed" in form.changed_data:
            cast.set_removed(obj, obj.removed)

    @admin.action(description="Remove from the market")
    def remove(self, request: HttpRequest, seats: QuerySet[Seat]) -> None:
        for market in Market.objects.filter(seats__in=seats).exclude(ending=None).distinct():
            messages.warning(request, FINISHED.format(market))
        running = list(seats.filter(market__ending=None))
        for seat in running:
            cast.set_removed(seat, True)
        if running:
            count = len(running)
            messages.success(request, f"Seats removed: {count}. Their open orders are cancelled.")
