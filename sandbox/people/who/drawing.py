"""Where each firm's box and each stake's arrow goes, in pixels.

Firms that stakes connect make one figure, with owners to the left of what they own. So a holding
company with twenty subsidiaries grows downward, and still fits a phone. An arrow that skips a
column gets an empty slot there, and so never crosses a box.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean
from typing import Generic, NamedTuple, TypeVar

BOX_WIDTH, BOX_HEIGHT = 128, 74
COLUMN_GAP, ROW_GAP = 66, 10
ARROW_SPACING = 20
ARROW_HEAD = 8
LABEL_WIDTH = 48

F = TypeVar("F")
S = TypeVar("S")


class Box(NamedTuple, Generic[F]):
    firm: F
    x: int
    y: int
    height: int


class Arrow(NamedTuple, Generic[S]):
    stake: S
    path: str
    head: str
    label_x: int
    label_y: int


class Figure(NamedTuple, Generic[F, S]):
    width: int
    height: int
    boxes: list[Box[F]]
    arrows: list[Arrow[S]]


@dataclass(eq=False)
class _Slot:
    """A firm's box, or an arrow's way through a column."""

    column: int
    firm: str | None = None
    left: list["_Slot"] = field(default_factory=list)
    y: int = 0

    @property
    def x(self) -> int:
        return self.column * (BOX_WIDTH + COLUMN_GAP)

    @property
    def height(self) -> int:
        return max(BOX_HEIGHT, ARROW_SPACING * (len(self.left) + 1)) if self.firm else ROW_GAP

    @property
    def middle(self) -> int:
        return self.y + self.height // 2


Pair = tuple[str, str]


def draw(firms: dict[str, F], stakes: dict[Pair, S]) -> list[Figure[F, S]]:
    """The figures, largest first. Stakes are by (owner, owned), in the keys of `firms`."""
    families = sorted(_families(list(firms), list(stakes)), key=len, reverse=True)
    return [
        _figure(
            {key: firm for key, firm in firms.items() if key in family},
            {pair: stake for pair, stake in stakes.items() if pair[0] in family},
        )
        for family in families
    ]


def _families(firms: Sequence[str], pairs: Sequence[Pair]) -> Iterator[set[str]]:
    family_of = {firm: {firm} for firm in firms}
    for owner, owned in pairs:
        joined = family_of[owner] | family_of[owned]
        family_of |= dict.fromkeys(joined, joined)
    seen: set[str] = set()
    for firm in firms:
        if firm not in seen:
            seen |= family_of[firm]
            yield family_of[firm]


def _columns(firms: Sequence[str], pairs: Sequence[Pair]) -> dict[str, int]:
    """Each firm goes right of its owners. In a circle of stakes, one arrow has to point back."""
    owners: dict[str, set[str]] = defaultdict(set)
    tied: dict[str, set[str]] = defaultdict(set)
    for owner, owned in pairs:
        owners[owned].add(owner)
        tied[owned].add(owner)
        tied[owner].add(owned)
    columns: dict[str, int] = {}
    waiting = list(firms)
    while waiting:
        firm = min(waiting, key=lambda each: sum(owner not in columns for owner in owners[each]))
        waiting.remove(firm)
        columns[firm] = 1 + max((columns[each] for each in tied[firm] & columns.keys()), default=-1)
    return columns


def _figure(firms: dict[str, F], stakes: dict[Pair, S]) -> Figure[F, S]:
    boxes = {key: _Slot(n, key) for key, n in _columns(list(firms), list(stakes)).items()}
    routes: dict[Pair, list[_Slot]] = {}
    slots = list(boxes.values())
    for pair in stakes:
        first, last = sorted((boxes[key] for key in pair), key=lambda slot: slot.column)
        between = [_Slot(column) for column in range(first.column + 1, last.column)]
        slots += between
        routes[pair] = [first, *between, last]
        for left, right in pairwise(routes[pair]):
            right.left.append(left)
    _stack(slots)
    arrows = []
    for last in boxes.values():
        ending = [pair for pair, route in routes.items() if route[-1] is last]
        ending.sort(key=lambda pair: (routes[pair][-2].y, pair[0] == last.firm))
        for n, pair in enumerate(ending):
            y = last.middle + ARROW_SPACING * (2 * n + 1 - len(ending)) // 2
            arrows.append(_arrow(stakes[pair], routes[pair], y, back=pair[0] == last.firm))
    return Figure(
        width=max(slot.x for slot in slots) + BOX_WIDTH,
        height=max(slot.y + slot.height for slot in slots),
        boxes=[Box(firms[key], slot.x, slot.y, slot.height) for key, slot in boxes.items()],
        arrows=arrows,
    )


def _stack(slots: Sequence[_Slot]) -> None:
    """Column by column, put each slot as nearly level with those on its left as there is room."""

    def wanted(slot: _Slot) -> float:
        return fmean(left.middle for left in slot.left) if slot.left else 0

    free: dict[int, int] = defaultdict(int)
    for column in sorted({slot.column for slot in slots}):
        for slot in sorted((each for each in slots if each.column == column), key=wanted):
            slot.y = max(free[column], int(wanted(slot)) - slot.height // 2)
            free[column] = slot.y + slot.height + ROW_GAP


def _arrow(stake: S, route: Sequence[_Slot], end_y: int, *, back: bool) -> Arrow[S]:
    """It bends early, so that its last stretch is level and has room for the label."""
    first, last = route[0], route[-1]
    x, y = first.x + BOX_WIDTH, first.middle + ARROW_SPACING * back
    tip, wing = ((x, y), ARROW_HEAD) if back else ((last.x, end_y), -ARROW_HEAD)
    path = f"M{x} {y}"
    for slot in route[1:]:
        level_x, level_y = slot.x - LABEL_WIDTH, end_y if slot is last else slot.middle
        bend = (x + level_x) // 2
        x = slot.x if slot is last else slot.x + BOX_WIDTH
        path += f"C{bend} {y} {bend} {level_y} {level_x} {level_y}H{x}"
        y = level_y
    head = f"M{tip[0]} {tip[1]}l{wing} -4v8z"
    return Arrow(stake, path, head, label_x=last.x - ARROW_HEAD, label_y=end_y - 4)
