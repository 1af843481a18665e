"""Answers that are worked out from a round's trading. Each gives the figures to work from."""

from collections import Counter
from collections.abc import Callable, Sequence
from decimal import Decimal
from typing import NamedTuple

from engine.prices import DOLLAR, format_money, format_price
from sandbox.classroom.lessons import chance
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Working
from sandbox.classroom.lessons.values import RoundResult
from sandbox.classroom.scoring.means import Mean
from sandbox.classroom.scoring.prices import RoundPrices
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.classroom.scoring.tally import Fills
from sandbox.markets.core.companions import ExchangeView

_CENT = DOLLAR // 100


class Worked(NamedTuple):
    given: str
    answer: Decimal
    working: str
    up_to: Decimal | None = None
    """Where anything from `answer` to this is right."""


class Figures:
    """What a working may use: the round that is in play or has just closed, and its first symbol.

    An average is rounded as it is shown, so that the figures given lead to the answer exactly.
    """

    def __init__(self, exchange: ExchangeView, seat: int) -> None:
        self.director = director = director_of(exchange)
        played, symbol = scorer_of(exchange).book.rounds[-1], director.first_symbol
        tally = played.tallies.get(seat)
        self.fills = tally.fills.get(symbol, Fills()) if tally else Fills()
        self.prices: RoundPrices = played.prices[symbol]
        self.shares = exchange.ledger[seat].shares.get(symbol, 0) if seat else 0

    @property
    def main_side(self) -> tuple[Mean, int]:
        """The side on which she traded more, with 1 for buying and -1 for selling."""
        return (self.fills.bought, 1) if self.fills.net_qty >= 0 else (self.fills.sold, -1)

    @property
    def deal(self) -> RoundResult | None:
        return next(reversed(self.director.holdings.closed_rounds), None)


def _dollars(amount: int) -> Decimal:
    return Decimal(amount) / DOLLAR


def _did(side: Mean, sign: int) -> str:
    verb = "bought" if sign > 0 else "sold"
    return f"You {verb} {side.qty:,} at an average of {format_price(side.times(1))}."


def _vwap(figures: Figures) -> Worked | None:
    every = Mean.over((figures.fills.bought, figures.fills.sold))
    if not every:
        return None
    total = format_money(every.value)
    given = f"You traded {every.qty:,} in this round, for {total} in all."
    return Worked(given, _dollars(every.times(1)), f"Divide {total} by {every.qty:,}.")


def _cost_against(figures: Figures, benchmark: int | None, told: str) -> Worked | None:
    side, sign = figures.main_side
    if not side or benchmark is None:
        return None
    paid, asked = (side.times(1), benchmark)[::sign]
    working = f"For a {'buyer' if sign > 0 else 'seller'} it is"
    return Worked(
        f"{told} {format_price(benchmark)}. {_did(side, sign)}",
        Decimal(paid - asked) / _CENT,
        f"{working} {format_price(paid)} less {format_price(asked)}, in cents.",
    )


def _shortfall(figures: Figures) -> Worked | None:
    return _cost_against(figures, figures.prices.arrival, "As the round began, the price was")


def _against_vwap(figures: Figures) -> Worked | None:
    return _cost_against(figures, figures.prices.vwap.price, "The market's VWAP was")


def _profit(figures: Figures) -> Worked | None:
    fills, settlement = figures.fills, figures.prices.settlement
    sides = [(side, sign) for side, sign in ((fills.bought, 1), (fills.sold, -1)) if side]
    if not (sides and settlement):
        return None
    worth = settlement.times(1)
    did = " ".join(
        f"You {'bought' if sign > 0 else 'sold'} {x.qty:,} for {format_money(x.value)} in all."
        for x, sign in sides
    )
    cash = fills.sold.value - fills.bought.value
    return Worked(
        f"{did} At the close a share was worth {format_price(worth)}.",
        _dollars(cash + fills.net_qty * worth),
        f"Your cash changed by {format_money(cash)}, and your shares by {fills.net_qty:,}, "
        f"which at {format_price(worth)} is {format_money(fills.net_qty * worth)}. Add the two.",
    )


def _listed(amounts: Sequence[int]) -> str:
    counts = Counter(amounts).items()
    return ", ".join(format_price(x) + (f" (×{n})" if n > 1 else "") for x, n in counts)


def _schedules(deal: RoundResult) -> str:
    return f"The buyers' values: {_listed(deal.values)}. The sellers' costs: {_listed(deal.costs)}."


def _equilibrium_price(figures: Figures) -> Worked | None:
    if not (deal := figures.deal):
        return None
    low, high, qty, _ = deal.equilibrium
    if low is None or high is None:
        return None
    working = f"At that price buyers and sellers can both trade {qty:,} units."
    return Worked(_schedules(deal), _dollars(low), working, _dollars(high))


def _equilibrium_quantity(figures: Figures) -> Worked | None:
    if not (deal := figures.deal):
        return None
    working = "Pair the highest values with the lowest costs, while the value is no less."
    return Worked(_schedules(deal), Decimal(deal.equilibrium.quantity), working)


def _to_come(figures: Figures) -> tuple[str, int, str]:
    """The dividends and how many are left, what they are expected to come to, and the sum."""
    lesson, progress = figures.director.lesson, figures.director.progress
    assert lesson is not None
    first = progress.round + (progress.stage == "review")
    left = len(lesson.rounds) - first + 1
    each = ", ".join(f"${dividend:.2f}" for dividend in lesson.dividends)
    mean = format_money(chance.dividends_to_come(lesson, len(lesson.rounds)))
    return (
        f"Dividends still to be paid: {left}. Each is one of {each}, all equally likely.",
        chance.dividends_to_come(lesson, first) if left else 0,
        f"The mean dividend is {mean}, so a share is expected to pay {left} × {mean}.",
    )


def _dividends_to_come(figures: Figures) -> Worked:
    given, amount, working = _to_come(figures)
    return Worked(given, _dollars(amount), working)


def _holding_value(figures: Figures) -> Worked | None:
    given, amount, working = _to_come(figures)
    if not (shares := figures.shares):
        return None
    given, working = f"Shares that you hold: {shares:,}. {given}", f"{working} You have {shares:,}."
    return Worked(given, _dollars(amount * shares), working)


WORKINGS: dict[Working, Callable[[Figures], Worked | None]] = {
    "vwap": _vwap,
    "shortfall": _shortfall,
    "against-vwap": _against_vwap,
    "profit": _profit,
    "equilibrium-price": _equilibrium_price,
    "equilibrium-quantity": _equilibrium_quantity,
    "dividends-to-come": _dividends_to_come,
    "holding-value": _holding_value,
}
