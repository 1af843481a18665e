"""Merging a roster into a course, so that importing twice makes no duplicates."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Literal

from django.db import transaction
from django.dispatch import Signal
from django.utils import timezone

from sandbox.classroom.models import FinalRoster, GroupFirm, Student
from sandbox.markets import cast
from sandbox.participants.enrol import new_mpids
from sandbox.participants.models import Course, Trader
from sandbox.people.rosters.attendance import detach, match_course
from sandbox.people.rosters.headings import fold
from sandbox.people.rosters.limits import MAX_STUDENTS, RosterError
from sandbox.people.rosters.names import first_and_last
from sandbox.people.rosters.reader import Person, Roster, id_key
from sandbox.people.rosters.seats import own_traders, seat_names

roster_changed = Signal()
"""Sent with `course_id`, `students` and `dropped` when students are dropped, or come back."""
section_changed = Signal()
"""Sent with `student` and `before` when the instructor changes one student's section."""

_FIELDS = (
    "name",
    "student_id",
    "email",
    "login",
    "group",
    "system",
    "identity",
    "other_identities",
)
_FULL = f"A course holds {MAX_STUDENTS:,} students. Start another course."
_UNMISTAKABLE = ("canvas", "blackboard", "brightspace")
"""Anybody's sheet of names and emails can look like Moodle's or Google's."""


@dataclass
class Change:
    student: Student
    """As it will be saved."""
    kind: Literal["new", "updated", "same"]


@dataclass
class Plan:
    changes: list[Change]
    absent: list[Student]
    """In the course, but not in this roster."""

    def of_kind(self, kind: str) -> list[Student]:
        return [change.student for change in self.changes if change.kind == kind]

    @property
    def namesakes(self) -> list[Student]:
        """New students with the name of one who is not in this roster, but with other keys."""
        known = {_short_name(student.name) for student in self.absent}
        return [each for each in self.of_kind("new") if _short_name(each.name) in known]

    def __str__(self) -> str:
        new, updated, same = (len(self.of_kind(kind)) for kind in ("new", "updated", "same"))
        return f"{new:,} new, {updated:,} updated, {same:,} unchanged."


def plan_import(course: Course, roster: Roster, *, same_people: bool = False) -> Plan:
    """With `same_people`, a namesake is the student of that name, whatever their keys."""
    known = list(course.students.all())
    matches = _match(roster.people, known, same_people)
    changes = []
    for index, person in enumerate(roster.people):
        student = matches.get(index) or Student(course=course)
        before = [getattr(student, field) for field in _FIELDS]
        _update(student, person, roster)
        same = before == [getattr(student, field) for field in _FIELDS]
        changes.append(Change(student, "new" if not student.pk else "same" if same else "updated"))
    matched = {student.pk for student in matches.values()}
    return Plan(changes, [student for student in known if student.pk not in matched])


@transaction.atomic
def save_roster(
    course: Course,
    roster: Roster,
    *,
    firms: bool = False,
    remove_absent: bool = False,
    same_people: bool = False,
) -> Plan:
    """Once a course's groups are firms, every later import keeps the firms in step."""
    Course.objects.select_for_update(no_key=True).get(pk=course.pk)
    plan = plan_import(course, roster, same_people=same_people)
    if remove_absent:
        remove_students(plan.absent)
    elif len(plan.changes) + len(plan.absent) > MAX_STUDENTS:
        raise RosterError(_FULL)
    Student.objects.bulk_create(plan.of_kind("new"))
    for student in plan.of_kind("updated"):
        student.save(update_fields=_FIELDS)
    if firms or groups_are_firms(course):
        make_firms(course, [change.student for change in plan.changes if change.kind != "same"])
    match_course(course.pk)
    return plan


@transaction.atomic
def remove_students(students: Sequence[Student]) -> None:
    """Drop students of one course. All that is theirs is kept, in case they come back."""
    if not (leaving := _as_stored(students, dropped=False)):
        return
    course_id, now = leaving[0].course_id, timezone.now()
    _keep_places(course_id)
    for student in leaving:
        student.dropped = now
    Student.everyone.bulk_update(leaving, ["dropped"], 200)
    roster_changed.send(Student, course_id=course_id, students=leaving, dropped=True)


@transaction.atomic
def return_students(students: Sequence[Student]) -> None:
    """Bring dropped students of one course back. Raises RosterError if it has no room."""
    if not (back := _as_stored(students, dropped=True)):
        return
    course_id, now = back[0].course_id, timezone.now()
    if Student.objects.filter(course=course_id).count() + len(back) > MAX_STUDENTS:
        raise RosterError(_FULL)
    for student in back:
        assert student.dropped
        student.away = [*student.away, [student.dropped.isoformat(), now.isoformat()]]
        student.dropped = None
    Student.everyone.bulk_update(back, ["dropped", "away"], 200)
    match_course(course_id)
    roster_changed.send(Student, course_id=course_id, students=back, dropped=False)


def _as_stored(students: Sequence[Student], *, dropped: bool) -> list[Student]:
    """Those who are `dropped` or not just now, so that a request sent twice acts once."""
    if not students:
        return []
    course = Course.objects.select_for_update(no_key=True).get(pk=students[0].course_id)
    rows = Student.everyone.filter(course=course).values_list("pk", "dropped", "away")
    stored = {pk: (when, away) for pk, when, away in rows}
    known = [student for student in dict.fromkeys(students) if student.pk in stored]
    for student in known:
        student.dropped, student.away = stored[student.pk]
    return [student for student in known if bool(student.dropped) == dropped]


def _keep_places(course_id: int) -> None:
    """A place that is hers by its name is stored as hers, before a namesake comes or she goes."""
    for student, trader in own_traders(course_id, ()).items():
        Student.objects.filter(pk=student).update(trader=trader)


@transaction.atomic
def erase_student(student: Student) -> None:
    """Her seats stay, as nobody's, since the markets' records name them."""
    for attendance in student.attendances.select_related("seat").order_by("market_id"):
        detach(attendance.seat)
    if student.trader:
        cast.retire(student.trader)
    for final in FinalRoster.objects.filter(ending__market__course=student.course_id):
        final.students = [row for row in final.students if row["id"] != student.pk]
        final.save()
    student.delete()


@transaction.atomic
def set_section(student: Student, section: str) -> None:
    before = Student.everyone.select_for_update(no_key=True).get(pk=student.pk).section
    student.section = section
    if section != before:
        student.save(update_fields=["section"])
        section_changed.send(Student, student=student, before=before)


def groups_are_firms(course: Course) -> bool:
    return GroupFirm.objects.filter(mpid__course=course).exists()


@transaction.atomic
def make_firms(course: Course, changed: Sequence[Student] = ()) -> None:
    """A firm for each group, and a trader in it for each member who has none, or has `changed`."""
    students = list(course.students.select_related("trader"))
    firms = GroupFirm.objects.filter(mpid__course=course)
    mpids = {firm.group.casefold(): firm.mpid_id for firm in firms}
    groups = {s.group.casefold(): s.group for s in students if s.group}
    new = [group for key, group in groups.items() if key not in mpids]
    for group, mpid in zip(new, new_mpids(course.pk, [(g, _code(g)) for g in new]), strict=True):
        mpids[group.casefold()] = GroupFirm.objects.create(mpid=mpid, group=group).mpid_id
    again = {student.pk for student in changed}
    names, hired = seat_names(students), []
    for student in students:
        mpid_id, trader = mpids.get(student.group.casefold()), student.trader
        if trader and student.pk in again and trader.mpid_id != mpid_id:
            # A new trader, so that the markets so far keep the firm that the student was in.
            cast.retire(trader)
            trader = None
        if mpid_id and not trader:
            hired.append((student, Trader(course=course, name=names[student.pk], mpid_id=mpid_id)))
    Trader.objects.bulk_create(trader for _, trader in hired)
    for student, trader in hired:
        Student.objects.filter(pk=student.pk).update(trader=trader)


def _code(group: str) -> str:
    """Team A and Team B differ at the end, so their MPIDs are TEAA and TEAB."""
    *first, last = group.split()
    return "".join(first)[: 4 - len(last)] + last if len(last) < 3 else group


def _short_name(name: str) -> str:
    return fold(first_and_last(name))


def _match(
    people: Sequence[Person], known: Sequence[Student], same_people: bool
) -> dict[int, Student]:
    """Each person's record, by the surest sign that they share. Namesakes pair off in order."""
    matches: dict[int, Student] = {}
    taken: set[int] = set()
    ours = [
        Person(s.name, s.student_id, s.email, s.group, s.login.removeprefix("#")) for s in known
    ]
    signs: list[Callable[[Person], str]] = [
        lambda p: p.id and f"{id_key(p.id)} {fold(p.name)}",
        lambda p: p.email.casefold(),
        lambda p: p.login.casefold(),
        lambda p: id_key(p.id),
    ]
    by_name: list[Callable[[Person], str]] = [
        lambda p: f"{p.name.casefold()}\n{p.group.casefold()}",
        lambda p: p.name.casefold(),
        lambda p: fold(p.name),
    ]
    on_her_word: list[Callable[[Person], str]] = [
        lambda p: fold(p.name),
        lambda p: _short_name(p.name),
    ]
    for sign in signs + by_name + on_her_word * same_people:
        waiting: dict[str, list[int]] = defaultdict(list)
        for number, person in enumerate(ours):
            if number not in taken and (key := sign(person)):
                waiting[key].append(number)
        for index, person in enumerate(people):
            candidates = [] if index in matches else waiting.get(sign(person), [])
            for number in candidates[:50]:
                if sign in on_her_word or _may_be_one(
                    person, ours[number], by_name=sign in by_name
                ):
                    candidates.remove(number)
                    taken.add(number)
                    matches[index] = known[number]
                    break
    return matches


def _may_be_one(new: Person, old: Person, *, by_name: bool) -> bool:
    pairs = (id_key(new.id), id_key(old.id)), (new.email, old.email), (new.login, old.login)
    agree = [one.casefold() == other.casefold() for one, other in pairs if one and other]
    if by_name:
        return all(agree)
    # Two sections' lists may both number their rows from 1, under the heading ID.
    words = {fold(word) for word in new.name.split()} & {fold(word) for word in old.name.split()}
    row_number = len(new.id) < 4 and len(old.id) < 4
    return sum(agree) > 1 or bool(words) or not (row_number and new.id and old.id)


def _update(student: Student, person: Person, roster: Roster) -> None:
    """What this roster does not say stays as it was: a pasted list never wipes Canvas's ids."""
    old_id = student.student_id.removeprefix("#")
    lost_zeros = id_key(old_id) == id_key(person.id) and len(old_id) > len(person.id)
    student.name = person.name
    student.student_id = old_id if lost_zeros else person.id or old_id
    student.email = person.email or student.email
    student.login = person.login or student.login
    student.group = person.group or student.group
    system = roster.layout.system
    came = {h: old_id if lost_zeros and cell == person.id else cell for h, cell in person.identity}
    before = dict(student.identity_in(system))
    merged = before | {h: cell or before.get(h, "") for h, cell in came.items()}
    kept = student.other_identities | {student.system: student.identity}
    kept[system] = [[heading, cell] for heading, cell in merged.items()]
    if student.system == "other" or system in _UNMISTAKABLE:
        student.system = system
    student.identity = kept.pop(student.system)
    student.other_identities = {name: cells for name, cells in kept.items() if name != "other"}
