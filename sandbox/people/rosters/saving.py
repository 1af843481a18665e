"""Merging a roster into a course, so that importing twice makes no duplicates."""

from collections import Counter
from collections.abc import Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field
from typing import Literal

from django.db import transaction
from django.db.models import Q
from django.dispatch import Signal
from django.utils import timezone

from sandbox.classroom.models import Attendance, FinalRoster, GroupFirm, Student
from sandbox.markets import cast
from sandbox.markets.removing import retire_all
from sandbox.participants.enrol import new_mpids
from sandbox.participants.models import Course, Trader
from sandbox.people.rosters.attendance import detach, match_course
from sandbox.people.rosters.headings import meaning
from sandbox.people.rosters.limits import MAX_STUDENTS, RosterError
from sandbox.people.rosters.matching import Names
from sandbox.people.rosters.reader import Person, Roster, id_key
from sandbox.people.rosters.records import _Matcher, _school_id
from sandbox.people.rosters.seats import _listed, own_traders, seat_names
from sandbox.storage.bulk import among, insert_all, link_all, update_all
from sandbox.storage.rows import rows_at_once
from sandbox.storage.unlocked import planned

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
    "section",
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
class Doubt:
    """A row that may be a student whom the course has. Only the instructor can say."""

    row: int
    person: Person
    candidates: list[Student]
    simple: bool
    """It has one candidate, who is no other row's. So "the same person" is a whole answer."""


@dataclass
class Plan:
    changes: list[Change]
    absent: list[Student]
    """In the course, but not in this roster."""
    doubts: list[Doubt] = field(default_factory=list)
    """Answered or not."""
    unanswered: list[Doubt] = field(default_factory=list)
    """These rows are taken as new students."""
    returning: list[Student] = field(default_factory=list)
    regrouped: list[Student] = field(default_factory=list)

    def of_kind(self, kind: str) -> list[Student]:
        return [change.student for change in self.changes if change.kind == kind]

    @property
    def namesakes(self) -> list[Student]:
        """New students who share a name or a key with one who is not in this roster."""
        return [self.changes[doubt.row].student for doubt in self.unanswered]

    def __str__(self) -> str:
        new, updated, same = (len(self.of_kind(kind)) for kind in ("new", "updated", "same"))
        back = f" {len(self.returning):,} back on the roster." if self.returning else ""
        return f"{new:,} new, {updated:,} updated, {same:,} unchanged.{back}"


def plan_import(
    course: Course,
    roster: Roster,
    *,
    same_people: bool = False,
    answers: Mapping[int, int | None] | None = None,
) -> Plan:
    """With `same_people`, a row in doubt is the one student whom it may be.

    `answers` gives such rows, by their place in `roster.people`, a student's id, or None for new.
    """
    known = Student.everyone.filter(course=course).in_bulk()
    matcher = _Matcher(roster.people, roster.layout.system, list(known.values()))
    matcher.match(_in_use(course))
    plan, found = Plan([], []), matcher.doubts()
    wanted = Counter(pk for candidates in found.values() for pk in candidates)
    for row, candidates in found.items():
        simple = len(candidates) == wanted[candidates[0]] == 1
        doubt = Doubt(row, roster.people[row], [copy(known[pk]) for pk in candidates], simple)
        plan.doubts.append(doubt)
        said = (answers or {}).get(row, candidates[0] if simple and same_people else 0)
        if said in candidates:
            matcher.pairs[row] = said
        elif said is not None:
            plan.unanswered.append(doubt)
    matched = set(matcher.pairs.values())
    if len(matched) < len(matcher.pairs):
        raise RosterError("Two rows cannot be the same student. Choose again.")
    for row, person in enumerate(roster.people):
        student = known[matcher.pairs[row]] if row in matcher.pairs else Student(course=course)
        group, before = student.group, [getattr(student, name) for name in _FIELDS]
        _update(student, person, roster)
        same = before == [getattr(student, name) for name in _FIELDS] and not student.dropped
        plan.changes.append(
            Change(student, "new" if not student.pk else "same" if same else "updated")
        )
        plan.returning += [student] * bool(student.dropped)
        plan.regrouped += [student] * (student.group.casefold() != group.casefold())
    plan.absent = [each for pk, each in known.items() if pk not in matched and not each.dropped]
    return plan


def _in_use(course: Course) -> set[int]:
    """The students who have something to lose."""
    seated = Attendance.objects.filter(student__course=course).values("student")
    worked = Q(pk__in=seated) | Q(drill_attempts__isnull=False)
    students = Student.everyone.filter(worked | ~Q(trader=None), course=course)
    return {*students.values_list("pk", flat=True), *own_traders(course.pk, ())}


def save_roster(
    course: Course,
    roster: Roster,
    *,
    firms: bool = False,
    remove_absent: bool = False,
    same_people: bool = False,
    answers: Mapping[int, int | None] | None = None,
) -> Plan:
    """Once a course's groups are firms, every later import keeps the firms in step."""

    def checked_plan() -> Plan:
        plan = plan_import(course, roster, same_people=same_people, answers=answers)
        if same_people and plan.unanswered:
            raise RosterError(
                f"{plan.unanswered[0].person.name} could be more than one student. Import this "
                "list on the roster's page, and say there who is who."
            )
        if not remove_absent and len(plan.changes) + len(plan.absent) > MAX_STUDENTS:
            raise RosterError(_FULL)
        # The spellings of these names are remembered, for the matching of seats below.
        Names((change.student.name, 0) for change in plan.changes).meant_by("")
        return plan

    sources = [Student.everyone.filter(course=course), course.traders.filter(market=None)]
    with planned(Course.objects.filter(pk=course.pk), sources, checked_plan) as plan:
        _keep_places(course.pk)
        if remove_absent:
            remove_students(plan.absent)
        insert_all(plan.of_kind("new"))
        update_all(plan.of_kind("updated"), *_FIELDS)
        return_students(plan.returning)
        if firms or groups_are_firms(course):
            make_firms(course, plan.regrouped)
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
    Student.everyone.filter(pk__in=among(each.pk for each in leaving)).update(dropped=now)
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
    update_all(back, "dropped", "away")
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
    link_all(Student, "trader", own_traders(course_id, ()))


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
    rows = sorted(rows_at_once(course.students.all(), "pk", "group", "trader", "trader__mpid"))
    firms = GroupFirm.objects.filter(mpid__course=course)
    mpids = {group.casefold(): mpid for group, mpid in rows_at_once(firms, "group", "mpid")}
    groups = {group.casefold(): group for _, group, *_ in rows if group}
    new = [group for key, group in groups.items() if key not in mpids]
    made = zip(new, new_mpids(course.pk, [(g, _code(g)) for g in new]), strict=True)
    for firm in insert_all(GroupFirm(mpid_id=mpid.pk, group=group) for group, mpid in made):
        mpids[firm.group.casefold()] = firm.mpid_id
    again = {student.pk for student in changed}
    names, hired, retired = seat_names(_listed(course.pk)), {}, []
    for pk, group, trader, former_mpid in rows:
        mpid_id = mpids.get(group.casefold())
        if trader and pk in again and former_mpid != mpid_id:
            # A new trader, so that the markets so far keep the firm that the student was in.
            retired.append(trader)
            trader = None
        if mpid_id and not trader:
            hired[pk] = Trader(course_id=course.pk, name=names[pk], mpid_id=mpid_id)
    retire_all(list(Trader.objects.filter(pk__in=among(retired))))
    insert_all(hired.values())
    link_all(Student, "trader", {pk: trader.pk for pk, trader in hired.items()})


def _code(group: str) -> str:
    """Team A and Team B differ at the end, so their MPIDs are TEAA and TEAB."""
    *first, last = group.split()
    return "".join(first)[: 4 - len(last)] + last if len(last) < 3 else group


def _update(student: Student, person: Person, roster: Roster) -> None:
    """What this roster does not say stays as it was: a pasted list never wipes Canvas's ids."""
    old_id = student.student_id.removeprefix("#")
    was = {
        "student_id": _school_id(old_id, student.identity_in("canvas")),
        "email": student.email,
        "login": student.login,
    }
    lost_zeros = id_key(old_id) == id_key(person.id) and len(old_id) > len(person.id)
    student.name = person.name
    system = roster.layout.system
    stand_in = system == "canvas" and not _school_id(person.id, person.identity)
    keep = lost_zeros or (stand_in and _school_id(old_id, student.identity_in("canvas")))
    student.student_id = old_id if keep else person.id or old_id
    student.email = person.email or student.email
    student.login = person.login or student.login
    student.group = person.group or student.group
    student.section = person.section or student.section
    came = {h: old_id if lost_zeros and cell == person.id else cell for h, cell in person.identity}
    before = dict(student.identity_in(system))
    merged = before | {h: cell or before.get(h, "") for h, cell in came.items()}
    kept = student.other_identities | {student.system: student.identity}
    kept[system] = [[heading, cell] for heading, cell in merged.items()]
    # Two course systems may each have their own key for her, so one's list leaves the other's.
    for name in kept.keys() - {system} if system == "other" else ():
        kept[name] = [[h, _corrected(h, cell, was, student)] for h, cell in kept[name]]
    if student.system == "other" or system in _UNMISTAKABLE:
        student.system = system
    student.identity = kept.pop(student.system)
    student.other_identities = {name: cells for name, cells in kept.items() if name != "other"}


def _corrected(heading: str, cell: str, was: Mapping[str, str], student: Student) -> str:
    """A key that the instructor's own list corrects is corrected in a system's columns too."""
    role, bare = meaning(heading)[0], cell.removeprefix("#")
    name = "student_id" if role == "id" else role
    if bare and bare == was.get(name):
        return cell.removesuffix(bare) + str(getattr(student, name))
    return cell
