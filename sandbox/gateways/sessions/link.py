"""A logged-on session: one task that reads, asks the market, and reports, a batch at a time.

The dialect turns bytes into steps. `_queue` sends every instruction among them to the market at
once, and puts all the steps in a queue. `_answer` carries out the front of that queue as far as
the market has replied, and before each step reports the journal's entries that came before it. So
a client gets its answers in the order in which it asked, however many it has under way.
"""

import asyncio
import time
from collections import deque
from collections.abc import Iterable
from typing import Protocol, cast

from msgspec import Struct

from engine.entry import UNKNOWN_ORDER
from engine.validation import Fault
from sandbox.gateways.sessions import sieve, store
from sandbox.gateways.sessions.accounts import Account, Credentials, authenticate
from sandbox.gateways.sessions.channel import Channel
from sandbox.gateways.sessions.desk import Desk
from sandbox.gateways.sessions.follower import Follower
from sandbox.gateways.sessions.orders import Instruction, is_ref
from sandbox.gateways.sessions.outbox import Outbox
from sandbox.gateways.sessions.reporter import Reporter
from sandbox.gateways.sessions.steps import (
    AskStatus,
    Counted,
    Dialect,
    HangUp,
    Resend,
    Restart,
    Say,
    Step,
    Watch,
)
from sandbox.gateways.sessions.store import Standing, Store
from sandbox.gateways.sessions.watcher import Declined, Definition, Quote, Watcher
from sandbox.markets import history
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.entries import Entry
from sandbox.markets.live.hub import REPLY_SECONDS, Hub, UnavailableError
from sandbox.markets.live.post import Bulletin, Look, Reply

WAITING_STEPS = 1600
TICK_SECONDS = 0.25
FLOOD_PAUSE_SECONDS = 0.001
"""For each message that the market refused to hear, or never saw, so that a flood slows itself."""

LOOK_PAUSE_SECONDS = 0.02
"""A snapshot takes the market's one writer away from orders, so a flood of requests is paced."""

CHANGED = "This session's seat, token or settings have changed. Log on again."
NO_ANSWER = "The market did not answer in time. Log on again, and resend."
_BAD_REF = Fault("bad-id", "A ClOrdID is blank or not plain ASCII.")


class _ShowsQuotes(Protocol):
    """A dialect that asks to `Watch` can also write the answers."""

    def quote(self, quote: Quote | Declined | Definition) -> Say: ...


class Asked(Struct):
    """An instruction that waits its turn to be answered."""

    instruction: Instruction
    order_id: str
    at: float
    reply: "asyncio.Future[Reply] | None" = None
    """None if the market was not asked."""
    fault: Fault | None = None
    """Why it was not, unless its ClOrdID was used before."""

    @property
    def journaled(self) -> bool:
        """Whether new entries are its answer. Ask only once it is ready."""
        reply = self.reply and self.reply.result()
        return bool(reply and not (reply.problem or reply.repeat))


Waiting = Asked | Say | Counted | Resend | Restart | HangUp | AskStatus | Watch


class Link:
    def __init__(
        self,
        *,
        credentials: Credentials,
        account: Account,
        standing: Standing,
        dialect: Dialect,
        channel: Channel,
        hub: Hub,
        disk: Store,
    ) -> None:
        self._credentials, self._account, self._standing = credentials, account, standing
        self._dialect, self._channel, self._hub, self._disk = dialect, channel, hub, disk
        self._reporter = Reporter(account)
        self._desk = Desk(account, self._reporter)
        self._follower = Follower(account, disk, standing.followed)
        self._outbox = Outbox(
            account=account,
            standing=standing,
            reporter=self._reporter,
            dialect=dialect,
            channel=channel,
            disk=disk,
        )
        self._steps: deque[Waiting] = deque()
        self._held: list[Step] = []
        """Read, and not queued until the queue is empty."""
        self._watcher = Watcher()
        self._recovered: set[str] = set()
        """ClOrdIDs that reached the journal just before a crash, and were never counted."""
        self._paused_until = 0.0
        self._revision: int | None = None
        self._in_doubt = False
        self._farewell: str | None = None
        self._leaving = self._done = False

    def leave(self, text: str) -> None:
        """Log the client out, once what it has already asked is answered."""
        self._farewell = self._farewell or text
        self._channel.wake()

    def note_revision(self, revision: int | None) -> None:
        """The market's set-up as it now is, or None if the session is no longer held."""
        if revision is None:
            self.leave(CHANGED)
        elif revision != self._revision:
            self._revision, self._in_doubt = revision, True
            self._channel.wake()

    async def run(self) -> None:
        account = self._account
        self._hub.listen(self._hear, None if account.copies_firm else account.seat)
        try:
            await self._open()
            while not self._done:
                await self._turn()
            await self._outbox.flush(always=True)
        finally:
            self._hub.unlisten(self._hear)

    def _hear(self, bulletin: Bulletin) -> None:
        self._in_doubt |= self._account.seat in bulletin.signed_out
        if bulletin.trouble:
            self.leave(bulletin.trouble)
        quoted = self._watcher.hear(bulletin.public)
        if self._follower.hear(bulletin.entries) or self._in_doubt or quoted:
            self._channel.wake()

    async def _open(self) -> None:
        standing, outbox = self._standing, self._outbox
        self._follower.reaches(await self._disk.call(history.last_seq, self._account.market))
        used = await self._disk.call(store.some_refs, self._account.login, sieve.CAPACITY)
        self._reporter.ever_used.fill(used)
        if self._dialect.resumes(standing.next_out):
            outbox.silent = True
            await self._catch_up()
            outbox.silent = False
        opening = self._dialect.log_on(
            self._account, standing.next_in, standing.next_out, time.time()
        )
        await self._queue(opening)
        await self._answer([], standing.followed)
        if not self._leaving:
            await self._catch_up()
            await self._queue(self._dialect.receive(b"", time.time()))

    async def _catch_up(self) -> None:
        while self._follower.behind:
            entries, upto = await self._follower.take()
            if not self._dialect.marks_resends:
                origins = (entry.origin for entry in entries if entry.origin)
                self._recovered.update(o.ref for o in origins if o.session == self._account.session)
            await self._answer(entries, upto)

    async def _turn(self) -> None:
        channel = self._channel
        if self._in_doubt:
            self._in_doubt = False
            if await self._disk.call(authenticate, self._credentials) != self._account:
                self.leave(CHANGED)
        if not self._leaving:
            await self._queue(self._next_steps())
        await self._answer(*await self._follower.take())
        if self._done or self._follower.behind or (self._held and not self._steps):
            return
        full = self._held or len(self._steps) >= WAITING_STEPS
        if channel.has_input and not self._leaving and not full:
            await channel.wait(max(0, self._paused_until - time.monotonic()))
        else:
            await channel.wait(TICK_SECONDS)

    def _next_steps(self) -> list[Step]:
        channel = self._channel
        if self._held:
            return [] if self._steps else self._held
        if self._farewell:
            return self._dialect.log_out(self._farewell)
        if not channel.has_input:
            return [HangUp()] if channel.ended else self._dialect.tick(time.time())
        if len(self._steps) >= WAITING_STEPS or time.monotonic() < self._paused_until:
            return []
        steps = self._dialect.receive(channel.read(), time.time())
        if channel.ended:
            channel.wake()
        return steps + self._dialect.tick(time.time())

    async def _queue(self, steps: list[Step]) -> None:
        """Send the instructions on together, after one look at what their ClOrdIDs were."""
        asked = [step for step in steps if isinstance(step, Instruction)]
        stored: dict[str, str] = {}
        if asked:
            await self._name([each for each in asked if each.number and not each.orig])
            refs = {ref for each in asked for ref in (each.ref, each.orig) if is_ref(ref)}
            if doubtful := list(filter(self._reporter.ever_used.may_hold, refs)):
                stored = await self._disk.call(store.read_refs, self._account.login, doubtful)
                await self._recall(stored.values())
            await self._hub.room()
        last_reply = None
        self._held = [] if steps else self._held
        for place, step in enumerate(steps):
            if self._leaving:
                break
            if isinstance(step, Instruction):
                if self._desk.must_wait(step, stored):
                    self._held = steps[place:]
                    break
                self._steps.append(waiting := self._ask(step, stored))
                last_reply = waiting.reply or last_reply
            else:
                self._steps.append(step)
                self._leaving = isinstance(step, HangUp)
        if last_reply:  # replies come in order
            last_reply.add_done_callback(self._channel.wake)

    async def _name(self, by_number: list[Instruction]) -> None:
        """Give each the ClOrdID of the order that it numbers, if that is this session's."""
        if not by_number:
            return
        numbers = {asked.number for asked in by_number}
        ids = await self._disk.call(store.placed_at, self._account.market, numbers)
        await self._recall(ids.values())
        for asked in by_number:
            order = self._reporter.orders.get(ids.get(asked.number, ""))
            asked.orig = order.ref if order and order.number == asked.number else ""

    def _ask(self, asked: Instruction, stored: dict[str, str]) -> Asked:
        now = time.monotonic()
        if not is_ref(asked.ref):
            return Asked(asked, "", now, fault=_BAD_REF)
        if asked.action != "order" and not is_ref(asked.orig):
            return Asked(asked, "", now, fault=UNKNOWN_ORDER)
        if (earlier := self._desk.target(asked.ref, stored)) is not None:
            if asked.ref in self._recovered:
                self._recovered.remove(asked.ref)
                asked.resent = "duplicate"
            return Asked(asked, earlier, now)
        order_id = self._desk.subject(asked, stored)
        return Asked(asked, order_id, now, self._hub.submit(self._desk.request(asked, order_id)))

    async def _recall(self, order_ids: Iterable[str]) -> None:
        orders = self._reporter.orders
        if missing := {each for each in order_ids if each and each not in orders}:
            found = await self._disk.call(store.read_orders, self._account.login, missing)
            self._reporter.recall(found)

    async def _answer(self, entries: list[Entry], upto: int) -> None:
        """Carry out the steps that are ready, each after the reports that came before it."""
        ready = self._ready(upto)
        own = (s.order_id for s in ready if isinstance(s, Asked) and not s.journaled)
        await self._recall(self._reporter.wanted(entries).union(own))
        unfollowed = deque(entries)
        for step, last in zip(ready, _entries_before(ready, upto), strict=True):
            if isinstance(step, Counted):
                self._standing.next_in = step.next_in
                continue
            self._follow(unfollowed, last)
            await self._carry_out(step)
            if self._done:
                return await self._outbox.flush()
        self._follow(unfollowed, upto)
        self._standing.followed = upto
        if self._watcher.stale:
            self._quote(self._watcher.changes())
        await self._outbox.flush(always=self._follower.behind)
        self._reporter.forget_ended()

    def _ready(self, upto: int) -> list[Waiting]:
        ready: list[Waiting] = []
        while self._steps:
            step = self._steps[0]
            if isinstance(step, Asked) and step.reply:
                if not step.reply.done():
                    if time.monotonic() - step.at < REPLY_SECONDS:
                        break
                    self._give_up(NO_ANSWER)
                    continue
                if (reply := step.reply.result()).problem in ("unavailable", "no-seat"):
                    self._give_up(reply.text)
                    continue
                if reply.entries and reply.entries[-1].seq > upto:
                    self._follower.reaches(reply.entries[-1].seq)
                    break
            ready.append(self._steps.popleft())
        return ready

    def _give_up(self, text: str) -> None:
        """What has no stored outcome stays uncounted, so the next logon asks for it again."""
        for step in self._steps:
            if isinstance(step, Asked) and step.reply:
                step.reply.cancel()
        farewell = self._dialect.log_out(text)
        self._steps = deque(step for step in farewell if not isinstance(step, Instruction))
        self._leaving, self._held = True, []

    def _follow(self, entries: deque[Entry], upto: int) -> None:
        while entries and entries[0].seq <= upto:
            entry = entries.popleft()
            self._outbox.tell(self._reporter.follow(entry))
            self._standing.followed = entry.seq

    async def _carry_out(self, step: Waiting) -> None:
        match step:
            case Asked():
                return self._settle(step)
            case Say():
                self._outbox.say(step)
            case Resend():
                await self._outbox.resend(step)
            case Restart():
                await self._outbox.restart()
            case AskStatus():
                await self._tell_status(step)
            case Watch():
                await self._watch(step)
            case HangUp():
                self._done = True
        self._slow_down()

    async def _tell_status(self, asked: AskStatus) -> None:
        known = self._reporter.used_refs
        if asked.ref not in known:
            known = await self._disk.call(store.read_refs, self._account.login, [asked.ref])
        order_id = known.get(asked.ref, "")
        await self._recall([order_id])
        self._outbox.tell([self._desk.status(asked, order_id, time.time_ns() // 1_000_000)])

    async def _watch(self, watch: Watch) -> None:
        await asyncio.sleep(LOOK_PAUSE_SECONDS)
        try:
            reply = await self._hub.ask(Look(Viewer(self._account.seat, by_token=True)))
        except UnavailableError as error:
            return self.leave(str(error))
        self._watcher.see(reply.messages)
        self._quote(self._watcher.take(watch))

    def _quote(self, quotes: Iterable[Quote | Declined | Definition]) -> None:
        for quote in quotes:
            self._outbox.say(cast(_ShowsQuotes, self._dialect).quote(quote))

    def _settle(self, step: Asked) -> None:
        """The journal's entries answer most instructions. The rest are answered here."""
        asked, desk = step.instruction, self._desk
        if step.reply:
            desk.answered(asked)
        if step.journaled:
            return
        reply, now_ms = step.reply and step.reply.result(), time.time_ns() // 1_000_000
        if reply and reply.problem:
            fault = Fault(reply.problem, reply.text)
            self._outbox.tell([desk.refused(asked, step.order_id, fault, now_ms)])
        elif step.fault:
            self._outbox.tell([desk.refused(asked, "", step.fault, now_ms)])
        else:
            self._outbox.tell(desk.repeated(asked, step.order_id, now_ms))
        self._slow_down()

    def _slow_down(self) -> None:
        self._paused_until = max(self._paused_until, time.monotonic()) + FLOOD_PAUSE_SECONDS


def _entries_before(steps: list[Waiting], upto: int) -> list[int]:
    """For each step, the last entry to report first: all that precede a later step's own."""
    bounds = []
    for step in reversed(steps):
        bounds.append(upto)
        if isinstance(step, Asked) and step.reply:
            reply = step.reply.result()
            upto = reply.entries[0].seq - 1 if reply.entries and not reply.repeat else upto
    return bounds[::-1]
