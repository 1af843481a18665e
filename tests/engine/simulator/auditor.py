"""What must hold after every command, judged from the engine's events without the reference.

The auditor also notes the corners of the rules that a run reaches, where no one event shows them.
"""

from dataclasses import dataclass
from itertools import pairwise
from types import SimpleNamespace

from msgspec import structs

from engine import commands as c
from engine import events as e
from engine.identity import Identity
from engine.orders import Terms
from tests.engine.reference import checks, ticks


@dataclass
class Entry:
    """An open order, as a reader of the events knows it."""

    owner: Identity
    side: str
    limit: int | None
    terms: Terms
    stp: str | None
    level: str
    open: int
    filled: int = 0
    price: int | None = None
    """None while it is off the book."""
    collar: int | None = None
    """A market order's trading collar, from when it last started to trade."""

    @property
    def hidden(self):
        return self.terms.show == 0 or self.terms.peg in ("market", "mid") or self.terms.rpi


class Auditor:
    def __init__(self, market, rulebook_name, listing):
        self.market, self.listing = market, listing
        self.reached = set()
        self.paused_side = None
        self.ticks = ticks.Ticks(listing.tick)
        self.rules = SimpleNamespace(rulebook=rulebook_name, stakes=())
        self.entries = {}
        self.records = {}
        self.note_the_day()

    def note_the_day(self):
        day = self.market.day
        self.bands, self.away_bid, self.away_ask = day.bands, day.away_bid, day.away_ask
        self.phase, self.frozen, self.last_sale = day.phase, day.frozen, day.last_sale
        self.price_test = day.price_test_days > 0

    def away(self):
        """The away prices that count."""
        if self.phase != "continuous" or not self.bands:
            return self.away_bid, self.away_ask
        return (
            self.away_bid if (self.away_bid or 0) <= self.bands[1] else None,
            self.away_ask if (self.away_ask or 0) >= self.bands[0] else None,
        )

    def quoted_bid(self):
        bids = [
            entry.price or 0
            for entry in self.entries.values()
            if entry.side == "buy" and not entry.hidden and not entry.terms.peg
        ]
        return max([*bids, self.away()[0] or 0])

    def facing(self, entry):
        buys = entry.side == "buy"
        return [x for x in self.entries.values() if x.price and (x.side == "buy") != buys]

    def check(self, command, events):
        if isinstance(command, c.SetStakes):
            self.rules.stakes = command.stakes
        for before, event in pairwise([None, *events]):
            self.check_freeze(command, event)
            self.note_corners(command, before, event)
            self.follow(command, event)
        self.note_the_day()
        self.note_short_sales_in_a_halt()
        self.check_shares_are_conserved()
        self.check_book()
        self.check_changes_are_named(events)
        auction_trades = [x for x in events if isinstance(x, e.Trade) and x.taker is None]
        auctions = [event for event in events if isinstance(event, e.Auction)]
        assert sum(x.qty for x in auction_trades) == sum(x.qty for x in auctions)

    def follow(self, command, event):
        entries = self.entries
        match event:
            case e.Accepted():
                level = command.level or checks.LEVELS[self.rules.rulebook][0]
                given = command.owner, command.side, command.price, command.terms
                entry = entries[event.id] = Entry(*given, None, level, command.qty)
                _, entry.stp = checks.judge_stp(self.rules.rulebook, entry, command.stp)
                self.set_collar(entry)
            case e.Elected():
                self.set_collar(entries[event.id])
            case e.Returned():
                entries[event.id].collar = None  # it is set after the settling, which may trade
            case e.Routed():
                bid, ask = self.away()
                assert event.price == (ask if entries[event.id].side == "buy" else bid)
            case e.Replaced():
                entry = entries[event.id]
                assert event.qty == entry.filled + event.open_qty
                entry.open, entry.limit, entry.stp = event.open_qty, event.limit, event.stp
                entry.price = entry.price if event.kept_time else None
            case e.Rested():
                assert event.open_qty == entries[event.id].open >= event.shown_qty
                entries[event.id].price = event.price
            case e.Repriced() | e.Parked():
                entries[event.id].price = None
            case e.Trade():
                self.check_trade(event, entries[event.buy_id], entries[event.sell_id])
                self.last_sale = event.price
                self.take(event.buy_id, event.qty, event.buy_open_qty, filled=True)
                self.take(event.sell_id, event.qty, event.sell_open_qty, filled=True)
            case e.FilledAway():
                self.take(event.id, event.qty, event.open_qty, filled=True)
            case e.Reduced():
                self.take(event.id, event.qty, event.open_qty)
            case e.Cancelled():
                self.take(event.id, event.qty, 0)
            case e.Auction():
                check_auction(event, self.ticks)
            case e.BandsChanged():
                self.bands = (event.low, event.high)
            case e.AwayChanged():
                self.away_bid, self.away_ask = event.bid, event.ask
            case e.PhaseChanged():
                self.phase = event.phase
                if event.phase != "halted":
                    self.paused_side = None
            case e.Paused():
                self.paused_side = event.side
            case e.PriceTestChanged():
                self.price_test = event.on
            case e.TickChanged():
                self.ticks = ticks.Ticks(event.tick)

    def note_short_sales_in_a_halt(self):
        if self.phase == "halted" and self.price_test:
            shorts = (x.price for x in self.entries.values() if x.side == "short" and x.price)
            if any(price <= (self.away_bid or self.last_sale) for price in shorts):
                self.reached.add("a displayed short sale stays under the floor in a halt")

    def set_collar(self, entry):
        if entry.limit is None and self.listing.protect_percent:
            width = ticks.width(self.last_sale, self.listing.protect_percent)
            entry.collar = self.last_sale + (width if entry.side == "buy" else -width)

    def check_freeze(self, command, event):
        if not self.frozen or not isinstance(event, e.Cancelled | e.Replaced):
            return
        if self.entries[event.id].terms.cls and not isinstance(command, c.Close | c.SetTick):
            assert command == c.Cancel(event.id, forced=True), "a frozen order changed"
            self.reached.add("a forced cancel in a freeze")

    def note_corners(self, command, before, event):
        reach, entry = self.reached.add, self.entries.get(getattr(event, "id", None))
        match event:
            case e.Accepted() if self.frozen and command.terms.cls:
                reach("an order offsets the surplus in a freeze")
            case e.Cancelled(reason="no-liquidity") if entry.collar is not None:
                prices = [x.price for x in self.facing(entry)]
                if prices and not self.bands and not entry.terms.tick and entry.side != "short":
                    reach("a trading collar stops a market order")
            case e.Cancelled(reason="ioc") if entry.terms.retail and entry.limit:
                sign = 1 if entry.side == "buy" else -1
                if entry.terms.retail_only and any(
                    sign * x.price <= sign * entry.limit for x in self.facing(entry)
                ):
                    reach("Retail Only passes over the book")
            case e.Rested() if self.away() != (self.away_bid, self.away_ask):
                if entry.side == "buy" and self.away_ask and event.price >= self.away_ask:
                    reach("a buy rests through an away offer beyond the bands")
            case e.Trade() if self.ticks.wide and event.price % self.ticks.wide:
                if "mid" in (self.entries[x].terms.peg for x in (event.buy_id, event.sell_id)):
                    reach("a midpoint trades between wide ticks")
            case e.Repriced() if isinstance(command, c.SetTick):
                reach("a new tick re-prices an order")
            case e.Repriced(moved_by="short-sale") if isinstance(before, e.Trade):
                if before.taker == "buy" and before.sell_id == event.id and not event.incoming:
                    reach("a short sale's reserve moves to the floor")
            case e.Extended() if self.paused_side and not event.market_side:
                far = (event.price > event.collar) != (self.paused_side == "bid")
                reach(f"a pause is extended at its {'far' if far else 'near'} collar")
            case e.Paused() if not any(x.price == event.band for x in self.entries.values()):
                reach("the away quote alone pauses trading")
            case e.Prevented() if isinstance(command, c.NewOrder):
                if command.id == event.incoming_id and command.stp is None:
                    reach(f"{self.rules.rulebook} applies its default modifier")

    def take(self, order_id, qty, left, *, filled=False):
        entry = self.entries[order_id]
        assert qty > 0
        assert entry.open - qty == left >= 0, "shares are not conserved"
        entry.open = left
        entry.filled += qty * filled
        if not left:
            del self.entries[order_id]

    def check_trade(self, trade, buy, sell):
        assert buy.side == "buy" != sell.side
        assert (sell.limit or 1) <= trade.price <= (buy.limit or trade.price), "through a limit"
        if trade.taker is None:
            return
        if self.bands:
            assert self.bands[0] <= trade.price <= self.bands[1], "a trade outside the bands"
        incoming, resting = (buy, sell) if trade.taker == "buy" else (sell, buy)
        if resting.terms.rpi:
            assert incoming.terms.retail
            assert trade.price >= ticks.DOLLAR, "an RPI order traded under $1.00"
            if incoming.terms.retail_only:
                self.reached.add("Retail Only trades")
        else:
            assert not incoming.terms.retail_only, "Retail Only met the ordinary book"
            assert not checks.are_own(self.rules, incoming, resting), "own orders traded"
        displayed_first = trade.taker == "buy" and not sell.hidden
        if self.price_test and sell.side == "short" and not displayed_first:
            assert trade.price > self.quoted_bid(), "a short sale at the bid"
        if incoming.collar is not None:
            sign = 1 if incoming is buy else -1
            assert sign * trade.price <= sign * incoming.collar, "a trade beyond the trading collar"

    def check_shares_are_conserved(self):
        orders = self.market.orders.values()
        assert {order.id: (order.open_qty, order.filled_qty) for order in orders} == {
            order_id: (entry.open, entry.filled) for order_id, entry in self.entries.items()
        }, "shares are not conserved"

    def check_book(self):
        resting = list(self.market.resting())
        assert {order.id: order.price for order in resting} == {
            order_id: entry.price for order_id, entry in self.entries.items() if entry.price
        }, "the events do not rebuild the book"
        for order in resting:
            on_tick = order.price == self.ticks.down(order.price)
            assert on_tick or order.terms.peg, f"{order.id} rests between ticks"
            assert on_tick or not self.ticks.wide or order.terms.peg == "mid"
        bids = [order.price for order in resting if order.buying]
        asks = [order.price for order in resting if not order.buying]
        if bids and asks and self.market.day.phase == "continuous":
            assert max(bids) < min(asks), "the book is crossed"

    def check_changes_are_named(self, events):
        before = self.records
        self.records = {key: structs.astuple(order) for key, order in self.market.orders.items()}
        changed = {key for key in before | self.records if before.get(key) != self.records.get(key)}
        named = {order_id for event in events for order_id in e.order_ids(event)}
        assert changed <= named, f"{changed - named} changed with no event"


def check_auction(auction, ticks):
    def paired(price):
        demand = sum(qty for limit, qty in auction.bids if limit is None or limit >= price)
        supply = sum(qty for limit, qty in auction.asks if limit is None or limit <= price)
        return min(demand, supply)

    assert auction.qty == paired(auction.price)
    assert auction.price == ticks.down(auction.price) > 0
    if not auction.collared:
        limits = [limit for limit, _ in auction.bids + auction.asks if limit]
        prices = [p for limit in limits for p in (ticks.below(limit), limit, ticks.above(limit))]
        most = max((paired(price) for price in prices if price > 0), default=0)
        assert most <= auction.qty, "another price pairs more"
