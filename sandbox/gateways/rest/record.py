"""A seat's past, read from the journal a page at a time. A page ends on a whole entry."""

from collections.abc import Collection
from itertools import islice
from typing import NamedTuple

from sandbox.client import ended_orders
from sandbox.gateways.rest.door import own_messages
from sandbox.markets import history
from sandbox.markets.core.companions import Message
from sandbox.markets.core.entries import act_key
from sandbox.markets.models import Mention, Seat

PAGE, LARGEST_PAGE = 100, 1000
MOST_READ = 5000
"""Entries, or orders, that one request looks through for those that it wants."""


class Page(NamedTuple):
    rows: list[Message]
    next: int | None
    """What to send as `after` for the rest, if there may be more."""


def messages(seat: Seat, after: int, limit: int, symbol: str = "", kind: str = "") -> Page:
    rows: list[Message] = []
    read = 0
    while entries := history.seat_page(seat.market_id, seat.pk, after, LARGEST_PAGE // 4):
        for entry in entries:
            if len(rows) >= limit or read >= MOST_READ:
                return Page(rows, after)
            after, read = entry.seq, read + 1
            if symbol in ("", entry.symbol):
                rows += [each for each in own_messages(seat, [entry]) if kind in ("", each["type"])]
    return Page(rows, None)


def closed_orders(
    seat: Seat, after: int, limit: int, symbol: str, still_open: Collection[str]
) -> Page:
    """In the order in which they were sent."""
    mentions = Mention.objects.filter(market_id=seat.market_id, seat=seat.pk)
    placed = mentions.filter(placed=True, seq__gt=after).order_by("seq")
    placed = placed.exclude(order_id__startswith=act_key(""))
    found = placed.values_list("seq", "order_id")[:MOST_READ]
    waiting = (each for each in found if each[1] not in still_open)
    rows: list[Message] = []
    while some := dict(islice(waiting, min(limit - len(rows), LARGEST_PAGE // 2))):
        after, ids = max(some), set(some.values())
        seqs = mentions.filter(order_id__in=ids).values_list("seq", flat=True)
        told = own_messages(seat, list(history.entries_at(seat.market_id, seqs)))
        ended = ended_orders(each for each in told if each["id"] in ids)
        rows += [each for each in ended if symbol in ("", each["symbol"])]
    more = next(waiting, None) or len(found) == MOST_READ
    return Page(rows, after if more else None)
