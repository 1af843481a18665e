"""A table to export, and its cells. Text stays text, whatever it starts with."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from engine.prices import format_price


class Number(str):
    """An exact decimal, written out."""

    __slots__ = ()


Cell = str | int | None
Row = Sequence[Cell]


class Table(NamedTuple):
    title: str
    headings: Sequence[str]
    rows: Iterable[Row]


def dollars(amount: int | None) -> Number | None:
    return None if amount is None else Number(format_price(amount))


def looks_like_formula(text: str) -> bool:
    return text.startswith(("\t", "\r")) or text.lstrip().startswith(("=", "+", "-", "@"))
