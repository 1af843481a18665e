"""The join form, and a check that the forms for a symbol share."""

import re
import unicodedata

from django import forms

from engine.prices import format_money
from engine.validation import tick_fault
from sandbox.markets.seating import MAX_NAME_LENGTH


def clean_code(typed: str) -> str:
    """A join code as stored, whatever its case, spaces and dashes. A pasted link gives its own."""
    if link := re.search(r"/[jm]/(\w+)", typed, re.IGNORECASE):
        typed = link[1]
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", typed)).upper()


class JoinForm(forms.Form):
    use_required_attribute = False

    code = forms.CharField(
        label="Join code",
        error_messages={"required": "Type the code that your instructor is showing."},
        widget=forms.TextInput(
            {"autocomplete": "off", "autocapitalize": "characters", "spellcheck": "false"}
        ),
    )
    name = forms.CharField(
        label="Your name",
        required=False,  # a returning student needs none; seating asks anyone else
        help_text="As it is on the class list, if there is one.",
        widget=forms.TextInput({"autocomplete": "name", "maxlength": MAX_NAME_LENGTH}),
    )


def tick_problem(tick: int, close: int) -> str | None:
    """A tick above the share's price is most likely cents that were typed as dollars."""
    if fault := tick_fault(tick):
        return fault.text
    if tick > close:
        return (
            f"A tick of {format_money(tick)} is more than the previous close, "
            f"{format_money(close)}. Give it in dollars: 0.05 is five cents."
        )
    return None
