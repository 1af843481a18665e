"""Writing each seat's result: once, as its market finishes, and provisionally until then."""

from collections.abc import Mapping
from datetime import datetime
from typing import NamedTuple

import msgspec
from django.db import IntegrityError, transaction
from django.db.models import Exists, OuterRef, Q, QuerySet, Subquery
from django.utils import timezone

from sandbox.classroom.models import Attempt, Attendance, OwnMarket, Student
from sandbox.classroom.scoring.grade import FORMULA, Figures
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.coursework.models import MarketResults, Result
from sandbox.markets.cast import is_finished
from sandbox.markets.core.companions import ExchangeView
from sandbox.markets.core.setup import SeatInfo
from sandbox.markets.loading import load_setup
from sandbox.markets.models import JournalEntry, Market, Seat, lock_market
from sandbox.reports.models import Column
from sandbox.reports.summary import store
from sandbox.reports.summary.people import standings
from sandbox.reports.summary.summary import Standings


class _Reading(NamedTuple):
    seq: int
    rounds_begun: int
    seats: Mapping[int, Figures]


def read_exchange(exchange: ExchangeView) -> _Reading | None:
    """None for a market that began under an older release. `catch_up` then reads its journal."""
    if not exchange.setup.scored:
        return None
    book, seats = scorer_of(exchange).book, {}
    for seat in exchange.setup.seats.values():
        if not (seat.robot or seat.removed):
            if (figures := book.figures(seat.id, exchange.profit(seat.id))) is None:
                return None
            if _came(seat, figures):
                seats[seat.id] = figures
    return _Reading(exchange.seq, len(book.rounds), seats)


def record_finish(market: Market, exchange_results: _Reading | None = None, **_: object) -> None:
    if exchange_results:
        _write(market, exchange_results, final=True, held=timezone.now())


def reopen(market: Market, **_: object) -> None:
    """A free market has begun another day."""
    MarketResults.objects.filter(market=market).update(final=False)


def forget_markets(markets: QuerySet[Market], **_: object) -> None:
    """Take deleted markets off the gradebook and students' pages, ahead of their other rows."""
    for model in (Attempt, Attendance, Column):
        model._base_manager.filter(market__in=markets).delete()
    MarketResults.objects.filter(market__in=markets.filter(solo=False)).delete()
    for side in ("seat", "class_seat"):
        OwnMarket.objects.filter(**{f"{side}__market__in": markets}).delete()


def catch_up(
    course_id: int, student: Student | None = None, among: list[int] | None = None
) -> None:
    """Read the journals that have moved on from their results. It can be slow: use a worker."""
    played = Seat.objects.filter(market=OuterRef("pk"), robot=False, vacant=False)
    markets = Market.objects.filter(Exists(played), course=course_id).exclude(results__final=True)
    attempts = Q(attempt__homework__graded=True, attempt__late=False)
    own = OwnMarket.objects.filter(seat__market=OuterRef("pk"))
    if student:
        attempts &= Q(attempt__student=student)
        own = own.filter(class_seat__in=student.attendances.values("seat"))
    markets = markets.filter(Q(solo=False) | attempts | Exists(own))
    if not markets.exists():
        return
    last = JournalEntry.objects.filter(market=OuterRef("pk")).order_by("-seq").values("seq")[:1]
    rows = markets.values_list("pk", Subquery(last), "results__seq", "ending")
    for pk, last_seq, read_to, ending in list(rows):
        if (among is None or pk in among) and last_seq and (last_seq != read_to or ending):
            _read_journal(pk)


def _read_journal(market_id: int) -> None:
    if (market := Market.objects.filter(pk=market_id).first()) is None:
        return
    final = is_finished(market)
    store.refresh(market_id)
    summary = store.load(market_id, Standings)
    rows = [row for row in standings(load_setup(market), summary) if not row.seat.robot]
    seats = {
        row.seat.id: row.result.figures
        for row in rows
        if row.rank or (not row.seat.removed and _came(row.seat, row.result.figures))
    }
    reading = _Reading(summary.seq, len(summary.newcomer.rounds), seats)
    try:
        with transaction.atomic():
            lock_market(market_id)
            _write(market, reading, final=final and is_finished(market), held=market.created)
    except (Market.DoesNotExist, IntegrityError):
        pass  # the market or a seat was deleted meanwhile, and the next look reads it again


def _came(seat: SeatInfo, figures: Figures) -> bool:
    return seat.claimed or _took_part(figures)


def _took_part(figures: Figures) -> bool:
    answered = any(each.said is not None for each in figures.answers)
    return answered or figures.orders > 0 or any(each.took_part for each in figures.rounds)


def _write(market: Market, reading: _Reading, *, final: bool, held: datetime) -> None:
    """The caller holds the market's row."""
    if MarketResults.objects.filter(market=market, final=True).exists():
        return
    results = MarketResults(
        market=market,
        final=final,
        seq=reading.seq,
        formula=FORMULA,
        held=held,
        rounds_begun=reading.rounds_begun,
    )
    results.save()
    results.seats.all().delete()
    present = set(market.seats.values_list("pk", flat=True))
    Result.objects.bulk_create(
        Result(
            seat_id=seat,
            results=results,
            took_part=_took_part(figures),
            figures=msgspec.json.encode(figures).decode(),
        )
        for seat, figures in reading.seats.items()
        if seat in present
    )
