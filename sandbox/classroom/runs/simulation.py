"""Running a lesson with no server and no database."""

from collections.abc import Collection, Iterable, Iterator
from functools import partial

from msgspec import Struct
from msgspec.structs import asdict

from engine.day import Listing
from engine.events import Prevented, Trade
from engine.identity import Identity, Stake
from engine.prices import DOLLAR
from sandbox.classroom.lessons.cast import Cast, firm_name, stand_in_name
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.flow import Flow
from sandbox.classroom.lessons.format import Lesson, money
from sandbox.classroom.lessons.results import by_round
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.running import companions
from sandbox.markets.core.companions import Companion, ExchangeView
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.fees import Fees
from sandbox.markets.core.setup import Limits, SeatInfo, Setup, seat_session
from sandbox.participants.enrol import free_codes


class RoundCount(Struct):
    trades: int = 0
    self_trades: int = 0
    """Trades whose two sides share an identifier, or are affiliates."""
    prevented: int = 0
    efficiency: float | None = None


class _ClassSize(Companion):
    """Counts the stand-ins that play for students as students, since depth grows with a class."""

    name = "class-size"

    def __init__(self, exchange: ExchangeView, students: int) -> None:
        super().__init__(exchange)
        self._students = students

    def on_setup(self) -> tuple[()]:
        director = director_of(self.exchange)
        director.students = max(director.students, self._students)
        return ()


def lesson_exchange(
    lesson: Lesson,
    seed: int = 0,
    rulebook: str | None = None,
    flow: Flow | None = None,
    students: Collection[int] = (),
    class_size: int = 0,
) -> Exchange:
    """A lesson in its waiting room. Give it to `play`.

    `students` are the desks, from 0 through the sets, that have a student in place of a robot.
    `class_size` gives it the sets and the depth for that many students, whoever plays their desks.
    """
    seats, stakes = _seats(lesson, students, class_size)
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
        limits=Limits(
            max_order_qty=lesson.max_order,
            max_position=lesson.max_position,
            short_sales=lesson.short_sales,
            buying_power=lesson.buying_power,
        ),
        fees=Fees(**{name: money(rate) for name, rate in asdict(lesson.fees).items()}),
        solo=lesson.is_solo,
    )
    made = companions(lesson, seed, flow.data if flow else None)
    if class_size:
        made.append(partial(_ClassSize, students=class_size))
    return Exchange(setup, made, seed=seed)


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


def _seats(
    lesson: Lesson, students: Collection[int], class_size: int = 0
) -> tuple[dict[int, SeatInfo], tuple[Stake, ...]]:
    cast = Cast(lesson)
    count = max(lesson.sets, max([0, class_size - 1, *students]) // cast.set_size + 1)
    wanted = ["ROBO"] * len(cast.robots) + [firm.mpid for firm in lesson.firms] * count
    codes = free_codes(wanted, set())
    seats: dict[int, SeatInfo] = {}

    def seat(name: str, firm: str, role: str, code: str, *ids: str, robot: bool = True) -> None:
        n = len(seats) + 1
        identity = Identity(code, code, seat_session(n), f"trader-{n}", *ids)
        seats[n] = SeatInfo(
            id=n,
            name=name,
            identity=identity,
            firm_name=firm,
            robot=robot,
            claimed=not robot,
            role=role,
        )

    own_codes = [next(codes) for _ in cast.robots]
    sets = [{firm.mpid: next(codes) for firm in lesson.firms} for _ in range(count)]
    for number, name in enumerate(cast.robot_names()):
        if cast.robots[number].colleague:
            firm, client = lesson.firms[0], lesson.desks[0].client
            code = sets[0][firm.mpid]
            seat(name, firm.name, f"robot:{number}", code, "", client and client + code)
        else:
            seat(name, name, f"robot:{number}", own_codes[number])
    for post in cast.posts(count):
        desk, mpids, robot = post.desk, list(sets[post.set].values()), post.number not in students
        if desk.robot or not robot or lesson.is_solo:
            name = stand_in_name(post) if robot else f"Student {post.number + 1}"
            ids = desk.sub, desk.client and desk.client + mpids[0]
            seat(name, firm_name(lesson, post), post.role, mpids[post.firm], *ids, robot=robot)
    stakes = tuple(
        Stake(made[owner], made[firm.mpid], percent)
        for made in sets
        for firm in lesson.firms
        for owner, percent in firm.owners.items()
    )
    return seats, stakes
