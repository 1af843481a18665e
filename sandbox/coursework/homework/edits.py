"""What an instructor changes on a homework's page. Each edit gives the words that confirm it."""

from datetime import datetime
from typing import Any
from zoneinfo import ZoneInfo

from django import forms

from sandbox.classroom.models import Homework
from sandbox.coursework.attempts import attempts_at, record_of
from sandbox.coursework.homework.forms import TermsForm, date_field, read_due
from sandbox.coursework.record.history import Setting, change
from sandbox.reports.models import Column
from sandbox.serving.posted import Posted, RefusedError, read


def _when(time: datetime | None, zone: str) -> str:
    return f"{time.astimezone(ZoneInfo(zone)):%a %d %b %Y, %H:%M %Z}" if time else "never"


def _in_words(terms: dict[str, Any]) -> str:
    parts = [
        f"due {_when(terms['due'], terms['zone'])}",
        f"the {terms['counts']} of {terms['allowed']}",
    ]
    if terms["opens"]:
        parts.insert(0, f"opens {_when(terms['opens'], terms['zone'])}")
    if terms["sections"]:
        parts.append(f"for {' and '.join(terms['sections'])}")
    if terms["desk"]:
        parts.append(f"at desk {terms['desk']}")
    return "; ".join(parts + ["no programs"] * (not terms["programs"]))


def save_terms(homework: Homework, form: TermsForm, posted: Posted) -> str:
    column, new = Column.objects.get_or_create(homework=homework)[0], dict(form.cleaned_data)
    text = f"The terms of {homework} are saved, for everyone: {_in_words(new)}."
    was = _in_words(vars(homework) | {"sections": column.sections})
    settings = [
        Setting("reports.column", {"pk": column.pk}, {"sections": new.pop("sections")}),
        Setting("classroom.homework", {"pk": homework.pk}, new),
    ]
    change(homework.course, text, settings, posted, was=was[0].upper() + was[1:], only=homework)
    passed = new["due"] != homework.due and Homework(due=new["due"]).is_past_due
    return text + " That date has passed, so nobody can start." * passed


def extend(homework: Homework, posted: Posted) -> str:
    said = read(
        posted,
        student=forms.ModelChoiceField(homework.course.students.all()),
        until=date_field("Due"),
        attempts=forms.IntegerField(required=False, min_value=homework.allowed, max_value=50),
    )
    student, allowed = said["student"], said["attempts"]
    try:
        due = read_due(said["until"], homework.zone) if said["until"] else None
    except ValueError as error:
        raise RefusedError(str(error)) from None
    if due and not (homework.due and due > homework.due):
        usual = _when(homework.due, homework.zone)
        raise RefusedError(f"Choose a date after the one that everyone has, which is {usual}.")
    old, state = record_of(homework, student), {"due": due, "allowed": allowed}
    words = "due {}, with {} attempts"
    terms = words.format(_when(due or homework.due, homework.zone), allowed or homework.allowed)
    key = {"homework_id": homework.pk, "student_id": student.pk}
    return change(
        homework.course,
        f"For {student}, {homework} is {terms}.",
        [Setting("coursework.extension", key, state if due or allowed else None)],
        posted,
        was=f"It was {words.format(_when(old.due, homework.zone), old.allowed)}",
        student=student,
        only=homework,
    )


def set_aside(homework: Homework, posted: Posted) -> str:
    attempt = read(posted, excuse=forms.ModelChoiceField(attempts_at(homework)))["excuse"]
    student, aside = attempt.student, posted.get("on") == "1"
    if aside and student and record_of(homework, student).is_past_due:
        raise RefusedError(
            f"The due date has passed, so {student} could not try again. Give a later date first."
        )
    what = "is set aside" if aside else "counts again"
    return change(
        homework.course,
        f"An attempt by {student or attempt.seat.name} at {homework} {what}.",
        [Setting(attempt._meta.label_lower, {"pk": attempt.pk}, {"excused": aside})],
        posted,
        was="It was set aside" if attempt.excused else "It counted",
        student=student,
        only=homework,
    )
