"""Giving a student who joins by name a seat."""

from collections.abc import Callable

from django.dispatch import Signal

from sandbox.markets import cast, names
from sandbox.markets.models import Market, Seat, lock_market, token_digest
from sandbox.markets.signals import editing_market
from sandbox.storage.prepared import prepared_rows
from sandbox.storage.rows import rows_at_once, write_in_turn

MAX_NAME_LENGTH = 60
MAX_SEATS = 5000
REMOVED = "The instructor has removed your seat from this market. Ask to be let back in."
OVER = "This lesson has finished. Ask the instructor for the code of today's market."
BY_LINK = "Nobody joins this market by name. Open the personal link that your instructor gave you."
NO_LINKS = "This course has no roster, so nobody has a personal link. Import one first."

Dealer = Callable[[Market, str], Seat | None]

seat_taken = Signal()
"""Sent with `seat` when somebody sits down whom no personal link has vouched for."""

_REHEARSAL = " (rehearsal)"

_dealers: list[Dealer] = []
_priorities: dict[Dealer, int] = {}
_doorkeepers: list[Callable[[Market, str], None]] = []
_ushers: list[Callable[[Seat], Seat | None]] = []

_named_seats = prepared_rows(
    lambda market: Seat.objects.filter(market=market),
    *("pk", "trader__name", "claimed", "removed", "robot"),
)
_marked_seats = prepared_rows(
    lambda market, mark: Seat.objects.filter(
        market=market, joined_from__startswith=mark, removed=False
    ),
    *("pk", "key", "joined_from"),
)


class JoinError(Exception):
    """Its text tells the student what to do."""


def register_dealer(dealer: Dealer, priority: int = 0) -> None:
    """Let `dealer(market, name)` seat a newcomer in its own way, or pass with None.

    It runs in the join's transaction, once no seat is known to be waiting for that name. A higher
    `priority` is asked first.
    """
    _priorities[dealer] = priority
    _dealers.append(dealer)
    _dealers.sort(key=lambda each: -_priorities.get(each, 0))


def register_doorkeeper(doorkeeper: Callable[[Market, str], None]) -> None:
    """Let `doorkeeper(market, name)` turn a typed name away, by raising JoinError."""
    _doorkeepers.append(doorkeeper)


def register_usher(usher: Callable[[Seat], Seat | None]) -> None:
    """Let `usher(seat)` name a seat in another market, whose screen is shown instead."""
    _ushers.append(usher)


def seat_elsewhere(seat: Seat) -> Seat | None:
    return next(filter(None, (usher(seat) for usher in _ushers)), None)


def clean_name(typed: str) -> str:
    """A name with its spacing tidied, and without characters that would reorder or hide text."""
    if not (name := names.tidy(typed)):
        raise JoinError("Type your name.")
    if len(name) > MAX_NAME_LENGTH:
        raise JoinError(f"A name has at most {MAX_NAME_LENGTH} characters. Shorten it.")
    return name


def same_name(one: str, other: str) -> bool:
    return names.look(one) == names.look(other)


@write_in_turn()
def join(
    market: Market,
    typed_name: str,
    browser: str = "",
    vouched: bool = False,
    ungraded: bool = False,
) -> Seat:
    """The seat waiting for this name, else a dealt or vacant one, else a firm of one's own.

    `browser` is a secret that comes with every request of one browser, so that a second tap on
    Join finds the seat that the first one made. A `vouched` name came from a personal link.
    An `ungraded` seat is an instructor's rehearsal, which needs neither a link nor the roster.
    """
    name = clean_name(typed_name)
    market = lock_market(market.pk)
    if browser and (seat := _joined_before(market, name, browser)):
        return seat
    if market.solo:
        raise JoinError("This market is one student's own. Use the link that you were given.")
    if market.locked:
        raise JoinError("The instructor has locked this market. Ask to be let in.")
    if market.links_only and not (vouched or ungraded):
        raise JoinError(BY_LINK)
    seat = _waiting_seat(market, name)
    if ungraded and seat and not seat.ungraded:  # it is kept for a student, whose grade it holds
        name = name[: MAX_NAME_LENGTH - len(_REHEARSAL)] + _REHEARSAL
        seat = (browser and _joined_before(market, name, browser)) or _waiting_seat(market, name)
    if seat is None and cast.is_over(market):
        raise JoinError(OVER)
    for doorkeeper in () if seat or vouched or ungraded else _doorkeepers:
        doorkeeper(market, name)
    with editing_market(market, newcomer=True):
        for dealer in _dealers:
            seat = seat or dealer(market, name)
        seat = seat or _new_seat(market, name)
        if browser:
            seat.joined_from = _browser_mark(browser, name, seat.key)
        seat.ungraded |= ungraded
        _take(seat, "joined_from", "ungraded")
        if not vouched:
            seat_taken.send(Seat, seat=seat)
    return seat


def _browser_mark(browser: str, name: str, key: str = "") -> str:
    """Its second half ties it to the seat's key, so that a renewed link ends it."""
    first = token_digest(f"{browser} {names.look(name)}")[:32]
    return first + token_digest(key)[:32] if key else first


def _joined_before(market: Market, name: str, browser: str) -> Seat | None:
    for pk, key, mark in _marked_seats(market.pk, _browser_mark(browser, name)):
        if mark == _browser_mark(browser, name, key):
            return market.seats.get(pk=pk)
    return None


def claim(seat: Seat) -> None:
    if not seat.claimed or seat.vacant or seat.robot:
        with write_in_turn():
            lock_market(seat.market_id)
            _take(seat)
            seat_taken.send(Seat, seat=seat)


def _take(seat: Seat, *also_changed: str) -> None:
    seat.claimed, seat.vacant, seat.robot = True, False, False
    seat.save(update_fields=["claimed", "vacant", "robot", *also_changed])


def _waiting_seat(market: Market, name: str) -> Seat | None:
    rows = _named_seats(market.pk)
    look = names.look(name)
    namesakes = sorted(row for row in rows if names.look(row[1]) == look)
    for pk, _, claimed, removed, robot in namesakes:
        if not (claimed or removed or robot):
            return market.seats.get(pk=pk)
    if namesakes and all(removed for _, _, _, removed, _ in namesakes):
        raise JoinError(f"{REMOVED} If you are new here, add an initial to your name.")
    if namesakes:
        raise JoinError(
            "Someone here has that name. If it is you, ask the instructor to give you your seat "
            "back. If not, add an initial."
        )
    if len(rows) >= MAX_SEATS:
        raise JoinError("This market is full. Tell the instructor.")
    return None


def _new_seat(market: Market, name: str) -> Seat:
    """Under the course's trader of that name; else a vacant seat; else as a walk-in."""
    traders = market.course.traders.filter(market=None, student__dropped=None)
    unseated = traders.exclude(seats__market=market).exclude(followers__market=market)
    for pk, known in sorted(rows_at_once(unseated.exclude(seats__robot=True), "pk", "name")):
        if same_name(known, name):
            return market.seats.create(trader_id=pk)
    if seat := market.seats.filter(vacant=True, claimed=False, removed=False).first():
        cast.rename_seat(seat, name)
        return seat
    return market.seats.create(trader=cast.walk_in(market, name))
