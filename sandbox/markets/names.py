"""What counts as a name, and when two would pass for the same one on a screen."""

import re
import unicodedata
from functools import lru_cache

_JOINERS = "\u200c\u200d"
_UNSEEN = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u2800\u3164\ufe00-\ufe0f\uffa0"
    "\U0001d159\U000e0100-\U000e01ef]"
)
"""Characters that Python calls printable, but that draw nothing."""
_BLANKS = re.compile("[\u115f\u1160\u2800\u3164\uffa0]")
_LOOSE_JOINERS = re.compile(f"(?<![^ ])[{_JOINERS}]+|[{_JOINERS}]+(?![^ ])")
_LOOKALIKES = str.maketrans("авекмнорстухіјѕԁαβεζηικμνορτυχ", "abekmhopctyxijsdabezhikmnoptyx")
"""Cyrillic and Greek letters whose capital or small form is drawn as a Latin one is."""


def tidy(typed: str) -> str:
    """Even spacing, and nothing that reorders or hides text. Empty if nothing would show."""
    kept = "".join(c for c in typed if c.isprintable() or c.isspace() or c in _JOINERS)
    spaced = " ".join(_BLANKS.sub(" ", unicodedata.normalize("NFC", kept)).split())
    name = " ".join(_LOOSE_JOINERS.sub("", spaced).split())
    return name if any(unicodedata.category(c)[0] in "LNPS" for c in look(name)) else ""


@lru_cache(maxsize=16_384)
def look(name: str) -> str:
    """Equal for two names that a reader could not tell apart, or that differ only in case."""
    seen = _UNSEEN.sub("", _BLANKS.sub(" ", name))
    plain = unicodedata.normalize("NFKC", seen).casefold().translate(_LOOKALIKES)
    return " ".join("".join(c for c in plain if c not in _JOINERS).split())
