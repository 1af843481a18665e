"""The binary session layer: logon with replay, and heartbeats. Bytes and the time go in; steps
come out. Only reports are numbered, and every other message carries 0."""

from collections.abc import Sequence

from sandbox.gateways.binary import layouts
from sandbox.gateways.binary.inbound import read_instruction
from sandbox.gateways.binary.layouts import HEADER, FramingError, Layout, Parser, Values
from sandbox.gateways.binary.outbound import write_report
from sandbox.gateways.sessions.accounts import Account, Credentials
from sandbox.gateways.sessions.orders import Report
from sandbox.gateways.sessions.steps import (
    Counted,
    HangUp,
    NoLogonError,
    Refusal,
    Resend,
    Say,
    Step,
)

IDLE_SECONDS = 60
NO_REPLAY = 0xFFFFFFFF

_REFUSALS = {
    "unavailable": (1, "The market is not available. Try again."),
    "sequence": (2, "LastSeqReceived is beyond LastSeqSent."),
    "in-use": (3, "This login is already logged on."),
    "credentials": (4, "Unknown SenderCompID."),
    "no-logon": (5, "The first message must be a Logon."),
}


class BinaryDialect:
    wants_cancel_on_disconnect = False
    marks_resends = False

    def __init__(self) -> None:
        self._parser = Parser()
        self._logon: Values = {}
        self._last_in = 0.0
        self._tested_at: float | None = None

    def greet(self, data: bytes, now: float) -> Credentials | None:
        self._parser.feed(data)
        try:
            for layout, _, values in self._parser:
                if layout is not layouts.LOGON:
                    raise FramingError
                self._logon = values
                self.wants_cancel_on_disconnect = values["CancelOnDisconnect"] == "1"
                return Credentials("binary", values["SenderCompID"])
        except FramingError:
            why = "A binary connection was refused: it did not begin with a Logon."
            raise NoLogonError(self.frame(_logon_reject("no-logon"), 0, now), why) from None
        return None

    def refuse(self, why: Refusal, now: float) -> bytes:
        return self.frame(_logon_reject(why), 0, now)

    def counting_refusal(self) -> None:
        """A logon reject has no number."""

    def numbered_refusal(self, seq: int, now: float) -> bytes:
        return b""

    def resumes(self, next_out: int) -> bool:
        return True

    def log_on(self, account: Account, next_in: int, next_out: int, now: float) -> list[Step]:
        self._last_in, seen = now, self._logon["LastSeqReceived"]
        if next_out <= seen != NO_REPLAY:
            self.wants_cancel_on_disconnect = False  # a refused logon must not cost orders
            return [_logon_reject("sequence", next_in - 1, next_out - 1), HangUp()]
        cancels = self.wants_cancel_on_disconnect or account.cancel_on_disconnect
        reply = layouts.LOGON.pack(
            LastSeqReceived=next_in - 1,
            SenderCompID=self._logon["SenderCompID"],
            CancelOnDisconnect=str(int(cancels)),
        )
        return [_say(layouts.LOGON, reply), *([] if seen == NO_REPLAY else [Resend(seen + 1)])]

    def receive(self, data: bytes, now: float) -> list[Step]:
        steps: list[Step] = []
        self._parser.feed(data)
        try:
            for layout, seq, values in self._parser:
                self._last_in, self._tested_at = now, None
                if layout is layouts.LOGON:
                    return [*steps, _logon_reject("in-use"), HangUp()]
                if layout is layouts.TEST_REQUEST:
                    steps.append(_say(layouts.HEARTBEAT))
                elif layout is not layouts.HEARTBEAT:
                    steps += read_instruction(layout, values), Counted(seq + 1)
        except FramingError as error:
            refusal = layouts.REJECT.pack(RejectMsgType="1", Text=str(error))
            steps += _say(layouts.REJECT, refusal), HangUp()
        return steps

    def tick(self, now: float) -> list[Step]:
        if self._tested_at is not None:
            return [HangUp()] if now - self._tested_at >= IDLE_SECONDS else []
        if now - self._last_in < IDLE_SECONDS:
            return []
        self._tested_at = now
        return [_say(layouts.TEST_REQUEST)]

    def log_out(self, text: str) -> list[Step]:
        return [HangUp()]

    def tell(self, report: Report, account: Account) -> Say | None:
        message = write_report(report, account)
        return message and Say(message[0].type, message[1], kept=True)

    def frame(self, say: Say, seq: int, now: float) -> bytes:
        return HEADER.pack(say.type, HEADER.size + len(say.body), seq) + say.body

    def again(self, kept: Sequence[tuple[int, bytes]], first: int, last: int, now: float) -> bytes:
        return b"".join(data for _, data in kept)


def _say(layout: Layout, body: bytes = b"") -> Say:
    return Say(layout.type, body, numbered=False)


def _logon_reject(why: str, received: int = 0, sent: int = 0) -> Say:
    code, text = _REFUSALS[why]
    body = layouts.LOGON_REJECT.pack(
        LastSeqReceived=received, LastSeqSent=sent, RejectType=code, Text=text
    )
    return _say(layouts.LOGON_REJECT, body)
