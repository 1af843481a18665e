"""FIX messages to and from bytes. The stream may be cut anywhere, and may hold anything."""

import re
import time
from collections.abc import Iterable, Iterator
from functools import lru_cache

from sandbox.gateways.fix.tags import DATA_AFTER_LENGTH, MsgType, Tag, Why
from sandbox.gateways.sessions.orders import plain_text

BEGIN_STRING = "FIX.4.2"
MAX_BYTES = 8192
SOH = "\x01"

_HEAD = re.compile(rb"8=(FIXT?\.\d\.\d)\x019=(\d{1,20})\x01")
_TRAILER = re.compile(rb"\x0110=(\d{3})\x01")
_KNOWN = frozenset(Tag)
_REPEATING = Tag.Symbol, Tag.MDEntryType
_PLAIN_TAGS = {str(tag): int(tag) for tag in _KNOWN.difference(*DATA_AFTER_LENGTH.items())}

Fields = Iterable[tuple[Tag, object]]


class TooLargeError(Exception):
    pass


class InvalidError(Exception):
    """A message to answer with a session-level Reject."""

    def __init__(self, why: Why | None, tag: int | None, text: str) -> None:
        self.why, self.tag, self.text = why, tag, text


class Message(dict[int, str]):
    """Values by tag, and the first fault in how they were written."""

    flaw: InvalidError | None = None
    repeats: tuple[tuple[int, str], ...] = ()
    """The later values of the tags that a market data request may repeat."""

    def each(self, tag: Tag) -> list[str]:
        return [self.need(tag), *(value for repeated, value in self.repeats if repeated == tag)]

    def need(self, tag: Tag) -> str:
        if tag not in self:
            raise InvalidError(Why.MISSING_TAG, tag, f"{name(tag)} is missing.")
        return self[tag]

    def count(self, tag: Tag) -> int:
        text = self.need(tag)
        if not _is_count(text):
            raise InvalidError(Why.WRONG_FORMAT, tag, f"{name(tag)} must be a whole number.")
        return int(text)

    def flag(self, tag: Tag) -> bool:
        return self.get(tag) == "Y"


def name(tag: Tag) -> str:
    return f"{tag.name} ({tag.value})"


class Parser:
    """Holds at most one unfinished message."""

    def __init__(self) -> None:
        self._buffer = bytearray()

    def feed(self, data: bytes) -> None:
        self._buffer += data

    def __iter__(self) -> Iterator[Message | None]:
        """Each finished message, or None for one that is garbled. Raises TooLargeError."""
        buffer = self._buffer
        while trailer := _TRAILER.search(buffer, 0, MAX_BYTES):
            checksum, end = int(trailer[1]), trailer.end()
            frame = bytes(buffer[: trailer.start() + 1])
            del buffer[:end]
            yield _read(frame, checksum)
        if len(buffer) >= MAX_BYTES:
            raise TooLargeError
        _heads(bytes(buffer))


def _heads(data: bytes) -> list[re.Match[bytes]]:
    heads = list(_HEAD.finditer(data))
    for head in heads:
        if int(head[2]) > MAX_BYTES:
            raise TooLargeError
    return heads


def _read(frame: bytes, checksum: int) -> Message | None:
    """Whatever comes before the last BeginString is the wreck of an earlier message."""
    if not (heads := _heads(frame)):
        return None
    head = heads[-1]
    body = frame[head.end() :]
    if len(body) != int(head[2]) or sum(frame[head.start() :]) % 256 != checksum:
        return None
    if not body.startswith(b"35="):
        return None
    message = _split(body.decode("latin-1"))
    message[Tag.BeginString] = head[1].decode()
    return message


def _split(body: str) -> Message:
    message = Message()
    pieces = iter(body[:-1].split(SOH))
    data_tag = data_length = 0
    for piece in pieces:
        key, equals, value = piece.partition("=")
        if value and (tag := _PLAIN_TAGS.get(key)) and tag not in message:
            message[tag] = value
            continue
        if not (equals and _is_count(key)):
            flaw = InvalidError(Why.INVALID_TAG, None, "A field is not of the form tag=value.")
            message.flaw = message.flaw or flaw
            continue
        tag = int(key)
        while tag == data_tag and len(value) < data_length:
            if (more := next(pieces, None)) is None:
                break
            value += SOH + more
        if tag in DATA_AFTER_LENGTH and _is_count(value):
            data_tag, data_length = DATA_AFTER_LENGTH[tag], int(value)
        if not value and tag != Tag.SelfTradeType:  # NYSE's notice allows that one to be blank
            flaw = InvalidError(Why.EMPTY_VALUE, tag, f"Tag {tag} has no value.")
            message.flaw = message.flaw or flaw
        elif tag not in message:
            message[tag] = value
        elif tag in _REPEATING and message.get(Tag.MsgType) == MsgType.MARKET_DATA_REQUEST:
            message.repeats += ((tag, value),)
        elif tag in _KNOWN:  # the others may belong to a repeating group
            message.flaw = message.flaw or InvalidError(None, tag, f"Tag {tag} appears twice.")
    return message


def _is_count(text: str) -> bool:
    return len(text) <= 15 and text.isascii() and text.isdigit()


def encode(fields: Fields) -> bytes:
    """Fields whose value is None or empty are left out."""
    return "".join(
        [
            f"{tag:d}={plain_text(str(value))}\x01"
            for tag, value in fields
            if value is not None and value != ""
        ]
    ).encode()


def seal(body: bytes, version: str = BEGIN_STRING) -> bytes:
    """A whole message, from its fields between BodyLength and CheckSum."""
    message = b"8=%b\x019=%d\x01%b" % (version.encode(), len(body), body)
    return b"%b10=%03d\x01" % (message, sum(message) % 256)


def timestamp(ms: int) -> str:
    return f"{_second(ms // 1000)}.{ms % 1000:03d}"


@lru_cache(maxsize=8)
def _second(seconds: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(seconds))
