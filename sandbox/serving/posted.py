"""Reading the fields of a small POST, or refusing it in one sentence.

Our pages also post `saw`: what the user had in front of her, as a query string. A post without it
is taken as it is.
"""

from collections.abc import Mapping
from typing import Any, TypeVar

from django import forms
from django.http import QueryDict
from django.utils.datastructures import MultiValueDict

Posted = Mapping[str, Any]
Form = TypeVar("Form", bound=forms.BaseForm)


class RefusedError(Exception):
    """Nothing was changed. Its text says why, for the instructor."""


class StaleError(RefusedError):
    """What she acted on has changed since she saw it."""


def refuse_if_stale(posted: Posted, name: str, now: object, what_changed: str) -> None:
    if QueryDict(posted.get("saw", "")).get(name, str(now)) != str(now):
        raise StaleError(what_changed)


def her_changes(posted: Any, current: forms.BaseForm) -> Any:
    """The post, with each field that she left alone as it is in `current`, an unbound form.

    So an older form cannot put back what has been changed since. Raises StaleError for a field
    that she changed too.
    """
    if not posted.get("saw"):
        return posted
    saw, merged = QueryDict(posted["saw"]), posted.copy()
    for field in current:
        widget, name = field.field.widget, field.html_name
        if isinstance(widget, forms.MultiWidget | forms.FileInput):
            continue
        was, typed = (
            widget.value_from_datadict(each, MultiValueDict(), name) for each in (saw, posted)
        )
        now = field.value()
        if _same(field.field, was, typed):
            values = now if isinstance(now, list | tuple) else [now]
            merged.setlist(name, ["" if each is None else str(each) for each in values])
        elif not (_same(field.field, was, now) or _same(field.field, typed, now)):
            raise StaleError(
                f"{field.label} has been changed to {now or 'nothing'} since you opened this page. "
                "Reload it, and try again."
            )
    return merged


def _same(field: forms.Field, one: object, other: object) -> bool:
    """As the field reads them, since "1,000" is 1000."""
    try:
        return bool(field.clean(one) == field.clean(other))
    except forms.ValidationError:
        return str(one or "") == str(other or "")


def valid(form: Form) -> Form:
    for name, errors in form.errors.items():
        label = f"{form[name].label}: " if name in form.fields else ""
        raise RefusedError(f"{label}{errors[0]}")
    return form


def read(posted: Posted, **fields: forms.Field) -> dict[str, Any]:
    form = forms.Form(posted)
    form.fields.update(fields)
    return valid(form).cleaned_data
