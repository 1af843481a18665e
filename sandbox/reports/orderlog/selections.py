"""Whose records a log holds, as chosen on the page or the command line."""

from collections.abc import Mapping
from typing import Any

from django import forms
from msgspec import Struct

from sandbox.markets.cast import cast_of
from sandbox.markets.models import Market
from sandbox.reports.orderlog.layout import Record

_NAMES = {"firm": "entering firm", "clearing_firm": "clearing firm", "badge": "badge"}


class Selection(Struct, frozen=True):
    """With nothing chosen, it is the whole market."""

    firm: str = ""
    clearing_firm: str = ""
    badge: str = ""
    agency: bool = False

    def holds(self, record: Record) -> bool:
        return (
            self.firm in ("", record["firm"])
            and self.clearing_firm in ("", record["clearing_firm"])
            and self.badge in ("", record["badge"])
            and (not self.agency or record.get("capacity") == "A")
        )

    def title(self) -> str:
        parts = [f"{name} {value}" for key, name in _NAMES.items() if (value := getattr(self, key))]
        return ", ".join(parts + ["agency orders"] * self.agency) or "all firms"


def choices(market: Market) -> dict[str, dict[str, str]]:
    """For each kind of selection, its values and their labels."""
    cast = cast_of(market)
    firms = cast.firms
    badges = sorted((seat.badge, seat.name) for seat in cast.seats.values() if seat.badge)
    return {
        "firm": {firm.etp_id: f"{firm.name} ({firm.etp_id})" for firm in firms},
        "clearing_firm": {code: code for code in sorted({f.clearing_firm for f in firms} - {""})},
        "badge": {badge: f"{badge} ({name})" for badge, name in badges},
    }


class SelectionForm(forms.Form):
    firm = forms.CharField(required=False)
    clearing_firm = forms.CharField(required=False)
    badge = forms.CharField(required=False)
    agency = forms.BooleanField(required=False)
    print_image = forms.BooleanField(required=False)

    def __init__(self, market: Market, data: Mapping[str, Any] | None) -> None:
        super().__init__(data)
        self.choices = choices(market)

    def clean(self) -> None:
        for key, name in _NAMES.items():
            value = self.cleaned_data[key] = self.cleaned_data.get(key, "").upper()
            known = list(self.choices[key])
            if value and value not in known:
                listed = ", ".join(known[:20]) + (", ..." if known[20:] else "")
                advice = f"Choose from {listed}." if known else "Set one under Firms and traders."
                self.add_error(None, f"This market has no {name} {value[:20]}. {advice}")

    def selection(self) -> Selection:
        return Selection(*(self.cleaned_data[name] for name in Selection.__struct_fields__))

    def problems(self) -> str:
        return " ".join(str(text) for texts in self.errors.values() for text in texts)
