"""One symbol's market: `apply(command)` returns the events that the command caused."""

from collections.abc import Iterator
from copy import copy
from itertools import chain, islice

from msgspec import Struct
from msgspec.structs import replace

from engine import clock, entry, guards, tick_change
from engine.auction_price import Call, Indicative
from engine.commands import (
    Cancel,
    Close,
    Command,
    Freeze,
    Halt,
    NewOrder,
    NextDay,
    Open,
    Replace,
    Resume,
    Return,
    SetAway,
    SetBands,
    SetPriceTest,
    SetStakes,
    SetStill,
    SetTick,
    Wait,
)
from engine.day import AuctionKind, Day, Listing, Phase
from engine.events import (
    Accepted,
    AwayChanged,
    BandsChanged,
    Curve,
    Event,
    Extended,
    PriceTestChanged,
)
from engine.identity import Affiliations, Stake
from engine.offbook import LateOrders
from engine.orders import PLAIN, Order
from engine.repricing import PRICE_TEST_DAYS
from engine.rulebooks import DEFAULT_RULEBOOK, Rulebook
from engine.settling import Settler
from engine.shortcut import cancel_at_once, rest_at_once
from engine.validation import Fault, price_fault, tick_fault
from engine.venue import Quote, Venue

PHASES_FOR: dict[type[Command], tuple[Phase, ...]] = {
    Open: (Phase.PRE_OPEN,),
    Halt: (Phase.CONTINUOUS,),
    Resume: (Phase.HALTED,),
    Freeze: (Phase.CONTINUOUS, Phase.HALTED),
    Close: (Phase.CONTINUOUS, Phase.HALTED),
    NextDay: (Phase.CLOSED,),
}
"""The phases in which each day command works."""

_DEFAULT_LISTING = Listing()


class MarketState(Struct):
    """All that a market needs to go on exactly as it would have."""

    day: Day
    last_time: int
    stakes: tuple[Stake, ...]
    orders: list[Order]
    used_ids: list[str] | None = None


class Market:
    """With `remember_ids` off, only an open order's id is a duplicate, and memory follows the
    open orders. Whoever turns it off must refuse past ids itself."""

    def __init__(
        self,
        rulebook: Rulebook = DEFAULT_RULEBOOK,
        listing: Listing = _DEFAULT_LISTING,
        *,
        remember_ids: bool = True,
    ) -> None:
        self.rulebook = rulebook
        self.listing = listing
        self._venue = Venue(rulebook, listing, Day(listing.close, listing.close, tick=listing.tick))
        self._settler = Settler(self._venue)
        self._used_ids: set[str] | None = set() if remember_ids else None
        self.orders = self._venue.orders
        """The open orders by id. Read them; change nothing."""

    @property
    def day(self) -> Day:
        return self._venue.day

    @property
    def tick(self) -> int:
        """The wider tick now in force, or 0. The functions of `prices` take it as `wide`."""
        return self._venue.day.tick

    @property
    def affiliations(self) -> Affiliations:
        return self._venue.affiliations

    @property
    def has_moving_orders(self) -> bool:
        """Whether any order may re-price by itself."""
        return bool(self._venue.watchlist.orders)

    def apply(self, command: Command) -> list[Event]:
        venue = self._venue
        if type(command) is NewOrder:
            used = self._used_ids
            if command.id in (venue.orders if used is None else used):
                return [entry.duplicate(command.id)]
            events = rest_at_once(venue, command)
            if events is None:
                events = venue.events = []
                entry.new_order(venue, command)
            if used is not None and type(events[0]) is Accepted:
                used.add(command.id)
        elif type(command) is Cancel:
            events = cancel_at_once(venue, command.id) or [
                entry.cancel(venue, command.id, command.forced)
            ]
        else:
            events = venue.events = []
            if type(command) is Replace:
                entry.replace(venue, command)
            elif fault := self._fault(command):
                entry.reject(venue, str(command.__struct_config__.tag), fault, "market")
            else:
                self._control(command)
        if not (venue.at_rest or venue.day.still):
            venue.events = events
            self._settler.settle()
        return events

    def _fault(self, command: Command) -> Fault | None:
        phases = PHASES_FOR.get(type(command))
        if phases and self.day.phase not in phases:
            needed = " or ".join(phases)
            return Fault("wrong-phase", f"The market is {self.day.phase}, and must be {needed}.")
        match command:
            case SetAway(bid, ask):
                faults = (price_fault(x, wide=self.tick) for x in (bid, ask) if x is not None)
                return next(filter(None, faults), None)
            case SetBands(low, high) if low > high:
                return Fault("bad-price", "The lower band is above the upper. Swap them.")
            case SetBands(low, high):
                return price_fault(low, wide=self.tick) or price_fault(high, wide=self.tick)
            case Wait(seconds) if seconds < 0:
                return Fault("bad-quantity", "Wait a whole number of seconds, from 0 up.")
            case SetTick(tick) if tick:
                return tick_fault(tick)
        return None

    def _control(self, command: Command) -> None:
        venue, settler, day = self._venue, self._settler, self.day
        venue.at_rest = False
        match command:
            case Wait(seconds):
                clock.wait(venue, settler, seconds)
            case Open():
                clock.auction(venue, settler, "open")
            case Resume():
                clock.auction(venue, settler, "reopen")
            case Close():
                clock.auction(venue, settler, "close")
            case Halt():
                clock.halt(venue, settler)
            case Freeze():
                clock.freeze(venue)
            case NextDay():
                clock.next_day(venue, settler)
            case Return():
                entry.come_back(venue, settler, command)
            case SetAway(bid, ask):
                day.away_bid, day.away_ask = bid, ask
                venue.events.append(AwayChanged(bid, ask))
            case SetBands(low, high):
                day.bands = low, high
                venue.events.append(BandsChanged(low, high, by_hand=True))
            case SetPriceTest(on):
                day.price_test_days = PRICE_TEST_DAYS if on else 0
                venue.events.append(PriceTestChanged(on, by_hand=True))
            case SetStill(on):
                day.still = on
            case SetStakes(stakes):
                venue.affiliations = Affiliations(stakes)
            case SetTick(tick):
                tick_change.set_tick(venue, settler, tick)

    def resting(self, buying: bool | None = None) -> Iterator[Order]:
        """The orders on the book in rank: one side, or the bids and then the asks."""
        if buying is None:
            return chain(self._venue.bids, self._venue.asks)
        return iter(self._venue.bids if buying else self._venue.asks)

    def depth(self, buying: bool, levels: int) -> list[tuple[int, int]]:
        """The best prices on one side with their displayed shares: what market data shows."""
        queues = (self._venue.bids if buying else self._venue.asks).queues()
        return list(islice(((q.price, q.shown_qty) for q in queues if q.shown_qty), levels))

    def best_shown(self) -> Quote:
        """This book's best displayed bid and offer."""
        return self._venue.bids.shown_price(), self._venue.asks.shown_price()

    def quote(self) -> Quote:
        """The quote that pegs follow: with the away market, and without pegs."""
        return self._venue.quote()

    def indicative(
        self, *, reserves: bool = False, auction: AuctionKind | None = None, late: LateOrders = ()
    ) -> Indicative | None:
        """What the next auction would do now. None if nothing pairs, or the market is closed.

        The price is always the auction's own. The shares are public only without `reserves`:
        with them, a one-share order for the close would read any reserve off the imbalance.
        In a halt it is the re-opening's, unless `auction` names the close. `late` orders set the
        price, but are left out of the shares, since the imbalance is what they are to take up.
        """
        kind = auction or self.day.next_auction
        now = Call(self._venue, kind, late).indicative(reserves=reserves) if kind else None
        return (
            Call(self._venue, kind).at(now.price, reserves=reserves)
            if kind and now and late
            else now
        )

    def extension(self, *, timed: bool = False, late: LateOrders = ()) -> Extended | None:
        """Why a halt would go on if it were resumed now, or if `timed`, re-opened by the clock."""
        kind = self.day.next_auction
        return Call(self._venue, kind, late).extension(timed=timed) if kind else None

    def furthest_limit(self, buying: bool) -> int | None:
        """The most aggressive limit that is now taken, or None if price protection takes any."""
        return guards.furthest_limit(self._venue, buying=buying)

    def limit_fault(self, limit: int, *, buying: bool) -> Fault | None:
        """What price protection would now say of this limit."""
        return guards.limit_fault(self._venue, limit, buying=buying)

    def closing_surplus(self, *, reserves: bool = False) -> int:
        """Shares that the close would leave over: positive for buyers. In a freeze, a new on-close
        order must offset the figure with `reserves`, which is not public."""
        return Call(self._venue, "close").surplus(reserves=reserves)

    def curves(
        self, *, reserves: bool = True, auction: AuctionKind | None = None
    ) -> tuple[Curve, Curve]:
        """Demand and supply in the next auction. Only without `reserves` are they public."""
        if not (kind := auction or self.day.next_auction):
            return (), ()
        call = Call(self._venue, kind)
        return call.curve(True, reserves=reserves), call.curve(False, reserves=reserves)

    def save(self, *, orders: bool = True) -> MarketState:
        """A copy of the state. Without `orders` it is cheap, for a store that follows them."""
        venue = self._venue
        return MarketState(
            day=replace(self.day, luld_window=list(self.day.luld_window)),
            last_time=venue.last_time,
            stakes=venue.affiliations.stakes,
            orders=[copy(order) for order in self.orders.values()] if orders else [],
            used_ids=None if self._used_ids is None else sorted(self._used_ids),
        )

    @classmethod
    def restore(cls, rulebook: Rulebook, listing: Listing, state: MarketState) -> "Market":
        """Put every order back where it was. Nothing is matched again."""
        market = cls(rulebook, listing, remember_ids=False)
        if state.used_ids is not None:
            market._used_ids = {*state.used_ids, *(order.id for order in state.orders)}
        venue = market._venue
        venue.day = replace(state.day, luld_window=list(state.day.luld_window))
        venue.last_time = state.last_time
        venue.affiliations = Affiliations(state.stakes)
        for order in map(copy, sorted(state.orders, key=lambda order: order.time)):
            if order.terms == PLAIN:
                order.terms = PLAIN
            venue.orders[order.id] = order
            venue.index(order)
        return market
