"""Prices as whole numbers of $0.0001: their ticks, and how people write them."""

import re
from fractions import Fraction
from functools import lru_cache

DOLLAR = 10_000
CENT = 100
RPI_TICK = 10
MIN_PRICE = 1
MAX_PRICE = 1_000_000 * DOLLAR
MAX_QTY = 10_000_000

UNFIT = -1
"""Stands for a readable number that no price or quantity can hold, so that the rules refuse it."""

LARGEST_READ = 10**15
"""From here up, a number is read as UNFIT."""

_NUMBER = re.compile(r"[+-]?(([1-9]\d{0,2}(,\d{3})+|\d+)(\.\d*)?|\.\d+)", re.ASCII)
_IN_CENTS = re.compile(r"\d{1,7}\.\d\d", re.ASCII)
_MAX_DIGITS = 400


def if_fit(number: int | None) -> int | None:
    """For a report, in which UNFIT would pass for what was sent."""
    return None if number == UNFIT else number


def tick_size(price: int, wide: int = 0) -> int:
    """`wide`, here and below, is a symbol's wider tick, or 0 for the usual ticks."""
    return wide or (CENT if price >= DOLLAR else 1)


def is_price(price: int, tick_from_a_dollar: int = CENT, wide: int = 0) -> bool:
    """Whether an order may name this price."""
    if wide:
        return 0 < price <= MAX_PRICE and not price % wide
    return 0 < price <= MAX_PRICE and (price < DOLLAR or not price % tick_from_a_dollar)


def floor_tick(price: int | Fraction, wide: int = 0) -> int:
    tick = tick_size(int(price), wide)
    return price // tick * tick


def ceil_tick(price: int | Fraction, wide: int = 0) -> int:
    tick = tick_size(int(price), wide)
    return -(-price // tick) * tick


def nearest_tick(price: int | Fraction, wide: int = 0) -> int:
    """The nearest whole tick; a half goes up."""
    tick = tick_size(int(price), wide)
    return (2 * price + tick) // (2 * tick) * tick


def nearest_price(price: int | Fraction, wide: int = 0) -> int:
    """The nearest whole tick that is above zero."""
    return max(wide or MIN_PRICE, nearest_tick(price, wide))


def tick_above(price: int, wide: int = 0) -> int:
    return ceil_tick(price + 1, wide)


def tick_below(price: int, wide: int = 0) -> int:
    return floor_tick(price - 1, wide)


@lru_cache(maxsize=4096)
def format_price(price: int) -> str:
    """Dollars with two decimals, or up to four where needed. Cash amounts may be negative."""
    dollars, rest = divmod(abs(price), DOLLAR)
    decimals = f"{rest:04d}".rstrip("0").ljust(2, "0")
    return f"{'-' if price < 0 else ''}{dollars}.{decimals}"


def format_money(amount: int, symbol: str = "$") -> str:
    """For people to read: `$1,022.50`, with a true minus sign for a loss."""
    dollars, decimals = format_price(abs(amount)).split(".")
    return f"{'−' * (amount < 0)}{symbol}{int(dollars):,}.{decimals}"


def nearest_cent(amount: int) -> int:
    """A half goes away from zero, so that a gain and its loss agree."""
    return (1 if amount > 0 else -1) * ((abs(amount) + CENT // 2) // CENT * CENT)


def parse_number(text: str) -> Fraction:
    """Read `1,000` or `22.5` exactly. A comma may only separate thousands."""
    text = text.strip()
    if len(text) > _MAX_DIGITS or not _NUMBER.fullmatch(text):
        hint = " Use a point for decimals, and commas only for thousands." if "," in text else ""
        raise ValueError(f"'{text[:40]}' is not a number.{hint}")
    return Fraction(text.replace(",", ""))


def parse_price(text: str) -> int:
    """Read `22.5`, `$22.50` or `@ $1,022.50`. One finer than $0.0001 gives UNFIT."""
    if _IN_CENTS.fullmatch(text):
        return int(text.replace(".", "")) * CENT
    bare = text.strip().removeprefix("@").lstrip()
    sign = "-" if bare.startswith("-$") else ""
    return _whole(parse_number(sign + bare.removeprefix(sign + "$").lstrip()) * DOLLAR)


def parse_quantity(text: str) -> int:
    """Read `500` or `1,000`. A fraction of a share gives UNFIT."""
    return _whole(parse_number(text))


def _whole(number: Fraction) -> int:
    return int(number) if number.denominator == 1 and abs(number) < LARGEST_READ else UNFIT
