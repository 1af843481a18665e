"""Ending each attempt whose time has run out, so that it is graded as it stands."""

import asyncio
import logging
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from typing import Any

from channels.db import database_sync_to_async
from django.db.models import Q
from django.utils import timezone

from sandbox.classroom.models import Attempt, Homework
from sandbox.classroom.runs import controls
from sandbox.coursework.attempts import Record
from sandbox.markets.live.hub import UnavailableError
from sandbox.markets.live.hubs import hubs
from sandbox.markets.models import Market, touch
from sandbox.storage.bulk import update_all

_LOOK_EVERY_SECONDS = 5

_log = logging.getLogger(__name__)


def apply_terms(homework: Homework) -> None:
    """Bring attempts in line with new terms. Work that is in time under any terms stays so."""
    extensions = {each.student_id: each for each in homework.extensions.all()}
    attempts: list[Any]
    if homework.topics:
        begun = homework.drill_attempts.filter(completed=None).defer("questions", "picks")
        attempts = [each for each in begun if not each.finished]
    else:
        open_to_change = homework.attempts.filter(Q(finished=None) | Q(late=True))
        attempts = list(open_to_change.exclude(student=None))
    for attempt in attempts:
        attempt.ends = closes = Record(homework, [], extensions.get(attempt.student_id)).closes
        if not homework.topics:
            in_time = closes is None or (attempt.finished or timezone.now()) <= closes
            attempt.late = attempt.late and not in_time
    update_all(attempts, *(["ends"] if homework.topics else ["ends", "late"]))
    running = Market.objects.filter(attempt__homework=homework, attempt__finished=None)
    running.update(programs=homework.programs)
    touch(running)


def _overdue() -> list[str]:
    overdue = Attempt.objects.filter(ends__lte=timezone.now(), finished=None, late=False)
    overdue = overdue.filter(market__deleted=None)
    if codes := list(overdue.values_list("market__code", flat=True)):
        overdue.filter(market__code__in=codes[:500]).update(cut_off=True)
    return codes[:500]


async def end_overdue() -> None:
    for code in await database_sync_to_async(_overdue, thread_sensitive=False)():
        with suppress(UnavailableError):  # it is tried again
            await hubs.get(code).ask(controls.end())


async def _watch() -> None:
    while True:
        try:
            await end_overdue()
        except Exception as error:  # the database may be down for a while
            _log.warning("Could not look for overdue attempts: %r", error)
        await asyncio.sleep(_LOOK_EVERY_SECONDS)


@asynccontextmanager
async def running() -> AsyncIterator[None]:
    watching = asyncio.create_task(_watch())
    try:
        yield
    finally:
        watching.cancel()
        with suppress(asyncio.CancelledError):
            await watching
