"""What one seat did in one round, as totals."""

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

    def add(self, symbol: str, buying: bool, qty: int, price: int, auction: str | None) -> None:
        _of(self.fills, symbol).side(buying).add(qty, price)
        if auction:
            _of(self.auction_fills.setdefault(auction, {}), symbol).side(buying).add(qty, price)


def _of(fills: dict[str, Fills], symbol: str) -> Fills:
    if symbol not in fills:
        fills[symbol] = Fills()
    return fills[symbol]
