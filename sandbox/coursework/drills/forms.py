"""What an assigned drill asks."""

from typing import Any

from django import forms

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.lab.drills import MAX_COUNT, TOPICS, topics_for

PER_TOPIC = 3


class DrillForm(forms.Form):
    topics = forms.MultipleChoiceField(
        choices=TOPICS,
        widget=forms.CheckboxSelectMultiple,
        error_messages={
            "required": "Choose at least one topic.",
            "invalid_choice": f"There is no such topic. Choose from: {', '.join(TOPICS)}.",
        },
    )
    per_topic = forms.IntegerField(
        label="Questions on each topic", min_value=1, max_value=MAX_COUNT, initial=PER_TOPIC
    )
    rulebook = forms.ChoiceField(
        choices={name: book.title for name, book in RULEBOOKS.items()},
        initial=DEFAULT_RULEBOOK.name,
    )

    def clean(self) -> dict[str, Any]:
        drill = self.cleaned_data
        if self.errors:
            return drill
        drill["topics"] = topics = [name for name in TOPICS if name in drill["topics"]]
        if (count := len(topics) * drill["per_topic"]) > MAX_COUNT:
            problem = f"That makes {count} questions. A drill has {MAX_COUNT} at most."
            self.add_error("per_topic", problem)
        if missing := [name for name in topics if name not in topics_for(drill["rulebook"])]:
            problem = f"{drill['rulebook']} has no questions on {missing[0]}. Leave that topic out."
            self.add_error("topics", problem)
        return drill
