"""Admin pages that show an instructor their own courses and nothing else."""

from typing import TYPE_CHECKING, Any, cast

from django.contrib import admin, messages
from django.contrib.admin.utils import get_fields_from_path, unquote
from django.contrib.auth.models import User
from django.db.models import CharField, ForeignKey, ManyToManyField, Model, QuerySet
from django.http import HttpRequest
from django.shortcuts import redirect

from sandbox.participants.access import is_instructor
from sandbox.participants.models import Course
from sandbox.serving.posted import StaleError, her_changes

if TYPE_CHECKING:
    from django.contrib.admin.options import BaseModelAdmin

    Base = BaseModelAdmin[Any]
else:
    Base = object


def visible(model: type[Model], request: HttpRequest) -> QuerySet[Any]:
    """A model's rows in the instructor's courses, by its admin's `course_path` or by "course"."""
    courses = Course.objects.taught_by(request.user)
    if model is User:
        return User.objects.filter(courses__in=courses).distinct()
    registered = admin.site.is_registered(model) and admin.site.get_model_admin(model)
    path = getattr(registered, "course_path", "course")
    return model._default_manager.filter(**{f"{path}__in": courses})


class OwnRelatedFilter(admin.RelatedFieldListFilter):
    def field_choices(self, field: Any, request: HttpRequest, model_admin: Any) -> list[Any]:
        return [(row.pk, str(row)) for row in visible(field.related_model, request)]


class OwnValuesFilter(admin.AllValuesFieldListFilter):
    """Django's own offers every row's value when the field is on a related model."""

    def __init__(
        self,
        field: Any,
        request: HttpRequest,
        params: Any,
        model: Any,
        model_admin: Any,
        field_path: str,
    ) -> None:
        super().__init__(field, request, params, model, model_admin, field_path)
        rows = model_admin.get_queryset(request).order_by(field_path)
        self.lookup_choices = rows.values_list(field_path, flat=True).distinct()


class CourseScoped(Base):
    """A mixin for a ModelAdmin or an inline: put it first, and set `course_path`.

    It limits rows, foreign-key choices, autocomplete results and list filters.
    """

    course_path = "course"
    """The lookup from this model to its course, such as "market__course"."""

    def get_queryset(self, request: HttpRequest) -> QuerySet[Any]:
        courses = Course.objects.taught_by(request.user)
        return super().get_queryset(request).filter(**{f"{self.course_path}__in": courses})

    def formfield_for_foreignkey(
        self, db_field: "ForeignKey[Any]", request: HttpRequest, **kwargs: Any
    ) -> Any:
        kwargs.setdefault("queryset", visible(db_field.remote_field.model, request))
        return super().formfield_for_foreignkey(db_field, request, **kwargs)

    def formfield_for_manytomany(
        self, db_field: "ManyToManyField[Any, Any]", request: HttpRequest, **kwargs: Any
    ) -> Any:
        kwargs.setdefault("queryset", visible(db_field.remote_field.model, request))
        return super().formfield_for_manytomany(db_field, request, **kwargs)

    def get_list_filter(self, request: HttpRequest) -> list[Any]:
        return [self._scoped_filter(entry) for entry in getattr(self, "list_filter", ())]

    def _scoped_filter(self, entry: Any) -> Any:
        if not isinstance(entry, str):
            return entry
        field = get_fields_from_path(self.model, entry)[-1]
        if isinstance(field, CharField) and not field.choices:
            return entry, OwnValuesFilter
        return (entry, OwnRelatedFilter) if field.is_relation else entry

    def changeform_view(
        self, request: HttpRequest, object_id: str | None = None, *args: Any, **options: Any
    ) -> Any:
        """Save only what she changed, in the row and in the rows that are listed under it."""
        own = cast("admin.ModelAdmin[Any]", self)
        row = own.get_object(request, unquote(object_id)) if object_id else None
        if row and request.POST.get("saw"):
            shown = [own.get_form(request, row, change=True)(instance=row)]
            for rows, inline in own.get_formsets_with_inlines(request, row):
                listed = rows(instance=row, queryset=inline.get_queryset(request)).initial_forms
                shown += [
                    x for x in listed if request.POST.get(x["id"].html_name) == str(x.instance.pk)
                ]
            try:
                for form in shown:
                    request.POST = her_changes(request.POST, form)
            except StaleError as error:
                messages.error(request, f"Nothing was changed. {error}")
                return redirect(request.get_full_path())
        return super().changeform_view(request, object_id, *args, **options)  # type: ignore[misc]

    def _keep_no_log(self, *args: Any, **kwargs: Any) -> Any:
        """The admin's log would keep students' names after their course is deleted."""

    log_addition = log_change = log_deletions = _keep_no_log

    def has_module_permission(self, request: HttpRequest) -> bool:
        return is_instructor(request.user)

    def has_view_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return is_instructor(request.user)

    def has_add_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return is_instructor(request.user)

    def has_change_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return is_instructor(request.user)

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return is_instructor(request.user)
