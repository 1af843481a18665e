"""What a round asks of an order, beyond the market's own rules."""

from typing import NamedTuple

from msgspec import UNSET

from engine.identity import Identity, Level
from engine.modifiers import MODIFIER_SPELLINGS
from engine.orders import Order, Terms
from engine.prices import CENT, DOLLAR, format_price
from engine.rulebooks import DEFAULT_RULEBOOK, Rulebook
from engine.validation import Fault
from sandbox.classroom.lessons.format import Lesson, Round
from sandbox.classroom.lessons.values import Hand, units_fault
from sandbox.markets.core.blotter import Line
from sandbox.markets.core.entries import engine_id
from sandbox.markets.core.requests import Place, ReplaceOrder
from sandbox.markets.feed.private import no_identifier_note


class Marks(NamedTuple):
    stp: str | None = None
    level: str | None = None
    note: str = ""
    """Why they are not what the lesson asks for."""


def marks_for(played: Round, rulebook: Rulebook, identity: Identity) -> Marks:
    """A round's modifier and level, or the nearest that the rulebook and the trader have."""
    if played.stp is None:
        return Marks()
    if played.stp == "none":
        default = rulebook.default_for(identity)
        return Marks(note=_cannot_turn_off(default) if default else "")
    if not _can_mark(rulebook, identity):
        return Marks(note=no_identifier_note(rulebook))
    letter = rulebook.letter(MODIFIER_SPELLINGS[played.stp])
    notes = [] if letter else [f"This rulebook has no modifier {played.stp}."]
    level: str | None = played.level
    if level and level not in rulebook.levels:
        notes.append(f"This rulebook has no {level} level.")
        level = None
    elif level and not identity.at(Level(level)):
        notes.append("You have no Client ID.")
        level = None
    if level is None and not identity.at(rulebook.levels[0]):
        level = next(each.value for each in rulebook.levels if identity.at(each))
    return Marks(letter or rulebook.letters[0], level, " ".join(notes))


def marking_fault(
    played: Round,
    request: Place | ReplaceOrder,
    rulebook: Rulebook = DEFAULT_RULEBOOK,
    identity: Identity | None = None,
) -> Fault | None:
    if request.stp is UNSET:
        return None
    default = identity and rulebook.default_for(identity)
    if played.stp == "none" and request.stp and request.stp != default:
        why = _cannot_turn_off(default) if default else "This round is without STP."
        return Fault("stp-off", f"{why} Send the order with no modifier.")
    can_mark = identity is None or _can_mark(rulebook, identity)
    if played.require_stp and can_mark and not (request.stp or default):
        return Fault("stp-required", "In this round every order needs an STP modifier. Add one.")
    if played.require_stp and can_mark and identity and isinstance(request, Place):
        return _way_round_fault(played, request, rulebook, identity)
    if played.require_stp and request.stp and not _is_offered(request.stp, rulebook):
        return _not_offered(rulebook)
    return None


def _way_round_fault(
    played: Round, order: Place, rulebook: Rulebook, identity: Identity
) -> Fault | None:
    """The ways in which a marked order could still escape STP."""
    if order.stp and not _is_offered(order.stp, rulebook):
        return _not_offered(rulebook)
    if order.terms.rpi:
        return Fault(
            "stp-required", "In this round every order needs STP, and an RPI order has none."
        )
    usual = rulebook.levels[0].value
    wanted = marks_for(played, rulebook, identity).level or usual
    if (order.level or usual) != wanted:
        return Fault("stp-required", f"In this round your STP level is {wanted}. Send that level.")
    return None


def _is_offered(letter: str, rulebook: Rulebook) -> bool:
    modifier = MODIFIER_SPELLINGS.get(letter)
    return modifier is not None and rulebook.letter(modifier) is not None


def _not_offered(rulebook: Rulebook) -> Fault:
    offered = ", ".join(rulebook.letters)
    return Fault("stp-required", f"In this round every order needs an STP modifier: {offered}.")


def open_order_fault(played: Round, order: Order, rulebook: Rulebook) -> Fault | None:
    """What this round would say of an open order, if it were sent now."""
    again = Place(
        seat=0,
        id=order.id,
        symbol="",
        side=order.side,
        qty=order.open_qty,
        price=order.limit,
        terms=order.terms,
        stp=order.stp and rulebook.letter(order.stp),
        level=order.level.value if order.stp and order.level else None,
    )
    return marking_fault(played, again, rulebook, order.owner) if played.stp else None


def cents_fault(request: Place | ReplaceOrder) -> Fault | None:
    """Below $1 the tick is $0.0001, which a lesson with a simple ticket spares its beginners."""
    price = request.price
    if price is None or not 0 < price < DOLLAR or not price % CENT:
        return None
    above = format_price(price - price % CENT + CENT)
    return Fault("bad-price", f"Prices in this lesson are whole cents. Try {above}.")


def rulebook_caveats(lesson: Lesson, rulebook: Rulebook) -> list[str]:
    """For the instructor: where this rulebook keeps the lesson from doing what it says."""
    caveats = []
    if lesson.is_solo and rulebook.name != lesson.rulebook:
        caveats.append(
            f"This lesson's steps were written for {lesson.rulebook}. Under {rulebook.title} they "
            "may end otherwise than their words say. Their questions are marked by what happens."
        )
    desks = lesson.desks
    # Every trader has each identifier but a Client ID.
    without = [desk for desk in desks if not desk.client and set(rulebook.levels) == {Level.CLIENT}]
    if without and any(each.stp not in (None, "none") for each in lesson.rounds):
        caveats.append(
            f"Under {rulebook.title}, STP needs a Client ID. Of this lesson's {len(desks)} desks, "
            f"{len(without)} will trade without STP. Give them a `client` in the lesson file, or "
            "choose another rulebook."
        )
    off = [str(n) for n, each in enumerate(lesson.rounds, 1) if each.stp == "none"]
    if off and rulebook.default_stp and len(without) < len(desks):
        caveats.append(
            f"Under {rulebook.title}, an order with no modifier gets "
            f"{rulebook.letter(rulebook.default_stp)}, so STP stays on where the lesson turns it "
            f"off: round {', '.join(off)}."
        )
    return caveats


def _can_mark(rulebook: Rulebook, identity: Identity) -> bool:
    return any(identity.at(level) for level in rulebook.levels)


def _cannot_turn_off(default: str) -> str:
    return f"This round is meant to be without STP, but this rulebook gives your orders {default}."


def hand_fault(
    hand: Hand, lines: dict[str, Line], request: Place | ReplaceOrder, *, allow_losses: bool
) -> Fault | None:
    orders = {order_id: (x.order.limit, x.order.open_qty) for order_id, x in lines.items()}
    terms = {order_id: x.order.terms for order_id, x in lines.items()}
    order_id = engine_id(request.seat, request.id)
    if isinstance(request, Place):
        if (request.side == "buy") != hand.buying:
            role, verb = ("buyer", "buy") if hand.buying else ("seller", "sell")
            return Fault("wrong-side", f"You are a {role} in this lesson. Send a {verb} order.")
        orders[order_id] = request.price, max(0, request.qty)
        terms[order_id] = request.terms
    else:
        order = lines[order_id].order
        qty = order.open_qty if request.qty is None else max(0, request.qty - order.filled_qty)
        orders[order_id] = order.limit if request.price is None else request.price, qty
    fault = units_fault(hand, list(orders.values()), allow_losses=allow_losses)
    if fault or allow_losses:
        return fault
    last = hand.untraded[sum(qty for _, qty in orders.values()) - 1]
    for order_id, (limit, qty) in orders.items():
        loses = limit and (limit > last if hand.buying else limit < last)
        if qty and limit and loses and _may_be_passed(terms[order_id]):
            return _left_with_a_loss(limit, last, buying=hand.buying)
    return None


def _may_be_passed(terms: Terms) -> bool:
    """Whether a less aggressive order of the same trader's could trade before this one."""
    return bool(terms.cls or terms.stop or terms.peg or terms.tick or terms.hidden)


def _left_with_a_loss(limit: int, unit: int, *, buying: bool) -> Fault:
    worth = "is worth" if buying else "costs"
    return Fault(
        "at-a-loss",
        f"Your order at {format_price(limit)} could trade last, when the unit that is left "
        f"{worth} {format_price(unit)}. Change its price, or trade one unit at a time.",
    )
