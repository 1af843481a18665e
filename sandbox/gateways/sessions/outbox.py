"""A session's outbound messages: numbered, then stored, and only then sent."""

import time
from collections.abc import Iterable

from sandbox.gateways.sessions import store
from sandbox.gateways.sessions.accounts import Account
from sandbox.gateways.sessions.channel import Channel
from sandbox.gateways.sessions.orders import Report
from sandbox.gateways.sessions.reporter import Reporter
from sandbox.gateways.sessions.steps import Dialect, Resend, Say
from sandbox.gateways.sessions.store import Changes, Standing, Store

RESEND_PAGE = 500


class TakenOverError(Exception):
    """The session was deleted, or another process took it for dead and now holds it."""


class Outbox:
    def __init__(
        self,
        *,
        account: Account,
        standing: Standing,
        reporter: Reporter,
        dialect: Dialect,
        channel: Channel,
        disk: Store,
    ) -> None:
        self._account, self._standing, self._reporter = account, standing, reporter
        self._dialect, self._channel, self._disk = dialect, channel, disk
        self._unsent: list[bytes] = []
        self._kept: list[tuple[int, bytes]] = []
        self._restarted = False
        self._saved = standing.next_in, standing.next_out
        self.silent = False
        """Messages are stored, and left for the client to ask for."""

    def say(self, say: Say) -> None:
        seq = self._standing.next_out if say.numbered else 0
        data = self._dialect.frame(say, seq, time.time())
        self._standing.next_out += say.numbered
        if say.kept:
            self._kept.append((seq, data))
        if not self.silent:
            self._unsent.append(data)

    def tell(self, reports: Iterable[Report]) -> None:
        for report in reports:
            if say := self._dialect.tell(report, self._account):
                self.say(say)

    async def restart(self) -> None:
        await self.flush()
        self._standing.next_out, self._restarted = 1, True

    async def resend(self, asked: Resend) -> None:
        await self.flush()
        sent = self._standing.next_out - 1
        last = min(sent, asked.last or sent)
        for first in range(asked.first, last + 1, RESEND_PAGE):
            if self._channel.lost:
                return
            end = min(last, first + RESEND_PAGE - 1)
            kept = await self._disk.call(store.read_messages, self._account.login, first, end)
            await self._channel.write(self._dialect.again(kept, first, end, time.time()))

    async def flush(self, *, always: bool = False) -> None:
        """Entries that made no report need no commit: following them again changes nothing."""
        standing, reporter = self._standing, self._reporter
        numbers = standing.next_in, standing.next_out
        if always or numbers != self._saved or self._restarted or reporter.changed:
            orders, refs = list(reporter.changed.values()), reporter.used_refs
            changes = Changes(standing, self._restarted, self._kept, orders, refs)
            reporter.changed, reporter.used_refs = {}, {}
            self._kept, self._restarted, self._saved = [], False, numbers
            if not await self._disk.save(changes):
                raise TakenOverError
        data, self._unsent = b"".join(self._unsent), []
        await self._channel.write(data)
