"""The encodings that a file may be in, and asking chardet which."""

from collections.abc import Callable

Doubt = Callable[[str], tuple[int, ...]]
"""The type of an argument that is accepted for older programs, and not used."""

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
_GUESSED = (
    "ascii",
    *("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-32-le", "utf-32-be"),
    *(name for name in CODE_PAGES if name not in ("mac_roman", "cp850")),
)
"""Those two are rare today, and chardet would take common Western files for them."""


def guess_code_page(data: bytes, doubt: Doubt | None = None) -> str:
    """A form of Unicode or one of `CODE_PAGES`, by its name in Python. Empty if it is not text."""
    import chardet  # slow to import, and most commands read no file

    found = chardet.detect(
        data,
        max_bytes=len(data) or 1,
        compat_names=False,
        include_encodings=_GUESSED,
    )
    return "utf-8" if found["encoding"] == "ascii" else found["encoding"] or ""
