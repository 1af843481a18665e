"""What one seat did at one desk in one round, as totals."""

from collections.abc import Mapping

from msgspec import Struct, field

from sandbox.classroom.scoring.means import Mean


class Fills(Struct, gc=False, array_like=True):
    bought: Mean = field(default_factory=Mean)
    sold: Mean = field(default_factory=Mean)

    def side(self, buying: bool) -> Mean:
        return self.bought if buying else self.sold

    @property
    def net_qty(self) -> int:
        return self.bought.qty - self.sold.qty

    def gain(self, settlement: Mean) -> int:
        return settlement.times(self.net_qty) - self.bought.value + self.sold.value


class Tally(Struct, omit_defaults=True):
    role: str | None = None
    """The seat's part in the lesson, which gives its goal."""
    fills: dict[str, Fills] = {}
    """By symbol, without the self-trades of continuous trading."""
    auction_fills: dict[str, dict[str, Fills]] = {}
    """The part of those that came from each kind of auction."""
    fees: int = 0
    """Less rebates."""
    self_traded_qty: int = 0
    taken_qty: int = 0
    spread_paid: int = 0
    """What its incoming orders paid beyond the midpoint that they found."""
    quoted_seconds: int = 0
    steps_done: int = 0
    orders: int = 0
    passed: bool = False
    from_worth: "Tally | None" = None
    """The same fills, each priced at how far it was above what a share was then worth."""
    crossed: "Tally | None" = None
    """The part of the fills that were self-trades in an auction."""
    earlier: "list[Tally]" = []
    """At the desks from which the seat was moved in this round."""
    steps_earned: list[int] = []
    """Of scripted steps, which can be missed: the index of each that was not."""
    tenders_answered: int = 0
    leftover_qty: int = 0
    """Set at the close, in a round that fines it."""

    def add(self, symbol: str, buying: bool, qty: int, price: int, auction: str | None) -> None:
        _of(self.fills, symbol).side(buying).add(qty, price)
        if auction:
            _of(self.auction_fills.setdefault(auction, {}), symbol).side(buying).add(qty, price)

    def crosses_at(self, prices: Mapping[str, Mean]) -> "Tally":
        """The fills alone, as if the self-trades among them had been at these prices."""
        crossed = self.crossed or Tally()
        by_auction = {
            kind: _repriced(fills, crossed.auction_fills.get(kind, {}), prices)
            for kind, fills in self.auction_fills.items()
        }
        return Tally(fills=_repriced(self.fills, crossed.fills, prices), auction_fills=by_auction)


def _repriced(
    whole: dict[str, Fills], part: dict[str, Fills], prices: Mapping[str, Mean]
) -> dict[str, Fills]:
    def side(symbol: str, buying: bool) -> Mean:
        every, some = whole[symbol].side(buying), part[symbol].side(buying)
        return Mean(every.qty, every.value - some.value + prices[symbol].times(some.qty))

    return whole | {symbol: Fills(side(symbol, True), side(symbol, False)) for symbol in part}


def _of(fills: dict[str, Fills], symbol: str) -> Fills:
    if symbol not in fills:
        fills[symbol] = Fills()
    return fills[symbol]
