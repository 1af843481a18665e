"""The FIX 4.2 session layer, as acceptor. Bytes and the time go in; steps come out."""

from collections.abc import Iterator, Sequence

from sandbox.gateways.fix import codec
from sandbox.gateways.fix.codec import InvalidError, Message, Parser, TooLargeError, encode
from sandbox.gateways.fix.inbound import ACTIONS, read_instruction, read_status_request
from sandbox.gateways.fix.market_data import (
    read_definition_request,
    read_market_data_request,
    write_market_data,
)
from sandbox.gateways.fix.outbound import write_report
from sandbox.gateways.fix.tags import DEFINED_TYPES, MsgType, Tag, Why
from sandbox.gateways.sessions.accounts import Account, Credentials
from sandbox.gateways.sessions.orders import Report, plain_text
from sandbox.gateways.sessions.steps import (
    Counted,
    HangUp,
    NoLogonError,
    Refusal,
    Resend,
    Restart,
    Say,
    Step,
)
from sandbox.gateways.sessions.watcher import Declined, Definition, Quote

COMP_ID = "OPENBELL"
HELD_MESSAGES = 200
"""How many early messages wait for a gap to be filled. The resend brings the rest again."""
ASK_AGAIN_SECONDS = 10

_NO_TOKEN = (
    "This Logon has no token. Put it in 554, or in 95 and 96, or use the QuickFIX settings from "
    "Your programs."
)
_REFUSALS: dict[Refusal, str] = {
    "credentials": "Unknown SenderCompID, or not its token. Put the token in 554, or in 95 and 96.",
    "in-use": "This session is already logged on.",
    "unavailable": "The market is not available. Try again.",
}


class FixDialect:
    wants_cancel_on_disconnect = False
    marks_resends = True

    def __init__(self) -> None:
        self._parser = Parser()
        self._logon = Message()
        self._peer = ""
        self._refusal: Say | None = None
        self._read_only = self._closed = False
        self._expected = 1
        self._early: dict[int, Message | None] = {}
        """None stands for a message that was acted on at once, and only needs counting."""
        self._gap_end = 0
        self._interval = 0
        self._last_in = self._last_out = self._last_progress = 0.0
        self._tested_at: float | None = None

    def greet(self, data: bytes, now: float) -> Credentials | None:
        self._parser.feed(data)
        try:
            for message in self._parser:
                if message is None or Tag.SenderCompID not in message:
                    raise NoLogonError
                self._logon, self._peer = message, plain_text(message[Tag.SenderCompID])[:64]
                _check_logon(message)
                name, _, secret = self._peer.partition(".")
                return Credentials("fix", name, self._token(), secret)
        except TooLargeError:
            raise NoLogonError from None
        except InvalidError as error:
            why = f"A FIX logon from {self._peer.partition('.')[0]} was refused: {error.text}"
            raise NoLogonError(self._turn_away(_logout(error.text), now), why) from None
        return None

    def refuse(self, why: Refusal, now: float) -> bytes:
        text = _REFUSALS[why]
        if why == "credentials":
            bare = not self._token() and "." not in self._peer
            return self._turn_away(_logout(_NO_TOKEN if bare else text), now)
        if not self._in_mid_sequence():
            return self._turn_away(_logout(text), now)
        # Reports may be on their way under the next numbers, and an engine would count a Logout in
        # place of one. It does not count what is marked as a duplicate.
        sent = codec.timestamp(int(now * 1000)).encode()
        body = _about(self._logon) + encode([(Tag.Text, text)])
        return self._duplicate(MsgType.REJECT, 1, sent, body, now)

    def counting_refusal(self) -> str | None:
        counts = self._refusal and self._in_mid_sequence()
        return self._peer.partition(".")[0] if counts else None

    def numbered_refusal(self, seq: int, now: float) -> bytes:
        """In the client's own version, and from whom it addressed, or its engine would drop it."""
        assert self._refusal
        sender = self._logon.get(Tag.TargetCompID, COMP_ID)[:64]
        parties = (Tag.SenderCompID, sender), (Tag.TargetCompID, self._peer)
        when = (Tag.MsgSeqNum, seq), (Tag.SendingTime, codec.timestamp(int(now * 1000)))
        header = encode([(Tag.MsgType, self._refusal.type), *parties, *when])
        return codec.seal(header + self._refusal.body, self._logon[Tag.BeginString])

    def _turn_away(self, logout: Say, now: float) -> bytes:
        self._refusal = logout
        return self.numbered_refusal(1, now)

    def _in_mid_sequence(self) -> bool:
        seq = self._logon.get(Tag.MsgSeqNum, "1")
        return seq.lstrip("0") not in ("", "1") and not self._logon.flag(Tag.ResetSeqNumFlag)

    def _token(self) -> str:
        return self._logon.get(Tag.Password) or self._logon.get(Tag.RawData, "")

    def resumes(self, next_out: int) -> bool:
        return next_out > 1 and not self._logon.flag(Tag.ResetSeqNumFlag)

    def log_on(self, account: Account, next_in: int, next_out: int, now: float) -> list[Step]:
        self._read_only, self._expected = bool(account.copies_firm), next_in
        self._last_in = self._last_out = now
        return list(self._accept(self._logon, now))

    def _accept(self, logon: Message, now: float) -> Iterator[Step]:
        seq, reset = logon.count(Tag.MsgSeqNum), logon.flag(Tag.ResetSeqNumFlag)
        if reset:
            self._expected, self._early, self._gap_end = 1, {}, 0
            yield Restart()
            yield Counted(1)
        if seq < self._expected:
            yield from self._too_low(seq, " To start afresh, log on with 141=Y.")
            return
        self._interval = logon.count(Tag.HeartBtInt)
        reply = (Tag.EncryptMethod, 0), (Tag.HeartBtInt, self._interval)
        yield Say(MsgType.LOGON, encode([*reply, (Tag.ResetSeqNumFlag, "Y" if reset else None)]))
        yield from self._in_order(seq, None, now)

    def receive(self, data: bytes, now: float) -> list[Step]:
        steps: list[Step] = []
        self._parser.feed(data)
        try:
            for message in self._parser:
                if self._closed:
                    break
                if message is not None:  # FIX ignores a garbled one, and the gap brings it again
                    self._last_in, self._tested_at = now, None
                    steps += self._take(message, now)
        except TooLargeError:
            steps += self.log_out("A message is over the limit of 8 KB.")
        return steps

    def tick(self, now: float) -> list[Step]:
        if self._closed:
            return []
        steps: list[Step] = []
        if self._expected <= self._gap_end and now - self._last_progress >= ASK_AGAIN_SECONDS:
            steps.append(self._ask_for_resend(now))
        if not self._interval:
            return steps
        patience = self._interval + max(1, self._interval / 5)
        if self._tested_at is not None and now - self._tested_at >= patience:
            return self.log_out("There was no answer to a TestRequest.")
        if self._tested_at is None and now - self._last_in >= patience:
            self._tested_at = self._last_out = now
            steps.append(Say(MsgType.TEST_REQUEST, encode([(Tag.TestReqID, int(now))])))
        elif now - self._last_out >= self._interval:
            self._last_out = now
            steps.append(Say(MsgType.HEARTBEAT))
        return steps

    def log_out(self, text: str) -> list[Step]:
        self._closed = True
        return [_logout(text), HangUp()]

    def _take(self, message: Message, now: float) -> Iterator[Step]:
        kind = message.get(Tag.MsgType)
        try:
            seq = message.count(Tag.MsgSeqNum)
            _check_version(message)
        except InvalidError as error:
            yield from self.log_out(error.text)
            return
        try:
            self._check_parties(message)
            if kind == MsgType.LOGON and message.flag(Tag.ResetSeqNumFlag):
                _check_logon(message)
                yield from self._accept(message, now)
                return
        except InvalidError as error:
            yield _reject(message, error)
            if seq == self._expected:
                yield Counted(seq + 1)
            yield from self.log_out(error.text)
            return
        if kind == MsgType.SEQUENCE_RESET and not message.flag(Tag.GapFillFlag):
            yield from self._act(message)  # a reset counts whatever its own number
            yield from self._in_order(0, None, now)
        elif seq < self._expected:
            if not message.flag(Tag.PossDupFlag):
                yield from self._too_low(seq)
                return
            try:
                _check_resent(message)
            except InvalidError as error:
                yield _reject(message, error)
        elif seq > self._expected and kind in (MsgType.RESEND_REQUEST, MsgType.LOGOUT):
            yield from self._act(message)  # or each side would wait for the other
            yield from self._in_order(seq, None, now)
        else:
            yield from self._in_order(seq, message, now)

    def _in_order(self, seq: int, message: Message | None, now: float) -> Iterator[Step]:
        """Act on every message whose turn has come, and ask for any that are missing."""
        early = self._early
        if seq == self._expected or (seq > self._expected and len(early) < HELD_MESSAGES):
            early.setdefault(seq, message)
        while self._expected in early and not self._closed:
            due = early.pop(self._expected)
            self._expected += 1
            self._last_progress = now
            steps = [] if due is None else self._act(due)
            counted = Counted(self._expected)
            yield from [counted, *steps] if self._closed else [*steps, counted]
        if early:
            self._early = {n: held for n, held in early.items() if n > self._expected}
        highest = max([seq, *self._early])
        if highest > self._expected > self._gap_end and not self._closed:
            self._gap_end = highest - 1
            yield self._ask_for_resend(now)

    def _act(self, message: Message) -> list[Step]:
        try:
            _check_header(message)
            return self._steps_for(message)
        except InvalidError as error:
            return [_reject(message, error)]

    def _steps_for(self, message: Message) -> list[Step]:
        match kind := message[Tag.MsgType]:
            case _ if kind in ACTIONS and not self._read_only:
                return [read_instruction(message)]
            case MsgType.STATUS_REQUEST if not self._read_only:
                return [read_status_request(message)]
            case MsgType.MARKET_DATA_REQUEST if not self._read_only:
                return [read_market_data_request(message)]
            case MsgType.DEFINITION_REQUEST if not self._read_only:
                return [read_definition_request(message)]
            case MsgType.HEARTBEAT | MsgType.REJECT | MsgType.BUSINESS_REJECT:
                return []
            case MsgType.TEST_REQUEST:
                echo = Tag.TestReqID, message.need(Tag.TestReqID)
                return [Say(MsgType.HEARTBEAT, encode([echo]))]
            case MsgType.RESEND_REQUEST:
                first, last = message.count(Tag.BeginSeqNo), message.count(Tag.EndSeqNo)
                if not first or 0 < last < first:
                    text = "BeginSeqNo (7) is from 1 up to EndSeqNo (16), which is 0 for all."
                    raise InvalidError(Why.WRONG_VALUE, Tag.BeginSeqNo, text)
                return [Resend(first, last or None)]
            case MsgType.SEQUENCE_RESET:
                if (new := message.count(Tag.NewSeqNo)) < self._expected:
                    text = f"NewSeqNo (36) cannot go back: the next number is {self._expected}."
                    raise InvalidError(Why.WRONG_VALUE, Tag.NewSeqNo, text)
                self._expected = new
                return [Counted(new)]
            case MsgType.LOGOUT:
                return self.log_out("")
            case MsgType.LOGON:
                raise InvalidError(None, None, _REFUSALS["in-use"])
            case _ if kind in DEFINED_TYPES or kind.startswith("U"):
                text = (
                    "A drop copy is read-only." if self._read_only else "Send D, F, G, H, V or c."
                )
                why = (Tag.BusinessRejectReason, 3), (Tag.Text, f"Unsupported message. {text}")
                return [Say(MsgType.BUSINESS_REJECT, _about(message) + encode(why), kept=True)]
        raise InvalidError(Why.INVALID_TYPE, Tag.MsgType, "FIX 4.2 has no such message type.")

    def _check_parties(self, message: Message) -> None:
        for tag, right in (Tag.SenderCompID, self._peer), (Tag.TargetCompID, COMP_ID):
            if message.get(tag, right) != right:
                raise InvalidError(Why.COMP_ID, tag, f"{codec.name(tag)} must be {right}.")

    def _too_low(self, seq: int, advice: str = "") -> list[Step]:
        text = f"MsgSeqNum too low, expecting {self._expected} but received {seq}."
        return self.log_out(text + advice)

    def _ask_for_resend(self, now: float) -> Say:
        self._last_progress = now
        span = (Tag.BeginSeqNo, self._expected), (Tag.EndSeqNo, 0)
        return Say(MsgType.RESEND_REQUEST, encode(span))

    def tell(self, report: Report, account: Account) -> Say | None:
        return write_report(report, account)

    def quote(self, quote: Quote | Declined | Definition) -> Say:
        return write_market_data(quote)

    def frame(self, say: Say, seq: int, now: float) -> bytes:
        self._last_out = now
        sent = codec.timestamp(int(now * 1000))
        header = f"35={say.type}\x0149={COMP_ID}\x0156={self._peer}\x0134={seq}\x0152={sent}\x01"
        return codec.seal(header.encode() + say.body)

    def again(self, kept: Sequence[tuple[int, bytes]], first: int, last: int, now: float) -> bytes:
        """Session messages are not kept, and a gap fill stands for each run of them."""
        frames = []
        for seq, data in [*kept, (last + 1, b"")]:
            if first < seq:
                fill = encode([(Tag.GapFillFlag, "Y"), (Tag.NewSeqNo, seq)])
                sent = codec.timestamp(int(now * 1000)).encode()
                frames.append(self._duplicate(MsgType.SEQUENCE_RESET, first, sent, fill, now))
            if data:
                _, _, kind, _, _, _, sent, rest = data.split(b"\x01", 7)
                body = rest[: -len("10=000|")]
                frames.append(self._duplicate(kind[3:].decode(), seq, sent[3:], body, now))
            first = seq + 1
        return b"".join(frames)

    def _duplicate(self, kind: str, seq: int, first_sent: bytes, body: bytes, now: float) -> bytes:
        return self.frame(Say(kind, b"43=Y\x01122=%b\x01%b" % (first_sent, body)), seq, now)


def _check_version(message: Message) -> None:
    if message[Tag.BeginString] != codec.BEGIN_STRING:
        raise InvalidError(None, None, f"BeginString (8) must be {codec.BEGIN_STRING}.")


def _check_header(message: Message) -> None:
    if message.flaw:
        raise message.flaw
    message.need(Tag.SenderCompID)
    message.need(Tag.TargetCompID)
    _check_resent(message)


def _check_resent(message: Message) -> None:
    sent = message.need(Tag.SendingTime)
    resent = message.flag(Tag.PossDupFlag) and message[Tag.MsgType] != MsgType.SEQUENCE_RESET
    if resent and message.need(Tag.OrigSendingTime)[:17] > sent[:17]:
        text = "OrigSendingTime (122) is after SendingTime (52)."
        raise InvalidError(Why.SENDING_TIME, Tag.OrigSendingTime, text)


def _check_logon(logon: Message) -> None:
    _check_version(logon)
    if logon.get(Tag.MsgType) != MsgType.LOGON:
        raise InvalidError(None, None, "The first message must be a Logon.")
    _check_header(logon)
    logon.count(Tag.HeartBtInt)
    if logon.count(Tag.MsgSeqNum) != 1 and logon.flag(Tag.ResetSeqNumFlag):
        raise InvalidError(None, None, "A Logon with 141=Y has MsgSeqNum 1.")
    if logon[Tag.TargetCompID] != COMP_ID:
        raise InvalidError(None, None, f"TargetCompID (56) must be {COMP_ID}.")
    if logon.get(Tag.EncryptMethod, "0") != "0":
        raise InvalidError(None, None, "EncryptMethod (98) must be 0.")


def _logout(text: str) -> Say:
    return Say(MsgType.LOGOUT, encode([(Tag.Text, text)]))


def _about(message: Message) -> bytes:
    kind = message.get(Tag.MsgType, "")[:10]
    return encode([(Tag.RefSeqNum, message.count(Tag.MsgSeqNum)), (Tag.RefMsgType, kind)])


def _reject(message: Message, error: InvalidError) -> Say:
    why = (Tag.RefTagID, error.tag), (Tag.SessionRejectReason, error.why), (Tag.Text, error.text)
    return Say(MsgType.REJECT, _about(message) + encode(why), kept=True)
