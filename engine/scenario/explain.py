"""Says in two or three sentences why something happened, from its recorded facts alone.

`play --explain` and the live "Why?" button both call `explain`, so their words are the same.
"""

from collections.abc import Sequence
from typing import assert_never

from engine import events as e
from engine.orders import Parking
from engine.rulebooks import Rulebook
from engine.scenario import explain_stp
from engine.scenario.citations import PRACTICE, citation, refusal, stated_or_ruled
from engine.scenario.explain_stp import dollars
from engine.scenario.outcomes import BookRow, EmptyBook, Fact, Imbalance

_LULD = "This is a simplified form of the US Limit Up-Limit Down plan."
_RULE_201 = "This is a simplified form of SEC Rule 201."
_FREEZE = "This is a simplified form of NYSE Arca's freeze before the close."
_PROTECTION = "This is modelled on Nasdaq's limit order protection."
_TRADING_COLLAR = "This is modelled on the trading collar of NYSE National Rule 7.31(a)(1)(B)."
_NEW_TICK = "That is our ruling: the exchange does not choose another price for a trader."
_AUCTIONS = {"open": "opening", "reopen": "re-opening", "close": "closing"}
_CANCELS: dict[e.CancelReason, str] = {
    "user": "you cancelled it, or replaced it with a total no larger than what had already filled",
    "stp": "it met an own order",
    "ioc": "it was immediate-or-cancel, and nothing more could trade with it at once",
    "minimum": "it could not trade its minimum size at once, so it traded nothing",
    "would-take": "it was post-only, and would have traded with a resting order",
    "no-liquidity": "it was a market order with nothing left to trade with, and those never rest",
    "away": "its price reached the away market's quote, and its terms forbid routing it there",
    "unfilled": "the auction did not fill it, and market and on-open orders do not outlast one",
    "collar": "it was still priced through the collar that held the opening price",
    "expired": "the market closed, and only GTC orders outlast the close",
    "off-tick": "the tick changed, and a price that it named is not a multiple of the new tick",
}
_ENGINE_REFUSALS = frozenset(
    (
        "duplicate-id",
        "bad-quantity",
        "bad-price",
        "bad-terms",
        "wrong-phase",
        "unknown-order",
        "routed",
    )
)
_MOVES = {
    "peg": "it is pegged, and follows the quote",
    "short-sale": "a short sale is held above the bid for as long as the price test is on",
    "tick": "it is tick-sensitive, so the prices at which it may trade follow the last sale",
    "band": "an order is held within the LULD bands only while they are in force, and follows them",
    "collar": "a market order may go no further than the trading collar around the last sale",
    "phase": "the market's phase changed, and with it the prices at which the order may work",
}
_PARKINGS: dict[Parking, str] = {
    "phase": "pegged and hidden orders work only in continuous trading",
    "no-quote": "a price that its peg follows is missing",
    "locked-quote": "the bid is at or above the offer, which leaves its peg no price to follow",
    "no-price": "its working price would not be above zero",
}


def explain(
    fact: Fact, rulebook: Rulebook, yours: str | None = None, events: Sequence[e.Event] = ()
) -> str:
    """Why `fact` happened, as told to the owner of the order `yours`.

    That is by default the order that the fact is about, or the incoming order where there are two.
    `events` are those of the same command: they add detail, and may be left out. The words never
    hold an order's id, or another order's owner or size.
    """
    met = fact.stp if isinstance(fact, e.Cancelled | e.Reduced | e.Rejected) else None
    if isinstance(fact, e.Prevented):
        yours = _one_of(yours, fact.incoming_id, fact.resting_id)
        return " ".join(_prevented(fact, rulebook, yours, events))
    if isinstance(fact, e.Trade):
        ids = (fact.sell_id, fact.buy_id) if fact.taker == "sell" else (fact.buy_id, fact.sell_id)
        return " ".join(_trade(fact, rulebook, _one_of(yours, *ids) == fact.buy_id, events))
    if isinstance(fact, e.OrderEvent):
        if met:
            yours = _one_of(yours or fact.id, fact.id, met.incoming_id, met.resting_id)
            return " ".join(_prevented(met, rulebook, yours, [fact, *events]))
        _one_of(yours, fact.id)
    return " ".join(_sentences(fact, rulebook))


def _one_of(yours: str | None, default: str, *others: str) -> str:
    if yours not in (None, default, *others):
        raise ValueError("This event is not about that order, so it cannot be explained to it.")
    return default if yours is None else yours


def _prevented(
    met: e.Prevented, rulebook: Rulebook, yours: str, events: Sequence[e.Event]
) -> list[str]:
    # That the other order was rejected would tell that it had not traded, so it goes unsaid.
    rejected = yours == met.incoming_id and any(
        isinstance(event, e.Rejected) and event.stp == met for event in events
    )
    return explain_stp.prevented(met, rulebook, yours, rejected=rejected)


def _trade(
    trade: e.Trade, rulebook: Rulebook, buying: bool, events: Sequence[e.Event]
) -> list[str]:
    side = "buy" if buying else "sell"
    did = f"{'bought' if buying else 'sold'} {_shares(trade.qty)} at {dollars(trade.price)}"
    if trade.taker is None:
        auction = next((x for x in events if isinstance(x, e.Auction)), None)
        where = f"the {_AUCTIONS[auction.kind]} auction" if auction else "an auction"
        what = f"Your order {did} in {where}, where everyone trades at one price."
        how = "Market orders fill first, then the best-priced orders, then the oldest."
    elif trade.taker == side:
        what = f"Your incoming order {did}, the price of the resting order that it met."
        how = "It takes the best price first, then displayed before hidden, then the oldest."
    else:
        what = f"Your resting order {did}, its own working price, when an incoming order met it."
        how = "Resting orders fill by price, then displayed before hidden, then the oldest."
    if trade.self_trade:
        return [what, *explain_stp.not_prevented(trade.self_trade, rulebook, buying=buying)]
    if trade.taker and rulebook.own_orders_last:
        return [
            what,
            how,
            f"That is common US practice, except that under {citation(rulebook).name} an order "
            "marked for STP meets own orders last at each price.",
        ]
    return [what, how, PRACTICE]


def _sentences(fact: Fact, rulebook: Rulebook) -> list[str]:
    match fact:
        case e.Rejected():
            return _rejected(fact, rulebook)
        case e.Cancelled():
            what = (
                f"Your order's {_shares(fact.qty)} {'was' if fact.qty == 1 else 'were'} cancelled"
            )
            if fact.cap is not None:
                return [
                    f"{what} because the next offer was above {dollars(fact.cap)}, the most that "
                    "your buying power had set aside for each share.",
                    PRACTICE,
                ]
            if fact.collar is not None:
                return [
                    f"{what} because it was a market order with nothing left to trade with as far "
                    f"as its trading collar of {dollars(fact.collar)}.",
                    _TRADING_COLLAR,
                ]
            basis = _NEW_TICK if fact.reason == "off-tick" else PRACTICE
            return [f"{what} because {_CANCELS[fact.reason]}.", basis]
        case e.Repriced():
            return _repriced(fact, rulebook)
        case e.Parked():
            return [
                f"Your order was parked because {_PARKINGS[fact.why]}.",
                "It is off the book but still open, and comes back by itself.",
                PRACTICE,
            ]
        case e.Elected():
            return [
                f"A trade here reached your stop price of {dollars(fact.stop)}.",
                "That woke your order, which is now the incoming order.",
                PRACTICE,
            ]
        case e.Routed():
            return [
                f"Nothing left here matched the away market's {dollars(fact.price)}, so, as is "
                f"common practice, your {_shares(fact.qty)} went there.",
                "STP cannot reach an order while it is away.",
                stated_or_ruled(rulebook, "routed"),
            ]
        case e.FilledAway():
            return [
                f"Your order had {_shares(fact.qty)} filled away at {dollars(fact.price)}.",
                "That is not a trade here, so it moves neither the last sale nor any stop.",
                PRACTICE,
            ]
        case e.Returned():
            return [
                f"Your order came back from the away market with {_shares(fact.qty)} unfilled.",
                "STP applies again to an order that comes back.",
                stated_or_ruled(rulebook, "returned"),
            ]
        case e.Accepted() | e.Replaced() | e.Rested() | e.EndsOnReturn():
            return [_progress(fact), PRACTICE]
        case BookRow() | EmptyBook() | Imbalance():
            return _view(fact)
    return _market(fact)


def _rejected(event: e.Rejected, rulebook: Rulebook) -> list[str]:
    subject = "The command" if event.action in ("market", "return") else f"Your {event.action}"
    refused = f"{subject} was rejected: {event.text}"
    if event.reason == "stp-not-allowed":
        return [refused, refusal(rulebook)]
    if event.reason == "would-take":
        what = "Your order was rejected because it was post-only, and would have traded at once."
        source = citation(rulebook)
        if "post-only" in source.states:
            return [what, f"The filing for {source.name} gives this as the rule for such orders."]
        return [
            what,
            "That holds even against an own order.",
            stated_or_ruled(rulebook, "post-only"),
        ]
    if event.reason == "frozen":
        return [
            f"{subject} was rejected because the closing auction is frozen.",
            "An on-close order then stays as it is, and a new one must be on the other side from "
            "the imbalance and no larger than it.",
            _FREEZE,
        ]
    if event.reason == "price-protection":
        return [refused, _PROTECTION]
    if event.reason in _ENGINE_REFUSALS:
        return [refused, PRACTICE]
    return [event.text]


def _repriced(event: e.Repriced, rulebook: Rulebook) -> list[str]:
    start = (
        "left parking for"
        if event.old_price is None
        else f"moved from {dollars(event.old_price)} to"
    )
    what = f"Your order {start} {dollars(event.price)} because {_MOVES[event.moved_by]}."
    if event.from_reserve:
        return [
            what,
            "The shares that it had displayed could stay as the bid rose, but its reserve cannot.",
            "That is our ruling, from the exception for displayed orders in SEC Rule 201.",
        ]
    if not event.incoming:
        basis = {"short-sale": _RULE_201, "band": _LULD}.get(event.moved_by, PRACTICE)
        return [what, "It joined the back of the queue at that price.", basis]
    basis = stated_or_ruled(rulebook, "repriced")
    if event.moved_by == "phase":
        basis = f"That is our ruling, since {citation(rulebook).name} does not say."
    return [what, "The move made it the incoming order, so its modifier decides any STP.", basis]


def _progress(event: e.Accepted | e.Replaced | e.Rested | e.EndsOnReturn) -> str:
    match event:
        case e.Accepted():
            return "Your order passed the checks of its quantity, price, terms and STP marking."
        case e.Replaced(kept_time=True):
            return "Your order kept its place, because the replace did no more than lower its size."
        case e.Replaced():
            return "Your order lost its place, because the replace did more than lower its size."
        case e.Rested():
            return f"Your order joined the back of the queue at {dollars(event.price)}."
        case e.EndsOnReturn():
            return "Your order is at the away market, so what is left will end when it comes back."
    assert_never(event)


def _market(fact: Fact) -> list[str]:
    match fact:
        case e.Auction():
            choice = (
                "The price that pairs the most lay beyond the collar, so it was moved there."
                if fact.collared
                else "Of the prices that pair the most shares and leave no better-priced order "
                f"unfilled, it is the nearest to the reference price of {dollars(fact.reference)}."
            )
            paired = f"paired {_shares(fact.qty)} at {dollars(fact.price)}"
            return [f"The {_AUCTIONS[fact.kind]} auction {paired}.", choice, PRACTICE]
        case e.Extended(market_side=str(side)):
            return [
                f"Market orders to {'buy' if side == 'bid' else 'sell'} would have been left "
                "unfilled, so the re-opening was put off.",
                f"The collar at {dollars(fact.collar)} widens, and the clock waits only once.",
                f"{_LULD[:-1]}; that it waits only once is our ruling.",
            ]
        case e.FreezeBegan():
            return [
                "The freeze before the close began.",
                "On-close orders can no longer be cancelled or replaced, and a new one must offset "
                "the imbalance.",
                _FREEZE,
            ]
        case e.Extended():
            return [
                f"The re-opening price of {dollars(fact.price)} lay beyond the collar of "
                f"{dollars(fact.collar)}, so nothing traded.",
                "The halt goes on, and that collar widens for the next try.",
                PRACTICE,
            ]
        case e.Paused():
            return [
                f"The best {'bid' if fact.side == 'bid' else 'offer'} stood at the band of "
                f"{dollars(fact.band)} for 15 seconds, so trading is paused.",
                "An auction re-opens it after five minutes, unless it is 15:50 or later by then.",
                _LULD,
            ]
        case e.BandsChanged():
            how = "by hand" if fact.by_hand else "around the LULD reference price"
            return [
                f"The bands were set {how}, at {dollars(fact.low)} and {dollars(fact.high)}.",
                "In continuous trading, buys are held to the upper band and sells to the lower.",
                _LULD,
            ]
        case e.LimitStateChanged():
            if fact.side is None:
                return ["The best prices have left the bands, so no pause is coming.", _LULD]
            return [
                f"The best {fact.side} is at its band, and 15 seconds there pause trading.",
                _LULD,
            ]
        case e.PriceTestChanged(on=True):
            cause = "by hand" if fact.by_hand else "by a trade 10% or more below the previous close"
            return [
                f"The short-sale price test was turned on {cause}.",
                "Today and tomorrow, a short sale must be priced above the bid.",
                _RULE_201,
            ]
        case e.PriceTestChanged():
            return ["The price test is off, so short sales may trade at the bid again.", _RULE_201]
        case e.PhaseChanged():
            return [
                f"The market's phase is now {fact.phase}.",
                "Only in continuous trading do orders match as they arrive.",
            ]
        case e.TickChanged():
            tick = dollars(fact.tick) if fact.tick else "the usual one"
            return [f"The tick is now {tick}.", "An open order that is off it is cancelled."]
        case e.AwayChanged():
            return [
                "The away quote changed.",
                "It stands for the best prices on all other exchanges.",
            ]
    raise TypeError(f"{type(fact).__name__} has no explanation.")


def _view(fact: BookRow | EmptyBook | Imbalance) -> list[str]:
    match fact:
        case BookRow():
            shown = "hidden" if fact.hidden else "displayed"
            return [
                f"This {shown} order rests with {_shares(fact.qty)} open at {dollars(fact.price)}.",
                "As is common practice, rank goes by price, displayed before hidden, then time.",
            ]
        case EmptyBook():
            return [
                "No order rests on the book.",
                "Parked, routed, RPI, stop and waiting orders may be open, but are not listed.",
            ]
        case Imbalance(price=int(price), surplus_qty=surplus):
            left = f"{_shares(abs(surplus))} to {'buy' if surplus > 0 else 'sell'}"
            return [
                f"An auction now would pair {_shares(fact.paired_qty)} at {dollars(price)}.",
                f"At that price it would leave {left if surplus else 'nothing'} unpaired.",
                PRACTICE,
            ]
    return [
        "No auction would pair anything now.",
        "Either no buyer and seller agree on a price that is allowed, or the market is closed.",
    ]


def _shares(qty: int) -> str:
    return "1 share" if qty == 1 else f"{qty:,} shares"
