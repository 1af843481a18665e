"""When a market has finished. From then on it goes by what it remembers, not by the admin's rows.

A lesson finishes for good. A free market is finished while every symbol is closed.
"""

from collections.abc import Callable
from functools import partial

from django.dispatch import Signal

from engine.day import Phase
from sandbox.markets.cast import current_cast
from sandbox.markets.codes import settle_codes
from sandbox.markets.core.companions import Companion, ExchangeView
from sandbox.markets.models import Ending, Market, lock_market
from sandbox.markets.remembered import encode_cast

finished = Signal()
"""Sent with `market`, its script's `results` and `exchange_results`, as its last entries are
stored."""
reopened = Signal()
"""Sent with `market`, when a free market that had finished begins another day."""

_read_results: Callable[[ExchangeView], object] | None = None


def register_results(function: Callable[[ExchangeView], object]) -> None:
    """Have `finished` carry what this returns, as `exchange_results`.

    It runs inside the market's one writer, so it must not wait or use the database.
    """
    global _read_results
    _read_results = function


class Script(Companion):
    """A companion that says when its market is over, whatever the phase of the day."""

    name = "script"

    def is_over(self) -> bool:
        raise NotImplementedError

    def results(self) -> object:
        """What those who hear of the finish need, so that they do not read the journal."""
        return None


def has_finished(exchange: ExchangeView) -> bool:
    if isinstance(script := exchange.companions.get(Script.name), Script):
        return script.is_over()
    return all(book.day.phase is Phase.CLOSED for book in exchange.books.values())


def step(exchange: ExchangeView) -> Callable[[int], None]:
    """What to store, given the market's id, now that it has finished or begun another day."""
    if not has_finished(exchange):
        return _run_again
    finish = partial(_finish, exchange_results=_read_results(exchange) if _read_results else None)
    if isinstance(script := exchange.companions.get(Script.name), Script):
        return partial(finish, last_seq=exchange.seq, results=script.results())
    return partial(finish, last_seq=None)


def _finish(
    market_id: int, last_seq: int | None, results: object = None, exchange_results: object = None
) -> None:
    market = lock_market(market_id)
    cast = encode_cast(current_cast(market, for_good=last_seq is not None))
    Ending.objects.get_or_create(market=market, defaults={"last_seq": last_seq, "cast": cast})
    finished.send(Market, market=market, results=results, exchange_results=exchange_results)


def _run_again(market_id: int) -> None:
    market = lock_market(market_id)
    Ending.objects.filter(market=market).delete()
    settle_codes(market)
    market.touch()
    reopened.send(Market, market=market)
