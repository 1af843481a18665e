"""Placing people and removing rows, for the page's forms and for an uploaded set-up alike."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import RestrictedError

from sandbox.markets.cast import delete_rows
from sandbox.participants.models import ClientId, Trader
from sandbox.people.rosters import placing
from sandbox.people.who.directory import Directory, Person, Place


class Move(NamedTuple):
    person: Person
    place: Place | None
    client: ClientId | None = None


def move(moves: Iterable[Move]) -> None:
    """Someone who is not on the roster exists only as a trader, so goes with their place."""
    students, others = [], []
    for person, place, client in moves:
        if (place, client) == (person.place, person.client):
            continue
        if place is None:
            if person.student and person.student.trader_id:
                placing.unplace(person.student)
            elif person.trader:
                remove([person.trader])
        elif person.student:
            students.append((person.student, place.mpid, place.sub, client))
        else:
            trader = person.trader or Trader(course_id=place.mpid.course_id, name=person.name)
            trader.mpid, trader.sub, trader.client = place.mpid, place.sub, client
            trader.full_clean()
            trader.save()
            others.append(trader)
    placing.place_all(students)
    if others:
        placing._gather_seats(others[0].course, others)


def remove(rows: Sequence[Any]) -> None:
    try:
        delete_rows(rows)
    except RestrictedError as error:
        seats: list[Any] = list(error.restricted_objects)
        markets = ", ".join(sorted({str(seat.market) for seat in seats}))
        raise ValidationError(
            f"{seats[0]} has a seat in a market that is still running: {markets}. "
            "Close or delete that market, or place its students elsewhere, and try again."
        ) from None


def spread(
    directory: Directory, people: Sequence[Person], *, by_group: bool
) -> dict[Person, Place]:
    """Each goes to the emptiest desk of the emptiest firm. Those who stay put count too."""
    desks = [entry.desks for entry in directory.firms.values() if entry.places]
    moving = set(people)
    staying = [person for person in directory.people.values() if person not in moving]
    at_desk = Counter(person.place for person in staying)
    at_firm = Counter(person.place.mpid.firm_id for person in staying if person.place)
    teams: dict[str | Person, list[Person]] = defaultdict(list)
    for person in people:
        teams[person.group.casefold() if by_group and person.group else person].append(person)
    joined = {p.group.casefold(): p.place.mpid.firm_id for p in staying if p.place}
    places = {}
    for name, team in sorted(teams.items(), key=lambda each: -len(each[1])):
        home = joined.get(name) if isinstance(name, str) else None
        firm = min(
            desks, key=lambda each: (each[0].mpid.firm_id != home, at_firm[each[0].mpid.firm_id])
        )
        for person in team:
            places[person] = desk = min(firm, key=at_desk.__getitem__)
            at_desk[desk] += 1
            at_firm[desk.mpid.firm_id] += 1
    return places
