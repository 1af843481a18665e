"""A student's link, place and seats stay hers through any import, removal and return."""

import random
from pathlib import Path

import pytest

from sandbox.classroom.models import Attendance, Student
from sandbox.markets import auth, cast, seating
from sandbox.participants.enrol import new_mpids
from sandbox.people.rosters import placing, saving
from sandbox.people.rosters.limits import RosterError
from sandbox.people.rosters.reader import read_roster
from sandbox.people.rosters.seats import attach, detach, students_by_seat, take_seat

FILES = Path(__file__).parent / "files"
LAYOUTS = [
    {"Student": "name", "ID": "canvas", "Section": "section"},
    {"Student": "name", "ID": "canvas", "SIS User ID": "id", "SIS Login ID": "login"},
    {"Name": "name", "Student ID": "id"},
    {"Email": "email", "Name": "name"},
    {"Name": "name", "Username": "login", "Email": "email"},
]


def links(course):
    return dict(course.students.values_list("name", "key"))


def listing(people, layout):
    rows = [layout, *([person[field] for field in layout.values()] for person in people)]
    return read_roster("\n".join(map(",".join, rows)).encode())


def some_people(rng):
    """Namesakes, and families that share an address. No two share both."""
    people = []
    for n in range(10):
        first, last = rng.choice(["Mira", "Jonas", "Zoë"]), rng.choice(["Holt", "Vell"])
        person = {"name": f"{first} {last}", "email": f"{last}@example.org"}
        if rng.random() < 0.4 or any(person.items() <= other.items() for other in people):
            person["email"] = f"own{n}@example.edu"
        keys = {"canvas": str(500 + n), "id": f"007{n}000", "login": f"user{n}"}
        people.append(person | keys | {"section": rng.choice("AB")})
    return people


@pytest.mark.parametrize("seed", range(15))
def test_no_link_or_seat_changes_hands(course, new_market, seed):
    rng = random.Random(seed)
    people, ids, keys, seats, enrolled = some_people(rng), {}, {}, {}, set()
    # Each is first listed with every key, so that any later layout has something to go by.
    everything = LAYOUTS[1] | {"Email": "email"}
    for _ in range(14):
        listed = rng.sample(range(len(people)), rng.randint(2, len(people)))
        layout = rng.choice(LAYOUTS) if ids.keys() >= set(listed) else everything
        roster, remove = listing([people[n] for n in listed], layout), rng.random() < 0.5
        answers = {row: ids.get(n) for row, n in enumerate(listed)}
        plan = saving.save_roster(course, roster, remove_absent=remove, answers=answers)
        assert all(listed[doubt.row] not in ids for doubt in plan.doubts)
        for n, change in zip(listed, plan.changes, strict=True):
            assert (change.kind == "new") == (n not in ids)
            assert ids.setdefault(n, change.student.pk) == change.student.pk
            keys.setdefault(change.student.pk, change.student.key)
        enrolled = {ids[n] for n in listed} | (set() if remove else enrolled)

        market = new_market()
        for student in rng.sample(list(course.students.all()), 2):
            alone = course.students.filter(name=student.name).count() == 1
            by_name = alone and rng.random() < 0.5
            seat = seating.join(market, student.name) if by_name else take_seat(student, market)
            seats[seat.pk] = student.pk
        student = rng.choice(list(Student.everyone.all()))
        (saving.return_students if student.dropped else saving.remove_students)([student])
        enrolled ^= {student.pk}

        assert set(course.students.values_list("pk", flat=True)) == enrolled
        assert dict(Student.everyone.values_list("pk", "key")) == keys
        assert dict(Attendance.objects.values_list("seat", "student")) == seats
        stored = dict(Student.everyone.values_list("pk", "student_id"))
        assert stored == {pk: people[n]["id"] for n, pk in ids.items()}


@pytest.mark.parametrize("seed", range(15))
def test_with_few_keys_a_row_is_matched_rightly_or_asked_about_in_any_order(course, seed):
    rng = random.Random(seed)
    people = some_people(rng)
    first = saving.save_roster(course, listing(people, rng.choice(LAYOUTS)))
    ids = [change.student.pk for change in first.changes]
    for layout in LAYOUTS:
        outcomes = []
        for _ in range(3):
            order = rng.sample(range(len(people)), len(people))
            plan = saving.plan_import(course, listing([people[n] for n in order], layout))
            asked = {order[d.row]: [each.pk for each in d.candidates] for d in plan.doubts}
            for n, change in zip(order, plan.changes, strict=True):
                assert ids[n] in asked.get(n, [change.student.pk])
            outcomes.append(asked)
        assert outcomes[0] == outcomes[1] == outcomes[2]


def test_canvas_s_own_id_outranks_a_name_and_a_login(course, enrol):
    enrol((FILES / "canvas-before.csv").read_bytes())
    assert enrol((FILES / "canvas-corrected.csv").read_bytes()) == "0 new, 1 updated, 1 unchanged."
    assert list(course.students.values_list("name", "student_id", "section")) == [
        ("Tamsin Quill", "0071001", "FIN 301"),
        ("Osric Brack", "0071002", "FIN 301"),
    ]


def test_namesakes_are_matched_on_canvas_s_id(course, enrol):
    enrol("Student,ID,Section\nAl Kim,503,A\nAl Kim,504,A")
    enrol("Student,ID,SIS User ID,Section\nAl Kim,504,B2,A\nAl Kim,503,B1,A")
    enrol("Student,ID,Section\nAl Kim,504,A\nAl Kim,503,A")
    assert [student.student_id for student in course.students.all()] == ["B1", "B2"]


def test_a_shared_address_is_no_key(course, enrol):
    enrol((FILES / "siblings.csv").read_bytes())
    before = links(course)
    assert enrol((FILES / "siblings-sorted.csv").read_bytes()) == "0 new, 0 updated, 3 unchanged."
    assert links(course) == before
    plan = saving.plan_import(course, read_roster(b"Name,Email\nPim Vell,una@example.edu"))
    assert [str(each) for each in plan.namesakes] == ["Pim Vell"]


def test_namesakes_with_seats_are_not_paired_by_guess(course, enrol, new_market):
    enrol("Al Kim\nAl Kim")
    one, two = course.students.all()
    take_seat(one, new_market())
    with pytest.raises(RosterError, match="more than one"):
        enrol("Name,ID\nAl Kim,7001\nAl Kim,7002", same_people=True)
    with pytest.raises(RosterError, match="Two rows"):
        enrol("Name,ID\nAl Kim,7001\nAl Kim,7002", answers={0: one.pk, 1: one.pk})
    enrol("Name,ID\nAl Kim,7001\nAl Kim,7002", answers={0: two.pk, 1: one.pk})
    assert [student.student_id for student in course.students.all()] == ["7002", "7001"]


def test_a_dropped_student_comes_back_whole(course, enrol, new_market):
    heard = []

    def hear(students, dropped, **_):
        heard.append(([each.name for each in students], dropped))

    saving.roster_changed.connect(hear)
    enrol("Name,Group\nAnn Lee,Red\nBo Li,Red", firms=True)
    ann, market = course.students.first(), new_market()
    seat = take_seat(ann, market)
    enrol("Bo Li", remove_absent=True)
    saving.remove_students([ann])
    assert seating.join(new_market(), "Ann Lee").trader != ann.trader
    assert enrol("Bo Li\nAnn Lee").endswith("1 back on the roster.")
    back = course.students.get(pk=ann.pk)
    assert (back.key, back.trader, len(back.away)) == (ann.key, ann.trader, 1)
    assert take_seat(back, market) == seat
    assert heard == [(["Ann Lee"], True), (["Ann Lee"], False)]


def test_a_corrected_address_leaves_her_where_she_was_placed(course, enrol):
    enrol("Name,ID,Group\nAnn Lee,7001,Red", firms=True)
    placing.place(course.students.get(), *new_mpids(course.pk, [("Oak", "OAKH")]))
    enrol("Name,ID,Group,Email\nAnn Lee,7001,Red,ann@example.edu")
    assert course.students.get().trader.mpid.code == "OAKH"


def test_a_namesake_gets_nothing_of_one_who_left(course, enrol, new_market):
    enrol("Name,ID\nAl Kim,7001\nAl Kim,7002\nBo Li,7003")
    market = new_market()
    seating.join(market, "Al Kim")
    seating.join(market, "Bo Li")
    enrol("Name,ID\nAl Kim,7002", remove_absent=True)
    saving.erase_student(Student.everyone.get(name="Bo Li"))
    enrol("Name,ID\nBo Li,7004")
    assert students_by_seat(market) == {}


def test_an_attachment_can_be_undone(course, enrol, new_market):
    enrol("Ann Lee\nBo Li")
    (ann, bo), market = course.students.all(), new_market()
    seat = seating.join(market, "Bobby")
    attach(seat, ann)
    cookie = take_seat(ann, market).key
    detach(seat)
    assert auth.seat_by_key(market.code, cookie) is None
    assert take_seat(ann, market) != seat
    cast.rename_seat(seat, "Bo Li")
    enrol("Ann Lee\nBo Li")
    assert seat.pk not in students_by_seat(market)
    attach(seat, bo)
    assert Attendance.objects.get(seat=seat).get_reason_display() == "By the instructor"


def test_a_seat_is_matched_at_the_import_or_when_its_name_is_corrected(course, enrol, new_market):
    market = new_market()
    typed = [seating.join(market, name) for name in ("Ann Lee", "Bobby", "Cy Wu", "Di Fox")]
    market.seats.filter(pk=typed[2].pk).update(ungraded=True)
    enrol("Ann Lee\nBo Li\nCy Wu\nDi Fox\nEd Ash")
    cast.rename_seat(typed[0], "Annie")
    cast.rename_seat(typed[1], "Bo Li")
    cast.rename_seat(typed[3], "Ed Ash")
    assert list(map(str, students_by_seat(market).values())) == ["Ann Lee", "Bo Li", "Ed Ash"]
