"""What must hold after every command, judged from the engine's events without the reference."""

from dataclasses import dataclass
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

    @property
    def hidden(self):
        return self.terms.show == 0 or self.terms.peg in ("market", "mid") or self.terms.rpi


class Auditor:
    def __init__(self, market, rulebook_name):
        self.market = market
        self.rules = SimpleNamespace(rulebook=rulebook_name, stakes=())
        self.entries = {}
        self.records = {}
        self.note_the_day()

    def note_the_day(self):
        day = self.market.day
        self.bands, self.away_bid = day.bands, day.away_bid
        self.price_test = day.price_test_days > 0

    def check(self, command, events):
        if isinstance(command, c.SetStakes):
            self.rules.stakes = command.stakes
        for event in events:
            self.follow(command, event)
        self.note_the_day()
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
                self.take(event.buy_id, event.qty, event.buy_open_qty, filled=True)
                self.take(event.sell_id, event.qty, event.sell_open_qty, filled=True)
            case e.FilledAway():
                self.take(event.id, event.qty, event.open_qty, filled=True)
            case e.Reduced():
                self.take(event.id, event.qty, event.open_qty)
            case e.Cancelled():
                self.take(event.id, event.qty, 0)
            case e.Auction():
                check_auction(event)
            case e.BandsChanged():
                self.bands = (event.low, event.high)
            case e.AwayChanged():
                self.away_bid = event.bid
            case e.PriceTestChanged():
                self.price_test = event.on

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
        if not (buy.terms.rpi or sell.terms.rpi):
            assert not checks.are_own(self.rules, buy, sell), "own orders traded"
        displayed_first = trade.taker == "buy" and not sell.hidden
        if self.price_test and sell.side == "short" and not displayed_first:
            bids = [
                entry.price or 0
                for entry in self.entries.values()
                if entry.side == "buy" and not entry.hidden and not entry.terms.peg
            ]
            assert trade.price > max([*bids, self.away_bid or 0]), "a short sale at the bid"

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


def check_auction(auction):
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
