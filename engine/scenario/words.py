"""Reads the words of one command or set-up line. A ValueError says what is wrong with them."""

import re
from collections.abc import Callable, Collection, Sequence
from decimal import Decimal
from difflib import get_close_matches
from typing import Any, Literal, get_args

from msgspec import UNSET

from engine import commands as c
from engine.day import Listing
from engine.identity import Identity
from engine.orders import PLAIN, Peg, Side, Terms
from engine.prices import MAX_PRICE, UNFIT, parse_number, parse_price, parse_quantity
from engine.rulebooks import RULEBOOKS, Rulebook
from engine.validation import tick_fault

Query = Literal["book", "imbalance"]
"""A line that looks at the market and changes nothing."""

SIDES: dict[str, Side] = {side: side for side in get_args(Side)}
FLAGS = tuple(
    name
    for name in Terms.__struct_fields__
    if getattr(PLAIN, name) is False and name != "retail_only"  # which is written retail=only
)
IDENTIFIERS = ("mpid", "firm", "sub", "client", "session", "party")
ORDER_FORM = "ID TRADER SIDE QTY PRICE|market [TERM...]"
DAY_COMMANDS: dict[str, c.Command] = {
    "open": c.Open(),
    "halt": c.Halt(),
    "resume": c.Resume(),
    "freeze": c.Freeze(),
    "close": c.Close(),
    "next-day": c.NextDay(),
}
_BARE: dict[str, c.Command | Query] = {**DAY_COMMANDS, "book": "book", "imbalance": "imbalance"}
FORMS = {
    "case": "case TITLE",
    "rulebook": "rulebook NAME",
    "symbol": "symbol NAME [close=P] [collar=PERCENT] [luld=1|2] [pricetest=off] "
    "[protect=PERCENT] [tick=P]",
    "trader": "trader NAME [mpid=] [firm=] [sub=] [client=] [session=] [party=]",
    "owns": "owns FIRM FIRM PERCENT",
    "cancel": "cancel ID [forced]",
    "replace": "replace ID [qty=N] [price=P] [stp=X|none] [level=L]",
    "away": "away BID ASK",
    "return": "return ID N",
    "bands": "bands LOW HIGH",
    "ssr": "ssr on|off",
    "still": "still on|off",
    "tick": "tick P|usual",
    "wait": "wait SECONDS",
} | {word: word for word in _BARE}
"""Each keyword, and how its line is written."""

_Readers = dict[str, Callable[[str], Any]]


def keyword(words: Sequence[str]) -> str | None:
    """The line's keyword, or None for a new order, whose id may be any word but `case`."""
    first = words[0].lower()
    has_side = len(words) > 2 and words[2].lower() in SIDES
    if first == "case" or (first == "owns" and len(words) == 4):
        return first
    return first if first in FORMS and not has_side else None


def join_prices(words: Sequence[str]) -> list[str]:
    """Make one word of `@ $ 22.00`, and two of `100@22.00`."""
    text = re.sub(r"(?<=\d)@(?=[\s$\d.])", " @", " ".join(words))
    return re.sub(r"(?<![^\s=@])([@$]) ", r"\1", text).split()


def read_order(words: Sequence[str], identity_of: Callable[[str], Identity]) -> c.NewOrder:
    rest = join_prices(words[3:])
    if len(words) < 3 or words[2].lower() not in SIDES:
        raise ValueError(_not_an_order(words))
    if len(rest) < 2:
        raise ValueError(f"This order needs a quantity and a price. Write: {ORDER_FORM}")
    qty = parse_quantity(rest[0])
    price = None if rest[1].lower().removeprefix("@") == "market" else parse_price(rest[1])
    readers: _Readers = {
        "min": parse_quantity,
        "show": parse_quantity,
        "stop": parse_price,
        "offset": parse_price,
        "peg": lambda word: choose(word, get_args(Peg), "a kind of peg"),
        "retail": lambda word: choose(word, ("only",), "a kind of retail order"),
        "stp": str.upper,
        "level": str.lower,
    }
    terms = _options(rest[2:], readers, "a term of an order", FLAGS)
    if terms.get("retail") == "only":
        terms |= {"retail": True, "retail_only": True}
    stp, level = terms.pop("stp", None), terms.pop("level", None)
    owner, side = identity_of(words[1]), SIDES[words[2].lower()]
    return c.NewOrder(
        words[0], owner, side, qty, price, Terms(**terms) if terms else PLAIN, stp, level
    )


def read_command(name: str, args: Sequence[str]) -> c.Command | Query:
    """Any command but a new order."""
    match name, join_prices(args) if name in ("away", "bands", "tick") else args:
        case _, [] if name in _BARE:
            return _BARE[name]
        case "cancel", [order_id]:
            return c.Cancel(order_id)
        case "cancel", [order_id, how] if how.lower() == "forced":
            return c.Cancel(order_id, forced=True)
        case "replace", [order_id, *rest]:
            readers: _Readers = {"qty": parse_quantity, "price": parse_price, "stp": str.upper}
            readers["level"] = str.lower
            new = _options(join_prices(rest), readers, "something that a replace can change")
            stp = new.get("stp", UNSET)
            stp = None if stp == "NONE" else stp
            return c.Replace(order_id, new.get("qty"), new.get("price"), stp, new.get("level"))
        case "away", [bid, ask]:
            return c.SetAway(*(None if side == "-" else parse_price(side) for side in (bid, ask)))
        case "return", [order_id, filled]:
            return c.Return(order_id, parse_quantity(filled))
        case "bands", [low, high]:
            return c.SetBands(parse_price(low), parse_price(high))
        case "ssr", [state]:
            return c.SetPriceTest(_switch(state))
        case "still", [state]:
            return c.SetStill(_switch(state))
        case "tick", [tick]:
            return c.SetTick(0 if tick.lower() == "usual" else parse_price(tick) or UNFIT)
        case "wait", [seconds]:
            return c.Wait(parse_quantity(seconds))
    raise _misshapen(name)


def read_rulebook(args: Sequence[str]) -> Rulebook:
    if len(args) != 1:
        raise _misshapen("rulebook")
    return RULEBOOKS[choose(args[0], RULEBOOKS, "a rulebook")]


def read_symbol(args: Sequence[str]) -> Listing:
    readers: _Readers = {
        "close": _previous_close,
        "collar": _percent,
        "luld": lambda word: int(choose(word, ("1", "2"), "an LULD tier")),
        "pricetest": _switch,
        "protect": _percent,
        "tick": _tick,
    }
    name = _name("symbol", args)
    given = _options(join_prices(args[1:]), readers, "a setting of a symbol")
    return Listing(
        symbol=name.upper(),
        close=given.get("close", Listing().close),
        collar_percent=given.get("collar"),
        luld_tier=given.get("luld"),
        price_test=given.get("pricetest", True),
        protect_percent=given.get("protect"),
        tick=given.get("tick", 0),
    )


def read_trader(args: Sequence[str]) -> tuple[str, dict[str, str]]:
    """The name, and the identifiers that the line gives. `sub=` with nothing after it is blank."""
    name = _name("trader", args)
    filled = [word for word in args[1:] if word.lower() not in {f"{x}=" for x in IDENTIFIERS}]
    return name, _options(filled, dict.fromkeys(IDENTIFIERS, str), "an identifier of a trader")


def read_owns(args: Sequence[str]) -> tuple[str, str, Decimal]:
    if len(args) != 3:
        raise _misshapen("owns")
    return args[0], args[1], _percent(args[2])


def choose(word: str, choices: Collection[str], what: str) -> str:
    if word.lower() not in choices:
        raise ValueError(f"{_quoted(word)} is not {what}. {_advice(word, choices)}")
    return word.lower()


def _options(
    words: Sequence[str], readers: _Readers, what: str, flags: Collection[str] = ()
) -> dict[str, Any]:
    """Read `flag` and `name=value` words."""
    found: dict[str, Any] = {}
    for word in words:
        name, equals, text = word.partition("=")
        name = name.lower()
        if name in flags and not equals:
            found.setdefault(name, True)
        elif name in flags and name not in readers:
            raise ValueError(f"'{name}' takes no value. Write it alone.")
        elif name not in readers:
            choices = [*flags, *(f"{known}=" for known in readers)]
            raise ValueError(f"{_quoted(word)} is not {what}. {_advice(name, choices)}")
        elif not text:
            raise ValueError(f"'{name}' needs a value. Write {name}=VALUE, with no spaces.")
        elif found.setdefault(name, value := readers[name](text)) != value:
            raise ValueError(f"'{name}' is given twice, with different values. Keep one.")
    return found


def _name(kind: str, args: Sequence[str]) -> str:
    if not args or "=" in args[0]:
        raise _misshapen(kind)
    return args[0]


def _switch(word: str) -> bool:
    return choose(word, ("on", "off"), "a setting") == "on"


def _percent(word: str) -> Decimal:
    number = word.removesuffix("%")
    if not 0 <= parse_number(number) <= 100:
        raise ValueError(f"{_quoted(word)} is not a percentage. Use a number from 0 to 100.")
    return Decimal(number.replace(",", ""))


def _previous_close(word: str) -> int:
    price = parse_price(word)
    if not 0 < price <= MAX_PRICE:
        raise ValueError(
            f"{_quoted(word)} cannot be a previous close. "
            "Use a price from 0.0001 to 1,000,000, with at most four decimals."
        )
    return price


def _tick(word: str) -> int:
    if fault := tick_fault(tick := parse_price(word)):
        raise ValueError(f"{_quoted(word)} cannot be a tick. {fault.text}")
    return tick


def _not_an_order(words: Sequence[str]) -> str:
    near = get_close_matches(words[0].lower(), FORMS, n=1, cutoff=0.7)
    if near:
        return f"{_quoted(words[0])} is not a command. Did you mean: {FORMS[near[0]]}"
    if len(words) >= 5 and words[1].lower() not in SIDES:
        return f"{_quoted(words[2])} is not a side. {_advice(words[2], SIDES)}"
    return f"{_quoted(' '.join(words))} is not a command. An order is written: {ORDER_FORM}"


def _misshapen(name: str) -> ValueError:
    if FORMS[name] == name:
        return ValueError(f"'{name}' stands alone on its line. An order is written: {ORDER_FORM}")
    return ValueError(f"This line has too few or too many words. Write: {FORMS[name]}")


def _advice(word: str, choices: Collection[str]) -> str:
    near = get_close_matches(word.lower(), choices, n=1)
    guess = f"Did you mean '{near[0]}'? " if near and len(choices) > 4 else ""
    return f"{guess}Use one of: {', '.join(choices)}."


def _quoted(text: str) -> str:
    return repr(text if len(text) <= 40 else f"{text[:40]}...")
