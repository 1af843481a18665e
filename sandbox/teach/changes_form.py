"""The form on which an instructor changes a lesson before she uses it."""

from decimal import Decimal
from typing import Any

from django import forms

from engine.prices import MAX_QTY
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.lessons.tuning import USUAL_SECONDS, LessonText
from sandbox.teach.fields import WholeField

_FEES = {"taker": "Taker's fee", "rebate": "Maker's rebate", "auction": "Auction fee"}


class ChangesForm(forms.Form):
    """A field that is left empty changes nothing."""

    title = forms.CharField(max_length=80, required=False)

    def __init__(self, text: str, data: Any = None) -> None:
        super().__init__(data)
        self._file, lesson = LessonText(text), parse_lesson(text)
        self.initial["title"] = lesson.title
        for n, played in enumerate(self._file.rounds):
            label = f"Round: {played['title']}, seconds"
            seconds = int(played.get("seconds", USUAL_SECONDS))
            self._add(f"seconds{n}", WholeField(1, 21_600, label=label), seconds)
        for n, (whose, goal) in enumerate(self._file.targets()):
            field = WholeField(1, MAX_QTY, label=f"{whose}, target in shares")
            self._add(f"target{n}", field, int(goal["target"]))
        for name, label in () if lesson.private_values else _FEES.items():
            rate = forms.DecimalField(
                label=f"{label}, $ a share", min_value=0, max_value=1, decimal_places=4
            )
            self._add(name, rate, getattr(lesson.fees, name))

    def _add(self, name: str, field: forms.Field, initial: int | Decimal) -> None:
        field.required = False
        self.fields[name], self.initial[name] = field, initial

    @property
    def text(self) -> str:
        """The file with the changes, once the form is valid."""
        return str(self._file)

    def clean(self) -> None:
        file = self._file
        changed = {
            k: v for k, v in self.cleaned_data.items() if v not in (None, "", self.initial[k])
        }
        if "title" in changed:
            file.set_title(changed["title"])
        for n, played in enumerate(file.rounds):
            if seconds := changed.get(f"seconds{n}"):
                file.set_seconds(played, seconds)
        for n, (_, goal) in enumerate(file.targets()):
            if target := changed.get(f"target{n}"):
                file.set_target(goal, target)
        for name in _FEES:
            if name in changed:
                file.set_fee(name, changed[name])
        try:
            parse_lesson(self.text)
        except LessonError as error:
            raise forms.ValidationError(str(error)) from error
