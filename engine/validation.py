"""The checks on a new or replaced order. Each fault says what is wrong and a way out."""

from functools import cache, lru_cache

from msgspec import Struct
from msgspec.structs import replace

from engine.commands import NewOrder
from engine.day import CLOSED, CONTINUOUS, Phase
from engine.identity import IDENTIFIER_FIELDS, Level
from engine.orders import MODIFIER_SPELLINGS, PLAIN, Modifier, Order, Side, Terms
from engine.prices import (
    CENT,
    MAX_PRICE,
    MAX_QTY,
    MIN_PRICE,
    RPI_TICK,
    format_price,
    is_price,
    tick_size,
)
from engine.rulebooks import Rulebook, Trait


class Fault(Struct, frozen=True, gc=False):
    reason: str
    text: str


class Marks(Struct, frozen=True, gc=False):
    """The modifier and level that an order goes on with."""

    stp: Modifier | None = None
    level: Level | None = None
    badly_marked: bool = False
    field: str = ""
    """Where an `Identity` keeps its identifier at that level."""


Offers = dict[str, dict[str | None, Marks]]
"""The marks for a modifier's letter and then a level's name, with None for the default level."""

_BADLY_MARKED = Marks(badly_marked=True)

BAD_QUANTITY = Fault("bad-quantity", f"Give a whole number of shares from 1 to {MAX_QTY:,}.")

TRAIT_NAMES: dict[Trait, str] = {
    "market": "market orders",
    "stop": "stop orders",
    "gtc": "GTC orders",
    "minimum": "minimum-size and fill-or-kill orders",
    "floor": "floor-broker orders",
    "dmm": "DMM orders",
    "hidden": "orders that display nothing",
}


def order_fault(order: NewOrder, phase: Phase, wide: int = 0) -> Fault | None:
    """The first of `bad-quantity`, `bad-price`, `bad-terms` and `wrong-phase` that applies."""
    if not 0 < order.qty <= MAX_QTY:
        return BAD_QUANTITY
    terms, price = order.terms, order.price
    plain = terms is PLAIN and phase is CONTINUOUS
    if plain and price is not None and 0 < price <= MAX_PRICE and not price % (wide or CENT):
        return None
    if fault := prices_fault(price, terms, wide):
        return fault
    if terms is not PLAIN:
        if terms.min is not None and not 0 < terms.min <= order.qty:
            return Fault("bad-terms", "A minimum size runs from 1 to the order's quantity.")
        if text := _clash(terms, order.side, order.price is None):
            return Fault("bad-terms", text)
    return _phase_fault(terms, phase)


def prices_fault(limit: int | None, terms: Terms, wide: int = 0) -> Fault | None:
    """`wide` is the symbol's wider tick, which does not hold for an RPI order's limit."""
    if limit is not None and (
        fault := price_fault(limit, RPI_TICK) if terms.rpi else price_fault(limit, wide=wide)
    ):
        return fault
    if terms.stop is not None and (fault := price_fault(terms.stop, name="stop price", wide=wide)):
        return fault
    if terms.offset is not None:
        tick = tick_size(limit or 0, wide)
        if not 0 <= terms.offset <= MAX_PRICE or terms.offset % tick:
            return Fault("bad-price", f"An offset is 0, or whole ticks of {format_price(tick)}.")
    return None


def price_fault(price: int, tick: int = CENT, name: str = "price", wide: int = 0) -> Fault | None:
    if is_price(price, tick, wide):
        return None
    if not 0 < price <= MAX_PRICE:
        steps = f"in steps of {format_price(wide)}" if wide else "with at most four decimals"
        lowest = format_price(wide or MIN_PRICE)
        return Fault("bad-price", f"Give a {name} from {lowest} to 1,000,000, {steps}.")
    if wide:
        tick, step = wide, f"a multiple of the tick, {format_price(wide)}"
    else:
        step = "a whole cent" if tick == CENT else "a whole tenth of a cent"
    below = price // tick * tick
    nearest = (format_price(each) for each in (below, below + tick) if 0 < each <= MAX_PRICE)
    return Fault("bad-price", f"{format_price(price)} is not {step}. Try {' or '.join(nearest)}.")


def tick_fault(tick: int) -> Fault | None:
    """Whether a symbol can have this wider tick."""
    if is_price(tick, wide=CENT):
        return None
    return Fault("bad-price", "A tick is a whole number of cents. Give one such as 0.05.")


@lru_cache(maxsize=1024)
def _clash(terms: Terms, side: Side, market: bool) -> str | None:
    """The first impossible combination among an order's terms."""
    lasts = terms.lifetime in ("day", "gtc")
    show, stop, peg = terms.show is not None, terms.stop is not None, terms.peg is not None
    labels_only = Terms(day=terms.day, agency=terms.agency, floor=terms.floor, dmm=terms.dmm)
    day_or_gtc = "must be day or GTC. Change its time in force."
    clashes = (
        (
            terms.day + terms.gtc + terms.immediate + terms.opg + terms.cls > 1,
            "An order has one time in force, and a minimum size, fill-or-kill and retail all "
            "mean IOC. Choose one.",
        ),
        (market and show, "A market order never rests, so it has no display size. Give a price."),
        (
            market and terms.post,
            "A market order always takes, so it cannot be post-only. Give a price.",
        ),
        (market and peg, "A pegged order needs a limit. Give a price."),
        (
            market and terms.gtc and not stop,
            "A market order cannot be GTC without a stop price. "
            "Make it a day order, or give a price.",
        ),
        (
            (terms.show or 0) < 0,
            "A display size is a whole number of shares, or 0 to hide them all.",
        ),
        (show and not lasts, f"A reserve or hidden order {day_or_gtc}"),
        (terms.post and not lasts, f"A post-only order {day_or_gtc}"),
        (terms.post and stop, "A stop order cannot be post-only. Drop one of the two."),
        (stop and not lasts, f"A stop order {day_or_gtc}"),
        (peg and not lasts, f"A pegged order {day_or_gtc}"),
        (peg and stop, "A pegged order cannot have a stop price. Drop one of the two."),
        (peg and terms.post, "A pegged order cannot be post-only. Drop one of the two."),
        (peg and terms.tick, "A pegged order cannot be tick-sensitive. Drop one of the two."),
        (
            peg and bool(terms.show),
            "A pegged order cannot have a reserve. Show all of it, or none.",
        ),
        (
            terms.offset is not None and terms.peg not in ("primary", "market"),
            "An offset needs a primary or market peg. Choose one, or drop the offset.",
        ),
        (
            terms.tick and side not in ("buy", "sell"),
            "A short sale cannot be tick-sensitive. Use sell plus for shares that you own.",
        ),
        (
            terms.rpi and (market or replace(terms, rpi=False) != labels_only),
            "An RPI order is a day limit order. Give a price, and drop its other terms.",
        ),
    )
    return next((text for clashing, text in clashes if clashing), None)


def _phase_fault(terms: Terms, phase: Phase) -> Fault | None:
    if phase is CONTINUOUS:
        if not terms.opg:
            return None
        text = "An at-the-open order needs the pre-open or a halt. Send a day order instead."
    elif phase is CLOSED:
        text = "The market is closed. Wait for the next day."
    elif terms.immediate:
        text = "An IOC order needs continuous trading. Send a day order, or wait for the auction."
    else:
        return None
    return Fault("wrong-phase", text)


@cache
def offered_marks(rulebook: Rulebook) -> Offers:
    """Every modifier and level that a sender may name under a rulebook."""
    levels = {None: rulebook.levels[0]} | {level.value: level for level in rulebook.levels}
    return {
        letter: {
            word: Marks(modifier, level, field=IDENTIFIER_FIELDS[level])
            for word, level in levels.items()
        }
        for letter, modifier in MODIFIER_SPELLINGS.items()
        if rulebook.letter(modifier)
    }


def judge_marks(rulebook: Rulebook, offers: Offers, order: Order, stp: str) -> Marks | Fault:
    """Whether an order may carry a modifier. The modifier and level are looked at first."""
    if stp not in offers:
        letters = ", ".join(rulebook.letters)
        text = f"That modifier is not offered under {rulebook.name}. Choose from {letters}."
    elif (marks := offers[stp].get(order.asked_level)) is None:
        levels = ", ".join(rulebook.levels)
        text = f"That level is not offered under {rulebook.name}. Choose from {levels}."
    elif not getattr(order.owner, marks.field):
        text = f"This trader has no identifier at the {marks.level} level. Choose another level."
    elif trait := rulebook.refuses_stp_on and rulebook.refused_trait(
        order.terms, market=order.limit is None
    ):
        return Fault(
            "stp-not-allowed",
            f"Under {rulebook.name}, {TRAIT_NAMES[trait]} cannot carry STP. "
            "Drop the modifier, or send a plain limit order.",
        )
    else:
        return marks
    return _BADLY_MARKED if rulebook.ignores_bad_marks else Fault("stp-not-allowed", text)
