"""A scenario packed into a link's fragment, so that the server stores nothing."""

import base64
import zlib

from engine.text import TextError
from sandbox.lab.limits import MAX_CHARS

_MAX_BYTES = 4 * MAX_CHARS
_DAMAGED = "This link is cut short or damaged. Ask for it again, or choose from the gallery."


def pack(text: str) -> str:
    return base64.urlsafe_b64encode(zlib.compress(text.encode(), 9)).decode().rstrip("=")


def unpack(packed: str) -> str:
    unpacker = zlib.decompressobj()
    try:
        text = unpacker.decompress(base64.urlsafe_b64decode(packed + "=="), _MAX_BYTES).decode()
    except (ValueError, zlib.error):
        raise TextError(_DAMAGED) from None
    if not unpacker.eof:
        raise TextError(_DAMAGED)
    return text
