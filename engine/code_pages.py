"""Guessing the code page of a file that is not Unicode."""

import re
from collections.abc import Callable
from contextlib import suppress

Doubt = Callable[[str], tuple[int, ...]]
"""How little a text looks like the kind of file that is expected."""

WESTERN = "cp1252"
CODE_PAGES = {
    "cp1252": "Western European",
    "cp1250": "Central European",
    "mac_roman": "Western European (Mac)",
    "cp850": "Western European (DOS)",
    "cp1251": "Cyrillic",
    "cp1253": "Greek",
    "cp1254": "Turkish",
    "cp1257": "Baltic",
    "cp1255": "Hebrew",
    "cp1256": "Arabic",
    "cp932": "Japanese",
    "gb18030": "Simplified Chinese",
    "cp950": "Traditional Chinese",
    "cp949": "Korean",
}
_NEAR_WESTERN = ("mac_roman", "cp850", "cp1254", "cp1257")
"""Statistics alone would take Western text for these."""
_SAMPLE_CHARS = 20_000


def guess_code_page(data: bytes, doubt: Doubt | None = None) -> str:
    likeliest = _by_statistics(data)
    if doubt is None:
        return likeliest
    doubts = {}
    for name in dict.fromkeys((likeliest, *CODE_PAGES)):
        with suppress(UnicodeDecodeError):
            doubts[name] = doubt(data.decode(name)[:_SAMPLE_CHARS])
    return min(doubts, key=doubts.__getitem__)


def _by_statistics(data: bytes) -> str:
    # A few accents among plain letters are too little for statistics, and are nearly always
    # Western. Other scripts come as runs of high bytes, and Central European letters fall on
    # Western symbols inside words.
    if not re.search(rb"[\x80-\xff]{4}|[\x81\x8d\x8f\x90\x9d]|[a-z][\xb3\xb9\xbf\x9c][a-z]", data):
        return WESTERN
    from charset_normalizer import from_bytes  # slow to import, and seldom needed

    distinct = [name for name in CODE_PAGES if name not in _NEAR_WESTERN]
    best = from_bytes(data, cp_isolation=distinct).best()
    return best.encoding if best else WESTERN
