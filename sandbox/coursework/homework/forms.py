"""The terms of a homework."""

from datetime import UTC, datetime, time
from functools import cache
from typing import Any
from zoneinfo import ZoneInfo, available_timezones

from django import forms
from django.conf import settings
from django.utils.dateparse import parse_date, parse_datetime

from sandbox.classroom.models import Homework

END_OF_DAY = time(23, 59, 59)


@cache
def _zones() -> list[tuple[str, str]]:
    names = {"UTC", *available_timezones()} - {"Factory", "localtime"}  # files, not places
    return [(name, name.replace("_", " ")) for name in sorted(names)]


def read_due(text: str, zone: str) -> datetime:
    """A date alone is the end of that day. Raises ValueError."""
    try:
        day = parse_date(text)
        due = datetime.combine(day, END_OF_DAY) if day else parse_datetime(text)
        if due and 2000 <= due.year < 3000:
            return (due if due.tzinfo else due.replace(tzinfo=ZoneInfo(zone))).astimezone(UTC)
    except ValueError:
        pass
    raise ValueError("Give a date, or a date and a time, such as 2027-01-15 17:00.")


class TermsForm(forms.Form):
    due = forms.CharField(
        required=False,
        widget=forms.DateTimeInput({"type": "datetime-local"}),
        help_text="Empty for no due date.",
    )
    zone = forms.ChoiceField(label="Time zone", choices=_zones, required=False)
    allowed = forms.IntegerField(label="Attempts", min_value=1, max_value=50, initial=2)
    counts = forms.ChoiceField(label="What counts", choices=Homework.Counts.choices)

    def __init__(self, data: Any = None, homework: Homework | None = None) -> None:
        initial: dict[str, Any] = {"zone": settings.TIME_ZONE}
        if homework:
            due = homework.due and homework.due.astimezone(ZoneInfo(homework.zone))
            initial = {
                "zone": homework.zone,
                "allowed": homework.allowed,
                "counts": homework.counts,
            }
            initial["due"] = f"{due:%Y-%m-%dT%H:%M}" if due else ""
        super().__init__(data, initial=initial, use_required_attribute=False)
        # A server may be far from its instructor, so a new form asks her browser.
        self.fields["zone"].widget.attrs["data-from-browser"] = not (homework or self.is_bound)

    def clean(self) -> dict[str, Any]:
        terms = self.cleaned_data
        terms["zone"] = terms.get("zone") or settings.TIME_ZONE
        try:
            terms["due"] = read_due(terms["due"], terms["zone"]) if terms.get("due") else None
        except ValueError as error:
            self.add_error("due", str(error))
        return terms
