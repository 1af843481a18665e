"""What a journal entry shows each trader to have done, in the words of a guided step."""

from collections import defaultdict

from engine import events as e
from engine.commands import NewOrder
from engine.venue import Quote
from sandbox.classroom.lessons.format import Deed, Step
from sandbox.markets.core.entries import Entry, split_id

Done = set[tuple[Deed, str | None]]
"""Each with its side, where it has one."""


def prepares(step: Step, done: Done) -> bool:
    """Whether an order now rests that the step needs: to be filled, replaced or cancelled."""
    rests = any(do == "rest" and step.side in (None, side) for do, side in done)
    return rests and step.do in ("provide", "replace", "cancel")


def deeds(entry: Entry, best: Quote) -> dict[int, Done]:
    """`best` is the best bid and offer that the entry's command found."""
    found: dict[int, Done] = defaultdict(set)
    order = entry.command if type(entry.command) is NewOrder else None
    for event in entry.events:
        if type(event) is e.Trade and event.taker and not event.self_trade:
            for order_id, side in (event.buy_id, "buy"), (event.sell_id, "sell"):
                done = found[split_id(order_id)[0]]
                done.add(("take" if side == event.taker else "provide", side))
                if order and order.id == order_id and order.price is None:
                    done.add(("market", side))
        elif type(event) is e.Rested and order and order.id == event.id and entry.seat:
            side, sign = ("buy", 1) if order.side == "buy" else ("sell", -1)
            found[entry.seat].add(("rest", side))
            was = best[sign < 0]
            if was is None or sign * (event.price - was) >= 0:
                found[entry.seat].add(("join" if event.price == was else "improve", side))
        elif entry.seat and not entry.automatic:
            if type(event) is e.Replaced:
                found[entry.seat].add(("replace", None))
            elif type(event) is e.Cancelled and event.reason == "user":
                found[entry.seat].add(("cancel", None))
    return found
