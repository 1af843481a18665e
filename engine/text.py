"""Turns the bytes of a user's file into text, however it was saved. Callers do the opening."""

import codecs
import gzip
import io
import re
import zlib
from collections.abc import Callable, Iterator
from functools import partial
from itertools import chain
from typing import IO

from engine.code_pages import WESTERN as WESTERN
from engine.code_pages import Doubt, guess_code_page

MAX_FILE_BYTES = 100 * 1024 * 1024
"""The most that `decode` takes, or unpacks from a gzip file."""
MAX_GROWTH, FREE_GROWTH_BYTES = 100, 32 * 1024 * 1024
"""Real files unpack to under ten times their size. A bomb unpacks to a thousand."""
MAX_LINE_CHARS = 1024 * 1024

_BLOCK_BYTES = 64 * 1024
_GZIP = b"\x1f\x8b"
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive, or a Word or Excel document",
    b"\xd0\xcf\x11\xe0": "a Word or Excel document",
    b"7z\xbc\xaf": "a 7-Zip archive",
    b"%PDF-": "a PDF",
    b"{\\rtf": "rich text",
}
_SAVE_AGAIN = "Save it as plain text in UTF-8, and try again."


class TextError(ValueError):
    """A file cannot be read. The message says what to do."""

    def located(self, file_name: str) -> str:
        return f"{file_name}: {self}"


class LineError(TextError):
    """One line of a file cannot be read."""

    def __init__(self, line: int, text: str) -> None:
        super().__init__(line, text)
        self.line = line
        self.text = text

    def __str__(self) -> str:
        return f"line {self.line}: {self.text}"

    def located(self, file_name: str) -> str:
        return f"{file_name}:{self.line}: {self.text}"


def decode(
    data: bytes,
    encoding: str | None = None,
    on_guess: Callable[[str], object] | None = None,
    max_bytes: int | None = None,
    doubt: Doubt | None = None,
) -> str:
    """A whole file's text, with `\\n` line ends and no byte-order mark.

    `encoding` names the code page of a file that is not Unicode; without it, one is guessed, and
    `on_guess` is given its name so that the user can be told.
    """
    most = max_bytes or MAX_FILE_BYTES
    size = f"{most >> 20} MB" if most >> 20 else f"{most >> 10} KB"
    if len(data) > most:
        raise TextError(f"This file is over {size}. Split it.")
    if data.startswith(_GZIP):
        unpacked = bytearray()
        for block in _unpacked(io.BytesIO(data)):
            unpacked += block
            if len(unpacked) > most:
                raise TextError(f"This file unpacks to over {size}. Split it.")
        data = bytes(unpacked)
    found = _encoding_of(data)
    if found.startswith("utf"):
        encoding = found
    elif on_guess and not encoding:
        on_guess(found)
    try:
        text = data.decode(encoding or found)
    except (UnicodeDecodeError, LookupError):
        raise TextError(f"This file cannot be read as {encoding or found}. {_SAVE_AGAIN}") from None
    return _clean(re.sub(r"\r+\n|\r", "\n", text) if "\r" in text else text)


def split_lines(text: str) -> list[str]:
    """Lines as an editor counts them: `str.splitlines` also breaks at form feeds and the like."""
    lines = re.split(r"\r\n?|\n", text.removeprefix("\ufeff"))
    return lines if lines[-1] else lines[:-1]


def stream_lines(file: IO[bytes]) -> Iterator[list[str]]:
    """The lines of a file of any size, plain or gzip, a batch at a time and without line ends.

    This is for files of numbers: a byte that is not Unicode becomes U+FFFD.
    """
    blocks = _unpacked(file)
    head = next(blocks, b"")
    found = _encoding_of(head)
    characters = codecs.getincrementaldecoder(found if "utf" in found else "utf-8")("replace")
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    unfinished = ""
    for block in chain([head], blocks, [b""]):
        *lines, unfinished = (unfinished + _clean(decoder.decode(block, not block))).split("\n")
        if len(unfinished) > MAX_LINE_CHARS:
            raise TextError(
                "This file has a line of over a million characters. Is it the right one?"
            )
        yield lines
    if unfinished:
        yield [unfinished]


class _Rewound(io.RawIOBase):
    """A stream with its first bytes put back, since a pipe cannot seek."""

    def __init__(self, head: bytes, rest: IO[bytes]) -> None:
        self._head, self._rest = io.BytesIO(head), rest
        self.count = 0

    def read(self, size: int = -1, /) -> bytes:
        data = self._head.read(size) or self._rest.read(size)
        self.count += len(data)
        return data


def check_growth(packed: int, unpacked: int) -> None:
    if unpacked > FREE_GROWTH_BYTES + MAX_GROWTH * packed:
        raise TextError(
            f"This file unpacks to over {MAX_GROWTH} times its size. Is it the right one?"
        )


def _unpacked(file: IO[bytes]) -> Iterator[bytes]:
    head = file.read(_BLOCK_BYTES)
    whole = _Rewound(head, file)
    read = gzip.GzipFile(fileobj=whole, mode="rb").read if head.startswith(_GZIP) else whole.read
    total = 0
    try:
        for block in iter(partial(read, _BLOCK_BYTES), b""):
            check_growth(whole.count, total := total + len(block))
            yield block
    except (EOFError, gzip.BadGzipFile, zlib.error):
        raise TextError("This gzip file is damaged or cut short. Fetch it again.") from None


def _encoding_of(data: bytes) -> str:
    for start, kind in _NOT_TEXT.items():
        if data.startswith(start):
            raise TextError(f"This file is {kind}, not plain text. {_SAVE_AGAIN}")
    if not (found := guess_code_page(data)):
        raise TextError(f"This file is not plain text. {_SAVE_AGAIN}")
    return found


def _clean(text: str) -> str:
    """Drop byte-order marks, which joined files have in the middle too, and DOS's end mark."""
    if "\0" in text:
        raise TextError(f"This file is not plain text. {_SAVE_AGAIN}")
    return text.replace("\ufeff", "").replace("\x1a", "")
