"""Replays real order flow through a market, and counts how closely it follows Nasdaq's fills."""

from collections.abc import Iterable

from msgspec import Struct

from engine.commands import Cancel, Open
from engine.events import Rejected, Trade
from engine.flow_messages import stale_orders
from engine.identity import Identity
from engine.lobster import ADD, EXECUTION, Message, to_commands
from engine.market import Market


class Summary(Struct, frozen=True):
    messages: int
    executions: int
    """Nasdaq's executions of orders that the file added, each sent as an IOC order."""
    same_order: int
    """Those that filled whole, in one trade, against the order that Nasdaq filled."""
    shares: int
    open_orders: int
    rejected: int
    """New orders that broke a rule of ours, such as a price between ticks."""


def replay(messages: Iterable[Message]) -> Summary:
    market = Market(remember_ids=False)
    apply = market.apply
    apply(Open())

    def total_qty(order_id: str) -> int | None:
        order = market.orders.get(order_id)
        return order.filled_qty + order.open_qty if order else None

    count = executions = same_order = shares = rejected = 0
    buyer, seller = Identity.alone("BUYS"), Identity.alone("SELL")
    for message, command in to_commands(messages, total_qty, buyer, seller):
        count += type(message) is Message
        if command is None:
            continue
        kind = message.type
        if kind == ADD:
            for order in stale_orders(message, market):
                apply(Cancel(order.id))
        events = apply(command)
        if kind == EXECUTION:
            executions += 1
        elif kind != ADD:
            continue
        for event in events:
            if type(event) is Trade:
                shares += event.qty
                if kind == EXECUTION and event.qty == message.qty:
                    same_order += str(message.order_id) in (event.buy_id, event.sell_id)
            elif type(event) is Rejected:
                rejected += 1
    return Summary(count, executions, same_order, shares, len(market.orders), rejected)
