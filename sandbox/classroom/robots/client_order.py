"""A robot at a client's desk trades in its own style, but only to fill the client's order."""

from msgspec.structs import replace

from engine.orders import Terms
from sandbox.classroom.lessons.format import Goal
from sandbox.classroom.robots.turn import Requests, Turn
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.requests import Place

_DONE_BY = 0.9
"""The part of a round over which it spreads the order."""


def held_to_the_order(turn: Turn, requests: Requests) -> Requests:
    """A turn's requests, less whatever the desk's client has not asked for."""
    played, post = turn.director.round, turn.director.parts[turn.seat].post
    asked = played and post and played.goals.get(post.desk.name, post.desk.goal)
    if not (asked and asked.kind == "client"):
        yield from requests
        return
    book = scorer_of(turn.exchange).book
    for request in requests:
        if not isinstance(request, Place):
            yield request
            continue
        sums = book.round_score(turn.seat, book.rounds[-1])
        if (goal := sums.goal) and (order := _for_the_client(turn, goal, request)):
            done = sums.traded_qty + sums.self_traded_qty
            yield from _within(turn, order, _due(turn, goal) - done)


def _for_the_client(turn: Turn, goal: Goal, order: Place) -> Place | None:
    if order.symbol != goal.symbol or (order.side == "buy") != (goal.side == "buy"):
        return None
    if goal.auction != "close" or order.terms.cls:
        return order
    takes_any = turn.continuous and not turn.book.day.frozen
    return replace(order, terms=Terms(cls=True)) if takes_any else None


def _due(turn: Turn, goal: Goal) -> int:
    """The shares that it means to have done by now."""
    played = turn.director.round
    if goal.auction or played is None:
        return goal.target
    elapsed = turn.director.elapsed if turn.director.progress.stage == "trading" else 0
    return min(
        goal.target, turn.robot.size + int(goal.target * elapsed / played.seconds / _DONE_BY)
    )


def _within(turn: Turn, order: Place, room: int) -> Requests:
    """The order, cut to the room that there is. Older ones make way for it."""
    qty = min(order.qty, room)
    for older in turn.orders() if qty > 0 else ():
        if qty + _open_qty(turn) > room:
            yield from turn.cancel(older)
    if (qty := min(qty, room - _open_qty(turn))) > 0:
        yield replace(order, qty=qty)


def _open_qty(turn: Turn) -> int:
    return sum(order.open_qty for order in turn.orders())
