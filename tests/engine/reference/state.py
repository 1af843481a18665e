"""What the reference market remembers, and the questions that one scan answers."""

from dataclasses import dataclass, field

from engine.day import Listing
from engine.identity import Identity
from engine.orders import Terms
from tests.engine.reference.ticks import Ticks

NINE_THIRTY = 34_200


@dataclass(eq=False)
class Order:
    id: str
    owner: Identity
    side: str
    limit: int | None
    terms: Terms
    open: int
    stp: str | None
    level: str
    where: str = "incoming"
    filled: int = 0
    slice: int = 0
    price: int | None = None
    time: int = 0
    asleep: bool = False
    cancel_waiting: bool = False
    ends_as: str | None = None
    """Why it must end when it returns, unless its trader has cancelled it."""

    def __post_init__(self):
        self.buys = self.side == "buy"
        self.sign = 1 if self.buys else -1  # a more aggressive price times this is greater

    @property
    def hidden(self):
        return self.terms.show == 0 or self.terms.peg in ("market", "mid") or self.terms.rpi

    @property
    def ioc(self):
        terms = self.terms
        return terms.ioc or terms.fok or terms.retail or terms.min is not None

    def accepts(self, own_price, price):
        """Whether `price` is within `own_price`, where None is no limit."""
        return own_price is None or self.sign * own_price >= self.sign * price


@dataclass
class State:
    rulebook: str
    listing: Listing
    previous_close: int
    last_sale: int
    orders: list = field(default_factory=list)
    used_ids: set = field(default_factory=set)
    stakes: tuple = ()
    lines: list = field(default_factory=list)
    stamps: int = 0
    phase: str = "pre-open"
    clock: int = NINE_THIRTY
    last_change: int = 0
    away_bid: int | None = None
    away_ask: int | None = None
    price_test_days: int = 0
    fell_ten_percent: bool = False
    bands: tuple | None = None
    reference: int = 0
    reference_since: int = 0
    doubled: bool = False
    trades: list = field(default_factory=list)
    limit_state: str | None = None
    limit_state_since: int = 0
    paused_side: str | None = None
    bands_at_pause: tuple | None = None
    paused_since: int = 0
    extensions_down: int = 0
    extensions_up: int = 0
    frozen: bool = False
    still: bool = False

    def __post_init__(self):
        self.ticks = Ticks(self.listing.tick)

    @property
    def continuous(self):
        return self.phase == "continuous"

    def say(self, *words):
        self.lines.append(" ".join(str(word) for word in words))

    def find(self, order_id):
        return next((order for order in self.orders if order.id == order_id), None)

    def oldest_first(self, *places):
        chosen = [order for order in self.orders if not places or order.where in places]
        return sorted(chosen, key=lambda order: order.time)

    def displayed(self, buys):
        return [o for o in self.orders if o.where == "book" and o.buys == buys and not o.hidden]

    def away(self):
        """The away quote, less a side that the bands make missing."""
        bid, ask = self.away_bid, self.away_ask
        if self.continuous and self.bands:
            if bid and bid > self.bands[1]:
                bid = None
            if ask and ask < self.bands[0]:
                ask = None
        return bid, ask

    def quote(self, *, pegs=False):
        bids = [order.price for order in self.displayed(True) if pegs or not order.terms.peg]
        asks = [order.price for order in self.displayed(False) if pegs or not order.terms.peg]
        away_bid, away_ask = self.away()
        return (
            max(filter(None, [*bids, away_bid]), default=None),
            min(filter(None, [*asks, away_ask]), default=None),
        )

    def away_facing(self, order):
        bid, ask = self.away()
        return ask if order.buys else bid

    def put(self, order, where, price=None):
        """Give an order a place and a new time, and with that a full slice."""
        self.stamps += 1
        order.where, order.price, order.time = where, price, self.stamps
        order.slice = min(order.terms.show or order.open, order.open)

    def shrink(self, order, qty):
        """Take shares from the reserve first."""
        order.open -= qty
        order.slice = min(order.slice, order.open)
        if not order.open:
            self.orders.remove(order)

    def fill(self, order, qty):
        order.filled += qty
        self.shrink(order, qty)

    def cancel(self, order, reason):
        self.say("cancelled", order.id, order.open, reason)
        self.shrink(order, order.open)

    def reject(self, order, reason):
        self.say("rejected", order.id, reason)
        self.shrink(order, order.open)
        self.used_ids.remove(order.id)

    def record_sale(self, price, *, elects=True):
        if price != self.last_sale:
            self.last_change = 1 if price > self.last_sale else -1
        self.last_sale = price
        self.trades.append((self.clock, price))
        if self.listing.price_test and 10 * price <= 9 * self.previous_close:
            self.fell_ten_percent = True
        for order in self.orders:
            if elects and order.where == "stop" and order.accepts(price, order.terms.stop):
                order.where = "elected"

    def start_price_test_if_due(self):
        if self.fell_ten_percent:
            if not self.price_test_days:
                self.say("ssr on")
            self.price_test_days = 2
            self.fell_ten_percent = False
