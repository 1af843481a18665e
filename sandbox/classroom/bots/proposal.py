"""Proposing a lesson's par, by letting the reference players play it. This takes some seconds."""

from collections.abc import Callable, Iterable
from decimal import Decimal

from engine.prices import DOLLAR
from sandbox.classroom.bots.players import Reference
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons.cast import Cast
from sandbox.classroom.lessons.checks import MAX_PAR
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.reader import MAX_LESSON_BYTES, parse_lesson
from sandbox.classroom.lessons.tuning import LessonText
from sandbox.classroom.scoring.par import given_pars, is_stale, terms_code
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.client import Bot

_MOST_SEEDS = 5
_MOST_MINUTES = 600
"""Of market time, over all desks and seeds. A lesson that needs more for one seed gets no par."""


def needs_par(lesson: Lesson) -> bool:
    """Whether some desk lacks a par, and the reference players can supply all that is lacking."""
    goals = [
        played.goals.get(desk.name, desk.goal)
        for desk in lesson.desks
        for played, par in zip(lesson.rounds, given_pars(lesson, desk), strict=True)
        if par is None
    ]
    playable = all(goal and goal.kind != "own" for goal in goals)
    return bool(goals) and playable and not lesson.is_experiment and _seeds(lesson) > 0


def with_par(text: str) -> str:
    """The file with a proposed par wherever `needs_par` finds none, if that fits in it."""
    lesson = parse_lesson(text)
    if not needs_par(lesson):
        return text
    file = LessonText(text)
    if is_stale(lesson):
        file.drop_pars()
    for name, number in _lacking(lesson).items():
        skills = mean_skills(lesson, number, range(_seeds(lesson)), _reference_for(lesson))
        given = given_pars(lesson, lesson.desks[number])
        for played, indexes in file.repeats():
            if given[indexes[0]] is None:
                dollars = round(sum(skills[n] for n in indexes) / len(indexes) / DOLLAR)
                file.set_par(played, name, Decimal(max(0, min(MAX_PAR, dollars))))
    file.set_par_terms(terms_code(lesson))
    proposed = str(file)
    return proposed if len(proposed.encode()) <= MAX_LESSON_BYTES else text


def _reference_for(lesson: Lesson) -> Callable[[int], Bot]:
    """Makes the lesson's reference player from a seed."""
    informed = next((each.informed for each in lesson.robots if each.kind == "customer"), 0)
    return lambda seed: Reference(seed, informed)


def mean_skills(
    lesson: Lesson, desk: int, seeds: Iterable[int], player: Callable[[int], Bot]
) -> list[int]:
    """For each round, with the player alone at this desk of the first set, counting from 0."""
    if lesson.rotate:  # in each round, it is another of the set who has come to this desk
        cast, seeds = Cast(lesson), list(seeds)
        starts = [cast.rotated(desk, -n) for n in range(len(lesson.rounds))]
        skills = {start: _mean_skills(lesson, start, seeds, player) for start in set(starts)}
        return [skills[start][n] for n, start in enumerate(starts)]
    return _mean_skills(lesson, desk, seeds, player)


def _mean_skills(
    lesson: Lesson, desk: int, seeds: Iterable[int], player: Callable[[int], Bot]
) -> list[int]:
    runs = []
    for seed in seeds:
        run = run_class(lesson, [*[None] * desk, player(seed)], seed)
        runs.append([each.skill for each in scorer_of(run.exchange).book.sums(run.seats[desk])])
    return [sum(skills) // len(runs) for skills in zip(*runs, strict=True)]


def _lacking(lesson: Lesson) -> dict[str, int]:
    """Desks of one name share a par, so one of them plays for all."""
    desks = enumerate(lesson.desks)
    return {desk.name: number for number, desk in desks if None in given_pars(lesson, desk)}


def _seeds(lesson: Lesson) -> int:
    runs = len(_lacking(lesson)) * (len(lesson.desks) if lesson.rotate else 1)
    return min(_MOST_SEEDS, _MOST_MINUTES // (lesson.minutes * runs))
