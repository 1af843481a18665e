"""The terms of a homework."""

from datetime import UTC, datetime, time
from functools import cache
from typing import Any, cast
from zoneinfo import ZoneInfo, available_timezones

from django import forms
from django.conf import settings
from django.utils.dateparse import parse_date, parse_datetime

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.models import Homework
from sandbox.coursework.record.sections import sections_field
from sandbox.participants.models import Course
from sandbox.reports.models import Column

END_OF_DAY = time(23, 59, 59)
_DATES = "opens", "due"


@cache
def _zones() -> list[tuple[str, str]]:
    names = {"UTC", *available_timezones()} - {"Factory", "localtime"}  # files, not places
    return [(name, name.replace("_", " ")) for name in sorted(names)]


def read_due(text: str, zone: str) -> datetime:
    """A date alone is the end of that day. Raises ValueError."""
    try:
        day = parse_date(text)
        due = datetime.combine(day, END_OF_DAY) if day else parse_datetime(text)
    except ValueError:
        due = None
    if not (due and 2000 <= due.year < 3000):
        raise ValueError("Give a date, or a date and a time, such as 2027-01-15 17:00.")
    typed = due if due.tzinfo else due.replace(tzinfo=ZoneInfo(zone))
    if typed.astimezone(UTC).astimezone(typed.tzinfo).time() != typed.time():
        raise ValueError(f"The clocks go forward then, so there is no {due:%H:%M}. Choose another.")
    return typed.astimezone(UTC)


def as_typed(when: datetime | None, zone: str) -> str:
    """For a browser's date field, which has no seconds."""
    return f"{when.astimezone(ZoneInfo(zone)):%Y-%m-%dT%H:%M}" if when else ""


def date_field(label: str, help_text: str = "") -> forms.CharField:
    widget = forms.DateTimeInput({"type": "datetime-local"})
    return forms.CharField(label=label, required=False, widget=widget, help_text=help_text)


class TermsForm(forms.Form):
    opens = date_field("Opens", "Empty for now.")
    due = date_field("Due", "Empty for no due date.")
    zone = forms.ChoiceField(label="Time zone", choices=_zones, required=False)
    allowed = forms.IntegerField(label="Attempts", min_value=1, max_value=50, initial=2)
    counts = forms.ChoiceField(label="What counts", choices=Homework.Counts.choices)
    desk = forms.TypedChoiceField(required=False, coerce=int, empty_value=None)
    no_programs = forms.BooleanField(
        label="Forbid programs",
        required=False,
        initial=True,
        help_text="No tokens or logins are given out. A browser can still be scripted.",
    )

    def __init__(
        self,
        data: Any = None,
        homework: Homework | None = None,
        course: Course | None = None,
        lesson: Lesson | None = None,
        drill: bool = False,
    ) -> None:
        self._homework, self._drill = homework, bool(homework.topics) if homework else drill
        initial: dict[str, Any] = {"zone": settings.TIME_ZONE, "sections": []}
        if homework:
            course, lesson = homework.course, None if self._drill else homework.lesson
            column = Column.objects.filter(homework=homework).first() or Column()
            initial = {
                name: getattr(homework, name) for name in ("zone", "allowed", "counts", "desk")
            }
            initial |= {name: as_typed(getattr(homework, name), homework.zone) for name in _DATES}
            initial |= {"no_programs": not homework.programs, "sections": column.sections}
        super().__init__(data, initial=initial, use_required_attribute=False)
        # A server may be far from its instructor, so a new form asks her browser.
        self.fields["zone"].widget.attrs["data-from-browser"] = not (homework or self.is_bound)
        desks = [
            (n, f"{n}. {desk.name}") for n, desk in enumerate(lesson.desks if lesson else (), 1)
        ]
        cast(forms.ChoiceField, self.fields["desk"]).choices = [("", "Dealt by the seed"), *desks]
        self.fields["sections"] = sections_field(course, initial["sections"])

    def shown(self) -> list[forms.BoundField]:
        """Without the choices that this course or lesson does not offer."""
        desks, sections = (cast(Any, self.fields[name]).choices for name in ("desk", "sections"))
        offered = {
            "desk": len(desks) > 2,
            "no_programs": not self._drill,
            "sections": len(sections) > 1 or self["sections"].value(),
        }
        return [field for field in self if field.errors or offered.get(field.name, True)]

    def clean(self) -> dict[str, Any]:
        terms, homework = self.cleaned_data, self._homework
        terms["zone"] = terms.get("zone") or settings.TIME_ZONE
        terms["programs"] = not terms.pop("no_programs", False)
        for name in _DATES:
            try:
                terms[name] = read_due(terms[name], terms["zone"]) if terms.get(name) else None
            except ValueError as error:
                self.add_error(name, str(error))
            # The field cannot show the seconds of 23:59:59.
            if (
                homework
                and terms["zone"] == homework.zone
                and self.data.get(name) == self.initial[name]
            ):
                terms[name] = getattr(homework, name)
        if homework and "opens" not in self.data:  # a post that knows only the first four terms
            terms |= {name: getattr(homework, name) for name in ("opens", "desk", "programs")}
            terms["sections"] = self.initial["sections"]
        if terms.get("opens") and terms.get("due") and terms["opens"] >= terms["due"]:
            self.add_error("opens", "It must open before it is due.")
        return terms
