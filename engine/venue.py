"""Where one symbol's open orders are, and the few ways in which an order changes place or size.

The rules live in `matching`, `settling`, `auction` and `luld`. They all change orders through
this class, which keeps the book and the indexes in step.
"""

from heapq import heappush

from engine.book import Ladder
from engine.day import Day, Listing
from engine.events import Cancelled, CancelReason, Event, Parked, Prevented, Rested
from engine.identity import Affiliations
from engine.offbook import Stops, Waiting, Watchlist
from engine.orders import PLAIN, Order, Parking, Place
from engine.rulebooks import Rulebook
from engine.validation import offered_marks

Quote = tuple[int | None, int | None]


class Venue:
    def __init__(self, rulebook: Rulebook, listing: Listing, day: Day) -> None:
        self.rulebook = rulebook
        self.offers = offered_marks(rulebook)
        self.listing = listing
        self.protected = listing.protect_percent is not None
        self.day = day
        self.affiliations = Affiliations()
        self.orders: dict[str, Order] = {}
        self.bids = Ladder(buying=True)
        self.asks = Ladder(buying=False)
        self.rpi = {True: Ladder(buying=True), False: Ladder(buying=False)}
        self.waiting = Waiting()
        self.stops = Stops()
        self.elected: list[tuple[int, str]] = []
        """A heap of the times and ids of elected stops."""
        self.watchlist = Watchlist()
        self.newly_watched: list[Order] = []
        self.at_rest = False
        """Settling has nothing to do, and will have none until an order is watched, a stop is
        elected, or a command changes the day."""
        self.last_time = 0
        self.fell_ten_percent = False
        """A trade has earned the price test, which waits for the order or auction to finish."""
        self.events: list[Event] = []

    def quote(self) -> Quote:
        """The best bid and offer of the away market and this book, pegs left out."""
        return self.with_away(self.bids.quoted_price(), self.asks.quoted_price())

    def with_away(self, bid: int | None, ask: int | None) -> Quote:
        """The better, on each side, of these prices and the away market's."""
        day = self.day
        if day.away_bid is None and day.away_ask is None:
            return bid, ask
        away_bid, away_ask = day.away_quote()
        if away_bid is not None and (bid is None or away_bid > bid):
            bid = away_bid
        if away_ask is not None and (ask is None or away_ask < ask):
            ask = away_ask
        return bid, ask

    def rest(self, order: Order) -> None:
        """Put an order on the book at its working price, with a new time and a full slice."""
        order.time = self.last_time = self.last_time + 1
        order.place = "book"
        shown = order.open_qty
        terms = order.terms
        if terms is not PLAIN:
            shown = 0 if order.hidden else min(shown, terms.show or shown)
        order.shown_qty = shown
        (self.bids if order.buying else self.asks).add(order)
        if order.held_by or terms.peg or terms.tick:
            self._watch(order)
        self.events.append(Rested(order.id, order.price, order.open_qty, shown, order.held_by))

    def set_aside(self, order: Order, place: Place) -> None:
        """Keep an order off the book, with a new time."""
        order.time = self.last_time = self.last_time + 1
        order.place = place
        self.index(order)

    def park(self, order: Order, why: Parking) -> None:
        order.place = "parked"
        order.parked_for = why
        order.held_by = None
        self.index(order)
        self.events.append(Parked(order.id, why))

    def index(self, order: Order) -> None:
        """File an order under the place that it names, behind those already there."""
        match order.place:
            case "book":
                (self.bids if order.buying else self.asks).add(order)
                if order.held_by or order.terms.peg or order.terms.tick:
                    self._watch(order)
            case "parked":
                self._watch(order)
            case "waiting":
                self.waiting.add(order)
            case "sleeping":
                self.stops.add(order)
            case "rpi":
                self.rpi[order.buying].add(order)

    def lift(self, order: Order) -> None:
        """Take an order out of its place. It stays open."""
        match order.place:
            case "book":
                (self.bids if order.buying else self.asks).remove(order)
                if order.id in self.watchlist.orders:
                    self.watchlist.remove(order)
            case "parked":
                self.watchlist.remove(order)
                order.parked_for = None
            case "waiting":
                self.waiting.remove(order)
            case "sleeping":
                self.stops.remove(order)
            case "rpi":
                self.rpi[order.buying].remove(order)
        order.place = "incoming"

    def shrink(self, order: Order, qty: int) -> None:
        """Remove shares, reserve first. The order keeps its time, or ends if none are left."""
        left = order.open_qty - qty
        if not left:
            self.end(order)
        elif order.place == "book":
            (self.bids if order.buying else self.asks).resize(
                order, left, min(order.shown_qty, left)
            )
        elif order.place == "waiting":
            self.waiting.reduce(order, qty)
        order.open_qty = left

    def cancel(self, order: Order, reason: CancelReason, stp: Prevented | None = None) -> None:
        self.events.append(Cancelled(order.id, order.open_qty, reason, stp))
        self.end(order)

    def end(self, order: Order) -> None:
        if order.place == "book" and not self.watchlist.orders:
            (self.bids if order.buying else self.asks).remove(order)
        else:
            self.lift(order)
        del self.orders[order.id]
        order.open_qty = 0

    def record_sale(self, price: int, elects: bool = True) -> None:
        """What a trade here means for the last sale, the price test, the bands and the stops."""
        day = self.day
        if price != day.last_sale:
            day.last_move = 1 if price > day.last_sale else -1
            day.last_sale = price
        if price * 10 <= day.previous_close * 9 and self.listing.price_test:
            self.fell_ten_percent = True
        if self.listing.luld_tier:
            window = day.luld_window
            _, total, count = window.pop() if window and window[-1][0] == day.time else (0, 0, 0)
            window.append((day.time, total + price, count + 1))
        if elects and self.stops.count:
            for order_id in self.stops.reached_by(price):
                order = self.orders[order_id]
                self.lift(order)
                order.place = "elected"
                self.at_rest = False
                heappush(self.elected, (order.time, order_id))

    def _watch(self, order: Order) -> None:
        self.watchlist.add(order)
        self.newly_watched.append(order)
        self.at_rest = False
