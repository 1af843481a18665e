"""Private values and costs: who holds which units, what they may do, and what they have earned."""

from collections.abc import Sequence
from typing import NamedTuple

from msgspec import Struct

from engine.commands import NewOrder
from engine.events import Trade
from engine.prices import format_price
from engine.validation import Fault
from sandbox.classroom.lessons import notes
from sandbox.markets.core.entries import Entry, split_id


class Hand(Struct):
    """One seat's units for one period, which it trades in order."""

    seat: int
    buying: bool
    units: list[int]
    counts: bool = True
    """Whether it is part of supply and demand."""
    prices: list[int] = []

    @property
    def untraded(self) -> list[int]:
        return self.units[len(self.prices) :]

    def gains(self) -> list[int]:
        sign = 1 if self.buying else -1
        return [sign * (unit - price) for unit, price in zip(self.units, self.prices, strict=False)]


class Equilibrium(NamedTuple):
    """Any price from `low` to `high` clears the market. With no quantity, there is none."""

    low: int | None
    high: int | None
    quantity: int
    surplus: int


def equilibrium(values: Sequence[int], costs: Sequence[int]) -> Equilibrium:
    demand, supply = sorted(values, reverse=True), sorted(costs)
    gains = [value - cost for value, cost in zip(demand, supply, strict=False) if value >= cost]
    if not (qty := len(gains)):
        return Equilibrium(None, None, 0, 0)
    low = max([supply[qty - 1], *demand[qty : qty + 1]])
    high = min([demand[qty - 1], *supply[qty : qty + 1]])
    return Equilibrium(low, high, qty, sum(gains))


class RoundResult(Struct):
    """Values, costs and the equilibrium are the last period's. The rest cover every period."""

    round: int
    values: list[int] = []
    """Highest first."""
    costs: list[int] = []
    """Lowest first."""
    equilibrium: Equilibrium = Equilibrium(None, None, 0, 0)
    predicted_trades: int = 0
    """The sum of each period's equilibrium quantity."""
    efficiencies: list[float] = []
    """In percent, for each period in which some surplus could be had."""
    prices: list[int] = []
    """Of the trades, in order."""
    surplus: dict[int, int] = {}
    """By seat."""

    @property
    def efficiency(self) -> float | None:
        count = len(self.efficiencies)
        return round(sum(self.efficiencies) / count, 2) if count else None

    @property
    def mean_price(self) -> int | None:
        return sum(self.prices) // len(self.prices) if self.prices else None


class Holdings(Struct):
    """Follows a journal's deals and trades."""

    period: int = 0
    """0 between rounds."""
    hands: dict[int, Hand] = {}
    """They stay after the close, for their holders to look at."""
    withdrawn: list[Hand] = []
    """Hands that left in this period, cut to the units that they had traded."""
    rounds: list[RoundResult] = []

    @property
    def closed_rounds(self) -> list[RoundResult]:
        return self.rounds[:-1] if self.period else self.rounds

    def surplus(self, seat: int) -> int:
        return sum(result.surplus.get(seat, 0) for result in self.rounds)

    def record(self, entry: Entry, fact: notes.Fact | None) -> None:
        match fact:
            case None if self.period:
                self._record_orders(entry)
            case notes.Deal():
                self._deal(fact)
            case notes.Seated(seat) if self.period and seat in self.hands:
                hand = self.hands.pop(seat)
                del hand.units[len(hand.prices) :]
                self.withdrawn.append(hand)
            case notes.StageBegan(stage="review" | "finished"):
                self.end_period()

    def end_period(self) -> None:
        if not self.period:
            return
        hands = [hand for hand in (*self.hands.values(), *self.withdrawn) if hand.counts]
        result = self.rounds[-1]
        result.values = sorted((u for h in hands if h.buying for u in h.units), reverse=True)
        result.costs = sorted(u for h in hands if not h.buying for u in h.units)
        result.equilibrium = equilibrium(result.values, result.costs)
        result.predicted_trades += result.equilibrium.quantity
        if most := result.equilibrium.surplus:
            result.efficiencies.append(100 * sum(sum(hand.gains()) for hand in hands) / most)
        self.period, self.withdrawn = 0, []

    def _deal(self, deal: notes.Deal) -> None:
        new_round = not self.rounds or self.rounds[-1].round != deal.round
        if new_round or deal.period != self.period:
            self.end_period()
            self.period, self.hands = deal.period, {}
        if new_round:
            self.rounds.append(RoundResult(deal.round))
        for dealt in deal.hands:
            self.hands[dealt.seat] = Hand(dealt.seat, dealt.buying, dealt.units, not dealt.optional)
            self.rounds[-1].surplus.setdefault(dealt.seat, 0)

    def _record_orders(self, entry: Entry) -> None:
        if type(entry.command) is NewOrder and not entry.refused and entry.seat in self.hands:
            self.hands[entry.seat].counts = True
        for event in entry.events:
            if type(event) is Trade:
                result = self.rounds[-1]
                result.prices += [event.price] * event.qty
                for order_id in (event.buy_id, event.sell_id):
                    if hand := self.hands.get(split_id(order_id)[0]):
                        before = sum(hand.gains())
                        hand.prices += [event.price] * event.qty
                        result.surplus[hand.seat] += sum(hand.gains()) - before


def units_fault(
    hand: Hand, orders: Sequence[tuple[int | None, int]], *, allow_losses: bool
) -> Fault | None:
    """Why a hand may not have all of these orders open, each a limit and a quantity."""
    untraded = hand.untraded
    verb, past = ("buy", "bought") if hand.buying else ("sell", "sold")
    if not untraded:
        return Fault("no-units", f"You have {past} all your units. Wait for the next deal.")
    if sum(qty for _, qty in orders) > len(untraded):
        units = f"{len(untraded)} unit{'s' if len(untraded) > 1 else ''}"
        return Fault(
            "no-units",
            f"You have {units} left to {verb}, and a unit is one share. Send a smaller quantity, "
            "or change or cancel an open order.",
        )
    if allow_losses:
        return None
    if any(limit is None for limit, _ in orders):
        return Fault("at-a-loss", f"A market order could {verb} at a loss. Name a price.")
    # The most aggressive order fills first, so it is held against the first unit.
    limits = sorted((limit or 0 for limit, qty in orders for _ in range(qty)), reverse=hand.buying)
    for limit, unit in zip(limits, untraded, strict=False):
        if hand.buying and limit > unit:
            text = f"That unit is worth {format_price(unit)} to you. Bid no more than that."
            return Fault("at-a-loss", text)
        if not hand.buying and limit < unit:
            text = f"That unit costs you {format_price(unit)}. Ask no less than that."
            return Fault("at-a-loss", text)
    return None
