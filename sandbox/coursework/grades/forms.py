"""The choices behind a file of grades."""

from decimal import Decimal
from typing import Any, cast

from django import forms
from django.http import QueryDict

from sandbox.classroom.models import OwnMarket
from sandbox.coursework.grades.advice import NAMES_SHOWN as NAMES_SHOWN
from sandbox.coursework.grades.advice import Advice, advice_for, listed
from sandbox.coursework.grades.systems import BLACKBOARD as BLACKBOARD
from sandbox.coursework.grades.systems import CANVAS as CANVAS
from sandbox.coursework.grades.systems import CANVAS_COLUMNS as CANVAS_COLUMNS
from sandbox.coursework.grades.systems import MOODLE as MOODLE
from sandbox.coursework.grades.systems import SYSTEMS, column_fault, usual_system
from sandbox.coursework.record.scores import Scheme, gradees
from sandbox.coursework.record.tasks import class_task
from sandbox.markets.models import Market
from sandbox.reports.models import Column, Gradebook


class GradesForm(forms.Form):
    basis = forms.ChoiceField(label="Grade by", required=False)
    file = forms.ChoiceField(
        label="File for",
        choices=SYSTEMS | {"xlsx": "A spreadsheet (xlsx)", "csv": "A spreadsheet (CSV)"},
    )
    points = forms.DecimalField(
        label="Out of", initial=10, min_value=Decimal("0.01"), max_value=100_000, decimal_places=2
    )
    absent = forms.ChoiceField(
        label="Absent students get", choices={"zero": "Zero", "blank": "No grade"}
    )
    orders = forms.IntegerField(
        label="Orders for full points",
        initial=1,
        min_value=1,
        max_value=100_000,
    )
    lowest = forms.IntegerField(
        label="Lowest grade, %",
        initial=50,
        min_value=0,
        max_value=100,
    )
    column = forms.CharField(label="Gradebook column", max_length=200)

    def __init__(self, market: Market, data: QueryDict | None = None) -> None:
        people = gradees(market)
        self._roster = [each.student for each in people if each.student.pk]
        self._strangers = [each.student.name for each in people if not each.student.pk]
        own = Column.objects.filter(market=market).first() or Column(market=market)
        terms = own.feeds or own
        head = terms.market or market
        alone = OwnMarket.objects.filter(class_seat__market=head).exists()
        task = class_task(head, terms, alone=alone)
        book = Gradebook.objects.filter(pk=market.course_id).first() or Gradebook()
        initial = {"file": usual_system(self._roster), "column": task.title, "basis": task.basis}
        initial |= {"points": f"{Decimal(terms.points).normalize():f}", "absent": "zero"}
        initial |= {"orders": "1", "lowest": str(book.lowest_percent)}
        # Whatever is not chosen is as the gradebook has it.
        given = data and {name: data.get(name) or usual for name, usual in initial.items()}
        super().__init__(given, initial=initial, label_suffix="")
        cast(forms.ChoiceField, self.fields["basis"]).choices = list(task.bases.items())

    def clean_basis(self) -> str:
        return str(self.cleaned_data["basis"])

    def clean(self) -> dict[str, Any]:
        chosen = self.cleaned_data
        if fault := column_fault(chosen.get("column", ""), chosen.get("file", "")):
            self.add_error("column", fault)
        return chosen

    def scheme(self) -> Scheme:
        chosen = self.cleaned_data
        figures = chosen["points"], chosen["orders"], chosen["lowest"]
        return Scheme(chosen["basis"], *figures, absent_blank=chosen["absent"] == "blank")

    def has_roster(self) -> bool:
        return bool(self._roster)

    def notes(self) -> list[str]:
        """What would keep an import from matching."""
        if not self._roster:
            return [
                "This course has no roster, so the file has only the names that students typed. "
                "Import one from your course system, and its identity columns will come back."
            ]
        if not self._strangers:
            return []
        return [
            f"Not on the roster: {listed(self._strangers)}. Only Canvas's file and a spreadsheet "
            "have them. If a name was mistyped, attach it to its student in the gradebook."
        ]

    def advice(self) -> list[Advice]:
        return advice_for(self._roster)
