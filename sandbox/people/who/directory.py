"""A course's own firms, identifiers and people, read in a fixed number of queries."""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from django.db.models import QuerySet

from engine.identity import Affiliations, Identity
from sandbox.classroom.models import Student
from sandbox.participants.models import (
    ClientId,
    Course,
    Firm,
    Mpid,
    Stake,
    SubIdentifier,
    Trader,
    course_stakes,
)
from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.matching import _SPELLINGS, Names
from sandbox.people.rosters.seats import own_traders

SPELLINGS: tuple[Callable[[str], str], ...] = _SPELLINGS


class Place(NamedTuple):
    mpid: Mpid
    sub: SubIdentifier | None = None

    @property
    def key(self) -> str:
        return f"sub-{self.sub.pk}" if self.sub else f"mpid-{self.mpid.pk}"

    def __str__(self) -> str:
        return str(self.sub or self.mpid)


@dataclass(eq=False)
class Person:
    """A student on the roster, or a trader whom the instructor added by name."""

    name: str
    """Namesakes are numbered, so that no two read alike."""
    student: Student | None
    trader: Trader | None

    @property
    def key(self) -> str:
        if self.student:
            return f"student-{self.student.pk}"
        assert self.trader
        return f"trader-{self.trader.pk}"

    @property
    def group(self) -> str:
        return self.student.group if self.student else ""

    @property
    def place(self) -> Place | None:
        return Place(self.trader.mpid, self.trader.sub) if self.trader else None

    @property
    def client(self) -> ClientId | None:
        return self.trader.client if self.trader else None

    @property
    def identity(self) -> Identity:
        """As in a new free market, where someone with no place is a firm of their own."""
        if not (trader := self.trader):
            return Identity.alone(self.key)
        return Identity(
            firm=trader.mpid.firm.etp_id,
            mpid=trader.mpid.code,
            session=self.key,
            party=trader.party or self.key,
            sub=trader.sub.code if trader.sub else "",
            client=trader.client.code if trader.client else "",
        )


@dataclass
class FirmEntry:
    firm: Firm
    places: dict[Place, list[Person]] = field(default_factory=dict)
    """Each MPID, followed by its sub-identifiers."""
    groups: list[Firm] = field(default_factory=list)
    """The heads of the affiliate groups that it is in."""

    @property
    def people(self) -> list[Person]:
        return [person for people in self.places.values() for person in people]

    @property
    def desks(self) -> list[Place]:
        """Its sub-identifiers, and those of its MPIDs that have none."""
        divided = {place.mpid for place in self.places if place.sub}
        return [place for place in self.places if place.sub or place.mpid not in divided]


class Directory:
    def __init__(self, course: Course) -> None:
        self.course = course
        self.firms = {firm.etp_id: FirmEntry(firm) for firm in course.firms.filter(market=None)}
        self.mpids = list(course.mpids.filter(market=None).select_related("firm"))
        self.subs = list(course.subs.filter(market=None).select_related("mpid__firm"))
        self.clients = list(course.client_ids.filter(market=None))
        self.stakes = list(course.stakes.filter(market=None).select_related("owner", "owned"))
        self.affiliations = Affiliations(course_stakes(course.pk))
        self.people = {person.key: person for person in _people(course)}
        places = [*map(Place, self.mpids), *(Place(sub.mpid, sub) for sub in self.subs)]
        self.places = {place.key: place for place in sorted(places, key=str)}
        for place in self.places.values():
            self.firms[place.mpid.firm.etp_id].places[place] = []
        for person in self.people.values():
            if at := person.place:
                self.firms[at.mpid.firm.etp_id].places[at].append(person)
        for head, members in self.groups.items():
            for member in members:
                self.firms[member].groups.append(self.firms[head].firm)

    @cached_property
    def groups(self) -> dict[str, set[str]]:
        """The members of each affiliate group that no other group holds, by its head's ETP ID."""
        every = {head: set(self.affiliations.group(head)) for head in self.firms}
        widest: dict[str, set[str]] = {}
        for head in sorted(every, key=lambda head: -len(every[head])):
            if len(every[head]) > 1 and not any(head in wider for wider in widest.values()):
                widest[head] = every[head]
        return widest

    @property
    def unplaced(self) -> list[Person]:
        return [person for person in self.people.values() if not person.trader]

    def place_choices(self) -> dict[str, dict[str, str]]:
        """For a menu: each firm's places, under its name."""
        return {
            str(entry.firm): {place.key: f"{place} · {entry.firm.name}" for place in entry.places}
            for entry in self.firms.values()
            if entry.places
        }

    def named(self, name: str) -> list[Person]:
        """Whom a typed name may mean, as it would at a join."""
        return self._names.meant_by(name)

    @cached_property
    def _names(self) -> Names[Person]:
        return Names(
            (each.name, person)
            for person in self.people.values()
            for each in (person, person.student or person.trader)
            if each
        )


def _sources(course: Course) -> list[QuerySet[Any]]:
    """Every row that a directory is made from."""
    own: list[Any] = [Firm, Mpid, SubIdentifier, ClientId, Stake, Trader]
    rows = [model.objects.filter(course=course, market=None) for model in own]
    return [*rows, Student.everyone.filter(course=course)]


def some_names(named: Sequence[Person | Firm], most: int = 12) -> str:
    more = f" and {len(named) - most:,} more" if len(named) > most else ""
    return ", ".join(each.name for each in named[:most]) + more


def _people(course: Course) -> list[Person]:
    rows = course.traders.filter(market=None, student__dropped=None).select_related(
        "mpid__firm", "sub__mpid__firm", "client"
    )
    loose = {trader.pk: trader for trader in rows.order_by("pk")}
    students = list(course.students.defer("identity"))
    places = own_traders(course.pk, students)
    people = [Person(s.name, s, loose.pop(places.get(s.pk, 0), None)) for s in students]
    people += [Person(trader.name, None, trader) for trader in loose.values()]
    totals, seen = Counter(person.name.casefold() for person in people), Counter[str]()
    for person in people:
        if totals[name := person.name.casefold()] > 1:
            seen[name] += 1
            person.name += f" ({seen[name]})"
    return sorted(people, key=lambda person: fold(person.name))
