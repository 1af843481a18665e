"""The admin pages of courses, firms, identifiers and traders."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from django.apps import apps
from django.contrib import admin, messages
from django.db.models import Count, Q, QuerySet
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect
from django.template.loader import render_to_string
from django.urls import reverse
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from sandbox.participants.access import instructor
from sandbox.participants.admin_base import CourseScoped, visible
from sandbox.participants.admin_forms import DistinctRows, StakeForm, StakeRows
from sandbox.participants.admin_site import CourseSelect
from sandbox.participants.affiliates import affiliates_of
from sandbox.participants.erase import before_delete
from sandbox.participants.models import ClientId, Course, Firm, Mpid, Stake, SubIdentifier, Trader
from sandbox.storage.pieces import piece
from sandbox.storage.unlocked import rehearsal

if TYPE_CHECKING:
    ModelAdmin = admin.ModelAdmin[Any]
    TabularInline = admin.TabularInline[Any, Any]
else:
    ModelAdmin, TabularInline = admin.ModelAdmin, admin.TabularInline


class WithinCourse(CourseScoped):
    """While a row is being edited, its choices come from its own course."""

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        course_id = getattr(request, "edited_course_id", None)
        if course_id and db_field.name in self.autocomplete_fields:
            kwargs["widget"] = CourseSelect(db_field, admin.site)
            kwargs["widget"].course_id = course_id
            kwargs["widget"].market_id = getattr(request, "edited_market_id", None)
        return super().formfield_for_foreignkey(db_field, request, **kwargs)

    def formfield_for_dbfield(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        field: Any = super().formfield_for_dbfield(db_field, request, **kwargs)
        if db_field.is_relation and field:
            # A bin beside a choice looks as if it clears the choice, but deletes the thing chosen.
            field.widget.can_delete_related = field.widget.can_view_related = False
        return field


class Page(WithinCourse, ModelAdmin):
    fixed: tuple[str, ...] = ()
    """Fields that cannot change once the row exists, since other rows depend on them."""
    about = ""
    """What the list of these rows opens with."""
    list_filter = ["course"]
    show_facets = admin.ShowFacets.NEVER

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Any:
        row = super().get_object(request, object_id, from_field)
        vars(request)["edited_course_id"] = row and row.course_id
        return row

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> list[str]:
        return [*self.readonly_fields, *(self.fixed if obj else ())]

    def get_changeform_initial_data(self, request: HttpRequest) -> dict[str, Any]:
        newest = Course.objects.taught_by(request.user).order_by("pk").last()
        return {"course": newest, **super().get_changeform_initial_data(request)}


class WhoseFilter(admin.SimpleListFilter):
    """The course's own rows, unless the cast of one market is asked for."""

    title = "market"
    parameter_name = "market"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [(str(market.pk), str(market)) for market in _markets(request)]

    def has_output(self) -> bool:
        return True

    def choices(self, changelist: Any) -> Iterator[Any]:
        first, *others = super().choices(changelist)
        yield {**first, "display": "None: the course's own"}
        yield from others

    def queryset(self, request: HttpRequest, queryset: QuerySet[Any]) -> QuerySet[Any]:
        asked = self.value() or ""
        return queryset.filter(market=asked if asked in dict(self.lookup_choices) else None)


def _markets(request: HttpRequest) -> QuerySet[Any]:
    return visible(apps.get_model("markets", "Market"), request)


class CastPage(Page):
    """For a kind of row that is either the course's or one market's own."""

    list_filter = ["course", WhoseFilter]

    def get_object(self, request: HttpRequest, object_id: str, from_field: Any = None) -> Any:
        row = super().get_object(request, object_id, from_field)
        vars(request)["edited_market_id"] = row and row.market_id
        return row

    def add_view(self, request: HttpRequest, form_url: str = "", extra_context: Any = None) -> Any:
        """Coming from one market's list, the choices include that market's own."""
        asked = QueryDict(request.GET.get("_changelist_filters", "")).get("market", "")
        if asked.isdecimal() and (market := _markets(request).filter(pk=asked).first()):
            vars(request).update(edited_course_id=market.course_id, edited_market_id=market.pk)
        return super().add_view(request, form_url, extra_context)

    def render_change_form(self, request: HttpRequest, context: Any, *args: Any, **kw: Any) -> Any:
        if market := getattr(kw.get("obj"), "market", None):
            context["subtitle"] = f"{kw['obj']}, of the market {market} alone"
        return super().render_change_form(request, context, *args, **kw)

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        if hasattr(obj.market, "ending"):
            messages.warning(
                request,
                f"{obj.market} has finished, so its reports stay as they were. "
                "To correct a name there, use its console.",
            )

    def get_deleted_objects(self, objs: Any, request: HttpRequest) -> Any:
        """As it will be once the finished markets have let go."""
        with rehearsal():
            for row in objs:
                before_delete.send(type(row), row=row)
            return super().get_deleted_objects(objs, request)

    def delete_model(self, request: HttpRequest, obj: Any) -> None:
        self.delete_queryset(request, [obj])

    def delete_queryset(self, request: HttpRequest, queryset: Any) -> None:
        for row in list(queryset):
            with piece():
                before_delete.send(type(row), row=row)
                row.delete()


class Rows(WithinCourse, TabularInline):
    extra = 0


class MpidRows(Rows):
    model = Mpid
    formset = DistinctRows
    fields = ["code", "sub_identifiers", "trader_names"]
    readonly_fields = ["sub_identifiers", "trader_names"]
    show_change_link = True

    def get_extra(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> int:
        return 0 if obj else 1

    @admin.display(description="sub-identifiers")
    def sub_identifiers(self, mpid: Mpid) -> str:
        return links(mpid.subs.all()) if mpid.pk else "–"

    @admin.display(description="traders")
    def trader_names(self, mpid: Mpid) -> str:
        return links(mpid.traders.filter(market=mpid.market_id)) if mpid.pk else "–"


class OwnerRows(Rows):
    model = Stake
    formset = StakeRows
    fk_name = "owned"
    autocomplete_fields = ["owner"]
    verbose_name = "owner"
    verbose_name_plural = "Who owns this firm"


class HoldingRows(Rows):
    model = Stake
    formset = StakeRows
    fk_name = "owner"
    autocomplete_fields = ["owned"]
    verbose_name = "holding"
    verbose_name_plural = "What this firm owns"


class SubRows(Rows):
    model = SubIdentifier
    formset = DistinctRows


class TraderRows(Rows):
    model = Trader
    fields = ["name", "sub", "client"]
    autocomplete_fields = ["sub", "client"]
    show_change_link = True

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        market_id = getattr(request, "edited_market_id", None)
        return super().get_queryset(request).filter(market=market_id)


def links(rows: QuerySet[Any]) -> str:
    page = f"admin:participants_{rows.model._meta.model_name}_change"
    pairs = ((reverse(page, args=[row.pk]), row) for row in rows)
    return format_html_join(", ", '<a href="{}">{}</a>', pairs) or "–"


def counted_link(course: Course, model: str, count: int) -> str:
    page = reverse(f"admin:participants_{model}_changelist")
    return format_html('<a href="{}?course__id__exact={}">{}</a>', page, course.pk, count)


@admin.register(Course)
class CourseAdmin(Page):
    about = "A course holds its own firms, traders and markets. Only its instructors can see them."
    course_path = "pk"
    fields = ["name", "taught_by"]
    readonly_fields = ["taught_by"]
    list_display = ["name", "taught_by", "firm_count", "trader_count"]
    list_filter = []
    search_fields = ["name"]
    actions = None

    @admin.display(description="instructors")
    def taught_by(self, course: Course) -> str:
        if not course.pk:
            return "You"
        names = ", ".join(user.username for user in course.instructors.all())
        return format_html('{} (<a href="{}">invite a colleague</a>)', names, reverse("account"))

    @admin.display(description="firms")
    def firm_count(self, course: Course) -> str:
        return counted_link(course, "firm", course.firms.filter(market=None).count())

    @admin.display(description="traders")
    def trader_count(self, course: Course) -> str:
        return counted_link(course, "trader", course.traders.filter(market=None).count())

    def save_model(self, request: HttpRequest, obj: Course, form: Any, change: bool) -> None:
        super().save_model(request, obj, form, change)
        obj.instructors.add(instructor(request))

    def delete_view(
        self, request: HttpRequest, object_id: str, extra_context: Any = None
    ) -> HttpResponse:
        """The admin's own confirmation would list every order ever placed."""
        course = self.get_object(request, object_id)
        return redirect("delete-course", course.pk) if course else redirect("account")


@admin.register(Firm)
class FirmAdmin(CastPage):
    about = (
        "A firm is a member of the exchange. Open one to set its MPIDs, its owners and the "
        "self-trade prevention (STP) on its traders' tickets, and to see its affiliates."
    )
    fixed = ("course",)
    readonly_fields = ["affiliates"]
    inlines = [MpidRows, OwnerRows, HoldingRows]
    list_display = ["name", "etp_id", "mpid_codes", "default_stp", "default_level", "course"]
    search_fields = ["name", "etp_id", "mpids__code"]
    search_help_text = "By name, ETP ID or MPID."

    def get_queryset(self, request: HttpRequest) -> QuerySet[Firm]:
        return super().get_queryset(request).select_related("course").prefetch_related("mpids")

    def get_fieldsets(self, request: HttpRequest, obj: Any = None) -> Any:
        prevention = ["default_stp", "default_level", *(["affiliates"] if obj else [])]
        return [
            (None, {"fields": ["course", "name", "etp_id", "clearing_firm"]}),
            ("Self-trade prevention", {"fields": prevention}),
        ]

    @admin.display(description="MPIDs")
    def mpid_codes(self, firm: Firm) -> str:
        return links(firm.mpids.all())

    def affiliates(self, firm: Firm) -> str:
        # After a refused edit, `firm` holds what was typed, and the stakes know the stored ETP ID.
        stored = Firm.objects.get(pk=firm.pk)
        context = {"firm": stored, "affiliates": affiliates_of(stored)}
        # The admin would turn the template's line ends into breaks.
        return SafeString(
            " ".join(render_to_string("participants/affiliates.html", context).split())
        )


@admin.register(Stake)
class StakeAdmin(CastPage):
    about = (
        "Firms under 75% common ownership, or common control, are affiliates. Under the NYSE "
        "National rulebook, STP at the affiliate level treats them as one."
    )
    form = StakeForm
    fields = ["owner", "owned", "percent", "control"]
    autocomplete_fields = ["owner", "owned"]
    list_display = ["owner", "owned", "percent", "control", "course"]
    search_fields = ["owner__name", "owner__etp_id", "owned__name", "owned__etp_id"]
    search_help_text = "By either firm's name or ETP ID."


@admin.register(Mpid)
class MpidAdmin(CastPage):
    about = (
        "Every order carries a Market Participant Identifier. Traders who share one are, under "
        "most rulebooks, the same trader for self-trade prevention."
    )
    fields = ["firm", "code"]
    autocomplete_fields = ["firm"]
    inlines = [SubRows, TraderRows]
    list_display = ["code", "firm", "trader_count", "course"]
    ordering = ["code", "pk"]
    search_fields = ["code", "firm__name"]
    search_help_text = "By MPID or firm."

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        total = Count("traders", filter=Q(traders__market=None) | Q(market__isnull=False))
        rows: QuerySet[Any] = super().get_queryset(request).annotate(trader_total=total)
        return rows

    @admin.display(description="traders", ordering="trader_total")
    def trader_count(self, mpid: Any) -> int:
        return int(mpid.trader_total)


@admin.register(SubIdentifier)
class SubIdentifierAdmin(CastPage):
    about = "A sub-identifier sets one desk apart from the others under the same MPID."
    fixed = ("mpid",)
    fields = ["mpid", "code"]
    autocomplete_fields = ["mpid"]
    list_display = ["code", "mpid", "course"]
    search_fields = ["code", "mpid__code"]
    search_help_text = "By sub-identifier or MPID."


@admin.register(ClientId)
class ClientIdAdmin(CastPage):
    about = "A Client ID follows one customer through every firm that trades for it."
    fixed = ("course",)
    fields = ["course", "code", "name"]
    list_display = ["code", "name", "course"]
    search_fields = ["code", "name"]
    search_help_text = "By Client ID or name."


@admin.register(Trader)
class TraderAdmin(CastPage):
    about = (
        "A student who joins a free market under a trader's name gets that trader's identifiers. "
        "A change applies to later orders in running markets, and to nothing in finished ones."
    )
    fields = ["name", "mpid", "sub", "client", "party", "badge"]
    autocomplete_fields = ["mpid", "sub", "client"]
    list_display = ["name", "firm", "mpid", "sub", "client", "course"]
    list_select_related = ["course", "mpid__firm", "sub__mpid", "client"]
    search_fields = ["name", "mpid__code", "mpid__firm__name", "client__code"]
    search_help_text = "By name, firm, MPID or Client ID."

    @admin.display(ordering="mpid__firm__name")
    def firm(self, trader: Trader) -> str:
        return trader.mpid.firm.name
