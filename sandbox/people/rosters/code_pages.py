"""Released names for `engine.text.decode` and its code pages."""

from collections.abc import Callable

from engine.code_pages import CODE_PAGES as CODE_PAGES
from engine.text import decode


def roster_text(data: bytes, encoding: str | None, on_guess: Callable[[str], object]) -> str:
    return decode(data, encoding, on_guess)
