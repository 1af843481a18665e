"""Reading the journal. Anyone may, from any thread or process, while the market trades."""

from collections.abc import Iterable, Iterator

import msgspec
from django.db.models import Count, Q

from sandbox.markets.core.entries import Entry
from sandbox.markets.models import Ending, JournalEntry, Mention
from sandbox.storage.prepared import prepared_values

FORMAT_VERSION = 2
PAGE = 2000

_decode_entry = msgspec.json.Decoder(Entry).decode
_any_mention = prepared_values(
    lambda market, seat: Mention.objects.filter(market=market, seat=seat).values_list("seq")[:1]
)


class NewerFormatError(Exception):
    pass


def check_version(version: int) -> None:
    if version > FORMAT_VERSION:
        raise NewerFormatError(
            f"This market was stored in format {version} by a later Openbell. Upgrade to open it."
        )


def read_entries(market_id: int, after: int = 0, upto: int | None = None) -> Iterator[Entry]:
    """The entries in order, a page at a time, so that memory stays flat and no lock is held."""
    rows = JournalEntry.objects.filter(market_id=market_id).order_by("seq")
    rows = rows.filter(seq__lte=last_seq(market_id) if upto is None else upto)
    while page := list(rows.filter(seq__gt=after).values_list("seq", "version", "body")[:PAGE]):
        after = page[-1][0]
        for _, version, body in page:
            check_version(version)
            yield _decode_entry(body)


def last_seq(market_id: int) -> int:
    rows = JournalEntry.objects.filter(market_id=market_id).order_by("-seq")
    return rows.values_list("seq", flat=True).first() or 0


def reported_seq(market_id: int) -> int:
    """The last entry that a report reads. What follows the end of a lesson is no part of it."""
    end = Ending.objects.filter(pk=market_id).values_list("last_seq", flat=True).first()
    return end or last_seq(market_id)


def entries_at(market_id: int, seqs: Iterable[int]) -> Iterator[Entry]:
    wanted = sorted(set(seqs))
    for start in range(0, len(wanted), 500):
        rows = JournalEntry.objects.filter(market_id=market_id, seq__in=wanted[start : start + 500])
        for version, body in rows.order_by("seq").values_list("version", "body"):
            check_version(version)
            yield _decode_entry(body)


def order_entries(market_id: int, seat: int, own_id: str) -> Iterator[Entry]:
    """Every entry that speaks of one order."""
    mentions = Mention.objects.filter(market_id=market_id, seat=seat, order_id=own_id)
    return entries_at(market_id, mentions.values_list("seq", flat=True))


def seat_entries(market_id: int, seat: int, *, latest: int | None = None) -> Iterator[Entry]:
    """The entries that speak of a seat's orders: all, or the latest and those orders' placing."""
    if not _any_mention(market_id, seat):
        return iter(())
    mentions = Mention.objects.filter(market_id=market_id, seat=seat)
    if latest is None:
        return entries_at(market_id, mentions.values_list("seq", flat=True))
    recent = list(mentions.order_by("-seq").values_list("seq", "order_id")[:latest])
    placed = mentions.filter(placed=True, order_id__in={order_id for _, order_id in recent})
    return entries_at(
        market_id, [seq for seq, _ in recent] + list(placed.values_list("seq", flat=True))
    )


def fill_entries(market_id: int, seat: int, latest: int) -> Iterator[Entry]:
    """The latest entries that speak of a seat's orders and hold a fill, however far back."""
    hers = Mention.objects.filter(market_id=market_id, seat=seat).values("seq")
    filled = Q(body__contains='"trade"') | Q(body__contains='"filled-away"')
    rows = JournalEntry.objects.filter(filled, market_id=market_id, seq__in=hers).order_by("-seq")
    return entries_at(market_id, rows.values_list("seq", flat=True)[:latest])


def seat_page(market_id: int, seat: int, after: int, size: int) -> list[Entry]:
    """The next entries that speak of a seat's orders."""
    later = Mention.objects.filter(market_id=market_id, seat=seat, seq__gt=after)
    seqs = later.order_by("seq").values_list("seq", flat=True).distinct()[:size]
    return list(entries_at(market_id, seqs))


def mentions_by_seat(market_id: int) -> dict[int, int]:
    counted = (
        Mention.objects.filter(market_id=market_id).values("seat").annotate(count=Count("seq"))
    )
    return dict(counted.values_list("seat", "count"))
