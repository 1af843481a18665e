"""Money, prices and times as the reports show them. Amounts come in units of $0.0001."""

from urllib.parse import urlencode

from django import template

from engine.day import format_time
from engine.prices import format_money, nearest_cent
from engine.rulebooks import RULEBOOKS
from sandbox.reports.summary.people import short_id
from sandbox.reports.summary.summary import Standings

NOTHING = "–"

register = template.Library()
register.filter("clock", format_time)
register.filter("as_query", urlencode)
register.filter(short_id)


@register.filter
def price(amount: int | None) -> str:
    return NOTHING if amount is None else format_money(amount, symbol="")


@register.filter
def money(amount: int | None) -> str:
    return NOTHING if amount is None else format_money(amount)


@register.filter
def signed_money(amount: int) -> str:
    return "+" * (amount > 0) + money(amount)


@register.filter
def to_the_cent(amount: int) -> int:
    return nearest_cent(amount)


@register.filter
def number(count: int | None) -> str:
    return NOTHING if count is None else f"{count:,}".replace("-", "−")


@register.filter
def rulebook_title(name: str) -> str:
    return RULEBOOKS[name].title


@register.simple_tag
def when(summary: Standings, day: int, time: int) -> str:
    """The time, after the round or the day if there were several."""
    names, clock = summary.day_names, format_time(time)
    return f"{names.get(day, f'Day {day}')}, {clock}" if max(day, len(names)) > 1 else clock


@register.filter
def tone(amount: int) -> str:
    """The class that colours a gain or a loss."""
    return "buy" if amount > 0 else "sell" if amount < 0 else ""
