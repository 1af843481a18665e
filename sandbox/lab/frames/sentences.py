"""The sentence under each frame. It names only orders that the viewer may see."""

from engine import commands as c
from engine import events as e
from engine.identity import Level
from engine.prices import format_price
from engine.scenario.explain_stp import LEVELS, modifier_name
from sandbox.lab.frames.replay import Followed, Replay
from sandbox.lab.frames.viewers import Viewer

AUCTIONS = {"open": "opening auction", "reopen": "re-opening auction", "close": "closing auction"}
_MOVERS = {
    "peg": "{order} is pegged to the quote, so it moves {move}",
    "short-sale": "{order} follows the short-sale floor {move}",
    "tick": "{order} follows the last sale {move}",
    "band": "{order} must stay within the bands, so it moves {move}",
    "collar": "the collar moves {order} {move}",
    "phase": "the change of phase moves {order} {move}",
}
_LET_THROUGH = {
    "auction": "an auction has no STP",
    "rpi": "STP does not apply to RPI orders",
    "badly-marked": "one order's STP marking is not valid here",
    "unmarked": "a modifier is missing",
    "different-levels": "they name different levels",
    "different-sub-identifiers": "their sub-identifiers differ",
    "different-identifiers": "their identifiers differ at the level that they name",
}


def sentence(words: str) -> str:
    """A scenario's firm may be in lower case, and a capital would make it another name."""
    if words.split(" ", 1)[0].endswith("'s"):
        return f"{words}."
    return f"{words[:1].upper()}{words[1:]}."


def _tie(level: Level) -> str:
    return "firm" if level is Level.MPID else LEVELS[level]


class Narrator:
    def __init__(self, replay: Replay, viewer: Viewer) -> None:
        self._replay, self._viewer = replay, viewer

    def called(self, order_id: str) -> str:
        order = self._replay.orders[order_id]
        return self._viewer.phrase(order) if self._viewer.sees(order) else "another order"

    def before(self) -> str:
        """Only what the picture shows, so that it gives no outcome away."""
        resting = [o for o in self._replay.open_orders() if o.displayed and o.price]
        bid = max((o.price or 0 for o in resting if o.buying), default=0)
        ask = min((o.price or 0 for o in resting if not o.buying), default=0)
        if self._replay.day.phase in ("pre-open", "halted"):
            return "Orders wait for the auction. Nothing trades until it runs."
        if bid and ask:
            return f"Buyers bid up to {format_price(bid)}. Sellers ask {format_price(ask)} or more."
        if bid:
            return f"Buyers bid up to {format_price(bid)}. No offer is displayed."
        if ask:
            return f"Sellers ask {format_price(ask)} or more. No bid is displayed."
        return "No bid or offer is displayed."

    def command(self, command: object, events: list[e.Event]) -> str:
        """What was asked, said before any of its events is applied."""
        if events and isinstance(events[0], e.Rejected) and events[0].action != "order":
            return ""
        match command:
            case c.NewOrder():
                return self._arrival(self._replay.orders[command.id], events)
            case c.Cancel() | c.Replace() if order := self._replay.orders.get(command.id):
                done = "cancelled" if isinstance(command, c.Cancel) else "replaced"
                if self._viewer.sees(order):
                    return sentence(f"{self.called(order.id)} is {done}")
                if order.displayed:
                    at = format_price(order.price or 0)
                    return f"{'A bid' if order.buying else 'An offer'} at {at} is withdrawn."
            case c.SetAway():
                return "The other exchanges' quote changes."
            case c.SetBands():
                low, high = format_price(command.low), format_price(command.high)
                return f"The bands move to {low} and {high}."
            case c.SetPriceTest():
                return f"The short-sale price test goes {'on' if command.on else 'off'}."
            case c.SetTick():
                tick = format_price(command.tick) if command.tick else "the usual one"
                return f"The tick is now {tick}."
            case c.Halt():
                return "Trading is halted."
            case c.Wait():
                return "Time passes."
        return ""

    def _arrival(self, order: Followed, events: list[e.Event]) -> str:
        rested = next((x for x in events if isinstance(x, e.Rested) and x.id == order.id), None)
        if self._viewer.sees(order) and self._viewer.sees_reserve(order):
            price = "the market" if order.limit is None else format_price(order.limit)
            qty = order.sent.qty
            return sentence(f"{self.called(order.id)} arrives, for {qty:,} at {price}")
        if self._viewer.sees(order):
            return sentence(f"{self.called(order.id)} arrives")
        if rested and rested.shown_qty:
            return (
                f"A new {'bid' if order.buying else 'offer'} comes at {format_price(rested.price)}."
            )
        return ""

    def move(self, event: e.Event) -> str:
        if isinstance(event, e.Auction):
            price = format_price(event.price)
            return f"The {AUCTIONS[event.kind]} runs. It finds one price for everyone: {price}."
        assert isinstance(event, e.OrderEvent)
        order = self.called(event.id)
        match event:
            case e.Repriced():
                move = f"to {format_price(event.price)}"
                if event.old_price:
                    move = f"from {format_price(event.old_price)} {move}"
                if (
                    event.moved_by == "peg"
                    and self._replay.orders[event.id].sent.terms.peg == "mid"
                ):
                    return sentence(f"{order} follows the midpoint {move}")
                if event.moved_by == "band" and event.incoming:
                    return sentence(f"{order} was held at a band, and now goes on {move}")
                return sentence(_MOVERS[event.moved_by].format(order=order, move=move))
            case e.Elected():
                return sentence(f"a trade reaches {format_price(event.stop)}, and wakes {order}")
            case e.Routed():
                return sentence(f"{order} leaves for the away market's {format_price(event.price)}")
            case e.Returned():
                return sentence(f"{order} comes back, with {event.qty:,} unfilled")
        return sentence(f"{order} has no price to work at, and is parked")

    def prevention(self, met: e.Prevented) -> str:
        incoming, resting = self.called(met.incoming_id), self.called(met.resting_id)
        rulebook = self._replay.rulebook
        meets = sentence(f"{incoming} meets {resting}: one {_tie(met.level)} on both sides")
        if met.second_own_order:
            return f"{meets} It is the second own order that it has met, which ends it."
        letter = rulebook.letter(met.modifier) or met.modifier.value
        modifier = f"{letter}, {modifier_name(met.modifier, rulebook)}"
        if met.arrival == "new":
            return f"{meets} The incoming order's modifier decides: {modifier}."
        newest = "The order that moved counts as the newest"
        return f"{meets} {newest}, so its modifier decides: {modifier}."

    def trade(self, trade: e.Trade) -> str:
        first, second = trade.buy_id, trade.sell_id
        if trade.taker == "sell":
            first, second = second, first
        what = f"trades {trade.qty:,} with {self.called(second)} at {format_price(trade.price)}"
        said = sentence(f"{self.called(first)} {what}")
        if tie := trade.self_trade:
            return f"{said} One {_tie(tie.level)} is on both sides, but {_LET_THROUGH[tie.why]}."
        return said
