"""Form fields that read numbers as people type them, and as the ticket reads them."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any, TypeVar

from django import forms

from engine.prices import parse_number, parse_price, parse_quantity
from engine.validation import price_fault

Number = TypeVar("Number")


def _parsed(parse: Callable[[str], Number], text: str) -> Number:
    try:
        return parse(text)
    except ValueError as error:
        raise forms.ValidationError(str(error)) from error


class PriceField(forms.CharField):
    """Reads what the ticket reads, as a whole number of $0.0001."""

    widget = forms.TextInput({"inputmode": "decimal"})

    def clean(self, value: Any) -> int | None:
        if not (text := super().clean(value)):
            return None
        price = _parsed(parse_price, text)
        if fault := price_fault(price):
            raise forms.ValidationError(fault.text)
        return price


class WholeField(forms.CharField):
    """Reads `100000`, `100,000` or `$100,000`."""

    widget = forms.TextInput({"inputmode": "numeric"})

    def __init__(self, low: int, high: int, **options: Any) -> None:
        super().__init__(**options)
        self.low, self.high = low, high

    def prepare_value(self, value: Any) -> Any:
        return f"{value:,}" if isinstance(value, int) else value

    def clean(self, value: Any) -> int | None:
        if not (text := super().clean(value)):
            return None
        number = _parsed(parse_quantity, text.removeprefix("$"))
        if not self.low <= number <= self.high:
            raise forms.ValidationError(f"Type a whole number from {self.low} to {self.high:,}.")
        return number


class PercentField(forms.CharField):
    """Reads `5`, `+5%` or `-2.5`. Empty is 0."""

    def clean(self, value: Any) -> Decimal:
        text = super().clean(value).replace("\N{MINUS SIGN}", "-").removesuffix("%")
        number = _parsed(parse_number, text or "0")
        return Decimal(number.numerator) / number.denominator
