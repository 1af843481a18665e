"""How a class is to be graded, chosen as it is started."""

from typing import Any

from django import forms

from sandbox.coursework.record.scores import BASES
from sandbox.coursework.record.sections import sections_field
from sandbox.markets.models import Market
from sandbox.participants.models import Course
from sandbox.reports.models import Column


class ClassTermsForm(forms.Form):
    basis = forms.ChoiceField(
        label="Grade by",
        required=False,
        choices={"": "Taking part, or par in a solo lesson"}
        | {str(k): v for k, v in BASES.items()},
        help_text="A crowd changes what can be earned, so par suits a student who is alone. "
        "Score, ranks and profit scale each grade by the rest of the class.",
    )
    must_be_right = forms.BooleanField(
        label="Answers must be right",
        required=False,
        help_text="Otherwise answering earns the points, since one section tells the next.",
    )
    links_only = forms.BooleanField(
        label="Require personal links", required=False, help_text="Nobody can type another's name."
    )
    without_programs = forms.BooleanField(label="Forbid programs", required=False)

    def __init__(self, data: Any, course: Course | None) -> None:
        super().__init__(data, use_required_attribute=False)
        self._course = course
        sections = sections_field(course)
        sections.help_text = "With none ticked, it is for the sections that come."
        if len(getattr(sections, "choices", ())) > 1:
            self.fields["class_sections"] = sections

    def clean_links_only(self) -> bool:
        chosen = bool(self.cleaned_data["links_only"])
        if chosen and not (self._course and self._course.students.exists()):
            raise forms.ValidationError("This course has no roster, so nobody has a link.")
        return chosen

    def apply(self, market: Market) -> None:
        chosen = self.cleaned_data
        market.links_only, market.programs = chosen["links_only"], not chosen["without_programs"]
        market.save(update_fields=["links_only", "programs"])
        sections = chosen.get("class_sections", [])
        Column.objects.create(
            market=market,
            basis=chosen["basis"],
            sections=sections,
            must_be_right=chosen["must_be_right"],
        )
