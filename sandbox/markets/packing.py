"""Packing a market that has finished or been left: one checkpoint, and its journal in blocks.

A worker reads and compresses, and takes no lock. The server writes what it gives. Every write
leaves a whole record, so the market may trade on meanwhile, and another server may pack it too.
"""

import zlib
from collections.abc import Callable
from typing import Any, NamedTuple

import msgspec
from django.db.models import Exists, F, OuterRef, Q, QuerySet, Subquery, Sum
from django.db.models.functions import Length

from sandbox.markets import history
from sandbox.markets.core import state
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.loading import companions_for, load_setup, secret_seed
from sandbox.markets.models import JournalBlock, JournalEntry, Market, Mention, SavedState
from sandbox.storage.pieces import Job, delete_in_pieces, piece

_BLOCK_BYTES = 128 * 1024
"""Of JSON. Reading one entry unpacks this much."""
_ENTRIES_A_CALL = 10_000
_ENTRY_BYTES, _PATCH_BYTES, _MENTION_BYTES, _SEAT_BYTES = 500, 1200, 70, 700
"""What such a row usually takes, with its indexes, and a seat with its trader and firm."""


class Unpacked(NamedTuple):
    """A market that has something to pack."""

    market: int
    last_state: int
    """It changes at every commit."""
    finished: bool
    has_blocks: bool


def _end(model: Any, field: str, *, last: bool) -> Subquery:
    rows = model.objects.filter(market=OuterRef("pk")).order_by(f"-{field}" if last else field)
    return Subquery(rows.values(field)[:1])


def _with_ends(markets: QuerySet[Market]) -> Any:
    """Rows are numbered in order, so the ends of an index count them."""
    return markets.order_by().annotate(
        first_entry=_end(JournalEntry, "seq", last=False),
        last_entry=_end(JournalEntry, "seq", last=True),
        first_state=_end(SavedState, "number", last=False),
        last_state=_end(SavedState, "number", last=True),
    )


def unpacked_markets() -> list[Unpacked]:
    loose = Q(first_entry__lt=F("last_entry")) | Q(first_state__lt=F("last_state"))
    blocks = Exists(JournalBlock.objects.filter(market=OuterRef("pk")))
    rows = _with_ends(Market.objects.all()).filter(loose)
    return [
        Unpacked(market, last_state, ending is not None, bool(has_blocks))
        for market, last_state, ending, has_blocks in rows.values_list(
            "pk", "last_state", "ending", blocks
        )
    ]


def course_bytes(course_id: int) -> int:
    """About how much room a course's markets take. It reads none of their records."""
    rows = _with_ends(Market.objects.filter(course=course_id))
    sums = rows.aggregate(
        packed=Sum("packed_bytes", default=0),
        entries=Sum(F("last_entry") - F("first_entry"), default=0),
        patches=Sum(F("last_state") - F("first_state"), default=0),
    )
    return int(sums["packed"] + sums["entries"] * _ENTRY_BYTES + sums["patches"] * _PATCH_BYTES)


def _here(function: Callable[..., Any], *args: object) -> Any:
    return function(*args)


def pack(market_id: int, call: Callable[..., Any] = _here) -> Job:
    """`call(function, *args)` does the heavy work, wherever it likes."""
    states = SavedState.objects.filter(market=market_id)
    # The last entry stays a row, so that the end of a journal is found in one place.
    upto = history.last_seq(market_id) - 1
    if checkpoint := call(_checkpoint, market_id):
        number, body = checkpoint
        with piece():  # the row has gone if the market has made a later checkpoint of its own
            states.filter(number=number).update(
                version=history.FORMAT_VERSION, is_checkpoint=True, body=body
            )
        yield
        yield from delete_in_pieces(states.filter(number__lt=number))
    while blocks := call(_blocks, market_id, upto):
        for block in blocks:
            if not _store(block):
                return
            yield
    size = call(_measure, market_id)
    with piece():
        Market.objects.filter(pk=market_id).update(packed_bytes=size)


def _checkpoint(market_id: int) -> tuple[int, str] | None:
    """The market as loading would make it, and the number of the last state that went into it."""
    last = JournalEntry.objects.filter(market=market_id).order_by("-seq").values("seq")[:1]
    # One statement sees the states and the entries as one commit left them.
    rows = SavedState.objects.filter(market=market_id).annotate(upto=Subquery(last))
    saved = list(rows.order_by("number"))
    market = Market.objects.filter(pk=market_id).first()
    if market is None or len(saved) < 2:
        return None
    exchange = Exchange(load_setup(market), companions_for(market), seed=secret_seed(market))
    history.restore_exchange(exchange, saved, saved[-1].upto or 0)
    return saved[-1].number, msgspec.json.encode(state.checkpoint(exchange)).decode()


def _blocks(market_id: int, upto: int) -> list[JournalBlock]:
    """The oldest rows as blocks. Each body goes in as it was stored, and is not decoded."""
    rows = JournalEntry.objects.filter(market=market_id, seq__lte=upto).order_by("seq")
    runs: list[tuple[int, int, list[str]]] = []
    size, expected = 0, None
    for seq, version, body in rows.values_list("seq", "version", "body")[:_ENTRIES_A_CALL]:
        history.check_version(version)
        if size >= _BLOCK_BYTES or (seq, version) != expected:
            runs.append((seq, version, []))
            size = 0
        runs[-1][2].append(body)
        size, expected = size + len(body), (seq + 1, version)
    return [
        JournalBlock(
            market_id=market_id,
            first_seq=first,
            last_seq=first + len(bodies) - 1,
            version=version,
            body=zlib.compress(JournalBlock.SEPARATOR.join(bodies).encode(), 9),
        )
        for first, version, bodies in runs
    ]


def _store(block: JournalBlock) -> bool:
    """Swap rows for their block. False if another server has packed any, or the market has gone."""
    market = Market.objects.filter(pk=block.market_id).select_for_update(no_key=True)
    span = block.first_seq, block.last_seq
    rows = JournalEntry.objects.filter(market=block.market_id, seq__range=span)
    with piece():
        if not market.values_list("pk") or rows.count() != block.last_seq - block.first_seq + 1:
            return False
        rows.delete()
        block.save(force_insert=True)
    return True


def _measure(market_id: int) -> int:
    bodies = sum(
        model.objects.filter(market=market_id).aggregate(n=Sum(Length("body"), default=0))["n"]
        for model in (JournalBlock, SavedState)
    )
    mentions = Mention.objects.filter(market=market_id).count()
    seats = Market.objects.filter(pk=market_id).values("seats").count()
    return int(bodies + mentions * _MENTION_BYTES + seats * _SEAT_BYTES)
