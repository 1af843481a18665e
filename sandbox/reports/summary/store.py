"""Making, keeping and loading a market's summary and saved books. This runs in a worker."""

import time
import zlib
from datetime import timedelta
from typing import TypeVar

import msgspec
from django.db import IntegrityError
from django.db.models import QuerySet
from django.utils import timezone

from sandbox.classroom.models import lesson_of
from sandbox.markets import history
from sandbox.markets.core.entries import Entry
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports import record
from sandbox.reports.models import SavedBook, SavedSummary
from sandbox.reports.summary.book import Books, OpenOrder
from sandbox.reports.summary.reading import Reading
from sandbox.reports.summary.summary import Standings
from sandbox.serving.workers import WorkError

VERSION = 6
"""Raise it when a summary's fields or their meaning change. Older ones are then made again."""
SAVE_BOOK_EVERY = 2000
"""Entries, or four times the open orders if that is more, so that saving stays a small share."""
REST_RATIO = 10
"""However many students ask, a running market is read for at most one part of the time in this."""

S = TypeVar("S", bound=Standings)
T = TypeVar("T")


def saved_summary(market_id: int) -> QuerySet[SavedSummary]:
    return SavedSummary.objects.filter(market_id=market_id, version=VERSION)


def refresh(market_id: int) -> None:
    """Bring the saved summary up to the journal's last entry."""
    upto = history.reported_seq(market_id)
    if saved_summary(market_id).filter(seq__gte=upto).exists():
        return
    try:
        _summarise(Market.objects.get(pk=market_id), upto)
    except (Market.DoesNotExist, IntegrityError) as error:
        raise WorkError("This market has been deleted.") from error


def load(market_id: int, part: type[S]) -> S:
    """The saved `Summary`, or only its `Standings`."""
    row = saved_summary(market_id).first()
    if row is None:
        raise WorkError("This market has been deleted.")
    return _unpack(row.body, part)


def books_after(market_id: int, seq: int) -> tuple[Books, Entry | None]:
    """The open orders after an entry, and that entry."""
    saved = _saved_books(market_id).filter(seq__lt=seq).first()
    books = Books(_unpack(saved.body, list[OpenOrder]) if saved else ())
    entry = None
    for entry in history.read_entries(market_id, saved.seq if saved else 0, seq):
        books.follow(entry)
    return books, entry


def _summarise(market: Market, upto: int) -> None:
    started = time.monotonic()
    reading = Reading(load_setup(market), lesson_of(market), upto)
    saved_at = _saved_books(market.pk).values_list("seq", flat=True).first() or 0
    for entry in record.read(market.pk, upto):
        reading.follow(entry)
        since = entry.seq - saved_at
        if since >= SAVE_BOOK_EVERY and since >= 4 * len(reading.books.orders):
            saved_at, body = entry.seq, _pack(reading.books.save())
            book = SavedBook(market=market, version=VERSION, seq=saved_at, body=body)
            SavedBook.objects.bulk_create([book], ignore_conflicts=True)
    body = _pack(reading.finish())
    until = timezone.now() + timedelta(seconds=REST_RATIO * (time.monotonic() - started))
    SavedSummary(market=market, seq=upto, version=VERSION, recent_until=until, body=body).save()


def _saved_books(market_id: int) -> QuerySet[SavedBook]:
    return SavedBook.objects.filter(market_id=market_id, version=VERSION).order_by("-seq")


def _pack(value: object) -> bytes:
    # JSON, since turnover can outgrow the 64 bits that MessagePack gives a number.
    return zlib.compress(msgspec.json.encode(value), 1)


def _unpack(body: bytes | memoryview, kind: type[T]) -> T:
    return msgspec.json.decode(zlib.decompress(body), type=kind)
