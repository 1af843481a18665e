"""A solo lesson in class, where each student who joins is given a market of her own.

The class's market says who came, and nobody trades in it.
"""

from django.db.models import QuerySet

from sandbox.classroom.models import OwnMarket, lesson_of
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.dealing import deal_seat
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets import cast
from sandbox.markets.live.journal import run_offline
from sandbox.markets.models import Market, Seat, lock_market, new_key
from sandbox.storage.rows import write_in_turn


def is_solo_class(market: Market) -> bool:
    lesson = None if market.solo else lesson_of(market)
    return bool(lesson and lesson.is_solo)


def own_markets(market: Market) -> QuerySet[Market]:
    return Market.objects.filter(seats__in_class__class_seat__market=market)


def own_seat(class_seat: Seat) -> Seat | None:
    """Where she plays, made at her first visit. None if that is in the class's market itself, or
    if the class ended before she came."""
    if not is_solo_class(class_seat.market):
        return None
    return _find(class_seat) or _start(class_seat)


def _find(class_seat: Seat) -> Seat | None:
    return Seat.objects.filter(in_class__class_seat=class_seat).select_related("market").first()


@write_in_turn()
def _start(class_seat: Seat) -> Seat | None:
    together = lock_market(class_seat.market_id)
    if (seat := _find(class_seat)) or cast.is_over(together):
        return seat
    source = together.lesson_run.text.encode()
    market = start_lesson(together.course, source, together.rulebook, solo=True)
    Market.objects.filter(pk=market.pk).update(programs=together.programs)
    seat = deal_seat(market, class_seat.name)
    assert seat is not None
    # It is not claimed in the usual way, since the class's seat alone says whose it is.
    seat.claimed, seat.ungraded, seat.muted = True, class_seat.ungraded, class_seat.muted
    seat.save(update_fields=["claimed", "ungraded", "muted"])
    OwnMarket.objects.create(class_seat=class_seat, seat=seat)
    run_offline(market.code, [controls.start()])
    return seat


def follow_class_seat(class_seat: Seat, *, renewed: bool) -> None:
    """What the console does to a student's seat in the class holds where she plays."""
    if (seat := _find(class_seat)) is None:
        return
    if seat.name != class_seat.name:
        cast.rename_seat(seat, class_seat.name)
    if seat.removed != class_seat.removed:
        cast.set_removed(seat, class_seat.removed)
    seat.muted = class_seat.muted
    if renewed:
        seat.key, seat.token_digest = new_key(), ""
    seat.save(update_fields=["muted", "key", "token_digest"])


def delete_own_markets(instance: Market, **_: object) -> None:
    if not instance.solo:
        own_markets(instance).delete()
