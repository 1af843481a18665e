"""The choices behind a file of grades."""

import re
from decimal import Decimal
from typing import Any, cast

from django import forms
from django.http import QueryDict

from sandbox.coursework.grades.advice import NAMES_SHOWN as NAMES_SHOWN
from sandbox.coursework.grades.advice import Advice, advice_for, listed
from sandbox.coursework.grades.scores import Scheme, bases_for, gradees
from sandbox.coursework.grades.systems import BLACKBOARD as BLACKBOARD
from sandbox.coursework.grades.systems import CANVAS, CANVAS_COLUMNS, SYSTEMS, usual_system
from sandbox.coursework.grades.systems import MOODLE as MOODLE
from sandbox.markets.models import Market

_DROPPED_BY_CANVAS = re.compile("(Current|Final) (Score|Points|Grade)|Override (Score|Grade)")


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
        system = usual_system(self._roster)
        initial = {"file": system, "column": f"{market.name} {market.code}"}
        super().__init__(data, initial=initial, label_suffix="")
        self._bases = bases_for(market)
        cast(forms.ChoiceField, self.fields["basis"]).choices = list(self._bases.items())

    def clean_basis(self) -> str:
        return str(self.cleaned_data["basis"] or next(iter(self._bases)))

    def clean(self) -> dict[str, Any]:
        column = self.cleaned_data.get("column", "")
        if self.cleaned_data.get("file") == CANVAS and (
            column in CANVAS_COLUMNS or _DROPPED_BY_CANVAS.search(column)
        ):
            self.add_error("column", "Canvas ignores a column with this name. Choose another.")
        return self.cleaned_data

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
