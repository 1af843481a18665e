"""Which private units each trader is dealt: from the round's lists, or drawn from its ranges."""

from random import Random

from engine.prices import CENT
from sandbox.classroom.lessons.format import Lesson, Range, money
from sandbox.classroom.lessons.state import LessonState


def dealt_units(director: LessonState, seats: list[int]) -> dict[int, list[int]]:
    """By seat. Lists move on by one each round, so that nobody is stuck with a bad hand."""
    lesson, number, cast = director.lesson, director.progress.round, director.cast
    assert lesson is not None
    played, first = lesson.rounds[number - 1], _first_dealt_in(lesson, number)
    dealt: dict[int, list[int]] = {}
    drawn_before = {(x.seat, x.buying): x.units for x in director.progress.dealt}
    for buying in True, False:
        side = [n for n in seats if (director.parts[n].side == "buy") == buying]
        if drawn := played.value_range if buying else played.cost_range:
            kept = {n: list(units) for n in side if (units := drawn_before.get((n, buying)))}
            dealt, side = dealt | kept, [n for n in side if n not in kept]
            # A latecomer's own draw of the first deal may be in a classmate's hand by now.
            source = f"{director.seed} units {number if drawn_before else first}"
            hands = [_draw(f"{source} {_name(director, n)}", drawn) for n in side]
            if (
                first != number and not drawn_before
            ):  # each hand passes to the next trader in a new order
                side, hands = _passed_on(side, hands, Random(f"{director.seed} reshuffle {number}"))
            dealt |= {n: sorted(hand, reverse=buying) for n, hand in zip(side, hands, strict=True)}
            continue
        lists = played.values if buying else played.costs
        for seat in side:
            part = director.parts[seat]
            lot = cast.rotated(director.lot(seat), number - 1) if part.post else None
            rank = part.rank if lot is None else cast.rank(lot)
            dealt[seat] = [money(unit) for unit in lists[(rank + number - 1) % len(lists)]]
    return dealt


def _first_dealt_in(lesson: Lesson, number: int) -> int:
    """The nth call of one format has the values of the nth of the other. Practice stands apart."""
    played = lesson.rounds[number - 1]
    if not played.call or played.practice:
        return number
    so_far = [(n, x.call) for n, x in enumerate(lesson.rounds[:number], 1) if not x.practice]
    nth = sum(call == played.call for _, call in so_far)
    others = [n for n, call in so_far if call not in (None, played.call)]
    return others[nth - 1] if len(others) >= nth else number


def _name(director: LessonState, seat: int) -> str:
    if director.parts[seat].post:
        return f"lot {director.lot(seat)}"
    return director.exchange.setup.seats[seat].role


def _draw(seed: str, drawn: Range) -> list[int]:
    random, low, high = Random(seed), money(drawn.low) // CENT, money(drawn.high) // CENT
    return [CENT * random.randint(low, high) for _ in range(drawn.units)]


def _passed_on(
    seats: list[int], hands: list[list[int]], random: Random
) -> tuple[list[int], list[list[int]]]:
    order = random.sample(range(len(seats)), len(seats))
    return [seats[n] for n in order], [hands[n] for n in order[1:] + order[:1]]
