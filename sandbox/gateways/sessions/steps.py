"""What a protocol asks its connection to do. Steps are carried out strictly in order."""

from collections.abc import Sequence
from typing import Literal, Protocol

from msgspec import Struct

from engine.orders import Side
from sandbox.gateways.sessions.accounts import Account, Credentials
from sandbox.gateways.sessions.orders import Instruction, Report

Refusal = Literal["credentials", "in-use", "unavailable"]
Part = Literal["bids", "asks", "trade"]


class Say(Struct, frozen=True, gc=False):
    """Send a message, whose header is added when its turn comes."""

    type: str | int
    body: bytes = b""
    numbered: bool = True
    kept: bool = False
    """It is stored, and can be resent."""


class Counted(Struct, frozen=True, gc=False):
    """Every inbound message before this number has been dealt with."""

    next_in: int


class Resend(Struct, frozen=True, gc=False):
    first: int
    last: int | None = None
    """None for all that has been sent."""


class Restart(Struct, frozen=True, gc=False):
    """Forget what was sent, and number from 1 again."""


class HangUp(Struct, frozen=True, gc=False):
    pass


class AskStatus(Struct, frozen=True, gc=False):
    """Report how the order with this ClOrdID stands."""

    ref: str
    symbol: str
    side: Side


class Watch(Struct, frozen=True, gc=False):
    """A request for market data."""

    name: str
    how: Literal["once", "subscribe", "unsubscribe", "define"]
    symbols: tuple[str, ...] = ()
    depth: int | None = None
    """Prices on each side. None is all that the feed has."""
    parts: tuple[Part, ...] = ()


Step = Instruction | Say | Counted | Resend | Restart | HangUp | AskStatus | Watch


class NoLogonError(Exception):
    """The connection opened with something else. `answer` is what to send before closing."""

    def __init__(self, answer: bytes = b"", why: str = "") -> None:
        self.answer, self.why = answer, why


class Dialect(Protocol):
    """One connection's session layer. It does no I/O, and `now` is seconds since 1970."""

    wants_cancel_on_disconnect: bool
    marks_resends: bool
    """Whether a client can say that it may have sent a message before."""

    def greet(self, data: bytes, now: float) -> Credentials | None:
        """The logon's credentials, once it has all arrived. Raises NoLogonError."""

    def refuse(self, why: Refusal, now: float) -> bytes: ...

    def counting_refusal(self) -> str | None:
        """The name of a client that will count a refusal among its session's messages."""

    def numbered_refusal(self, seq: int, now: float) -> bytes:
        """The last refusal again, under this number."""

    def resumes(self, next_out: int) -> bool:
        """Whether the reports that were missed are numbered ahead of the logon's reply."""

    def log_on(self, account: Account, next_in: int, next_out: int, now: float) -> list[Step]: ...
    def receive(self, data: bytes, now: float) -> list[Step]: ...
    def tick(self, now: float) -> list[Step]: ...
    def log_out(self, text: str) -> list[Step]: ...
    def tell(self, report: Report, account: Account) -> Say | None: ...
    def frame(self, say: Say, seq: int, now: float) -> bytes: ...

    def again(self, kept: Sequence[tuple[int, bytes]], first: int, last: int, now: float) -> bytes:
        """The resend of a range of numbers, given those of its messages that were kept."""
