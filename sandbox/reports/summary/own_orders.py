"""What came of own orders meeting: STP by firm and modifier, and the self-trades that happened."""

from msgspec import Struct

from engine import events as e
from engine.identity import Level
from engine.orders import Modifier
from sandbox.markets.core.entries import Entry
from sandbox.reports.summary.book import Books

KEPT_FOR_A_TIE = 200
KEPT_SELF_TRADES = 3000


class Prevention(Struct, gc=False):
    """The meetings that one firm's incoming orders decided with one modifier."""

    firm: str
    modifier: Modifier
    meetings: int = 0
    prevented_qty: int = 0
    incoming_lost: int = 0
    resting_lost: int = 0


class WashSale(Struct, frozen=True, gc=False):
    seq: int
    day: int
    time: int
    symbol: str
    trade: e.Trade
    buy_mpid: str
    sell_mpid: str

    @classmethod
    def of(cls, entry: Entry, trade: e.Trade, books: Books) -> "WashSale":
        """Ask before `books` has the trade, which may end its orders."""
        buy, sell = books.orders[trade.buy_id], books.orders[trade.sell_id]
        return cls(entry.seq, entry.day, entry.time, buy.symbol, trade, buy.mpid, sell.mpid)

    @property
    def tie(self) -> e.SelfTrade:
        assert self.trade.self_trade
        return self.trade.self_trade


class Tie(Struct, gc=False):
    """The self-trades within one identifier."""

    level: Level
    identifier: str
    trades: int = 0
    qty: int = 0
    turnover: int = 0
    reasons: dict[str, int] = {}
    first: list[WashSale] = []


class OwnOrders:
    def __init__(self) -> None:
        self.preventions: dict[tuple[str, Modifier], Prevention] = {}
        self.ties: dict[tuple[Level, str], Tie] = {}
        self._kept = 0
        self._deciding: Prevention | None = None

    def met(self, meeting: e.Prevented, books: Books) -> None:
        key = books.orders[meeting.incoming_id].firm, meeting.modifier
        row = self._deciding = self.preventions.setdefault(key, Prevention(*key))
        row.meetings += 1
        row.prevented_qty += meeting.qty

    def lost(self, loss: e.Cancelled | e.Reduced | e.Rejected, books: Books) -> int:
        """Gives the shares lost. A loss follows the meeting that caused it."""
        assert self._deciding
        assert loss.stp
        qty = books.orders[loss.id].open_qty if isinstance(loss, e.Rejected) else loss.qty
        if loss.id == loss.stp.incoming_id:
            self._deciding.incoming_lost += qty
        else:
            self._deciding.resting_lost += qty
        return qty

    def traded(self, sale: WashSale) -> None:
        key = sale.tie.level, sale.tie.identifier
        tie = self.ties.setdefault(key, Tie(*key))
        tie.trades += 1
        tie.qty += sale.trade.qty
        tie.turnover += sale.trade.qty * sale.trade.price
        tie.reasons[sale.tie.why] = tie.reasons.get(sale.tie.why, 0) + 1
        if len(tie.first) < (KEPT_FOR_A_TIE if self._kept < KEPT_SELF_TRADES else 1):
            tie.first.append(sale)
            self._kept += 1
