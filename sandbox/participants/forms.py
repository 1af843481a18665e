"""The forms of the account pages."""

from typing import Any

from django import forms
from django.contrib.auth.forms import AuthenticationForm, UserCreationForm
from django.contrib.auth.models import User

from sandbox.participants.access import is_instructor
from sandbox.participants.models import Course


class SignInForm(AuthenticationForm):
    error_messages = {
        **AuthenticationForm.error_messages,
        "invalid_login": "That username and password do not match. Capital letters matter.",
    }

    def confirm_login_allowed(self, user: Any) -> None:
        if not is_instructor(user):
            raise self.get_invalid_login_error()


class NewInstructorForm(UserCreationForm):  # type: ignore[type-arg]
    def save(self, commit: bool = True) -> User:
        self.instance.is_staff = True
        user: User = super().save(commit)
        return user


class DeleteCourseForm(forms.Form):
    name = forms.CharField(
        label="To confirm, type the name of the course",
        widget=forms.TextInput({"autocomplete": "off"}),
    )

    def __init__(self, course: Course, data: Any) -> None:
        super().__init__(data)
        self.course = course

    def clean_name(self) -> str:
        typed: str = self.cleaned_data["name"]
        if typed.casefold().split() != self.course.name.casefold().split():
            raise forms.ValidationError(f"That is not its name. Type “{self.course.name}”.")
        return typed
