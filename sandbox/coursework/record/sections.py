"""The form field that says which sections a class or a homework is for."""

from collections.abc import Sequence

from django import forms

from sandbox.participants.models import Course


def sections_field(course: Course | None, chosen: Sequence[str] = ()) -> forms.Field:
    known = course.students.values_list("section", flat=True) if course else ()
    return forms.MultipleChoiceField(
        label="Only for these sections",
        required=False,
        choices={name: name for name in sorted({*known, *chosen} - {""})},
        widget=forms.CheckboxSelectMultiple,
    )
