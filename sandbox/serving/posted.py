"""Reading the fields of a small POST, or refusing it in one sentence."""

from collections.abc import Mapping
from typing import Any, TypeVar

from django import forms

Posted = Mapping[str, Any]
Form = TypeVar("Form", bound=forms.BaseForm)


class RefusedError(Exception):
    """Nothing was changed. Its text says why, for the instructor."""


def valid(form: Form) -> Form:
    for name, errors in form.errors.items():
        label = f"{form[name].label}: " if name in form.fields else ""
        raise RefusedError(f"{label}{errors[0]}")
    return form


def read(posted: Posted, **fields: forms.Field) -> dict[str, Any]:
    form = forms.Form(posted)
    form.fields.update(fields)
    return valid(form).cleaned_data
