"""What an auction would do now: its curves, its price, its collars and its imbalance.

Everything here reads totals by price, and only where the two sides cross. Only the public figures
look at single orders, and those are the pegs.
"""

from collections import Counter
from collections.abc import Iterator
from fractions import Fraction
from heapq import merge
from itertools import accumulate

from msgspec import Struct

from engine.day import AuctionKind, BookSide
from engine.events import Curve, Extended
from engine.offbook import Interest, LateOrders
from engine.prices import CENT as CENT
from engine.prices import MIN_PRICE as MIN_PRICE
from engine.prices import nearest_price
from engine.repricing import MIN_COLLAR_WIDTH as MIN_COLLAR_WIDTH
from engine.repricing import UNBOUNDED, collar_width, short_sale_floor, tick_bound
from engine.venue import Venue


class Indicative(Struct, frozen=True, gc=False):
    price: int
    paired_qty: int
    surplus_qty: int
    """Shares left over at that price: positive for buyers, negative for sellers."""


class Call:
    """The orders in the next auction, as they stand."""

    def __init__(self, venue: Venue, kind: AuctionKind, late: LateOrders = ()) -> None:
        self._venue = venue
        self.kind = kind
        day = venue.day
        pause = self._pause = day.pause if kind == "reopen" else None
        self.reference = pause.band if pause else nearest_price(day.last_sale, day.tick)
        self._short_sale_floor = short_sale_floor(venue) or 0
        self._waiting: dict[bool, Counter[int]] = {True: Counter(), False: Counter()}
        for interest, qty in (*venue.waiting.totals.items(), *late):
            if (price := self.waiting_price(interest)) is not None:
                self._waiting[interest.side == "buy"][price] += qty

    def waiting_price(self, interest: Interest) -> int | None:
        """The price at which a waiting order ranks, or None if it sits this auction out."""
        if interest.lifetime == ("opg" if self.kind == "close" else "cls"):
            return None
        buying = interest.side == "buy"
        price = UNBOUNDED[buying] if interest.limit is None else interest.limit
        if interest.side == "short":
            price = max(price, self._short_sale_floor)
        if interest.tick:
            price = (min if buying else max)(price, tick_bound(self._venue.day, buying))
        return None if buying and not price else price

    def levels(self, buying: bool, *, reserves: bool = True) -> Iterator[tuple[int, int]]:
        """Prices and shares on one side, best first. A price may come twice."""
        ladder = self._venue.bids if buying else self._venue.asks
        pegged = Counter[int]() if reserves else self._shown_by_pegs(buying)
        resting = (
            (queue.price, queue.quoted_qty if reserves else queue.shown_qty - pegged[queue.price])
            for queue in ladder.queues()
            if queue.quoted_qty
        )
        waiting = sorted(self._waiting[buying].items(), reverse=buying)
        return merge(waiting, resting, key=lambda level: level[0], reverse=buying)

    def _shown_by_pegs(self, buying: bool) -> Counter[int]:
        """Shares that market data shows at each price, but that sit an auction out."""
        shown: Counter[int] = Counter()
        for order in self._venue.watchlist.pegs.values():
            if order.buying == buying and order.place == "book":
                shown[order.price] += order.shown_qty
        return shown

    def curve(self, buying: bool, *, reserves: bool = True) -> Curve:
        totals: Counter[int | None] = Counter()
        for price, qty in self.levels(buying, reserves=reserves):
            totals[None if price == UNBOUNDED[buying] else price] += qty
        return tuple(totals.items())

    def price(self) -> int | None:
        """The price before collars, or None if nothing pairs.

        Pairing the two sides off in rank gives the most shares, at any price between the last
        two levels paired. The best limit order left over on each side narrows that range.
        """
        bids, asks = self.levels(True), self.levels(False)
        (bid, bid_qty), (ask, ask_qty) = next(bids, (0, 0)), next(asks, (0, 0))
        low = high = None
        while bid_qty and ask_qty and bid >= ask:
            low, high, paired = ask, bid, min(bid_qty, ask_qty)
            bid, bid_qty = (bid, bid_qty - paired) if bid_qty > paired else next(bids, (0, 0))
            ask, ask_qty = (ask, ask_qty - paired) if ask_qty > paired else next(asks, (0, 0))
        if low is None or high is None:
            return None
        if bid == UNBOUNDED[True]:
            bid, bid_qty = next(bids, (0, 0))
        if ask_qty and ask == UNBOUNDED[False]:
            ask, ask_qty = next(asks, (0, 0))
        low = max(low, bid) if bid_qty else low
        high = min(high, ask) if ask_qty else high
        return min(max(self.reference, low), high)

    def collars(self) -> tuple[int, int] | None:
        """The lower and the upper. After a pause, the far one starts from the other band."""
        percent, day = self._venue.listing.collar_percent, self._venue.day
        if percent is None:
            return None
        width = collar_width(self.reference, percent)
        low, high = self.reference - width, self.reference + width
        if self._pause and self._pause.side == "bid":
            low = Fraction(self._pause.other_band)
        elif self._pause and self._pause.side == "ask":
            high = Fraction(self._pause.other_band)
        if self.kind == "reopen":
            low, high = low - width * day.extensions_down, high + width * day.extensions_up
        return nearest_price(low, day.tick), nearest_price(high, day.tick)

    def collared(self, price: int) -> int:
        low, high = self.collars() or (price, price)
        return min(max(price, low), high)

    def unfilled_market_side(self, price: int | None) -> BookSide | None:
        """The side, if any, on which an auction at this price would leave a market order unfilled.

        One that ranks as a limit order does not count.
        """
        paired = 0 if price is None else self.at(price).paired_qty
        if self._waiting[True][UNBOUNDED[True]] > paired:
            return "bid"
        return "ask" if self._waiting[False][UNBOUNDED[False]] > paired else None

    def extension(self, *, timed: bool = False) -> Extended | None:
        """Why the halt would go on, or None. It is `timed` when the clock re-opens a pause."""
        day = self._venue.day
        if self.kind != "reopen" or not (collars := self.collars()):
            return None
        free_price = self.price()
        if free_price is not None and (collar := self.collared(free_price)) != free_price:
            return Extended(free_price, collar)
        first_try = timed and not (day.extensions_down or day.extensions_up)
        if first_try and (side := self.unfilled_market_side(free_price)):
            return Extended(free_price or self.reference, collars[side == "bid"], side)
        return None

    def surplus(self, *, reserves: bool = True) -> int:
        """At the indicative price, or at the reference price if nothing pairs."""
        now = self.indicative()
        return self.at(now.price if now else self.reference, reserves=reserves).surplus_qty

    def at(self, price: int, *, reserves: bool = True) -> Indicative:
        demand = self._shares_within(price, True, reserves)
        supply = self._shares_within(price, False, reserves)
        return Indicative(price, min(demand, supply), demand - supply)

    def indicative(self, *, reserves: bool = True) -> Indicative | None:
        price = self.price()
        result = None if price is None else self.at(self.collared(price), reserves=reserves)
        return result if result and result.paired_qty else None

    def _shares_within(self, price: int, buying: bool, reserves: bool) -> int:
        total = 0
        for level_price, qty in self.levels(buying, reserves=reserves):
            if level_price < price if buying else level_price > price:
                break
            total += qty
        return total


def running_totals(curve: Curve, most_steps: int) -> Curve:
    """Each price with the shares at it or better. A long curve keeps every nth, and its ends."""
    steps = list(zip((p for p, _ in curve), accumulate(qty for _, qty in curve), strict=True))
    return (*steps[: -1 : len(steps) // most_steps + 1], *steps[-1:])
