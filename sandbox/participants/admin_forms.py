"""The admin's checks that span several rows."""

from typing import Any

from django import forms
from django.core.exceptions import ValidationError

from sandbox.participants.models.firms import refuse_excess


class DistinctRows(forms.BaseInlineFormSet):  # type: ignore[type-arg]
    """Refuses two rows that name the same thing. Django misses them under a new parent."""

    def key(self, row: Any) -> object:
        return row.code

    def rows(self, *, deleted: bool = False) -> list[Any]:
        return [
            form.instance
            for form in self.forms
            if (form.instance.pk or form.has_changed())
            and bool(form.cleaned_data.get("DELETE")) == deleted
        ]

    def clean(self) -> None:
        if any(self.errors):
            return
        seen = set()
        for key in map(self.key, self.rows()):
            if key in seen:
                raise ValidationError(f"{key} is here twice. Keep one row for it.")
            seen.add(key)
        self.clean_together()

    def clean_together(self) -> None:
        """Further checks, once every row is sound."""


class StakeRows(DistinctRows):
    def key(self, row: Any) -> object:
        return row.owned if self.fk.name == "owner" else row.owner

    def clean_together(self) -> None:
        refuse_excess(self.rows(), self.rows(deleted=True))


class StakeForm(forms.ModelForm):  # type: ignore[type-arg]
    """A stake on a page of its own."""

    def full_clean(self) -> None:
        super().full_clean()
        if self.is_bound and not self.errors:
            try:
                refuse_excess([self.instance])
            except ValidationError as error:
                self.add_error("percent", error)
