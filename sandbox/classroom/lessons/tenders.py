"""Tenders: private offers of a block at a fixed price, which a student accepts or declines."""

from collections.abc import Iterator
from random import Random
from typing import NamedTuple

import msgspec
from msgspec import Struct

from engine.day import Phase
from engine.events import PhaseChanged
from engine.prices import MAX_PRICE, MIN_PRICE, format_price, nearest_tick
from engine.validation import Fault
from sandbox.classroom.lessons import notes
from sandbox.classroom.lessons.chance import Seed
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Round, Tenders, money
from sandbox.markets.core.companions import (
    NOT_ASKED,
    Audience,
    Companion,
    ExchangeView,
    Message,
    Viewer,
)
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.gate import block_fault
from sandbox.markets.core.requests import Block, GiveAnswer, Request

_GOOD, _POOR = (0.65, 1.0), (-0.5, 0.1)
"""Discounts, as shares of the most that a block of that size can have."""
_NONE_OPEN = dict.fromkeys(("id", "symbol", "side", "qty", "price", "seconds_left"))


class _Drawn(NamedTuple):
    at: int
    buying: bool
    qty: int
    discount: int


def _deck(seed: Seed, number: int, seat: int, played: Round) -> list[_Drawn]:
    """One student's tenders in a round. Sizes and discounts are spread evenly over their ranges,
    so that every student, on every seed, can earn about as much."""
    tenders, count = played.tenders, played.tender_count
    assert tenders
    random, poor = Random(f"{seed} tenders {number} {seat}"), round(count / 3)
    blocks = _blocks(random, tenders, poor, _POOR) + _blocks(random, tenders, count - poor, _GOOD)
    random.shuffle(blocks)
    slack = tenders.every - tenders.seconds
    return [
        _Drawn(n * tenders.every + random.randint(0, slack), random.random() < 0.5, *block)
        for n, block in enumerate(blocks)
    ]


def _blocks(
    random: Random, tenders: Tenders, count: int, shares: tuple[float, float]
) -> list[tuple[int, int]]:
    """Sizes and discounts. A larger block costs more to get out of, so it can have more."""

    def spread(low: float, high: float) -> list[float]:
        places = [
            (n + random.uniform(0.3, 0.7)) / count for n in random.sample(range(count), count)
        ]
        return [low + (high - low) * place for place in places]

    lot = 100 if tenders.smallest % 100 == tenders.largest % 100 == 0 else 1
    sizes = [round(size / lot) * lot for size in spread(tenders.smallest, tenders.largest)]
    return [
        (qty, round(money(tenders.discount) * share * (qty / tenders.largest) ** 0.5))
        for qty, share in zip(sizes, spread(*shares), strict=True)
    ]


class _Offers(Struct):
    open: dict[int, notes.TenderOffered] = {}
    ended: dict[int, dict[str, str]] = {}
    """By seat, and then by id, oldest first: how each ended."""


class TenderDesk(Companion):
    name = "tenders"

    def __init__(self, exchange: ExchangeView) -> None:
        super().__init__(exchange)
        self._director = director_of(exchange)
        self._offers = _Offers()
        self._decks: dict[tuple[int, int], list[_Drawn]] = {}
        self._sent: dict[int, Message] = {}

    def observe(self, entry: Entry) -> None:
        fact = notes.fact_of(entry)
        if isinstance(fact, notes.TenderOffered):
            self._offers.open[fact.seat] = fact
        elif isinstance(fact, notes.TenderEnded):
            del self._offers.open[fact.seat]
            self._offers.ended.setdefault(fact.seat, {})[fact.id] = fact.how

    def react(self, entry: Entry) -> Iterator[Request]:
        if self._offers.open and PhaseChanged in map(type, entry.events):
            yield from self._lapse()

    def on_beat(self) -> Iterator[Request]:
        yield from self._lapse()
        director, seats = self._director, self.exchange.setup.seats
        played = director.round
        if not (played and played.tenders and director.progress.stage == "trading"):
            return
        symbol = played.tenders.symbol or director.first_symbol
        for seat in director.parts if self._trades(symbol) else ():
            if not seats[seat].robot and seat not in self._offers.open:
                yield from self._offer(seat, played, played.tenders, symbol)

    def check_answer(self, request: GiveAnswer) -> Fault | None:
        offer = self._offers.open.get(request.seat)
        if how := self._offers.ended.get(request.seat, {}).get(request.id):
            lapsed = Fault("closed", "That tender has lapsed. Wait for the next one.")
            return lapsed if how == "lapsed" else None
        if offer is None or offer.id != request.id:
            return NOT_ASKED
        if not isinstance(request.value, bool):
            return Fault("bad-answer", "Answer a tender with true to accept, or false to decline.")
        return block_fault(self.exchange, _block(offer)) if request.value else None

    def on_answer(self, request: GiveAnswer) -> Iterator[Request]:
        offer = self._offers.open.get(request.seat)
        if offer is None or offer.id != request.id:
            return
        if request.value:
            yield notes.TenderEnded(offer.seat, offer.id, "accepted").note()
            yield _block(offer)
        else:
            yield notes.TenderEnded(offer.seat, offer.id, "declined").note()

    def greet(self, viewer: Viewer) -> list[Message]:
        if viewer.seat is None:
            return []
        self._sent.pop(viewer.seat, None)
        return [self._message(viewer.seat)]

    def broadcast(self, audience: Audience) -> None:
        for seat in self.exchange.online:
            if (message := self._message(seat)) != self._sent.get(seat):
                self._sent[seat] = message
                audience.private(seat, message)

    def save(self) -> _Offers:
        return self._offers

    def restore(self, saved: bytes) -> None:
        self._offers = msgspec.json.decode(saved, type=_Offers)

    def _trades(self, symbol: str) -> bool:
        return self.exchange.books[symbol].day.phase is Phase.CONTINUOUS

    def _lapse(self) -> Iterator[Request]:
        for offer in list(self._offers.open.values()):
            if offer.lapses <= self.exchange.beats or not self._trades(offer.symbol):
                yield notes.TenderEnded(offer.seat, offer.id, "lapsed").note()

    def _offer(self, seat: int, played: Round, tenders: Tenders, symbol: str) -> Iterator[Request]:
        director, number = self._director, self._director.progress.round
        if (number, seat) not in self._decks:
            self._decks[number, seat] = _deck(director.seed, number, seat, played)
        for n, drawn in enumerate(self._decks[number, seat], 1):
            left, name = drawn.at + tenders.seconds - director.elapsed, f"tender-{number}-{n}"
            if 0 < left <= tenders.seconds and name not in self._offers.ended.get(seat, ()):
                price = director.true_values()[symbol] + drawn.discount * (
                    -1 if drawn.buying else 1
                )
                price = nearest_tick(min(MAX_PRICE, max(MIN_PRICE, price)))
                terms = symbol, drawn.buying, drawn.qty, price, self.exchange.beats + left
                yield notes.TenderOffered(seat, name, *terms).note()

    def _message(self, seat: int) -> Message:
        if (offer := self._offers.open.get(seat)) is None:
            ended = self._offers.ended.get(seat, {})
            return {"type": "tender", **_NONE_OPEN, "last": next(reversed(ended.values()), None)}
        return {
            "type": "tender",
            "id": offer.id,
            "symbol": offer.symbol,
            "side": "buy" if offer.buying else "sell",
            "qty": offer.qty,
            "price": format_price(offer.price),
            "seconds_left": offer.lapses - self.exchange.beats,
        }


def _block(offer: notes.TenderOffered) -> Block:
    return Block(offer.seat, offer.id, offer.symbol, offer.buying, offer.qty, offer.price)
