"""The checks between a trader and the book. No limit ever stands in the way of a cancel."""

from typing import NamedTuple

from engine.orders import Order, Side
from engine.validation import Fault
from sandbox.markets.core.setup import Limits


class Exposure(NamedTuple):
    """One trader's shares and open orders in one symbol."""

    position: int
    open_buy_qty: int
    open_sell_qty: int

    @property
    def free_shares(self) -> int:
        """Shares held that no open sell has spoken for."""
        return max(0, self.position - self.open_sell_qty)


def marked_side(side: Side, qty: int, exposure: Exposure) -> Side:
    """A sell beyond the trader's shares is a short sale, so it cannot walk round the price test."""
    return "short" if side == "sell" and qty > exposure.free_shares else side


def sell_plus_fault(exposure: Exposure) -> Fault:
    return Fault(
        "not-enough-shares",
        f"A sell plus must be of shares that you own, and {exposure.free_shares:,} are free to "
        "sell. Lower the quantity, or send a short sale.",
    )


def side_fault(limits: Limits, side: Side, exposure: Exposure) -> Fault | None:
    if side in ("short", "exempt") and not limits.short_sales:
        return Fault(
            "short-not-allowed",
            f"This market has no short sales, and you have {exposure.free_shares:,} shares free "
            "to sell. Sell no more than that.",
        )
    if side == "exempt" and not limits.short_exempt:
        return Fault(
            "exempt-not-allowed", "This market has no short-exempt sales. Send a short sale."
        )
    return None


def size_fault(
    limits: Limits, exposure: Exposure, *, buying: bool, total_qty: int, added_qty: int
) -> Fault | None:
    if limits.max_order_qty is not None and total_qty > limits.max_order_qty:
        return Fault(
            "order-size-limit",
            f"An order here is at most {limits.max_order_qty:,} shares. Send a smaller one.",
        )
    if limits.max_position is None:
        return None
    reach = exposure.open_buy_qty + exposure.position
    if not buying:
        reach = exposure.open_sell_qty - exposure.position
    if reach + added_qty <= limits.max_position:
        return None
    room = max(0, limits.max_position - reach)
    return position_fault(limits.max_position, room, buying=buying)


def position_fault(most: int, room: int, *, buying: bool, counted: str = "") -> Fault:
    return Fault(
        "position-limit",
        f"With your open orders, this could take you past the position limit of "
        f"{most:,} shares{counted}. {room_text(room, buying=buying)}",
    )


def room_text(room: int, *, buying: bool) -> str:
    side, back = ("buy", "sell shares") if buying else ("sell", "buy shares back")
    way_out = "" if room else f"To make room, cancel an open {side}, or {back}. "
    return f"{way_out}You have room to {side} {room:,}."


def open_orders_fault(limits: Limits, open_orders: int) -> Fault | None:
    if open_orders < limits.max_open_orders:
        return None
    return Fault(
        "open-orders-limit",
        f"You have {open_orders:,} open orders, the most that this market allows. Cancel some.",
    )


def uncovered_fault(limits: Limits, order: Order) -> Fault:
    way_out = "Cancel it and send a new one, which will be marked short."
    if not limits.short_sales:
        way_out = "This market has no short sales, so sell no more than you own."
    elif order.terms.tick:
        way_out = "A sell plus must be of shares that you own, so send the rest as a short sale."
    return Fault(
        "not-enough-shares",
        f"You do not have the shares for this change to your sell order. {way_out}",
    )
