"""Running a lesson with robots in every seat, with no server and no database."""

from collections.abc import Iterable, Iterator

from msgspec import Struct

from engine.day import Listing
from engine.events import Prevented, Trade
from engine.identity import Identity, Stake
from engine.prices import DOLLAR
from sandbox.classroom import controls
from sandbox.classroom.lessons.cast import Cast, firm_name, stand_in_name
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.flow import Flow
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.classroom.lessons.results import by_round
from sandbox.classroom.lessons.running import companions
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.setup import SeatInfo, Setup, seat_session
from sandbox.participants.enrol import free_codes


class RoundCount(Struct):
    trades: int = 0
    self_trades: int = 0
    """Trades whose two sides share an identifier, or are affiliates."""
    prevented: int = 0
    efficiency: float | None = None


def lesson_exchange(
    lesson: Lesson, seed: int = 0, rulebook: str | None = None, flow: Flow | None = None
) -> Exchange:
    """A lesson in its waiting room. Give it to `play`."""
    seats, stakes = _robot_seats(lesson)
    closes = [symbol.close for symbol in lesson.symbols]
    closes[0] = flow.first_price if flow else closes[0]
    setup = Setup(
        name=lesson.title,
        rulebook=rulebook or lesson.rulebook,
        listings=tuple(
            Listing(
                symbol=symbol.name,
                close=money(close),
                collar_percent=symbol.collar,
                luld_tier=symbol.luld_tier,
                price_test=symbol.price_test,
                protect_percent=symbol.protect,
            )
            for symbol, close in zip(lesson.symbols, closes, strict=True)
        ),
        seats=seats,
        stakes=stakes,
        starting_cash=lesson.cash * DOLLAR,
        starting_shares=0 if lesson.private_values else lesson.shares,
    )
    return Exchange(setup, companions(lesson, seed, flow.data if flow else None), seed=seed)


def play(exchange: Exchange) -> Iterator[Entry]:
    """The entries of a lesson's schedule, from wherever it stands to its last close."""
    director = director_of(exchange)
    yield from exchange.configure(exchange.setup)
    yield from exchange.handle(controls.start())
    while director.progress.stage != "finished":
        yield from exchange.beat()


def run_lesson(
    lesson: Lesson, seed: int = 0, rulebook: str | None = None, flow: Flow | None = None
) -> tuple[Setup, Iterator[Entry]]:
    """A whole lesson's set-up, and its entries as they are made."""
    exchange = lesson_exchange(lesson, seed, rulebook, flow)
    return exchange.setup, play(exchange)


def count_rounds(exchange: Exchange, entries: Iterable[Entry]) -> list[RoundCount]:
    """Play out this exchange's entries, and count what happens in each round."""
    director = director_of(exchange)
    counts = [RoundCount() for _ in director.lesson.rounds] if director.lesson else []
    for number, entry in by_round(entries):
        for event in entry.events:
            if type(event) is Trade:
                counts[number - 1].trades += 1
                counts[number - 1].self_trades += event.self_trade is not None
            elif type(event) is Prevented:
                counts[number - 1].prevented += 1
    for result in director.holdings.rounds:
        counts[result.round - 1].efficiency = result.efficiency
    return counts


def _robot_seats(lesson: Lesson) -> tuple[dict[int, SeatInfo], tuple[Stake, ...]]:
    cast = Cast(lesson)
    wanted = ["ROBO"] * len(cast.robots) + [firm.mpid for firm in lesson.firms] * lesson.sets
    codes = free_codes(wanted, set())
    seats: dict[int, SeatInfo] = {}

    def seat(name: str, firm: str, role: str, code: str, sub: str = "", client: str = "") -> None:
        n = len(seats) + 1
        identity = Identity(code, code, seat_session(n), f"trader-{n}", sub, client)
        seats[n] = SeatInfo(
            id=n, name=name, identity=identity, firm_name=firm, robot=True, role=role
        )

    for number, name in enumerate(cast.robot_names()):
        seat(name, name, f"robot:{number}", next(codes))
    sets = [{firm.mpid: next(codes) for firm in lesson.firms} for _ in range(lesson.sets)]
    for post in cast.posts(lesson.sets):
        desk, mpids = post.desk, list(sets[post.set].values())
        if desk.robot:
            names = stand_in_name(post), firm_name(lesson, post)
            seat(
                *names,
                post.role,
                mpids[post.firm],
                desk.sub,
                desk.client and desk.client + mpids[0],
            )
    stakes = tuple(
        Stake(made[owner], made[firm.mpid], percent)
        for made in sets
        for firm in lesson.firms
        for owner, percent in firm.owners.items()
    )
    return seats, stakes
