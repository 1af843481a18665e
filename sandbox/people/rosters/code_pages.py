"""How little a text looks like a roster. Its headings and names tell its code page better than
its bytes do."""

import re
import unicodedata
from collections.abc import Callable
from itertools import pairwise

from engine.code_pages import CODE_PAGES as CODE_PAGES
from engine.text import decode
from sandbox.people.rosters.headings import known_headings

_PUNCTUATION = "’´–—°«»“”„·\xa0"


def roster_text(data: bytes, encoding: str | None, on_guess: Callable[[str], object]) -> str:
    return decode(data, encoding, on_guess, doubt=_doubt)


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
