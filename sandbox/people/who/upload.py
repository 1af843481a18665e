"""Merging an uploaded set-up into a course.

The merge is made in memory, so a preview only reads, and a file with one mistake changes nothing.
Saving stores that same merge, many rows to a statement.
"""

import hashlib
from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from itertools import count
from typing import Any, NamedTuple

from django.core.exceptions import ValidationError
from django.db.models import Q

from sandbox.markets.models import Seat
from sandbox.markets.signals import editing_course
from sandbox.participants.enrol import free_codes
from sandbox.participants.models import ClientId, Course, Firm, Mpid, Stake, SubIdentifier, Trader
from sandbox.participants.models.firms import percent_text, refuse_excess
from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.reader import id_key
from sandbox.people.who import changes, sheet
from sandbox.people.who.changes import Move
from sandbox.people.who.directory import Directory, Person, Place, _sources
from sandbox.people.who.forms import checked_name, only_one
from sandbox.people.who.sheet import FIRM_SETTINGS, HEADINGS, Cells, Sheet
from sandbox.storage.bulk import among, insert_all, update_all
from sandbox.storage.unlocked import planned

_EXTRAS = ("party", "badge")
_SAVED: dict[Any, tuple[str, ...]] = {
    Firm: ("name", *FIRM_SETTINGS),
    Mpid: ("firm",),
    SubIdentifier: ("code",),
    ClientId: ("name",),
    Stake: ("percent", "control"),
}
"""What a sheet can change in a stored row. Each kind comes after those that it refers to."""
_PARENTS: dict[type, tuple[str, ...]] = {
    Mpid: ("firm",),
    SubIdentifier: ("mpid",),
    Stake: ("owner", "owned"),
}


class Difference(NamedTuple):
    what: str
    before: str | None
    after: str | None


@dataclass
class Outcome:
    mistakes: list[str]
    differences: list[Difference] = field(default_factory=list)
    saved: bool = False

    @property
    def digest(self) -> str:
        return hashlib.sha256(repr(self.differences).encode()).hexdigest()


def merge(course: Course, read: Sheet, *, remove_absent: bool, agreed: str = "") -> Outcome:
    """It is saved only if `agreed` is the digest of these very differences."""

    def plan() -> tuple[_Merge, Outcome]:
        merged = _Merge(Directory(course), read, remove_absent)
        before = merged.facts()
        outcome = Outcome(merged.run())
        if not outcome.mistakes:
            after = merged.facts()
            outcome.differences = [
                Difference(what, before.get(what), after.get(what))
                for what in after | before
                if before.get(what) != after.get(what)
            ]
        return merged, outcome

    if not agreed:
        return plan()[1]
    try:
        with planned(Course.objects.filter(pk=course.pk), _sources(course), plan) as made:
            merged, outcome = made
            outcome.saved = not outcome.mistakes and agreed == outcome.digest
            if outcome.saved:
                merged.save()
    except ValidationError as error:  # someone has taken a seat that is in the way
        return Outcome(error.messages)
    return outcome


class _Merge:
    """Firms first, then identifiers and stakes, then people. Each step needs the last one sound."""

    def __init__(self, directory: Directory, read: Sheet, remove_absent: bool) -> None:
        self.directory, self.course = directory, directory.course
        self.columns, self.rows, self.remove_absent = read.columns, read.rows, remove_absent
        self.firms = {etp_id: entry.firm for etp_id, entry in directory.firms.items()}
        self.mpids = {mpid.code: mpid for mpid in directory.mpids}
        self.subs = {(sub.mpid.code, sub.code): sub for sub in directory.subs}
        self.clients = {client.code: client for client in directory.clients}
        self.firm_at: dict[int, Firm] = {}
        self.place_at: dict[int, Place] = {}
        self.listed: set[Any] = set()
        self.said: dict[str, tuple[int, object]] = {}
        self.mistakes: list[str] = []
        self.stakes = {(stake.owner_id, stake.owned_id): stake for stake in directory.stakes}
        self.moves = changes._Moves(())
        self.changed: dict[Any, None] = {}
        self.gone: dict[Any, None] = {}
        self._stand_in_ids = count(-1, -1)
        # One object for each row, so that a change to it is seen from everywhere.
        for mpid in directory.mpids:
            mpid.firm = self.firms[mpid.firm.etp_id]
        for sub in directory.subs:
            sub.mpid = self.mpids[sub.mpid.code]

    def facts(self) -> dict[str, str]:
        """The set-up in words, as it stands in memory."""

        def described(row: Any, first: str, fields: tuple[str, ...]) -> str:
            more = (f"{HEADINGS[name]} {value}" for name in fields if (value := getattr(row, name)))
            return ", ".join([first, *more])

        def kept(rows: Mapping[Any, Any]) -> list[Any]:
            return [rows[key] for key in sorted(rows) if not self._goes(rows[key])]

        facts = {
            f"Firm {firm.etp_id}": described(firm, firm.name, FIRM_SETTINGS)
            for firm in sorted(kept(self.firms), key=lambda firm: firm.name)
        }
        facts |= {f"MPID {mpid}": f"At {mpid.firm.etp_id}" for mpid in kept(self.mpids)}
        facts |= {f"Sub-identifier {sub}": f"Under {sub.mpid}" for sub in kept(self.subs)}
        facts |= {f"Client ID {each.code}": each.name or "No name" for each in kept(self.clients)}
        for stake in self.stakes.values():
            if not self._goes(stake):
                held = percent_text(stake.percent) + ", with control" * stake.control
                facts[f"Stake of {stake.owner.etp_id} in {stake.owned.etp_id}"] = held
        for person, trader in sorted(self._traders().items(), key=lambda x: fold(x[0].name)):
            if trader:
                who = f"Student {person.name}" + " (not on the roster)" * (not person.student)
                client = f", Client ID {trader.client.code}" if trader.client else ""
                facts[who] = described(trader, f"{trader.sub or trader.mpid}{client}", _EXTRAS)
            elif person.student:
                facts[f"Student {person.name}"] = "No place"
        return facts

    def _traders(self) -> dict[Person, Trader | None]:
        known = {person: person.trader for person in self.directory.people.values()}
        return known | self.moves.placed | dict.fromkeys(self.moves.unplaced)

    def _goes(self, row: Any) -> bool:
        """Whether it is removed, or something that it belongs to is."""
        return bool(self.gone) and (
            row in self.gone
            or any(self._goes(getattr(row, name)) for name in _PARENTS.get(type(row), ()))
        )

    def save(self) -> None:
        changed, gone = list(self.changed), list(self.gone)
        with editing_course(self.course.pk):
            for model, fields in _SAVED.items():
                rows = [row for row in changed if type(row) is model]
                update_all([row for row in rows if not row._state.adding], *fields)
                insert_all([row for row in rows if row._state.adding])
            for trader in self.moves.placed.values():  # its rows have their real ids now
                trader.mpid, trader.sub, trader.client = trader.mpid, trader.sub, trader.client
            self.moves.save()
            changes.remove(gone)

    def run(self) -> list[str]:
        for step in (self._firms, self._identifiers, self._stakes, self._people, self._absent):
            with self._checking():
                step()
            if self.mistakes:
                break
        return self.mistakes

    @contextmanager
    def _checking(self, line: int | None = None) -> Iterator[None]:
        try:
            yield
        except ValidationError as error:
            self.mistakes.append(f"Line {line}: " * bool(line) + " ".join(error.messages))

    def _agree(self, line: int, what: str, value: object) -> None:
        first, earlier = self.said.setdefault(what, (line, value))
        if earlier != value:
            raise ValidationError(
                f"{what} is {value} here, but {earlier} on line {first}. Make them agree."
            )

    def _store(self, row: Any, **values: Any) -> None:
        if not row.pk or any(getattr(row, name) != value for name, value in values.items()):
            row.pk = row.pk or next(self._stand_in_ids)
            for name, value in values.items():
                setattr(row, name, value)
            self.changed[row] = None
            _check(row)
        self.listed.add(row)

    def _firms(self) -> None:
        lines: dict[str, list[int]] = defaultdict(list)
        for line, etp_id in self._etp_ids().items():
            lines[etp_id].append(line)
        for etp_id, own in lines.items():
            values = {name: "" for name in FIRM_SETTINGS if name in self.columns}
            for line in own:
                with self._checking(line):
                    for name in ("name", *FIRM_SETTINGS):
                        if cell := self.rows[line][name]:
                            values[name] = sheet.firm_value(name, cell)
                            self._agree(line, f"{HEADINGS[name]} for {etp_id}", values[name])
            firm = self.firms.setdefault(
                etp_id, Firm(course=self.course, etp_id=etp_id, name=etp_id)
            )
            with self._checking(own[0]):
                self._store(firm, **values)
            self.firm_at |= dict.fromkeys(own, firm)

    def _etp_ids(self) -> dict[int, str]:
        """A row with no ETP ID finds its firm by name, or else by MPID, or else founds one."""
        by_name: dict[str, set[str]] = defaultdict(set)
        by_mpid = {code: mpid.firm.etp_id for code, mpid in self.mpids.items()}
        for etp_id, firm in self.firms.items():
            by_name[firm.name.casefold()].add(etp_id)
        found: dict[int, str] = {}
        surest_first = sorted(
            self.rows.items(), key=lambda r: (not r[1]["etp_id"], not r[1]["name"])
        )
        for line, cells in surest_first:
            etp_id, name, mpid = cells["etp_id"].upper(), cells["name"], cells["mpid"].upper()
            named = by_name[name.casefold()] if name else set()
            with self._checking(line):
                if not etp_id and len(named) > 1 and by_mpid.get(mpid) not in named:
                    raise ValidationError(f"Several firms are called {name}. Give its ETP ID.")
                etp_id = etp_id or (min(named) if len(named) == 1 else by_mpid.get(mpid, ""))
                if not etp_id and (mpid or name):
                    etp_id = next(free_codes([mpid or name], {*self.firms, *found.values()}))
                if etp_id:
                    found[line] = by_mpid[mpid] = etp_id
                    by_mpid.pop("", None)
                    named.add(etp_id)
        return dict(sorted(found.items()))

    def _identifiers(self) -> None:
        for line, cells in self.rows.items():
            with self._checking(line):
                self._place(line, cells)
                self._client(line, cells)

    def _place(self, line: int, cells: Cells) -> None:
        code, sub_code, firm = cells["mpid"].upper(), cells["sub"].upper(), self.firm_at.get(line)
        if firm and not code and (sub_code or cells["student"]):
            code = self._only_mpid(firm)
        if not (firm and code):
            if sub_code:
                raise ValidationError(f"Sub-identifier {sub_code} needs an MPID. Fill that in.")
            return
        self._agree(line, f"The firm of MPID {code}", firm.etp_id)
        mpid = self.mpids.setdefault(code, Mpid(course=self.course, code=code))
        self._store(mpid, firm=firm)
        sub = None
        if sub_code:
            new = SubIdentifier(course=self.course, mpid=mpid, code=sub_code)
            self._store(sub := self.subs.setdefault((code, sub_code), new))
        self.place_at[line] = Place(mpid, sub)

    def _only_mpid(self, firm: Firm) -> str:
        if "mpid" in self.columns:
            raise ValidationError(
                f"This row has a firm, {firm.name}, but no MPID. Fill that in, or for a student "
                "with no place, leave only the name."
            )
        codes = [code for code, mpid in self.mpids.items() if mpid.firm_id == firm.pk]
        if len(codes) > 1:
            raise ValidationError(f"{firm.name} has several MPIDs. Add a column MPID to say which.")
        return codes[0] if codes else next(free_codes([firm.etp_id], set(self.mpids)))

    def _client(self, line: int, cells: Cells) -> None:
        if code := cells["client"].upper():
            client = self.clients.setdefault(code, ClientId(course=self.course, code=code))
            if name := cells["client_name"]:
                self._agree(line, f"The name of Client ID {code}", name)
            self._store(client, name=name or client.name)

    def _stakes(self) -> None:
        stakes = []
        for line, cells in self.rows.items():
            with self._checking(line):
                control = sheet.is_yes(cells["control"])
                if not (cells["owner"] or cells["percent"] or control):
                    continue
                if not (cells["owner"] and line in self.firm_at and (cells["percent"] or control)):
                    raise ValidationError(
                        "A stake needs a firm, its owner under Owned by, and a percent or control."
                    )
                owner, owned = self._owner(cells["owner"]), self.firm_at[line]
                if owner == owned:
                    raise ValidationError("A firm cannot own itself. Choose another firm.")
                new = Stake(course=self.course, owner=owner, owned=owned)
                stake = self.stakes.setdefault((owner.pk, owned.pk), new)
                percent = sheet.percent_of(cells["percent"]) if cells["percent"] else Decimal(0)
                percent = percent if "percent" in self.columns else stake.percent
                control = control if "control" in self.columns else stake.control
                held = percent_text(percent) + " with control" * control
                self._agree(line, f"The stake of {owner.etp_id} in {owned.etp_id}", held)
                self._store(stake, percent=percent, control=control)
                stakes.append(stake)
        if not self.mistakes:
            self._remove_absent("owner", self.directory.stakes)
            refuse_excess(list(dict.fromkeys(stakes)), list(self.gone))

    def _owner(self, cell: str) -> Firm:
        if (owner := self.firms.get(cell.upper())) is None:
            named = [x for x in self.firms.values() if x.name.casefold() == cell.casefold()]
            owner = named[0] if len(named) == 1 else None
        if owner is None:
            raise ValidationError(f"The owner, {cell}, is no firm's ETP ID. Give it a row.")
        self.listed.add(owner)
        return owner

    def _people(self) -> None:
        moves: dict[str, Move] = {}
        extras: dict[str, dict[str, str]] = {}
        lines: dict[str, int] = {}
        for line, cells in self.rows.items():
            if not (cells["student"] or cells["student_id"]):
                continue
            with self._checking(line):
                person, place = self._person(cells), self.place_at.get(line)
                if (first := lines.setdefault(person.name.casefold(), line)) != line:
                    raise ValidationError(f"{person.name} is on line {first} too. Keep one row.")
                if not place and (cells["client"] or not (person.student or person.trader)):
                    raise ValidationError(
                        f"{person.name} has no MPID. Fill it in, or delete the row."
                    )
                if place and "sub" not in self.columns and person.place:
                    place = person.place if person.place.mpid == place.mpid else place
                client = self.clients.get(cells["client"].upper())
                client = client if "client" in self.columns or not place else person.client
                given = {name: cells[name].upper() for name in _EXTRAS if name in self.columns}
                _check(Trader(**given), only=_EXTRAS)
                moves[person.name], extras[person.name] = Move(person, place, client), given
        if self.mistakes:
            return
        if self.remove_absent and self.columns & {"student", "student_id"}:
            moves = {p.name: Move(p, None) for p in self.directory.people.values()} | moves
        self.moves = changes._Moves(moves.values())
        self.moves.course_id = self.course.pk
        self._refuse_seated(Q(trader__in=among(x.pk for x in self.moves.leaving(on_roster=False))))
        for person, trader in self._traders().items():
            if trader is None:
                continue
            for name, value in extras.get(person.name, {}).items():
                if getattr(trader, name) != value:
                    setattr(trader, name, value)
                    self.moves.placed[person] = trader
            mpid = self.mpids[trader.mpid.code]
            self.listed |= {mpid.firm, mpid, trader.sub, trader.client}

    def _refuse_seated(self, which: Q, freed: Callable[[Trader], bool] = lambda _: False) -> None:
        running = Seat.objects.filter(which, market__ending=None).select_related("trader")
        if seats := [seat for seat in running if not freed(seat.trader)]:
            raise changes._still_running(seats)

    @cached_property
    def _by_student_id(self) -> dict[str, list[Person]]:
        found = defaultdict(list)
        for person in self.directory.people.values():
            found[_student_id(person)].append(person)
        return found

    def _person(self, cells: Cells) -> Person:
        name, number = cells["student"], id_key(cells["student_id"])
        found = self.directory.named(name)
        if number and [_student_id(person) for person in found] != [number]:
            numbered = self._by_student_id[number]
            if found and numbered and not set(found) & set(numbered):
                raise ValidationError(
                    f"Student ID {cells['student_id']} is {numbered[0].name}'s, not {name}'s. "
                    "Correct one of them."
                )
            found = [person for person in found if person in numbered] or found or numbered
        if not (found or name):
            raise ValidationError(f"No student has the ID {cells['student_id']}. Add their name.")
        return only_one(name or number, found) if found else Person(checked_name(name), None, None)

    def _absent(self) -> None:
        self._remove_absent("sub", self.directory.subs)
        self._remove_absent("client", self.directory.clients)
        self._remove_absent("mpid", self.directory.mpids)
        self._remove_absent(None, [entry.firm for entry in self.directory.firms.values()])
        if not (mpids := {mpid.pk for mpid in self.mpids.values() if self._goes(mpid)}):
            return
        # Every place that stays has a listed MPID, so one that had any of these has moved.
        was = Trader.objects.filter(course=self.course, market=None, mpid__in=among(mpids))
        had = dict(was.values_list("pk", "mpid"))
        leaving = {trader.pk: trader.mpid_id for trader in self.moves.leaving(on_roster=True)}
        moving = had.keys() & {trader.pk for trader in self.moves.placed.values()}

        def freed(trader: Trader) -> bool:
            leader = trader.follows_id or trader.pk
            return leader in moving or leaving.get(leader) == trader.mpid_id

        self._refuse_seated(Q(trader__mpid__in=among(mpids)), freed)

    def _remove_absent(self, column: str | None, rows: list[Any]) -> None:
        """A file with no such column says nothing about these rows."""
        if self.remove_absent and (column is None or column in self.columns):
            self.gone |= dict.fromkeys(row for row in rows if row not in self.listed)


def _student_id(person: Person) -> str:
    return id_key(person.student.student_id) if person.student else ""


def _check(row: Any, only: tuple[str, ...] = ()) -> None:
    """The model's checks of its cells, naming the one at fault. The merge keeps codes unique."""
    own = only or [field.name for field in row._meta.fields if not field.is_relation]
    try:
        row.clean_fields([field.name for field in row._meta.fields if field.name not in own])
    except ValidationError as error:
        name, (problem, *_) = next(iter(error.message_dict.items()))
        where = "" if name == "__all__" else f"“{getattr(row, name, '')}” will not do. "
        raise ValidationError(where + problem) from None
