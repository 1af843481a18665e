"""Reading the journal. Anyone may, from any thread or process, while the market trades."""

import zlib
from collections import deque
from collections.abc import Iterable, Iterator, Sequence

import msgspec
from django.db.models import Count, Q

from engine.events import FilledAway, Trade
from sandbox.markets.core import state
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import Block
from sandbox.markets.models import Ending, JournalBlock, JournalEntry, Mention, SavedState
from sandbox.storage.prepared import prepared_values

FORMAT_VERSION = 3
PAGE = 2000
_LARGEST_SEQ = 2**63 - 1

_decode_entry = msgspec.json.Decoder(Entry).decode
_any_mention = prepared_values(
    lambda market, seat: Mention.objects.filter(market=market, seat=seat).values_list("seq")[:1]
)
_next_block = prepared_values(
    lambda market, seq: (
        JournalBlock.objects.filter(market=market, last_seq__gt=seq)
        .order_by("last_seq")
        .values_list("first_seq", "version", "body")[:1]
    )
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
    return map(_decode_entry, _bodies(market_id, after, upto))


def has_text_after(market_id: int, seq: int, text: str) -> bool:
    """Whether the JSON of any later entry holds this text."""
    rows = JournalEntry.objects.filter(market_id=market_id, seq__gt=seq)
    if rows.filter(body__contains=text).exists():
        return True
    while block := _block_after(market_id, seq):
        if any(text in body for number, body in block.items() if number > seq):
            return True
        seq = max(block)
    return False


def _bodies(market_id: int, after: int, upto: int | None) -> Iterator[str]:
    """Packing moves the oldest rows into a block, so what the rows lack is in the blocks."""
    upto = last_seq(market_id) if upto is None else upto
    rows = JournalEntry.objects.filter(market_id=market_id, seq__lte=upto).order_by("seq")
    while after < upto:
        page = list(rows.filter(seq__gt=after).values_list("seq", "version", "body")[:PAGE])
        if not page or page[0][0] > after + 1:
            before = after
            while after < upto and (block := _block_after(market_id, after)):
                yield from (body for seq, body in block.items() if after < seq <= upto)
                after = max(block)
            if after > before:
                continue
        if not page:
            return
        after = page[-1][0]
        for _, version, body in page:
            check_version(version)
            yield body


def _block_after(market_id: int, seq: int) -> dict[int, str]:
    """The bodies, by number, in the first block that goes beyond this entry."""
    for first, version, packed in _next_block(market_id, min(seq, _LARGEST_SEQ)):
        check_version(version)
        bodies = zlib.decompress(packed).decode().split(JournalBlock.SEPARATOR)
        return dict(enumerate(bodies, first))
    return {}


def restore_exchange(exchange: Exchange, saved: Sequence[SavedState], upto: int) -> None:
    """Fill a new exchange from its saved states, in order, and its entries up to this one."""
    check_version(max(row.version for row in saved))
    start = max(n for n, row in enumerate(saved) if row.is_checkpoint)
    checkpoint = msgspec.json.decode(saved[start].body, type=state.Checkpoint)
    patches = [msgspec.json.decode(row.body, type=state.Patch) for row in saved[start + 1 :]]
    entries = read_entries(exchange.setup.id, after=checkpoint.seq, upto=upto)
    state.restore(exchange, checkpoint, patches, entries)


def last_seq(market_id: int) -> int:
    rows = JournalEntry.objects.filter(market_id=market_id).order_by("-seq")
    return rows.values_list("seq", flat=True).first() or 0


def reported_seq(market_id: int) -> int:
    """The last entry that a report reads. What follows the end of a lesson is no part of it."""
    end = Ending.objects.filter(pk=market_id).values_list("last_seq", flat=True).first()
    return end or last_seq(market_id)


def entries_at(market_id: int, seqs: Iterable[int]) -> Iterator[Entry]:
    wanted = sorted(set(seqs))
    block: dict[int, str] = {}
    for start in range(0, len(wanted), 500):
        some = wanted[start : start + 500]
        rows = JournalEntry.objects.filter(market_id=market_id, seq__in=some)
        found = {row[0]: row for row in rows.values_list("seq", "version", "body")}
        for seq in some:
            if row := found.get(seq):
                check_version(row[1])
                yield _decode_entry(row[2])
                continue
            if seq not in block:
                block = _block_after(market_id, seq - 1)
            if seq in block:
                yield _decode_entry(block[seq])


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
    if _next_block(market_id, 0):  # the database cannot search what is packed
        fills = (
            entry
            for entry in seat_entries(market_id, seat)
            if type(entry.command) is Block or {Trade, FilledAway} & set(map(type, entry.events))
        )
        return iter(deque(fills, maxlen=latest))
    hers = Mention.objects.filter(market_id=market_id, seat=seat).values("seq")
    filled = Q(body__contains='"trade"') | Q(body__contains='"filled-away"')
    filled |= Q(body__contains='"block"')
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
