"""The `>` lines: how each fact is written, and how one typed by a person is compared with it."""

from collections.abc import Callable

from msgspec import Struct

from engine import events as e
from engine.day import BookSide
from engine.prices import UNFIT, format_price, parse_price, parse_quantity
from engine.scenario.words import DAY_COMMANDS, join_prices


class BookRow(Struct, frozen=True):
    """A resting order, as `book` lists it."""

    side: BookSide
    id: str
    qty: int
    price: int
    hidden: bool


class EmptyBook(Struct, frozen=True):
    pass


class Imbalance(Struct, frozen=True):
    """What the next auction would do. The price is None if nothing pairs."""

    price: int | None = None
    paired_qty: int = 0
    surplus_qty: int = 0
    """Positive for buyers, negative for sellers."""


Fact = e.Event | BookRow | EmptyBook | Imbalance


def outcome_line(fact: Fact) -> str | None:
    """A fact's line, without the `>`. None for one that prints nothing."""
    match fact:
        case e.Trade():
            return f"trade {fact.buy_id} {fact.sell_id} {fact.qty} {format_price(fact.price)}"
        case e.Cancelled():
            return f"cancelled {fact.id} {fact.qty} {fact.reason}"
        case e.Reduced():
            return f"reduced {fact.id} {fact.qty} stp"
        case e.Rejected():
            return f"rejected {fact.id} {fact.reason}"
        case e.Repriced():
            return f"repriced {fact.id} {format_price(fact.price)}"
        case e.Parked():
            return f"parked {fact.id}"
        case e.Elected():
            return f"elected {fact.id}"
        case e.Routed():
            return f"routed {fact.id} {fact.qty} {format_price(fact.price)}"
        case e.FilledAway():
            return f"filled-away {fact.id} {fact.qty} {format_price(fact.price)}"
        case e.Returned():
            return f"returned {fact.id} {fact.qty}"
        case e.Auction():
            return f"auction {fact.kind} {format_price(fact.price)} {fact.qty}"
        case e.PriceTestChanged(on=True, by_hand=False):
            return "ssr on"
        case e.BandsChanged(by_hand=False):
            return f"bands {format_price(fact.low)} {format_price(fact.high)}"
        case e.Paused():
            return "paused"
        case e.Extended():
            return "extended"
        case BookRow():
            hidden = " hidden" if fact.hidden else ""
            return f"{fact.side} {fact.id} {fact.qty} {format_price(fact.price)}{hidden}"
        case EmptyBook():
            return "empty"
        case Imbalance(price=int(price), surplus_qty=surplus):
            left = f"{'buy' if surplus > 0 else 'sell'} {abs(surplus)}" if surplus else "even"
            return f"indicative {format_price(price)} {fact.paired_qty} {left}"
        case Imbalance():
            return "indicative none"
    return None


_SHAPES = {  # after the first word: i an id, q a quantity, p a price, w any other word
    "trade": "iiqp",
    "cancelled": "iq",
    "reduced": "iq",
    "rejected": "i",
    "repriced": "ip",
    "parked": "i",
    "elected": "i",
    "routed": "iqp",
    "filled-away": "iqp",
    "returned": "iq",
    "auction": "wpq",
    "bands": "pp",
    "bid": "iqp",
    "ask": "iqp",
    "indicative": "pqwq",
}


def same_outcome(typed: str, actual: str) -> bool:
    """Whether a typed outcome, such as `> TRADE b1 s1 1,000 @ $22.5`, says what `actual` says."""
    name, *args = typed.strip().removeprefix(">").split() or [""]
    shape = _SHAPES.get(name.lower(), "")
    ids = shape.count("i")
    rest = join_prices(args[ids:])
    kinds = shape[ids:].ljust(len(rest), "w")
    tidy = [_tidy(word, kind) for word, kind in zip(rest, kinds, strict=False)]
    if name.lower() == "rejected" and tidy == ["wrong-phase"] and args[0].lower() in DAY_COMMANDS:
        return actual in (f"rejected {word} wrong-phase" for word in (args[0], args[0].lower()))
    return " ".join([name.lower(), *args[:ids], *tidy]) == actual


_NUMBERS: dict[str, tuple[Callable[[str], int], Callable[[int], str]]] = {
    "q": (parse_quantity, str),
    "p": (parse_price, format_price),
}


def _tidy(word: str, kind: str) -> str:
    if kind in _NUMBERS:
        read, write = _NUMBERS[kind]
        try:
            if (number := read(word)) != UNFIT:
                return write(number)
        except ValueError:
            pass  # not a number, so it is compared as a word
    return word.lower()
