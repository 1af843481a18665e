"""Scores for a report, and the ranks that they give."""

from collections.abc import Iterable, Mapping

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.scoring.scorebook import Scorebook
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.setup import Setup


def read_scores(lesson: Lesson | None, setup: Setup, entries: Iterable[Entry]) -> Scorebook:
    book = Scorebook(lesson, setup)
    for entry in entries:
        book.record(entry)
    return book


def ranks(amounts: Mapping[int, int]) -> dict[int, int]:
    """Each seat's place, highest amount first. Equal amounts share the better place."""
    places: dict[int, int] = {}
    for place, amount in enumerate(sorted(amounts.values(), reverse=True), 1):
        places.setdefault(amount, place)
    return {seat: places[amount] for seat, amount in amounts.items()}
