"""The form on which an instructor changes a lesson before she uses it."""

from decimal import Decimal
from typing import Any

from django import forms

from engine.prices import MAX_QTY
from sandbox.classroom.lessons.checks import MAX_PAR
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.reader import new_lesson, parse_lesson
from sandbox.classroom.lessons.tuning import USUAL_SECONDS, LessonText, Table
from sandbox.classroom.scoring.par import is_stale, terms_code
from sandbox.teach.fields import WholeField

_FEES = {"taker": "Taker's fee", "rebate": "Maker's rebate", "auction": "Auction fee"}
_MOST_PARS = 200
"""A lesson with more has them edited in its file, since a form cannot hold so many."""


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
        self._before = lesson
        self._pars = _par_places(self._file, lesson)
        for name, (played, index, desk) in self._pars.items():
            dollars = forms.DecimalField(
                label=f"Par, $: {desk}, in {played['title']}",
                min_value=0,
                max_value=MAX_PAR,
                decimal_places=4,
            )
            self._add(
                name, dollars, None if is_stale(lesson) else lesson.rounds[index].par.get(desk)
            )
        if self._pars:
            self.fields[next(reversed(self._pars))].help_text = (
                "Par is the skill that earns a full grade in homework. If you change a length, a "
                "target or a fee, each par that you did not type is worked out again, where the "
                "desk has a client's order or makes a market."
            )

    def _add(self, name: str, field: forms.Field, initial: int | Decimal | None) -> None:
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
            self._set_pars(parse_lesson(self.text), changed)
            (new_lesson if changed else parse_lesson)(self.text)
        except LessonError as error:
            raise forms.ValidationError(str(error)) from error

    def _set_pars(self, lesson: Lesson, changed: dict[str, Any]) -> None:
        """A par that she did not type belongs to the old terms, and goes with them."""
        typed = [name for name in self._pars if name in changed]
        if terms_code(lesson) != terms_code(self._before) or (typed and is_stale(lesson)):
            self._file.drop_pars()
            self.data = self.data.copy()  # type: ignore[attr-defined]
            for name in self._pars.keys() - typed:
                self.data[name] = ""
        for name in typed:
            played, _, desk = self._pars[name]
            self._file.set_par(played, desk, changed[name])
        if typed:
            self._file.set_par_terms(terms_code(lesson))


def _par_places(file: LessonText, lesson: Lesson) -> dict[str, tuple[Table, int, str]]:
    """By a field's name: a round of the file, its first place as played, and a desk's name."""
    desks = dict.fromkeys(desk.name for desk in lesson.desks)
    places = {
        f"par{n}_{d}": (played, indexes[0], desk)
        for n, (played, indexes) in enumerate(file.repeats())
        if not (played.get("practice") or played.get("steps"))
        for d, desk in enumerate(desks)
    }
    return {} if lesson.is_experiment or len(places) > _MOST_PARS else places
