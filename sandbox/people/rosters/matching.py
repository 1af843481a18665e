"""The one matcher: whether two names, or two records, are one person. It touches no database.

A sign pairs two only where it singles each of them out. So no result depends on any order.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from functools import lru_cache
from typing import Generic, TypeVar

from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.names import first_and_last, first_last

_T = TypeVar("_T")

_remembered = lru_cache(maxsize=16_384)  # each student who joins has the whole roster spelt again
_plain = _remembered(lambda name: fold(first_last(name)))
_short = _remembered(lambda name: fold(first_and_last(name)))
# A phone's keyboard makes "Zoe Alvarez" of Zoë Álvarez.
_SPELLINGS: tuple[Callable[[str], str], ...] = (str.casefold, _plain, _short)


def _grouped(pairs: Iterable[tuple[str, _T]]) -> dict[str, list[_T]]:
    found: dict[str, list[_T]] = defaultdict(list)
    for sign, value in pairs:
        if sign:
            found[sign].append(value)
    return found


class Names(Generic[_T]):
    """People by name. The closest spelling that finds anybody decides."""

    def __init__(self, named: Iterable[tuple[str, _T]]) -> None:
        self._named = list(named)
        self._indexes: dict[Callable[[str], str], dict[str, list[_T]]] = {}

    def _spelt(self, spell: Callable[[str], str], name: str) -> list[_T]:
        if spell not in self._indexes:
            self._indexes[spell] = _grouped((spell(each), who) for each, who in self._named)
        return list(dict.fromkeys(self._indexes[spell].get(spell(name), ())))

    def meant_by(self, name: str) -> list[_T]:
        return next((found for spell in _SPELLINGS if (found := self._spelt(spell, name))), [])

    def only(self, name: str) -> _T | None:
        found = self.meant_by(name)
        return found[0] if len(found) == 1 else None

    def pair(self, typed: Mapping[int, str], taken: Iterable[_T] = ()) -> dict[int, _T]:
        """Whom each typed name means, where no other means her as closely."""
        pairs: dict[int, _T] = {}
        gone = set(taken)
        for spell in _SPELLINGS:
            left = _grouped((spell(name), key) for key, name in typed.items() if key not in pairs)
            for key, *rivals in left.values():
                found = self._spelt(spell, typed[key])
                if not rivals and len(found) == 1 and found[0] not in gone:
                    pairs[key] = found[0]
                    gone.add(found[0])
        return pairs
