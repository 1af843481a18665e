"""Money, prices and times as the reports show them. Amounts come in units of $0.0001."""

from urllib.parse import urlencode

from django import template

from engine.day import format_time
from engine.prices import CENT, format_price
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
    if amount is None:
        return NOTHING
    dollars, _, decimals = format_price(abs(amount)).partition(".")
    return f"{'−' * (amount < 0)}{int(dollars):,}.{decimals}"


@register.filter
def money(amount: int | None) -> str:
    return NOTHING if amount is None else f"{'−' * (amount < 0)}${price(abs(amount))}"


@register.filter
def signed_money(amount: int) -> str:
    return "+" * (amount > 0) + money(amount)


@register.filter
def to_the_cent(amount: int) -> int:
    return (1 if amount > 0 else -1) * ((abs(amount) + CENT // 2) // CENT * CENT)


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
