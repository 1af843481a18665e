"""The one writer of a market: a task that takes requests in batches, commits each batch, and only
then announces it.

A turn has four steps. The shared writers look up what memory does not hold: a changed set-up,
and any of the batch's order ids that were used before. The exchange takes the seconds that are due
and then the requests, with no await among them. The writers commit while this task
writes the messages. Last, they are published. Turns never overlap, so each look-up sees every
earlier commit.

If anything fails, memory may be ahead of the disk. The host then says so, drops what it holds,
and loads the market again from what was stored.
"""

import asyncio
import logging
import time
from collections import Counter, deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial

from django.db import DatabaseError, IntegrityError

from sandbox.markets import history
from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import Note, TraderRequest
from sandbox.markets.core.setup import Setup
from sandbox.markets.deleting import is_deleted
from sandbox.markets.feed.publisher import FEED_SECONDS, Publisher
from sandbox.markets.history import NewerFormatError
from sandbox.markets.live.batch import Batch, problem_reply
from sandbox.markets.live.journal import Journal, Lookup, OrderKey, Question, sent_key
from sandbox.markets.live.post import Bulletin, Envelope, Look, Watching
from sandbox.markets.live.throttle import Throttle
from sandbox.markets.live.writers import Writers
from sandbox.markets.models import Market
from sandbox.storage import disk

BATCH_REQUESTS = 400
BACKLOG_REQUESTS = 2000
GATHER_SECONDS_A_SEAT = 0.000015
"""A commit costs as much as dozens of orders, so a full hall's turns are spaced to gather some."""
NEWCOMER_SECONDS_A_SEAT = 0.001
"""Taking up a set-up looks at every seat, so a full hall's newcomers are taken up together, and
their screens wait for that. An order from one of them, or the instructor's word, ends the wait."""
RETRY_SECONDS = 1.0
_LOOK_UP_SECONDS = 0.5
"""A turn in which nobody has asked for anything looks for a changed set-up only this often."""
WATCH_SECONDS = 3.0
"""How long a hub's word that it has connections is believed."""
ACTIVE_SECONDS = 30.0
"""How long a trader with no connection, over REST, counts as present after a request."""

STOPPED = (
    "The market has stopped because it could not store its last changes, and is reloading. "
    "An order with no answer may not have been placed: check your open orders, or send it again "
    "with the same id."
)

log = logging.getLogger(__name__)


class Host:
    serves_others = False

    def __init__(self, code: str, publish: Callable[[Bulletin], None]) -> None:
        self.code = code
        self._publish = publish
        self._journal = Journal(code)
        self._writers = Writers.join()
        self._inbox: deque[Envelope] = deque()
        self._early_looks: list[Envelope] = []
        self._wake = asyncio.Event()
        self._has_room = asyncio.Event()
        self._throttle = Throttle()
        self._watchers: dict[str, tuple[float, Watching]] = {}
        self._present_until = self._seated_until = self._next_newcomers = 0.0
        self._next_look_up, self._ticking = 0.0, False
        self._trouble: str | None = None
        self._closing = False
        self._task = asyncio.create_task(self._run(), name=f"market {code}")

    def submit(self, envelope: Envelope) -> None:
        now = envelope.arrived = time.monotonic()
        if isinstance(envelope.request, Watching):
            _, before = self._watchers.get(envelope.sender, (0, None))
            self._watchers[envelope.sender] = now + WATCH_SECONDS, envelope.request
            self._present_until = max(self._present_until, now + WATCH_SECONDS)
            if envelope.request.seats:
                self._seated_until = max(self._seated_until, now + WATCH_SECONDS)
            if self._ticking and envelope.request == before:
                return  # nothing is new, and the next beat's turn comes within a second
        elif self._trouble:
            return self._publish(
                Bulletin(replies=[problem_reply(envelope, "unavailable", self._trouble)])
            )
        elif envelope.wants_reply and _from_trader(envelope):
            self._present_until = self._seated_until = now + ACTIVE_SECONDS
        self._inbox.append(envelope)
        self._wake.set()

    async def room(self) -> None:
        while len(self._inbox) >= BACKLOG_REQUESTS:
            self._has_room.clear()
            await self._has_room.wait()

    async def close(self, *, finish: bool = True) -> None:
        """Stop, after finishing or dropping what was asked."""
        if not finish:
            self._inbox.clear()
            self._has_room.set()
        self._closing = True
        self._wake.set()
        await self._task

    async def _run(self) -> None:
        while not self._closing:
            try:
                await self._serve(await self._writers.load(self._journal.load))
            except Exception as error:
                if await self._was_deleted(error):
                    self._stop("This market has been deleted.", gone=True)
                    break
                self._stop(self._explain(error))
                self._writers.doubt_connections()
                await asyncio.sleep(RETRY_SECONDS)
        await self._writers.leave()

    def _explain(self, error: Exception) -> str:
        """The words for its traders. Only the first of a run of faults is logged."""
        if disk.is_out_of_room(error):
            if self._trouble is None:
                log.error("Market %s has stopped, because the disk is full.", self.code)
            return f"The server's disk is full. {STOPPED}"
        if self._trouble is None:
            log.error("Market %s has stopped, and will reload", self.code, exc_info=error)
        return str(error) if isinstance(error, NewerFormatError) else STOPPED

    async def _was_deleted(self, error: Exception) -> bool:
        """A commit that was on its way as the market's row went breaks a foreign key."""
        if isinstance(error, IntegrityError):
            with suppress(DatabaseError):
                return await self._writers.load(partial(is_deleted, self.code))
        return isinstance(error, Market.DoesNotExist)

    def _stop(self, trouble: str, *, gone: bool = False) -> None:
        self._trouble = trouble
        self._inbox.clear()
        self._early_looks.clear()
        self._watchers.clear()
        self._has_room.set()
        self._publish(Bulletin(trouble=trouble, gone=gone))

    async def _serve(self, exchange: Exchange) -> None:
        # Taking the next entry number proves that the disk works, and fences off a former owner.
        exchange.now_ms = time.time_ns() // 1_000_000
        entries = exchange.handle(Note("loaded")) + exchange.configure(exchange.setup)
        await self._writers.commit(self._journal.prepare(exchange, entries))
        recorded = await self._writers.load(partial(history.mentions_by_seat, exchange.setup.id))
        self._throttle.recorded = Counter(recorded)
        self._trouble = None
        self._publish(Bulletin(entries=entries))

        publisher = Publisher(exchange)
        clock = BeatClock()
        while self._inbox or not self._closing:
            if not self._inbox:
                await self._sleep(self._idle_seconds(exchange, publisher, clock))
            next_turn = time.monotonic() + len(exchange.online) * GATHER_SECONDS_A_SEAT
            await self._turn(exchange, publisher, clock)
            await self._gather(next_turn - time.monotonic())

    async def _gather(self, seconds: float) -> None:
        """Let the next batch fill: for these seconds, and then for as long as requests pour in."""
        if seconds > 0.001 and len(self._inbox) < BATCH_REQUESTS:
            await asyncio.sleep(seconds)
        waiting = 0
        while waiting < len(self._inbox) < BATCH_REQUESTS:
            waiting = len(self._inbox)
            await asyncio.sleep(0)  # the loop reads the sockets
            await asyncio.sleep(0)  # their consumers submit

    async def _turn(self, exchange: Exchange, publisher: Publisher, clock: "BeatClock") -> None:
        envelopes = [self._inbox.popleft() for _ in range(min(len(self._inbox), BATCH_REQUESTS))]
        self._has_room.set()
        orders = {key for each in envelopes if (key := sent_key(each.request))}
        setup = exchange.setup
        strangers = [each for each in envelopes if not _from_old_hand(each, setup)]
        wait = time.monotonic() < self._next_newcomers and all(map(_is_new_screen, strangers))
        found = Lookup(None, {})
        asked = self._early_looks or any(type(each.request) is not Watching for each in envelopes)
        if asked or time.monotonic() > self._next_look_up:
            found = await self._look_up(setup, orders, wait)

        now = time.monotonic()
        exchange.now_ms = time.time_ns() // 1_000_000
        batch = Batch(exchange, publisher, self._throttle, found.placed)
        if found.new_setup:
            batch.configure(found.new_setup)
            self._next_newcomers = now + len(setup.seats) * NEWCOMER_SECONDS_A_SEAT
        if wait and not found.new_setup:
            self._early_looks += strangers
            envelopes = [each for each in envelopes if _from_old_hand(each, setup)]
        else:
            envelopes, self._early_looks = self._early_looks + envelopes, []
        lapsed = any(until <= now for until, _ in self._watchers.values())
        if lapsed or any(isinstance(envelope.request, Watching) for envelope in envelopes):
            self._watchers = {hub: seen for hub, seen in self._watchers.items() if seen[0] > now}
            reports = [report for _, report in self._watchers.values()]
            connected = frozenset(seat for report in reports for seat in report.seats)
            exchange.online = connected.intersection(exchange.setup.seats)
            exchange.screens = frozenset(each for report in reports for each in report.screens)
        beats = clock.beats_due(now, self._speed(exchange, now))
        for _ in range(beats):
            batch.entries += exchange.beat()
        for envelope in envelopes:
            batch.take(envelope)
        commit = None
        if batch.entries or beats:
            commit = self._writers.commit(self._journal.prepare(exchange, batch.entries))
        bulletin = batch.bulletin(now)  # while the disk works
        if commit:
            await commit
        self._publish(bulletin)

    async def _look_up(self, setup: Setup, orders: set[OrderKey], newcomers_wait: bool) -> Lookup:
        self._next_look_up = time.monotonic() + _LOOK_UP_SECONDS
        found = await self._writers.look_up(Question(setup.id, orders))
        asked = found, setup.revision, newcomers_wait
        if found.placings or self._journal._is_changed(*asked):
            return await self._writers.load(partial(self._journal._read, *asked))
        return Lookup(None, {})

    def _speed(self, exchange: Exchange, now: float) -> float:
        """Market time stands still during a pause, and while nobody is there.

        In a student's own market only she counts, so that watching cannot use up her attempt.
        """
        until = self._seated_until if exchange.setup.solo else self._present_until
        running = exchange.paused is None and now < until
        return exchange.setup.speed if running else 0

    def _idle_seconds(
        self, exchange: Exchange, publisher: Publisher, clock: "BeatClock"
    ) -> float | None:
        now = time.monotonic()
        waits = [publisher.next_feed - now] if publisher.stale else []
        if self._early_looks:
            waits.append(self._next_newcomers - now)
        self._ticking = bool(speed := self._speed(exchange, now))
        if speed:
            waits.append(max(FEED_SECONDS, clock.seconds_to_next(speed)))
        return min(waits, default=None)

    async def _sleep(self, seconds: float | None) -> None:
        self._wake.clear()
        with suppress(TimeoutError):
            async with asyncio.timeout(seconds):
                await self._wake.wait()


def _from_trader(envelope: Envelope) -> bool:
    request = envelope.request
    return isinstance(request, TraderRequest) or (
        isinstance(request, Look) and request.viewer.by_token
    )


def _from_old_hand(envelope: Envelope, setup: Setup) -> bool:
    match envelope.request:
        case Look(Viewer(seat=int(number))) | TraderRequest(seat=number):
            return number in setup.seats and setup.seats[number].claimed
    return isinstance(envelope.request, Watching)


def _is_new_screen(envelope: Envelope) -> bool:
    """A student's socket, which sends nothing more until it has its snapshot."""
    request = envelope.request
    return isinstance(request, Look) and not (envelope.wants_reply or request.viewer.seat is None)


class BeatClock:
    """Turns real time into whole seconds of market time."""

    def __init__(self) -> None:
        self._last: float | None = None
        self._owed = 0.0

    def beats_due(self, now: float, speed: float) -> int:
        if self._last is not None:
            # After a stall or a laptop's sleep, the market goes on rather than catching up.
            self._owed += min(now - self._last, 1.5) * speed
        self._last = now if speed else None
        beats = int(self._owed)
        self._owed -= beats
        return beats

    def seconds_to_next(self, speed: float) -> float:
        return min(1, (1 - self._owed) / speed)
