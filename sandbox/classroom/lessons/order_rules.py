"""What a round asks of an order, beyond the market's own rules."""

from typing import NamedTuple

from msgspec import UNSET

from engine.identity import Identity, Level
from engine.orders import MODIFIER_SPELLINGS
from engine.rulebooks import Rulebook
from engine.validation import Fault
from sandbox.classroom.lessons.format import Round
from sandbox.classroom.lessons.values import Hand, units_fault
from sandbox.markets.core.blotter import Line
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.requests import Place, ReplaceOrder


class Marks(NamedTuple):
    stp: str | None = None
    level: str | None = None
    note: str = ""
    """Why they are not what the lesson asks for."""


def marks_for(played: Round, rulebook: Rulebook, identity: Identity) -> Marks:
    """A round's modifier and level, or the nearest that the rulebook and the trader have."""
    if played.stp in (None, "none"):
        return Marks()
    assert played.stp is not None
    letter = rulebook.letter(MODIFIER_SPELLINGS[played.stp])
    notes = [] if letter else [f"This rulebook has no modifier {played.stp}."]
    level: str | None = played.level
    if level and level not in rulebook.levels:
        notes.append(f"This rulebook has no {level} level.")
        level = None
    elif level and not identity.at(Level(level)):
        notes.append("You have no Client ID.")
        level = None
    return Marks(letter or rulebook.letters[0], level, " ".join(notes))


def marking_fault(played: Round, request: Place | ReplaceOrder) -> Fault | None:
    if request.stp is UNSET:
        return None
    if played.stp == "none" and request.stp:
        return Fault("stp-off", "This round is without STP. Send the order with no modifier.")
    if played.require_stp and not request.stp:
        return Fault("stp-required", "In this round every order needs an STP modifier. Add one.")
    return None


def hand_fault(
    hand: Hand, lines: dict[str, Line], request: Place | ReplaceOrder, *, allow_losses: bool
) -> Fault | None:
    orders = {order_id: (x.order.limit, x.order.open_qty) for order_id, x in lines.items()}
    order_id = engine_id(request.seat, request.id)
    if isinstance(request, Place):
        if (request.side == "buy") != hand.buying:
            role, verb = ("buyer", "buy") if hand.buying else ("seller", "sell")
            return Fault("wrong-side", f"You are a {role} in this lesson. Send a {verb} order.")
        orders[order_id] = request.price, max(0, request.qty)
    else:
        order = lines[order_id].order
        qty = order.open_qty if request.qty is None else max(0, request.qty - order.filled_qty)
        orders[order_id] = order.limit if request.price is None else request.price, qty
    return units_fault(hand, list(orders.values()), allow_losses=allow_losses)
