"""After every command: move the orders whose working price has changed, and wake elected stops.

A working price depends only on the order and on a few `Conditions`. When one of those changes,
the orders that it could move are priced again, and those that are due wait in a heap, retreats
first and then by age. Each is priced once more at its turn, since earlier moves may have
changed its mind.
"""

from collections.abc import Iterable
from enum import IntEnum
from heapq import heappop, heappush
from itertools import chain

from msgspec import Struct

from engine.day import CONTINUOUS, Phase
from engine.events import Elected, Repriced
from engine.luld import judge_limit_state
from engine.matching import enter
from engine.orders import Order, Parking
from engine.repricing import Working, short_sale_floor, working_price
from engine.venue import Quote, Venue


class Step(IntEnum):
    RETREAT = 1
    ADVANCE = 2


class Conditions(Struct, frozen=True, gc=False):
    phase: Phase
    bands: tuple[int, int] | None
    quote: Quote | None
    short_sale_floor: int | None
    last_sale: tuple[int, int]


class Settler:
    def __init__(self, venue: Venue) -> None:
        self._venue = venue
        self._seen: Conditions | None = None
        """The conditions under which every order was last where it belonged; None if nothing
        could move then."""
        self._due: list[tuple[Step, int, str]] = []
        self._queued: set[tuple[Step, int, str]] = set()

    def settle(self, *, new_phase: bool = False) -> None:
        venue = self._venue
        day = venue.day
        venue.at_rest = not (
            new_phase or venue.watchlist.orders or venue.elected or day.bands or day.price_test_days
        )
        if venue.at_rest:
            self._seen = None
            venue.newly_watched.clear()
            return
        if new_phase:
            self._seen = self._conditions()
            self._consider(venue.orders.values())
        if new_phase or self._anything_can_move():
            while self._move_one() or self._elect_one():
                pass
        judge_limit_state(venue)

    def _anything_can_move(self) -> bool:
        """Under bands that stand still, a book of plain orders needs no look."""
        venue, day, seen = self._venue, self._venue.day, self._seen
        if venue.watchlist.orders or venue.newly_watched or venue.elected or day.price_test_days:
            return True
        return seen is None or seen.bands != day.bands or seen.short_sale_floor is not None

    def _conditions(self) -> Conditions:
        venue, day = self._venue, self._venue.day
        quote = venue.quote() if venue.watchlist.pegs else None
        last_sale = day.last_sale, day.last_move
        return Conditions(day.phase, day.bands, quote, short_sale_floor(venue), last_sale)

    def _look_for_moves(self) -> None:
        venue, watchlist = self._venue, self._venue.watchlist
        if venue.newly_watched:
            self._consider(venue.newly_watched)
            venue.newly_watched.clear()
        seen, now = self._seen, self._conditions()
        if now == seen:
            return
        self._seen = now
        if seen is None or now.bands != seen.bands:
            self._consider(watchlist.orders.values())
            if now.bands and now.phase is CONTINUOUS:
                low, high = now.bands
                self._consider(chain(venue.bids.better_than(high), venue.asks.better_than(low)))
        if seen and now.quote != seen.quote:
            self._consider(watchlist.pegs.values())
        if seen is None or now.short_sale_floor != seen.short_sale_floor:
            self._consider(watchlist.held_shorts.values())
            if now.short_sale_floor:
                self._consider(venue.asks.better_than(now.short_sale_floor))
        if seen and now.last_sale != seen.last_sale and watchlist.orders:
            self._consider(watchlist.held_ticks.values())
            self._consider(watchlist.ticks_reached_by(venue.day.last_sale))

    def _consider(self, orders: Iterable[Order]) -> None:
        for order in orders:
            move = self._move_for(order)
            if move and (entry := (move[0], order.time, order.id)) not in self._queued:
                self._queued.add(entry)
                heappush(self._due, entry)

    def _move_for(self, order: Order) -> tuple[Step, Working | Parking] | None:
        parked = order.place == "parked"
        if not parked and order.place != "book":
            return None
        target = working_price(self._venue, order)
        if isinstance(target, str) or not target.price:
            why: Parking = target if isinstance(target, str) else "no-price"
            return None if parked else (Step.RETREAT, why)
        if not parked and target.price == order.price:
            return None
        advances = parked or (target.price > order.price) == order.buying
        return Step.ADVANCE if advances else Step.RETREAT, target

    def _move_one(self) -> bool:
        self._look_for_moves()
        while self._due:
            step, time, order_id = entry = heappop(self._due)
            self._queued.remove(entry)
            order = self._venue.orders.get(order_id)
            if order is None or (move := self._move_for(order)) is None:
                continue
            if (move[0], order.time) == (step, time):
                self._move(order, *move)
                return True
            self._consider([order])
        return False

    def _move(self, order: Order, step: Step, target: Working | Parking) -> None:
        venue = self._venue
        old_price = None if order.place == "parked" else order.price
        parked_for_phase = order.parked_for == "phase"
        venue.lift(order)
        if isinstance(target, str):
            return venue.park(order, target)
        bound = target.held_by if step is Step.RETREAT else order.held_by or target.held_by
        moved_by = None if parked_for_phase else bound or ("peg" if order.terms.peg else "tick")
        incoming = step is Step.ADVANCE and venue.day.phase is CONTINUOUS
        venue.events.append(
            Repriced(order.id, target.price, old_price, moved_by or "phase", incoming)
        )
        if incoming:
            enter(venue, order, "repriced", moved_by or "phase")
        else:
            order.price, order.held_by = target
            venue.rest(order)

    def _elect_one(self) -> bool:
        venue = self._venue
        if not venue.elected:
            return False
        order = venue.orders[heappop(venue.elected)[1]]
        venue.lift(order)
        venue.events.append(Elected(order.id, order.terms.stop or 0))
        enter(venue, order, "elected")
        return True
