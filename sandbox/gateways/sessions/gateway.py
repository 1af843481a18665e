"""The listening ports, and a connection's life from its first byte to its cancel on disconnect."""

import asyncio
import logging
import secrets
import socket
import time
from collections.abc import AsyncIterator, Callable, Coroutine
from contextlib import asynccontextmanager, suppress
from typing import Any

from django.db import connection

from sandbox.gateways.sessions import store
from sandbox.gateways.sessions.accounts import Account, Credentials, authenticate
from sandbox.gateways.sessions.channel import Channel
from sandbox.gateways.sessions.link import Link
from sandbox.gateways.sessions.outbox import TakenOverError
from sandbox.gateways.sessions.steps import Dialect, NoLogonError, Refusal
from sandbox.gateways.sessions.store import Standing, Store
from sandbox.markets.core.requests import CancelAll
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.live.hubs import hubs
from sandbox.markets.live.throttle import Throttle
from sandbox.serving import server, services

LOGON_SECONDS = 10.0
SILENT_CONNECTIONS = 400
"""Beyond this many that have yet to send a logon, the oldest is dropped."""
HANDOVER_SECONDS = 1.0
"""How long a logon waits for the session's last connection to be seen to have ended."""
KEEP_SECONDS = 2.0
STOP_SECONDS = 5.0
LOGGED_A_SECOND = 20
"""Refused logons, so that a loop cannot fill the log."""

log = logging.getLogger(__name__)


_REFUSED: dict[Refusal, str] = {
    "credentials": "the name is unknown, or the token is not its latest",
    "in-use": "it is already logged on",
    "unavailable": "the market is not available",
}


def _refusal(dialect: Dialect, why: Refusal, credentials: Credentials) -> NoLogonError:
    """A binary login's name is its secret, so the log does not have it."""
    who = f"FIX logon from {credentials.name}" if credentials.door == "fix" else "binary logon"
    bare = credentials.door == "fix" and not (credentials.token or credentials.secret)
    text = "it has no token" if bare else _REFUSED[why]
    return NoLogonError(dialect.refuse(why, time.time()), f"A {who} was refused: {text}.")


class Gateway:
    def __init__(self) -> None:
        self._disk = Store()
        self._process = f"{socket.gethostname()[:60]}:{services.options.port}/"
        self._tasks: set[asyncio.Task[None]] = set()
        self._silent: dict[Channel, None] = {}
        self._holders: dict[str, Link | None] = {}
        self._channels: dict[int, Channel] = {}
        """The connection of each login that is held here."""
        self._stopping = False
        self._logged = Throttle()

    @asynccontextmanager
    async def running(self, ports: dict[int, Callable[[], Dialect]]) -> AsyncIterator[None]:
        # Whoever had this port, or this SQLite file, before us is dead.
        await self._disk.call(
            store.release_all, "" if connection.vendor == "sqlite" else self._process
        )
        listeners = [await self._listen(port, dialect) for port, dialect in ports.items()]
        keeper = asyncio.create_task(self._keep())
        try:
            yield
        finally:
            self._stopping = True
            keeper.cancel()
            for listener in listeners:
                listener.close()
            for channel in self._silent:
                channel.abort()
            for link in filter(None, self._holders.values()):
                link.leave("The exchange is shutting down.")
            await asyncio.wait([keeper, *self._tasks], timeout=STOP_SECONDS)
            for task in self._tasks:
                task.cancel()
            await asyncio.gather(*self._tasks, return_exceptions=True)
            await self._disk.close()

    async def _listen(self, port: int, dialect: Callable[[], Dialect]) -> asyncio.Server:
        def opened(channel: Channel) -> None:
            self._start(self._serve(channel, dialect()))

        listener = server.listen(services.options.host, port, "another port")
        loop = asyncio.get_running_loop()
        return await loop.create_server(lambda: Channel(opened), sock=listener, backlog=1024)

    def _start(self, work: Coroutine[Any, Any, None]) -> None:
        async def guarded() -> None:
            try:
                await work
            except (TakenOverError, UnavailableError):
                pass  # any cancel that is owed stays on record, for `_keep`
            except Exception:
                log.exception("A FIX or binary session failed")

        task = asyncio.create_task(guarded())
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)

    async def _serve(self, channel: Channel, dialect: Dialect) -> None:
        try:
            credentials = await self._greeting(channel, dialect)
            account = await self._disk.call(authenticate, credentials)
            if account is None:
                raise _refusal(dialect, "credentials", credentials)
            try:
                async with self._holding(account, HANDOVER_SECONDS) as standing:
                    if standing is None:
                        raise _refusal(dialect, "in-use", credentials)
                    await self._trade(credentials, account, standing, dialect, channel)
            except UnavailableError:
                raise _refusal(dialect, "unavailable", credentials) from None
        except NoLogonError as refusal:
            await channel.write(await self._answer(refusal, dialect))
        finally:
            channel.close()

    async def _answer(self, refusal: NoLogonError, dialect: Dialect) -> bytes:
        if refusal.why and self._logged.allows(0, LOGGED_A_SECOND, time.monotonic()):
            log.warning("%s", refusal.why)
        name = dialect.counting_refusal() if refusal.answer else None
        if name and (seq := await self._disk.call(store.spend_number, name)):
            return dialect.numbered_refusal(seq, time.time())
        return refusal.answer

    async def _greeting(self, channel: Channel, dialect: Dialect) -> Credentials:
        if len(self._silent) >= SILENT_CONNECTIONS:
            oldest = next(iter(self._silent))
            del self._silent[oldest]
            oldest.abort()
        self._silent[channel] = None
        deadline = time.monotonic() + LOGON_SECONDS
        try:
            while not (credentials := dialect.greet(channel.read(), time.time())):
                if channel.ended or time.monotonic() >= deadline:
                    raise NoLogonError
                await channel.wait(deadline - time.monotonic())
            return credentials
        finally:
            self._silent.pop(channel, None)

    async def _trade(
        self,
        credentials: Credentials,
        account: Account,
        standing: Standing,
        dialect: Dialect,
        channel: Channel,
    ) -> None:
        if self._stopping:
            raise UnavailableError
        link = self._holders[standing.holder] = Link(
            credentials=credentials,
            account=account,
            standing=standing,
            dialect=dialect,
            channel=channel,
            hub=hubs.get(account.code),
            disk=self._disk,
        )
        cancels = account.cancel_on_disconnect or dialect.wants_cancel_on_disconnect
        if cancels:
            await self._disk.call(store.owe_cancel, standing, True)
        self._channels[account.login] = channel
        await link.run()
        channel.close()
        if account.cancel_on_disconnect or dialect.wants_cancel_on_disconnect:
            with suppress(UnavailableError):  # it stays owed
                await self._cancel_all(account, standing)
        elif cancels:
            await self._disk.call(store.owe_cancel, standing, False)

    @asynccontextmanager
    async def _holding(self, account: Account, patience: float) -> AsyncIterator[Standing | None]:
        """Hold a session, having paid any cancel that it owed. None if another does."""
        holder, deadline = self._process + secrets.token_hex(8), time.monotonic() + patience
        while not (claimed := await self._disk.call(store.claim, account, holder)):
            last = self._channels.get(account.login)
            if time.monotonic() >= deadline and not (last and last.over):
                yield None
                return
            await asyncio.sleep(0.05)
        standing, owed = claimed
        self._holders[holder] = None
        try:
            if owed:
                await self._cancel_all(account, standing)
            yield standing
        finally:
            del self._holders[holder]
            self._channels.pop(account.login, None)
            await self._disk.call(store.release, standing)

    async def _cancel_all(self, account: Account, standing: Standing) -> None:
        request = CancelAll(
            account.seat, session=account.session, origin=account.disconnect, spares_lasting=True
        )
        await hubs.get(account.code).ask(request)
        await self._disk.call(store.owe_cancel, standing, False)

    async def _keep(self) -> None:
        """Renew this process's sessions, and cancel for those whose process died."""
        while True:
            self._start(self._round())
            await asyncio.sleep(KEEP_SECONDS)

    async def _round(self) -> None:
        if holders := dict(self._holders):
            revisions = await self._disk.call(store.renew, list(holders))
            for holder, link in holders.items():
                if link:
                    link.note_revision(revisions.get(holder))
        for account in await self._disk.call(store.abandoned):
            self._start(self._pay_cancel(account))

    async def _pay_cancel(self, account: Account) -> None:
        async with self._holding(account, patience=0):
            pass
