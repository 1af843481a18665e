"""Names as "First Last", and what else people type on a line with a name."""

import re
import unicodedata

EMAIL = re.compile(r"(?<![\w.+'%-])\w[\w.+'%-]{0,63}@[\w-]{1,63}(?:\.[\w-]{1,63})+")
GROUP = re.compile(r"(team|group|firm|table|groupe?|équipe|gruppe|grupo|equipo)\b.{0,30}", re.I)
GROUP_HEADING = re.compile(
    r"(?:(team|group|firm|table|groupe?|équipe|gruppe|grupo|equipo)\b.{0,30}|.{1,30} (team|group))",
    re.I,
)
ID = re.compile(r"[A-Za-z]{0,4}-?\d[\d-]{2,}[A-Za-z]?")

_SUFFIX = re.compile(r"(jr|sr|ii|iii|iv|ph\.?d|cfa|cpa|mba|esq)\.?", re.I)
_BULLET = re.compile(r"\A(?:\d{1,4}[.)]\s*|\d{1,2}\s+|[-*–]\s+|[•·▪◦]\s*)(?=\D)")
_PRONOUNS = re.compile(r"\((?:she|he|they)/[a-z/ ]+\)", re.I)


def tidy(text: str) -> str:
    """One line, in one Unicode form."""
    spaced = " ".join(unicodedata.normalize("NFC", text).replace("’", "'").split())
    return "".join(c for c in spaced if c.isprintable() or c in "\u200c\u200d")


def first_last(name: str) -> str:
    """ "Álvarez, Zoë" is Zoë Álvarez, and "King, Jr., Martin" is Martin King Jr."""
    parts = [part for each in _PRONOUNS.sub("", tidy(name)).split(",") if (part := each.strip())]
    suffixes = [part for part in parts[1:] if _SUFFIX.fullmatch(part)]
    given = [part for part in parts[1:] if part not in suffixes]
    return " ".join(given + parts[:1] + suffixes)


def first_and_last(name: str) -> str:
    """Without middle names, initials or a suffix, which a registrar has and a student omits."""
    words = [word for word in first_last(name).split() if not _SUFFIX.fullmatch(word)]
    return " ".join(words[:1] + words[1:][-1:])


def is_name(text: str) -> bool:
    return any(c.isalpha() for c in text) and not re.search(r"[\d@:]", text)


def without_email(text: str) -> tuple[str, str]:
    """The rest of the text, and the address that was in it."""
    found = EMAIL.search(text) if "@" in text else None
    if not found:
        return text, ""
    before = re.sub(r"(mailto:)\Z", "", text[: found.start()]).rstrip("<([ \t-–—:,;")
    after = text[found.end() :].lstrip(">)] \t,;")
    return ", ".join(part for part in (before.strip('"'), after) if part), found[0]


def split_line(line: str) -> list[str]:
    """The name, id, email and group in a line such as `3. Álvarez, Zoë <zoe@example.edu>`."""
    rest, email = without_email(_BULLET.sub("", tidy(line)))
    name: list[str] = []
    student_id = group = ""
    for each in re.split(r"[,;]| [-–—] |[(\[](?=[^)\]]*\d|(?i:team|group))", rest):
        part = each.strip()
        bare = part.rstrip(")]")
        if ID.fullmatch(bare) and not student_id:
            student_id = bare
        elif name and GROUP.fullmatch(bare):
            group = bare
        elif part:
            name.append(part[1:-1] if part[0] == part[-1] == '"' else part)
    words = ", ".join(name).split(" ")
    for end in (0, -1):
        if len(words) > 2 and not student_id and re.fullmatch(r"[A-Za-z]?\d{4,}", words[end]):
            student_id = words.pop(end)
    return [" ".join(words), student_id, email, group]
