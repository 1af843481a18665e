"""Whose secret is whose. Each seat at a desk holds a *lot*, the number by which its clue and its
private units are drawn. No two seats in play hold the same, and a student who is moved keeps hers.

A lot begins as the number of the seat's first desk, so that listed values go round in order.
"""

from collections.abc import Mapping, Sequence
from itertools import chain, count

from sandbox.classroom.lessons.cast import Cast
from sandbox.classroom.lessons.format import Lesson
from sandbox.markets.core.setup import SeatInfo


def new_lots(
    lesson: Lesson,
    seats: Mapping[int, SeatInfo],
    desks: Mapping[int, int],
    held: Mapping[int, Sequence[int]],
    moving: Sequence[int],
) -> dict[int, int]:
    """For those who are `moving` to a desk. `desks` has the desk dealt to each seat in play."""
    if not (moving and (lesson.private_values or lesson.has_clues)):
        return {}
    cast, given, movers = Cast(lesson), {}, set(moving)
    taken = {held[n][-1] if n in held else desks[n] for n in desks if n not in movers}
    # Those who have left keep their draws, but a list of values must stay whole.
    listed = any(played.values or played.costs for played in lesson.rounds)
    left = {
        lots[-1]: seats[n].name.casefold()
        for n, lots in held.items()
        if not listed and n in seats and n not in desks and not seats[n].robot
    }

    def fits(lot: int, desk: int) -> bool:
        if lesson.private_values and lesson.rotate:
            return not (lot - desk) % cast.set_size
        return not lesson.private_values or cast.post(lot).desk.side == cast.post(desk).desk.side

    for seat in sorted(moving, key=lambda n: (seats[n].robot, n not in held)):
        desk, name, robot = desks[seat], seats[seat].name.casefold(), seats[seat].robot
        own = [*reversed(held.get(seat, ())), *(lot for lot in left if left[lot] == name)]
        free = (lot for lot in chain([desk], count()) if robot or lot not in left)
        wanted = free if robot else chain(own, free)
        given[seat] = next(lot for lot in wanted if lot not in taken and fits(lot, desk))
        taken.add(given[seat])
    return given
