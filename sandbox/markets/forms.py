"""The join form."""

import re
import unicodedata

from django import forms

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
