"""Gathers the rulebooks that agree, at each step and over a whole scenario."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable, Sequence

import msgspec
from msgspec import Struct

from sandbox.lab.compare import Book, Cell, Row, Totals


class GroupLine(Struct):
    text: str
    shared: bool
    whys: list[int]
    """For each of the group's rulebooks, its place in `Grouped.explanations`."""


class GroupBook(Struct):
    """Rulebooks that agree at a step can have different books, from an earlier step."""

    rulebooks: list[str]
    book: Book


class Gist(Struct):
    """The one sentence that is shown unasked."""

    text: str
    under: str | None
    """The rulebook whose words these are, unless they are the whole group's."""


class Group(Struct):
    rulebooks: list[str]
    lines: list[GroupLine]
    gist: Gist | None
    books: list[GroupBook]


class Step(Struct):
    line: int
    text: str
    groups: list[Group]


class Ending(Struct):
    """Rulebooks that agreed at every step."""

    rulebooks: list[str]
    totals: Totals


class Grouped(Struct):
    steps: list[Step]
    endings: list[Ending] | None
    """None while a quiz holds steps back."""
    refusing: list[str]
    """The rulebooks that rejected an order for its STP marking, if others rejected none."""
    explanations: list[str]
    """Each is sent once, which keeps a long scenario's answer small."""


def grouped(names: Sequence[str], rows: Sequence[Row], totals: Sequence[Totals] | None) -> Grouped:
    """`names` are the rulebooks of each row's cells, and of the totals."""
    explanations: dict[str, int] = {}
    steps = [Step(row.line, row.text, _groups(names, row, explanations)) for row in rows]
    refusing = [name for n, name in enumerate(names) if any(row.cells[n].refused for row in rows)]
    return Grouped(
        steps=steps,
        endings=None if totals is None else _endings(names, rows, totals),
        refusing=refusing if len(refusing) < len(names) else [],
        explanations=list(explanations),
    )


def _alike(columns: Iterable[int], key: Callable[[int], Hashable]) -> list[list[int]]:
    """The columns with equal keys, the largest group first."""
    found: dict[Hashable, list[int]] = {}
    for column in columns:
        found.setdefault(key(column), []).append(column)
    return sorted(found.values(), key=len, reverse=True)


def _groups(names: Sequence[str], row: Row, explanations: dict[str, int]) -> list[Group]:
    cells, groups = row.cells, []
    for columns in _alike(range(len(names)), lambda n: cells[n].group):
        members = {names[n]: cells[n] for n in columns}
        lines = [
            GroupLine(
                same[0].text,
                same[0].shared,
                [explanations.setdefault(line.why, len(explanations)) for line in same],
            )
            for same in zip(*(cell.lines for cell in members.values()), strict=True)
        ]
        books = [
            GroupBook([names[n] for n in same], cells[same[0]].book)
            for same in _alike(columns, lambda n: msgspec.json.encode(cells[n].book))
        ]
        others = [cell for n, cell in enumerate(cells) if n not in columns]
        groups.append(Group(list(members), lines, _gist(members, others), books))
    return groups


def _gist(members: dict[str, Cell], others: list[Cell]) -> Gist | None:
    """The sentence that most members have; of those, one that tells this outcome from the rest."""
    having = Counter(text for cell in members.values() for text in cell.gists)
    if not having:
        return None
    elsewhere = {text for cell in others for text in cell.gists}
    text = max(having, key=lambda text: (having[text], bool(others) and text not in elsewhere))
    first = next(name for name, cell in members.items() if text in cell.gists)
    return Gist(text, None if having[text] == len(members) else first)


def _endings(names: Sequence[str], rows: Sequence[Row], totals: Sequence[Totals]) -> list[Ending]:
    def run(n: int) -> Hashable:
        return tuple(row.cells[n].group for row in rows), msgspec.structs.astuple(totals[n])

    return [
        Ending([names[n] for n in columns], totals[columns[0]])
        for columns in _alike(range(len(names)), run)
    ]
