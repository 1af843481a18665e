"""Rehearsing a lesson with a class of a given size, for `simulate` and Try it."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from sandbox.classroom.bots.own_account import Student
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.cast import Cast, desk_role
from sandbox.classroom.lessons.flow import Flow
from sandbox.classroom.lessons.format import Desk, Lesson
from sandbox.classroom.runs.measures import Liquidity, desk_scores, measuring
from sandbox.classroom.runs.simulation import RoundCount, count_rounds, lesson_exchange, play
from sandbox.client import Bot
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange


class RoundFigures(NamedTuple):
    counts: RoundCount
    liquidity: Liquidity
    scores: dict[str, int]
    """The mean at each desk."""


class Rehearsal(NamedTuple):
    exchange: Exchange
    rounds: list[RoundFigures]
    seats: dict[int, int]
    """By desk, counting from 0 through the sets."""


def rehearse_class(
    lesson: Lesson,
    students: int = 0,
    seed: int = 0,
    *,
    rulebook: str | None = None,
    flow: Flow | None = None,
    own_bots: Mapping[int, Bot] | None = None,
    watch: Callable[[Entry], object] = lambda _: None,
) -> Rehearsal:
    """Deal the students as a class is dealt, and play the lesson. With none, robots play it.

    `own_bots`, by desk, play in place of whoever would have sat there.
    """
    size = 0 if lesson.is_solo else students
    cast = Cast(lesson)
    informed = next((each.informed for each in lesson.robots if each.kind == "customer"), 0)
    bots: dict[int, Bot] = {
        desk: Student(seed * size + desk, informed)
        for desk in range(size)
        if _has_player(lesson, cast.post(desk).desk)
    }
    bots |= own_bots or {}
    entries: Iterable[Entry]
    if bots:
        dealt = [bots.get(desk) for desk in range(max(bots) + 1)]
        exchange, entries, _ = run_class(
            lesson, dealt, seed, rulebook=rulebook, flow=flow, watch=watch, class_size=size
        )
    else:
        exchange = lesson_exchange(lesson, seed, rulebook, flow, class_size=size)
        entries = _watched(play(exchange), watch)
    liquidity = [Liquidity() for _ in lesson.rounds]
    counts = count_rounds(exchange, measuring(entries, liquidity))
    by_role = {seat.role: seat.id for seat in exchange.setup.seats.values()}
    desks = [desk for desk in {*range(size), *bots} if desk_role(desk) in by_role]
    seats = {desk: by_role[desk_role(desk)] for desk in desks}
    scores = desk_scores(exchange, set(seats.values()))
    rounds = [RoundFigures(*each) for each in zip(counts, liquidity, scores, strict=True)]
    return Rehearsal(exchange, rounds, seats)


def who_plays(lesson: Lesson, students: int) -> list[str]:
    """Sentences that say how a class of this size is rehearsed."""
    if lesson.is_solo:
        return ["Each student plays this lesson in a market of her own, so one market is played."]
    desks = lesson.desks[:students]
    dealt_a_bot = [desk for desk in desks if _has_player(lesson, desk)]
    kinds = {
        "Bots follow the brief, at a person's pace, at these desks": [
            desk for desk in dealt_a_bot if any(_playable(lesson, desk))
        ],
        "The lesson's stand-in robots play these desks": [
            desk for desk in desks if desk not in dealt_a_bot
        ],
        "No bot or robot can play these desks, so they send no orders": [
            desk for desk in dealt_a_bot if not any(_playable(lesson, desk))
        ],
    }
    return [
        f"{words}: {', '.join(dict.fromkeys(desk.name for desk in alike))}."
        for words, alike in kinds.items()
        if alike
    ]


def _has_player(lesson: Lesson, desk: Desk) -> bool:
    """A desk that a bot cannot play in some round is left to its stand-in, if it has one."""
    return all(_playable(lesson, desk)) or not desk.robot


def _playable(lesson: Lesson, desk: Desk) -> list[bool]:
    """For each round, whether a bot that was dealt this desk has something to do."""
    cast, first = Cast(lesson), lesson.desks.index(desk)
    has_baskets, playable = any(symbol.basket for symbol in lesson.symbols), []
    for number, played in enumerate(lesson.rounds):
        now = cast.post(cast.rotated(first, number)).desk
        goal = played.goals.get(now.name, now.goal)
        playable.append(bool((goal and goal.kind != "own") or played.tenders or has_baskets))
    return playable


def _watched(entries: Iterable[Entry], watch: Callable[[Entry], object]) -> Iterator[Entry]:
    for entry in entries:
        watch(entry)
        yield entry
