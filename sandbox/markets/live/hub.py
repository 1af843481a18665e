"""One process's end of a market: it passes requests to the host, wherever that runs, and fans the
host's bulletins out to this process's connections."""

import asyncio
import logging
import secrets
import time
from collections import defaultdict
from collections.abc import Callable
from itertools import count
from typing import Protocol

from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.requests import Request
from sandbox.markets.live.post import Bulletin, Envelope, Look, Reply, Uplink, Watching

REPLY_SECONDS = 30
SIGNED_OUT = "This seat was removed, its link or token was renewed, or programs were forbidden."

UplinkFactory = Callable[[str, Callable[[Bulletin], None]], Uplink]
Listener = Callable[[Bulletin], None]

log = logging.getLogger(__name__)


class UnavailableError(Exception):
    """The market gave no answer. Its text says why, for the user."""


class Outlet(Protocol):
    """A connection that takes the feed. None of its methods may wait."""

    viewer: Viewer

    def put(self, messages: str) -> None: ...
    def slow_down(self) -> None: ...
    def end(self, reason: str, text: str) -> None: ...


class Hub:
    def __init__(self, code: str, connect: UplinkFactory) -> None:
        self.code = code
        self.gone = False
        self.last_used = time.monotonic()
        self._name = secrets.token_hex(6)
        self._numbers = count()
        self._outlets: dict[str, Outlet] = {}
        self._joining: set[str] = set()
        self._fed: dict[int | None, dict[str, Outlet]] = defaultdict(dict)
        self._listeners: dict[Listener, int | None] = {}
        self._asked: dict[str, asyncio.Future[Reply]] = {}
        self._uplink = connect(code, self.deliver)

    @property
    def in_use(self) -> bool:
        return bool(self._outlets or self._listeners or self._asked or self._uplink.serves_others)

    def attach(self, outlet: Outlet) -> str:
        """Give an outlet a snapshot and then the feed. Returns its name for `send`."""
        name = self._new_name()
        self._outlets[name] = outlet
        self._joining.add(name)
        self._uplink.submit(Envelope(Look(outlet.viewer), name))
        if len(self._outlets) == 1 or outlet.viewer.seat is None:
            self.report_presence()
        return name

    def detach(self, name: str) -> None:
        self._joining.discard(name)
        if outlet := self._outlets.pop(name, None):
            self._fed[outlet.viewer.seat].pop(name, None)

    def listen(self, listener: Listener, seat: int | None = None) -> None:
        """Call `listener` with every bulletin. It counts as a connection, of `seat` if given."""
        self._listeners[listener] = seat

    def unlisten(self, listener: Listener) -> None:
        self._listeners.pop(listener, None)

    def send(self, request: Request, sender: str = "") -> None:
        """Pass a request on. Await `room` first, to hold back a sender that outruns the market."""
        self._uplink.submit(Envelope(request, sender))

    async def room(self) -> None:
        await self._uplink.room()

    def submit(self, request: Request | Look) -> "asyncio.Future[Reply]":
        """Pass a request on now. The future is done once the outcome is stored, in order."""
        name = self._new_name()
        answer = self._asked[name] = asyncio.get_running_loop().create_future()
        answer.add_done_callback(lambda _: self._asked.pop(name, None))
        self._uplink.submit(Envelope(request, name, wants_reply=True))
        return answer

    async def ask(self, request: Request | Look) -> Reply:
        """The stored outcome of a request. Raises UnavailableError if the market has stopped."""
        try:
            async with asyncio.timeout(REPLY_SECONDS):
                await self.room()
                reply = await self.submit(request)
        except TimeoutError as error:
            raise UnavailableError("The market did not answer in time. Try again.") from error
        if reply.problem == "unavailable":
            raise UnavailableError(reply.text)
        return reply

    def report_presence(self) -> None:
        if self._outlets or self._listeners:
            self.last_used = time.monotonic()
            seats = {outlet.viewer.seat for outlet in self._outlets.values()}
            seats.update(self._listeners.values())
            present = [seat for seat in seats if seat is not None]
            screens = {each.viewer for each in self._outlets.values() if each.viewer.seat is None}
            self._uplink.submit(Envelope(Watching(present, list(screens)), self._name))

    async def close(self) -> None:
        await self._uplink.close()

    def deliver(self, bulletin: Bulletin) -> None:
        private, public = bulletin.private, bulletin.public
        for seat, messages in private.items():
            for outlet in self._fed[seat].values():
                outlet.put(f"{messages},{public}" if public else messages)
        if public:
            for audience, outlets in self._fed.items():
                if audience not in private:
                    for outlet in outlets.values():
                        outlet.put(public)
        for outlet in self._fed[None].values():
            if messages := bulletin.instructor if outlet.viewer.instructor else bulletin.room:
                outlet.put(messages)
        for seat in bulletin.signed_out:
            for outlet in self._fed[seat].values():
                if outlet.viewer.by_token or seat not in bulletin.browsers_stay:
                    outlet.end("signed-out", SIGNED_OUT)
        for listener in list(self._listeners):
            try:
                listener(bulletin)
            except Exception:
                log.exception("A listener to market %s failed", self.code)
        for reply in bulletin.replies:
            self._pass_on(reply)
        if bulletin.trouble:
            self._give_up(bulletin.trouble, gone=bulletin.gone)

    def _pass_on(self, reply: Reply) -> None:
        if (answer := self._asked.get(reply.sender)) and not answer.done():
            answer.set_result(reply)
        outlet = self._outlets.get(reply.sender)
        if outlet is None:
            return
        if reply.problem == "rate-limit":
            outlet.slow_down()
        elif reply.problem:
            return outlet.end(reply.problem, reply.text)
        if reply.sender in self._joining:
            self._joining.remove(reply.sender)
            self._fed[outlet.viewer.seat][reply.sender] = outlet
        outlet.put(reply.messages)

    def _give_up(self, text: str, *, gone: bool) -> None:
        """Every connection ends, and comes back to a snapshot of what was really stored."""
        self.gone = gone
        for outlet in self._outlets.values():
            outlet.end("gone" if gone else "unavailable", text)
        for name, answer in self._asked.items():
            if not answer.done():
                answer.set_result(Reply(name, problem="unavailable", text=text))

    def _new_name(self) -> str:
        self.last_used = time.monotonic()
        return f"{self._name}.{next(self._numbers)}"
