import gzip
import io
from itertools import chain

import pytest

from engine import text
from engine.text import TextError, decode, stream_lines

TEXT = "José’s desk\nnaïve, 22.00\n"
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


def streamed(data):
    return list(chain.from_iterable(stream_lines(io.BytesIO(data))))


@pytest.mark.parametrize("encoding", [*UNICODE, "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_however_a_file_was_saved(encoding, line_end):
    data = TEXT.replace("\n", line_end).encode(encoding)
    assert decode(data) == decode(gzip.compress(data)) == TEXT


@pytest.mark.parametrize("encoding", UNICODE)
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_lines_are_whole_wherever_a_block_ends(encoding, line_end, monkeypatch):
    monkeypatch.setattr(text, "_BLOCK_BYTES", 44)
    lines = ["12,é" + "3" * n for n in range(20)]
    data = line_end.join(lines).encode(encoding)
    assert streamed(data) == streamed(gzip.compress(data)) == lines


def test_a_guess_is_reported_and_can_be_overruled():
    guesses = []
    russian = "Список студентов\nИван Петров, вторая группа\nМария Соколова, первая группа\n"
    assert decode(russian.encode("cp1251"), on_guess=guesses.append) == russian
    assert decode("Dvořák".encode("cp1250"), "cp1250", guesses.append) == "Dvořák"
    assert decode("Dvořák".encode(), "cp1250", guesses.append) == "Dvořák"
    assert decode(b"Plain\n", on_guess=guesses.append) == "Plain\n"
    assert guesses == ["cp1251"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"PK\x03\x04rest", "zip archive"),
        (b"\x01\x00\x00\x02" * 9, "not plain text"),
        (gzip.compress(b"1,2,3\n" * 50)[:-9], "damaged or cut short"),
    ],
    ids=["zip", "binary", "cut gzip"],
)
@pytest.mark.parametrize("read", [decode, streamed])
def test_what_is_not_text_is_named(read, data, message):
    with pytest.raises(TextError, match=message):
        read(data)


def test_limits(monkeypatch):
    monkeypatch.setattr(text, "MAX_FILE_BYTES", 1 << 20)
    data = gzip.compress(b"1" * (2 << 20))
    with pytest.raises(TextError, match="unpacks to over 1 MB"):
        decode(data)
    with pytest.raises(TextError, match="line of over a million"):
        streamed(data)
