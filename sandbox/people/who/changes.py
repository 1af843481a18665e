"""Placing people and removing rows, for the page's forms and for an uploaded set-up alike."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from heapq import heapreplace
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import RestrictedError

from sandbox.markets.cast import delete_rows
from sandbox.markets.models import Market
from sandbox.markets.removing import retire_all
from sandbox.markets.signals import editing_course
from sandbox.participants.models import ClientId, Course, Trader
from sandbox.people.rosters import placing
from sandbox.people.rosters.seats import _listed, seat_names
from sandbox.people.who.directory import Directory, Person, Place


class Move(NamedTuple):
    person: Person
    place: Place | None
    client: ClientId | None = None


def move(moves: Iterable[Move]) -> None:
    """Someone who is not on the roster exists only as a trader, so goes with their place."""
    _Moves(moves).save()


class _Moves:
    """Moves that have been checked and made in memory. Raises ValidationError."""

    def __init__(self, moves: Iterable[Move]) -> None:
        self.placed: dict[Person, Trader] = {}
        self.unplaced: dict[Person, Trader] = {}
        self.course_id = 0
        names: dict[int, str] = {}
        for person, place, client in moves:
            if (place, client) == (person.place, person.client):
                continue
            if place is None:
                if person.trader:
                    self.unplaced[person] = person.trader
                    self.course_id = person.trader.course_id
                continue
            self.course_id = place.mpid.course_id
            if person.student and not (person.trader or names):
                names = seat_names(_listed(self.course_id))
            trader = person.trader or Trader(
                course_id=self.course_id,
                name=names.get(person.student.pk, person.name) if person.student else person.name,
            )
            trader.mpid, trader.sub, trader.client = place.mpid, place.sub, client
            trader.clean()
            self.placed[person] = trader

    def leaving(self, *, on_roster: bool) -> list[Trader]:
        """A place that is a student's only by its name goes as that of anyone off the roster."""
        return [
            trader
            for person, trader in self.unplaced.items()
            if bool(person.student and person.student.trader_id) == on_roster
        ]

    def save(self) -> None:
        if not self.course_id:
            return
        with editing_course(self.course_id):
            retire_all(self.leaving(on_roster=True), leaving_firm=True)
            remove(self.leaving(on_roster=False))
            placed = [(trader, person.student) for person, trader in self.placed.items()]
            placing._save_places(Course.objects.get(pk=self.course_id), placed)


def remove(rows: Sequence[Any]) -> None:
    try:
        delete_rows(rows)
    except RestrictedError as error:
        raise _still_running(list(error.restricted_objects)) from None


def _still_running(seats: Sequence[Any]) -> ValidationError:
    ids = {seat.market_id for seat in seats}
    markets = ", ".join(sorted(map(str, Market._base_manager.filter(pk__in=ids))))
    return ValidationError(
        f"{min(seats, key=lambda seat: seat.pk)} has a seat in a market that is still running: "
        f"{markets}. Close or delete that market, or place its students elsewhere, and try again."
    )


def spread(
    directory: Directory, people: Sequence[Person], *, by_group: bool
) -> dict[Person, Place]:
    """Each goes to the emptiest desk of the emptiest firm. Those who stay put count too."""
    desks = {entry.firm.pk: entry.desks for entry in directory.firms.values() if entry.places}
    moving = set(people)
    staying = [person for person in directory.people.values() if person not in moving]
    at_desk = Counter(person.place for person in staying)
    at_firm = Counter(person.place.mpid.firm_id for person in staying if person.place)
    teams: dict[str | Person, list[Person]] = defaultdict(list)
    for person in people:
        teams[person.group.casefold() if by_group and person.group else person].append(person)
    joined = {p.group.casefold(): p.place.mpid.firm_id for p in staying if p.place}
    places = {}
    emptiest = sorted((at_firm[firm], order, firm) for order, firm in enumerate(desks))
    for name, team in sorted(teams.items(), key=lambda each: -len(each[1])):
        home = joined.get(name) if isinstance(name, str) else None
        while emptiest[0][0] != at_firm[emptiest[0][2]]:  # a heap, whose top may be out of date
            _, order, filled = emptiest[0]
            heapreplace(emptiest, (at_firm[filled], order, filled))
        firm = desks[home or emptiest[0][2]]
        for person in team:
            places[person] = desk = min(firm, key=at_desk.__getitem__)
            at_desk[desk] += 1
            at_firm[desk.mpid.firm_id] += 1
    return places
