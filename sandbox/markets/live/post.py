"""What passes between a hub and a market's host. It is all plain data, so that the two can be in
different processes."""

from typing import Literal, Protocol

from msgspec import Struct

from sandbox.markets.core.companions import Viewer
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Request

Problem = Literal["rate-limit", "no-seat", "unavailable"]


class Look(Struct, frozen=True, gc=False, tag="look"):
    """Asks for a snapshot, as that viewer may see it."""

    viewer: Viewer
    trades_after: int | None = None
    """Asks for the trades that follow this number, in place of today's latest."""


class Watching(Struct, frozen=True, gc=False, tag="watching"):
    """A hub says, every second, that it has connections, and which seats they hold."""

    seats: list[int]
    screens: list[Viewer] = []
    """Its viewers who have no seat."""


class Envelope(Struct, gc=False):
    request: Request | Look | Watching
    sender: str = ""
    wants_reply: bool = False
    """Otherwise the sender gets a reply only if the request made no entry."""
    arrived: float = 0
    """Set by the host, for the rate limit."""


class Reply(Struct, gc=False):
    sender: str
    entries: list[Entry] = []
    messages: str = ""
    """For this sender alone: JSON objects, separated by commas."""
    repeat: bool = False
    """The order's id was sent before. Nothing was placed, and `entries` holds the first time."""
    problem: Problem | None = None
    text: str = ""


class Bulletin(Struct, gc=False):
    """One commit's news. Messages are JSON objects, separated by commas."""

    entries: list[Entry] = []
    public: str = ""
    instructor: str = ""
    room: str = ""
    private: dict[int, str] = {}
    replies: list[Reply] = []
    signed_out: list[int] = []
    """Seats whose connections must end, because their credentials no longer hold."""
    browsers_stay: list[int] = []
    """Those of them that only renewed a token, so that their cookies still hold."""
    trouble: str | None = None
    """The market has stopped. Whatever has had no answer may or may not have been stored."""
    gone: bool = False


class Uplink(Protocol):
    """A hub's way to its market's host."""

    @property
    def serves_others(self) -> bool:
        """Whether another server depends on it."""

    def submit(self, envelope: Envelope) -> None: ...

    async def room(self) -> None:
        """Return once the host can take more."""

    async def close(self) -> None: ...
