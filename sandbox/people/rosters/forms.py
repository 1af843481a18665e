"""An upload or a paste, and the instructor's answers about it.

The file travels in the preview's own form, so nothing is stored until the instructor agrees.
"""

import base64
import hashlib
import re
import zlib
from typing import Any

from django import forms

from engine.code_pages import CODE_PAGES
from engine.text import TextError
from sandbox.people.rosters import limits
from sandbox.people.rosters.columns import ROLES
from sandbox.people.rosters.names import tidy
from sandbox.people.rosters.reader import Roster, read_roster

MAX_CARRIED_CHARS = 2_000_000
"""Django refuses a form whose fields come to more than 2.5 MB."""


def carry(content: bytes) -> str:
    """A file as a field's value, or nothing if it is too large for one."""
    packed = base64.b64encode(zlib.compress(content)).decode()
    return packed if len(packed) <= MAX_CARRIED_CHARS else ""


def uncarry(carried: str) -> bytes:
    try:
        return zlib.decompressobj().decompress(base64.b64decode(carried), limits.MAX_BYTES + 1)
    except (ValueError, zlib.error):
        return b""


class ImportForm(forms.Form):
    file = forms.FileField(required=False, allow_empty_file=True)
    text = forms.CharField(required=False, strip=False)
    carried = forms.CharField(required=False)
    header_row = forms.IntegerField(required=False, min_value=0)
    sheet = forms.CharField(required=False)
    encoding = forms.ChoiceField(required=False, choices=CODE_PAGES)
    firms = forms.BooleanField(required=False)
    remove_absent = forms.BooleanField(required=False)
    namesakes = forms.ChoiceField(required=False, choices={"same": "", "different": ""})
    previewed = forms.CharField(required=False)

    content = b""
    roster: Roster | None = None

    def __init__(self, *args: Any) -> None:
        super().__init__(*args)
        self.fields |= {role: forms.CharField(required=False) for role in ROLES}

    def clean(self) -> None:
        if self.errors:
            return
        said = self.cleaned_data
        self.content = self._content()
        try:
            self.roster = self._read()
        except TextError as error:
            self.add_error(None, str(error)[:1].upper() + str(error)[1:])
            if said["carried"]:  # an answer was wrong: ask again, with the file still here
                said.update(dict.fromkeys(ROLES, ""), header_row=None, encoding="", sheet="")
                self._read_again()

    def _read_again(self) -> None:
        try:
            self.roster = self._read()
        except TextError:
            self.roster = None

    def _content(self) -> bytes:
        said = self.cleaned_data
        if said["file"] and said["text"].strip():
            raise forms.ValidationError("Choose a file or paste a list, but not both.")
        if said["file"]:
            return bytes(said["file"].read(limits.MAX_BYTES + 1))
        if said["text"].strip():
            return str(said["text"]).encode(errors="replace")
        content = uncarry(said["carried"])
        if not content:
            raise forms.ValidationError("Choose a file, or paste a list of names.")
        return content

    def _read(self) -> Roster:
        said = self.cleaned_data
        return read_roster(
            self.content,
            columns={role: said[role] for role in ROLES if said[role]},
            heading_line=said["header_row"],
            encoding=said["encoding"] or None,
            sheet=said["sheet"],
        )

    def answers(self) -> dict[int, int | None]:
        """For each row that she was asked about by itself, a student's id, or None for new."""
        return {
            int(row[1]): int(said) if said != "new" else None
            for name, said in self.data.items()
            if (row := re.fullmatch(r"row-([0-9]{1,4})", name))
            and re.fullmatch(r"new|[0-9]{1,18}", said)
        }

    def carry(self) -> str:
        return carry(self.content)

    def digest(self) -> str:
        """Of the students as read, to prove that those being saved were the ones shown."""
        return hashlib.sha256(repr(self.roster and self.roster.people).encode()).hexdigest()

    def questions(self) -> list[dict[str, Any]]:
        """A menu for each thing that the reader worked out, with its own answer first."""
        assert self.roster
        table, layout = self.roster.table, self.roster.layout
        columns = {
            str(column + 1): f"{layout.label(column)}: {', '.join(values[:2])}"[:50]
            for column in range(len(layout.headings))
            if (values := layout.values(column))
        }
        menus = []
        if layout.typed and table.separator == "," and any(len(r.filled) > 1 for r in table.rows):
            sides = {"1": "Before the comma", "2": "After the comma"}
            menus = [(role, ROLES[role], "Automatic", sides) for role in ("first", "last")]
        elif not layout.typed:
            for role, label in ROLES.items():
                found = None if self.cleaned_data[role] else layout.roles.get(role)
                usual = "Automatic" if found is None else f"Automatic: {layout.label(found)}"
                menus.append((role, label, usual, columns | {"none": "None"}))
        rows = {str(r.line): f"Row {r.line}: {', '.join(r.filled)}"[:50] for r in table.rows[:10]}
        menus.append(("header_row", "Headings", "Automatic", {"0": "There are none"} | rows))
        if len(table.sheets) > 1:
            menus.append(("sheet", "Sheet", "Automatic", {name: name for name in table.sheets}))
        if table.guessed_encoding or self.cleaned_data["encoding"]:
            menus.append(("encoding", "Alphabet", "Automatic", CODE_PAGES))
        return [
            {
                "name": name,
                "label": label,
                "options": ({"": usual} | options).items(),
                "chosen": str(self.cleaned_data[name]),
            }
            for name, label, usual, options in menus
        ]


class SectionForm(forms.Form):
    section = forms.CharField(max_length=100, required=False)

    def clean_section(self) -> str:
        return tidy(self.cleaned_data["section"])
