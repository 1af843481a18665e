"""The order flow that a lesson replays: an uploaded file, or a seeded stand-in."""

import gzip
import io
from collections.abc import Iterator
from decimal import Decimal
from itertools import count
from random import Random
from typing import IO, NamedTuple

from engine.flow_messages import HIDDEN_EXECUTION
from engine.lobster import ADD, DELETE, EXECUTION, Message, read_messages
from engine.prices import DOLLAR, MAX_PRICE, MAX_QTY, is_price, tick_size
from engine.text import TextError
from sandbox.classroom.lessons.format import Lesson

KEPT_SECONDS = 2 * 3600
KEPT_MESSAGES = 500_000


class Flow(NamedTuple):
    data: bytes
    first_price: Decimal
    """Of the first execution, since the first order may lie far from the market."""
    seconds: int


def pack_flow(file: IO[bytes]) -> Flow:
    """Check a whole file, and keep as much of it as a class could replay. Raises `TextError`."""
    packed = io.BytesIO()
    first: Message | None = None
    first_prices: dict[int, int] = {}
    kept = seconds = 0
    with gzip.open(packed, "wt", compresslevel=3, encoding="ascii") as out:
        for m in read_messages(file):
            if not (is_price(m.price) and 0 < m.qty <= MAX_QTY):
                continue
            first_prices.setdefault(m.type, m.price)
            if m.type > EXECUTION:
                continue
            if first is None and m.type == ADD:
                first = m
            if first and kept < KEPT_MESSAGES and m.time - first.time < KEPT_SECONDS:
                second = max(0, int(m.time) - int(first.time))
                out.write(f"{second},{m.type},{m.order_id},{m.qty},{m.price},{m.direction}\n")
                kept, seconds = kept + 1, max(seconds, second + 1)
    if first is None:
        raise TextError(
            "This file adds no orders. Choose a LOBSTER message file, not its order book file."
        )
    price = first_prices.get(EXECUTION) or first_prices.get(HIDDEN_EXECUTION) or first.price
    return Flow(packed.getvalue(), Decimal(price) / DOLLAR, seconds)


def shortfall(lesson: Lesson, flow: Flow) -> str:
    """A warning, if the flow will run out before the lesson does."""
    wanted = sum(each.seconds for each in lesson.rounds)
    if flow.seconds >= wanted:
        return ""
    return (
        f"The LOBSTER file gives {flow.seconds:,} of the lesson's {wanted:,} seconds of trading. "
        "After that, no more of its orders arrive."
    )


def unpack_flow(data: bytes) -> Iterator[Message]:
    """The messages, timed in seconds from the first."""
    return read_messages(io.BytesIO(data))


def synthetic_flow(seed: int | str, price: int) -> Iterator[Message]:
    """Endless flow with the look of the real thing: most orders are cancelled, and few trade."""
    random = Random(f"{seed} flow")
    tick = tick_size(price)
    resting: dict[int, Message] = {}
    time = 0.0
    for number in count(1):
        time += random.expovariate(12)
        direction = random.choice((1, -1))
        side = [order for order in resting.values() if order.direction == direction]
        draw = random.random()
        if side and draw < 0.09:
            kind, order = EXECUTION, max(side, key=lambda order: order.price * direction)
            price = order.price
        elif side and draw < 0.09 + len(side) / 100:
            kind, order = DELETE, random.choice(side)
        else:
            facing = [order.price for order in resting.values() if order.direction != direction]
            touch = min(facing, key=lambda each: each * direction, default=price)
            limit = touch - direction * tick * (1 + int(random.expovariate(0.2)))
            qty = random.choice((100, 100, 100, 200, 300, 500, random.randint(1, 99)))
            if limit > MAX_PRICE or not is_price(limit):
                continue
            kind, order = ADD, Message(time, ADD, number, qty, limit, 1 if direction > 0 else -1)
        if kind == ADD:
            resting[number] = order
        else:
            del resting[order.order_id]
        yield Message(time, kind, order.order_id, order.qty, order.price, order.direction)
