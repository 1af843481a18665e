"""A firm's default STP level and modifier, for an order from any door."""

from typing import TYPE_CHECKING

from msgspec import UNSET
from msgspec.structs import replace

from engine.identity import Level
from engine.orders import MODIFIER_SPELLINGS, Order
from engine.rulebooks import Rulebook
from sandbox.markets.core.requests import Place, ReplaceOrder
from sandbox.markets.core.setup import SeatInfo

if TYPE_CHECKING:
    from sandbox.markets.core.companions import ExchangeView

_FIRMS_MODIFIER = "0"
"""The SelfTradeType by which a FIX or binary order asks for its firm's default modifier."""


def firm_level(seat: SeatInfo, rulebook: Rulebook) -> str | None:
    """The firm's default level, if the rulebook offers it and the trader has that identifier."""
    level = seat.default_level
    return level if level in rulebook.levels and seat.identity.at(Level(level)) else None


def order_with_defaults(exchange: "ExchangeView", place: Place) -> Place:
    """An order with a modifier and no level takes its firm's level."""
    if place.stp is None:
        return place
    seat = exchange.setup.seats[place.seat]
    if _asks_for_firms_modifier(place):
        place = replace(place, stp=seat.default_stp or None)
    if seat.default_level and place.stp and place.level is None:
        place = replace(place, level=firm_level(seat, exchange.rulebook))
    return place


def change_with_defaults(
    exchange: "ExchangeView", change: ReplaceOrder, order: Order
) -> ReplaceOrder:
    """The same, for a replace that gives a modifier to an order with no level."""
    seat = exchange.setup.seats[change.seat]
    if _asks_for_firms_modifier(change):
        same = MODIFIER_SPELLINGS.get(seat.default_stp) is order.stp
        change = replace(change, stp=UNSET if same else seat.default_stp or None)
    if isinstance(change.stp, str) and not (change.level or order.level or order.asked_level):
        change = replace(change, level=firm_level(seat, exchange.rulebook))
    return change


def _asks_for_firms_modifier(request: Place | ReplaceOrder) -> bool:
    return request.stp == _FIRMS_MODIFIER and request.origin.door in ("fix", "binary")
