"""Writing a market's journal, a batch to a transaction, and loading the market back from it.

Each table gets one statement for all the batches of a commit. The driver releases the GIL at every
statement, and a busy event loop is slow to hand it back.
"""

import time
from collections.abc import Callable, Collection, Iterable, Sequence
from typing import NamedTuple

import msgspec
from django.db import connection, models

from engine.commands import NewOrder
from sandbox.markets import ending, history
from sandbox.markets.cast import is_finished
from sandbox.markets.core import state
from sandbox.markets.core.entries import Entry, act_key, split_id
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import Block, Place, ReplaceOrder, Request
from sandbox.markets.core.setup import Setup
from sandbox.markets.history import FORMAT_VERSION
from sandbox.markets.loading import companions_for, load_setup, secret_seed
from sandbox.markets.models import JournalEntry, Market, Mention, SavedState, only_newcomers
from sandbox.storage.rows import write_in_turn

CHECKPOINT_EVERY = 5000
"""Entries and patches between checkpoints, or the number of open orders if that is more."""

_ROWS_A_STATEMENT = 2000
_encode = msgspec.json.Encoder().encode

Row = tuple[object, ...]
OrderKey = tuple[int, str]


class Lookup(NamedTuple):
    new_setup: Setup | None
    placed: dict[OrderKey, Entry]


class Question(NamedTuple):
    """What a host asks before a turn: its market's revision, and which of these ids were used."""

    market: int
    orders: Collection[OrderKey]


class Found(NamedTuple):
    revision: int
    """-1 if the market has been deleted."""
    placings: list[int]
    """The numbers of the entries that placed any of the orders."""


class Commit(NamedTuple):
    """One batch, encoded. Calling it writes it alone."""

    market: int
    entries: list[Row]
    mentions: list[Row]
    state_number: int
    state: str
    whole: bool
    ending_step: Callable[[int], None] | None

    def __call__(self) -> None:
        write_together([self])


def sent_key(request: object) -> OrderKey | None:
    """What a request is known by, if it is done only once."""
    if isinstance(request, Place):
        return request.seat, request.id
    if isinstance(request, ReplaceOrder) and request.origin.act:
        return request.seat, act_key(request.origin.act)
    return None


def _stored_key(entry: Entry) -> OrderKey | None:
    """The `sent_key` of the request that made an entry."""
    if isinstance(entry.command, NewOrder):
        return split_id(entry.command.id)
    if entry.seat is not None and entry.origin and entry.origin.act:
        return entry.seat, act_key(entry.origin.act)
    return None


class Journal:
    def __init__(self, code: str) -> None:
        self._code = code
        self._market_id = 0
        self._state_number = 0
        self._since_checkpoint: int | None = None
        self._finished = False

    def prepare(self, exchange: Exchange, entries: Sequence[Entry]) -> Commit:
        """Encode now, while the exchange stands still, and return the writing still to do."""
        market = self._market_id
        rows: list[Row] = [(market, e.seq, FORMAT_VERSION, _encode(e).decode()) for e in entries]
        mentions = self._mentions(exchange.setup, entries)
        since = self._since_checkpoint
        open_orders = sum(len(book.orders) for book in exchange.books.values())
        whole = since is None or since >= max(CHECKPOINT_EVERY, open_orders)
        saved = state.checkpoint(exchange) if whole else state.patch(exchange, entries)
        self._since_checkpoint = 0 if since is None or whole else since + len(entries) + 1
        self._state_number += 1
        body = _encode(saved).decode()
        was_finished, self._finished = self._finished, ending.has_finished(exchange)
        step = ending.step(exchange) if self._finished != was_finished else None
        return Commit(market, rows, mentions, self._state_number, body, whole, step)

    def load(self) -> Exchange:
        """The market as it was last committed. Raises Market.DoesNotExist if it is gone."""
        market = Market.objects.get(code=self._code)
        self._market_id, self._since_checkpoint = market.pk, None
        exchange = Exchange(load_setup(market), companions_for(market), seed=secret_seed(market))
        with write_in_turn():
            _lock(market.pk)
            saved = list(SavedState.objects.filter(market=market).order_by("number"))
            upto = history.last_seq(market.pk)
            self._finished = is_finished(market)
        if saved:
            history.restore_exchange(exchange, saved, upto)
            self._state_number = saved[-1].number
        return exchange

    def look_up(
        self, revision: int, orders: Collection[OrderKey], newcomers_wait: bool = False
    ) -> Lookup:
        """The set-up if it has changed, and the entries that placed any of these orders."""
        (found,) = find_together([Question(self._market_id, orders)])
        return self._read(found, revision, newcomers_wait)

    @staticmethod
    def _is_changed(found: Found, revision: int, newcomers_wait: bool) -> bool:
        can_wait = newcomers_wait and only_newcomers(revision, found.revision)
        return found.revision != revision and not can_wait

    def _read(self, found: Found, revision: int, newcomers_wait: bool) -> Lookup:
        new_setup = None
        if self._is_changed(found, revision, newcomers_wait):
            new_setup = load_setup(Market.objects.get(pk=self._market_id))
        placings = history.entries_at(self._market_id, found.placings)
        return Lookup(new_setup, {key: e for e in placings if (key := _stored_key(e))})

    def _mentions(self, setup: Setup, entries: Sequence[Entry]) -> list[Row]:
        rows: list[Row] = []
        for entry in entries:
            placed_id = entry.command.id if isinstance(entry.command, NewOrder) else None
            if entry.origin and entry.origin.act and (key := _stored_key(entry)):
                rows.append((self._market_id, *key, entry.seq, True))
            if type(block := entry.command) is Block:
                rows.append((self._market_id, block.seat, block.id, entry.seq, False))
            for order_id in entry.order_ids():
                seat, own_id = split_id(order_id)
                if seat in setup.seats and not setup.seats[seat].robot:
                    rows.append((self._market_id, seat, own_id, entry.seq, order_id == placed_id))
        return rows


def find_together(questions: Sequence[Question]) -> list[Found]:
    """One query for them all."""
    markets = [each.market for each in questions]
    slots = ",".join(["%s"] * len(markets))
    sql = f"SELECT id, revision, NULL FROM {Market._meta.db_table} WHERE id IN ({slots})"
    orders = [(each.market, *key) for each in questions for key in each.orders]
    if orders:
        sent = ", ".join(["(%s, %s, %s)"] * len(orders))
        # CROSS JOIN keeps SQLite from walking a market's whole index instead.
        sql += (
            f" UNION ALL SELECT m.market_id, NULL, m.seq FROM (VALUES {sent}) AS sent"
            f" CROSS JOIN {Mention._meta.db_table} m WHERE m.market_id = sent.column1"
            " AND m.seat = sent.column2 AND m.order_id = sent.column3 AND m.placed"
        )
    with connection.cursor() as cursor:
        cursor.execute(sql, [*markets, *(part for order in orders for part in order)])
        rows = cursor.fetchall()
    revisions = {market: revision for market, revision, seq in rows if seq is None}
    found = {market: Found(revisions.get(market, -1), []) for market in markets}
    for market, _, seq in rows:
        if seq is not None:
            found[market].placings.append(seq)
    return [found[market] for market in markets]


def write_together(commits: Sequence[Commit]) -> None:
    """One transaction, for batches of different markets."""
    entries = [row for each in commits for row in each.entries]
    mentions = [row for each in commits for row in each.mentions]
    states: list[Row] = [
        (x.market, x.state_number, FORMAT_VERSION, x.whole, x.state) for x in commits
    ]
    with write_in_turn():
        insert_rows(JournalEntry, "market_id, seq, version, body", entries)
        insert_rows(Mention, "market_id, seat, order_id, seq, placed", mentions)
        insert_rows(SavedState, "market_id, number, version, is_checkpoint, body", states)
        for each in commits:
            if each.whole:
                SavedState.objects.filter(market=each.market, number__lt=each.state_number).delete()
            if each.ending_step:
                each.ending_step(each.market)


class OfflineMarket:
    """A market run and stored in the calling thread. No server may have it loaded."""

    def __init__(self, code: str) -> None:
        self._journal = Journal(code)
        self.exchange = self._journal.load()

    def commit(self, entries: Sequence[Entry]) -> None:
        self._journal.prepare(self.exchange, entries)()


def load_offline(code: str) -> Exchange:
    """A copy of a market as it was last committed, to read."""
    return Journal(code).load()


def run_offline(code: str, requests: Iterable[Request]) -> list[Entry]:
    market = OfflineMarket(code)
    exchange = market.exchange
    exchange.now_ms = time.time_ns() // 1_000_000
    entries = exchange.configure(exchange.setup)
    for request in requests:
        entries += exchange.handle(request)
    market.commit(entries)
    return entries


def _lock(market_id: int) -> None:
    """Wait out a former owner's commit, which holds a share of this row through its foreign key."""
    list(Market.objects.select_for_update().filter(pk=market_id).values_list("pk"))


def insert_rows(model: type[models.Model], columns: str, rows: list[Row], clause: str = "") -> None:
    for start in range(0, len(rows), _ROWS_A_STATEMENT):
        chunk = rows[start : start + _ROWS_A_STATEMENT]
        slots = ", ".join([f"({','.join(['%s'] * len(chunk[0]))})"] * len(chunk))
        with connection.cursor() as cursor:
            cursor.execute(
                f"INSERT INTO {model._meta.db_table} ({columns}) VALUES {slots} {clause}",
                [value for row in chunk for value in row],  # type: ignore[misc]
            )
