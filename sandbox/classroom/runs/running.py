"""The companions of a lesson, the same for a live market and a simulation."""

from functools import partial

from sandbox.classroom.lessons.director import Director
from sandbox.classroom.lessons.flow import synthetic_flow, unpack_flow
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.classroom.lessons.messages import Announcer
from sandbox.classroom.lessons.tenders import TenderDesk
from sandbox.classroom.lessons.terms import OwnTerms, has_own_terms
from sandbox.classroom.models import Attempt, FlowFile, LessonRun
from sandbox.classroom.questions.messages import QuestionTeller
from sandbox.classroom.questions.quiz import Quiz
from sandbox.classroom.robots.crowd import Crowd
from sandbox.classroom.robots.pressure import Pressure
from sandbox.classroom.scoring.scorer import Scorer
from sandbox.classroom.steps.guide import Guide
from sandbox.markets.core.exchange import CompanionFactory, Exchange
from sandbox.markets.loading import secret_seed
from sandbox.markets.models import Market


def companions(
    lesson: Lesson | None, seed: int | str, flow: bytes | None = None, *, graded: bool = False
) -> list[CompanionFactory]:
    replays = lesson is not None and lesson.uses_flow
    robots = [*lesson.robots, *(desk.robot for desk in lesson.desks)] if lesson else []

    def crowd(exchange: Exchange) -> Crowd:
        if lesson is None or not replays:
            return Crowd(exchange)
        price = money(lesson.symbols[0].close)
        return Crowd(exchange, unpack_flow(flow) if flow else synthetic_flow(seed, price))

    return [
        partial(Director, lesson=lesson, seed=seed),
        *([Pressure] if any(robot and robot.kind == "learner" for robot in robots) else []),
        crowd,
        Scorer,
        partial(Announcer, flow=("file" if flow else "synthetic") if replays else None),
        *([OwnTerms] if lesson and has_own_terms(lesson) else []),
        *([TenderDesk] if lesson and any(each.tenders for each in lesson.rounds) else []),
        Quiz,
        *([Guide] if lesson and lesson.is_solo else []),
        partial(QuestionTeller, graded=graded),
    ]


def stored_companions(market: Market) -> list[CompanionFactory]:
    """Every market has them, since a free one can be given robots or news while it runs."""
    run = LessonRun.objects.filter(market=market).first()
    if run is None:
        return companions(None, secret_seed(market))
    flow = FlowFile.objects.filter(market=market).first()
    return companions(
        run.lesson, run.seed, bytes(flow.data) if flow else None, graded=is_graded_attempt(market)
    )


def is_graded_attempt(market: Market) -> bool:
    return market.solo and Attempt.objects.filter(market=market, homework__graded=True).exists()
