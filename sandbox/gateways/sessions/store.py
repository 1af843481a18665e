"""Every session's record on disk, on one thread. Sessions that save at once share a commit."""

import asyncio
import time
from collections.abc import Callable, Collection
from typing import TypeVar, TypeVarTuple

import msgspec
from django.db import DatabaseError, InterfaceError, connection, models
from django.db.models import QuerySet
from msgspec import Struct

from engine.commands import NewOrder
from sandbox.gateways.models import Kind, Login, Progress, ReportedOrder, SentMessage, UsedRef
from sandbox.gateways.sessions.accounts import Account, account_of
from sandbox.gateways.sessions.orders import Order
from sandbox.markets import history
from sandbox.markets.live.database_thread import DatabaseThread
from sandbox.markets.live.journal import Row, insert_rows
from sandbox.storage.rows import write_in_turn

HOLD_SECONDS = 15
_KEYS_A_STATEMENT = 900

_encode = msgspec.json.Encoder().encode
_decode_order = msgspec.json.Decoder(Order).decode

Args = TypeVarTuple("Args")
T = TypeVar("T")


class Standing(Struct):
    """Where a session stands, and who holds it."""

    login: int
    holder: str
    next_in: int
    next_out: int
    followed: int


class Changes(Struct):
    standing: Standing
    restarted: bool
    messages: list[tuple[int, bytes]]
    orders: list[Order]
    refs: dict[str, str]


class Store:
    def __init__(self) -> None:
        self._thread = DatabaseThread("gateways")
        self._waiting: list[Changes] = []
        self._next_commit: asyncio.Task[set[str]] | None = None
        self._writing = asyncio.Lock()

    async def call(self, work: Callable[[*Args], T], *args: *Args) -> T:
        try:
            return await self._thread.run(work, *args)
        except (DatabaseError, InterfaceError):
            await self._thread.disconnect()  # it may be the connection that broke
            raise

    async def save(self, changes: Changes) -> bool:
        """False, with nothing saved, if the session is no longer this holder's."""
        self._waiting.append(changes)
        self._next_commit = self._next_commit or asyncio.create_task(self._commit())
        return changes.standing.holder in await asyncio.shield(self._next_commit)

    async def _commit(self) -> set[str]:
        async with self._writing:
            batch, self._waiting, self._next_commit = self._waiting, [], None
            return await self.call(_write, batch)

    async def close(self) -> None:
        await self._thread.close()


@write_in_turn()
def claim(account: Account, holder: str) -> tuple[Standing, bool] | None:
    """Take a session, unless it is held. Also says whether its last holder owed a cancel."""
    if (row := _unheld(account.login, account.market, bool(account.copies_firm))) is None:
        return None
    row.holder, row.held_until = holder, _lease_end()
    row.save()
    return Standing(account.login, holder, row.next_in, row.next_out, row.followed), row.owes_cancel


@write_in_turn()
def spend_number(name: str) -> int | None:
    """Take a FIX session's next number for a refusal, unless it is unknown or in use."""
    login = Login.objects.exclude(kind=Kind.BINARY).filter(name=name).first()
    if login is None or (row := _unheld(login.pk, login.market_id, bool(login.firm_id))) is None:
        return None
    seq = max(2, row.next_out)  # a client that never got in was refused under 1 the first time
    Progress.objects.filter(login=login).update(next_out=seq + 1)
    return seq


def owe_cancel(standing: Standing, owed: bool) -> None:
    _held(standing).update(owes_cancel=owed)


def release(standing: Standing) -> None:
    _held(standing).update(holder="", held_until=0)


def release_all(prefix: str) -> None:
    Progress.objects.filter(holder__startswith=prefix).update(holder="", held_until=0)


def renew(holders: Collection[str]) -> dict[str, int]:
    """Keep these holders' sessions. Gives the revision of the market of each that still has one."""
    rows = Progress.objects.filter(holder__in=holders)
    if rows.filter(held_until__lt=_lease_end() - HOLD_SECONDS // 3).exists():
        rows.update(held_until=_lease_end())
    return dict(rows.values_list("holder", "login__market__revision"))


def abandoned() -> list[Account]:
    """The sessions that ended, with their process, before they could cancel on disconnect."""
    rows = Progress.objects.filter(owes_cancel=True, held_until__lte=time.time())
    return [account_of(row.login, row.login.seat) for row in rows if row.login.seat]


def read_refs(login: int, refs: Collection[str]) -> dict[str, str]:
    return dict(_select(UsedRef, "ref", "order_id", login, refs))


def some_refs(login: int, limit: int) -> list[str]:
    return list(UsedRef.objects.filter(login=login).values_list("ref", flat=True)[:limit])


def read_orders(login: int, ids: Collection[str]) -> dict[str, Order]:
    rows = _select(ReportedOrder, "order_id", "body", login, ids)
    return {order_id: _decode_order(body) for order_id, body in rows}


def placed_at(market: int, numbers: Collection[int]) -> dict[int, str]:
    """The order that each of these journal entries placed, if it placed one."""
    entries = history.entries_at(market, numbers)
    return {each.seq: each.command.id for each in entries if isinstance(each.command, NewOrder)}


def read_messages(login: int, first: int, last: int) -> list[tuple[int, bytes]]:
    rows = SentMessage.objects.filter(login=login, seq__range=(first, last)).order_by("seq")
    return [(seq, bytes(body)) for seq, body in rows.values_list("seq", "body")]


def _unheld(login: int, market: int, is_drop_copy: bool) -> Progress | None:
    # A new session has no orders in the past. A new drop copy starts with its firm's first.
    start = 0 if is_drop_copy else history.last_seq(market)
    rows = Progress.objects.select_for_update()
    row, _ = rows.get_or_create(login_id=login, defaults={"followed": start})
    return row if row.held_until <= time.time() else None


def _held(standing: Standing) -> QuerySet[Progress]:
    return Progress.objects.filter(login=standing.login, holder=standing.holder)


def _lease_end() -> int:
    return int(time.time()) + HOLD_SECONDS


def _select(
    model: type[models.Model], key: str, value: str, login: int, keys: Collection[str]
) -> list[tuple[str, str]]:
    wanted, rows = list(keys), []
    with connection.cursor() as cursor:
        for start in range(0, len(wanted), _KEYS_A_STATEMENT):
            some = wanted[start : start + _KEYS_A_STATEMENT]
            cursor.execute(
                f"SELECT {key}, {value} FROM {model._meta.db_table}"
                f" WHERE login_id = %s AND {key} IN ({', '.join(['%s'] * len(some))})",
                [login, *some],
            )
            rows += cursor.fetchall()
    return rows


@write_in_turn()
def _write(batch: list[Changes]) -> set[str]:
    saved: set[str] = set()
    messages: list[Row] = []
    orders: list[Row] = []
    refs: list[Row] = []
    for changes in batch:
        standing, login = changes.standing, changes.standing.login
        with connection.cursor() as cursor:
            cursor.execute(
                f"UPDATE {Progress._meta.db_table} SET next_in = %s, next_out = %s, followed = %s"
                " WHERE login_id = %s AND holder = %s",
                [standing.next_in, standing.next_out, standing.followed, login, standing.holder],
            )
            if not cursor.rowcount:
                continue
        saved.add(standing.holder)
        if changes.restarted:
            SentMessage.objects.filter(login=login).delete()
        messages += [(login, seq, body) for seq, body in changes.messages]
        orders += [(login, order.id, _encode(order).decode()) for order in changes.orders]
        refs += [(login, ref, order_id) for ref, order_id in changes.refs.items()]
    insert_rows(SentMessage, "login_id, seq, body", messages)
    latest = "ON CONFLICT (login_id, order_id) DO UPDATE SET body = excluded.body"
    insert_rows(ReportedOrder, "login_id, order_id, body", orders, latest)
    insert_rows(UsedRef, "login_id, ref, order_id", refs, "ON CONFLICT DO NOTHING")
    return saved
