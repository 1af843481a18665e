"""Making a market for a lesson, or giving a free market its robots."""

from collections.abc import Callable
from contextlib import nullcontext
from typing import IO

from django.db import transaction

from engine.rulebooks import RULEBOOKS
from engine.text import TextError
from sandbox.classroom.lessons.cast import Cast
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.flow import pack_flow, shortfall
from sandbox.classroom.lessons.reader import (
    BUILTIN_NAMES,
    builtin_source,
    lesson_text,
    parse_lesson,
)
from sandbox.classroom.models import FlowFile, LessonRun, lesson_of
from sandbox.classroom.runs.dealing import Dealer, seat_robots
from sandbox.markets.loading import secret_seed
from sandbox.markets.models import Market
from sandbox.markets.signals import editing_market
from sandbox.participants.models import Course


def start_lesson(
    course: Course,
    lesson_source: bytes | str,
    rulebook: str | None = None,
    flow_file: IO[bytes] | None = None,
    *,
    seed: int | None = None,
    warn: Callable[[str], object] | None = None,
    solo: bool = False,
) -> Market:
    """A new market, in its waiting room, for a lesson file's bytes or a built-in lesson's name.

    Raises `LessonError` for the lesson, and its base `TextError` for the LOBSTER file.
    """
    if isinstance(lesson_source, str):
        if lesson_source not in BUILTIN_NAMES:
            raise LessonError("", f"There is no such lesson. Try {', '.join(BUILTIN_NAMES)}.")
        text = builtin_source(lesson_source).decode()
    else:
        text = lesson_text(lesson_source)
    lesson = parse_lesson(text)
    if rulebook and rulebook not in RULEBOOKS:
        raise LessonError("rulebook", f"expected one of {', '.join(RULEBOOKS)}.")
    if flow_file and not lesson.uses_flow:
        raise TextError("This lesson replays no order flow. Leave this out, or copy real-flow.")
    # A long file is read before the transaction, which would hold up running markets.
    flow = pack_flow(flow_file) if flow_file else None
    if flow and warn and (warning := shortfall(lesson, flow)):
        warn(warning)
    with transaction.atomic():
        market = course.markets.create(
            name=lesson.title,
            solo=solo,
            rulebook=rulebook or lesson.rulebook,
            starting_cash=lesson.cash,
            starting_shares=0 if lesson.private_values else lesson.shares,
            max_order_qty=lesson.max_order,
            max_position=lesson.max_position,
            short_sales=lesson.short_sales,
            buying_power=lesson.buying_power,
            taker_fee=lesson.fees.taker,
            maker_rebate=lesson.fees.rebate,
            auction_fee=lesson.fees.auction,
        )
        for index, symbol in enumerate(lesson.symbols):
            market.symbols.create(
                name=symbol.name,
                previous_close=flow.first_price if flow and not index else symbol.close,
                luld_tier=symbol.luld_tier,
                collar_percent=symbol.collar,
                price_test=symbol.price_test,
                protect_percent=symbol.protect,
            )
        LessonRun.objects.create(
            market=market,
            text=text,
            seed=int(secret_seed(market), 16) >> 2 if seed is None else seed,
        )
        if flow:
            FlowFile.objects.create(market=market, data=flow.data)
        cast, dealer = Cast(lesson), Dealer(market, lesson)
        with editing_market(market) if lesson.is_solo else nullcontext():
            if solo or not lesson.is_solo:
                seat_robots(market, cast, [n for n, x in enumerate(cast.robots) if not x.colleague])
            for _ in range(lesson.sets):
                dealer.add_set()
            dealer.fill_with_robots()
            if solo:
                dealer.seat_colleagues()
    return market


@transaction.atomic
def add_robots(market: Market, *, maker_only: bool = False) -> None:
    """Seat the general robots in a market with no lesson, running or not. Twice adds no more."""
    if lesson_of(market):
        raise ValueError("This market's lesson decides its robots.")
    cast = Cast(None)
    seated = set(market.seats.values_list("role", flat=True))
    wanted = range(1 if maker_only else len(cast.robots))
    seat_robots(market, cast, [number for number in wanted if f"robot:{number}" not in seated])
