"""Choosing the code page of a roster that is not Unicode. Its headings and names are evidence
that a guess from bytes alone does not have."""

import re
import unicodedata
from collections.abc import Callable
from itertools import pairwise

from engine.text import decode
from sandbox.classroom.rosters.headings import known_headings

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
_SAMPLE_BYTES = 20_000
_PUNCTUATION = "’´–—°«»“”„·\xa0"


def roster_text(data: bytes, encoding: str | None, on_guess: Callable[[str], object]) -> str:
    guesses: list[str] = []
    text = decode(data, encoding, guesses.append)
    if not guesses:
        return text
    doubts = {guesses[0]: _doubt(text[:_SAMPLE_BYTES])}
    for name in CODE_PAGES:
        try:
            doubts.setdefault(name, _doubt(data.decode(name)[:_SAMPLE_BYTES]))
        except UnicodeDecodeError:
            continue
    best = min(doubts, key=doubts.__getitem__)
    on_guess(best)
    return text if best == guesses[0] else decode(data, best)


def _doubt(text: str) -> tuple[int, int]:
    """Lower for more headings that are known, then for fewer words that no name looks like."""
    top = re.split(r'[,;\t"\r\n]', text[:1000])
    words = re.findall(r"[^\0-@\[-`{-\x7f]{2,}", text)
    return -known_headings(top), sum(_is_odd(word) for word in words if not word.isascii())


def _is_odd(word: str) -> bool:
    letters = [c for c in word if c not in _PUNCTUATION]
    if not all(c.isalpha() for c in letters):
        return True
    scripts = {unicodedata.name(c, "").split(" ")[0] for c in letters}
    if "LATIN" in scripts and (len(scripts) > 1 or re.search(r"[^\0-\x7f]{4}", word)):
        return True
    return bool("HALFWIDTH" in scripts) or any(
        one.islower() and other.isupper() and not (one + other).isascii()
        for one, other in pairwise(word)
    )
