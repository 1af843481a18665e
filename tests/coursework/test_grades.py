import csv
import io
from decimal import Decimal
from pathlib import Path

import pytest
from openpyxl import load_workbook

from engine.identity import Identity
from sandbox.coursework.record.scores import Scheme, scores
from sandbox.markets import seating
from sandbox.markets.core.setup import SeatInfo
from sandbox.markets.live.journal import run_offline
from sandbox.people.rosters.reader import read_roster
from sandbox.people.rosters.saving import save_roster
from sandbox.reports.summary.people import Standing
from sandbox.reports.summary.summary import SeatResult
from tests.reports.stored import downloaded, two_firm_market
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)

ROSTERS = Path(__file__).parents[1] / "people/rosters/files"
CHOICES = {"basis": "profit", "points": 10, "absent": "zero", "orders": 1, "lowest": 50}


def graded(scheme, *students):
    """Each student is a profit and a count of orders."""
    rows = [
        Standing(
            SeatInfo(id=n, name="", identity=Identity.alone("A")),
            SeatResult(profit=profit, own_orders=orders),
            rank=1,
        )
        for n, (profit, orders) in enumerate(students)
    ]
    return [str(points) for points in scores(scheme, rows).values()]


@pytest.mark.parametrize(
    ("basis", "expected"),
    [
        ("participation", ["10.00", "6.67", "3.33", "10.00", "0.00"]),
        ("rank", ["10.00", "8.33", "8.33", "5.00", "0.00"]),
        ("profit", ["10.00", "6.00", "6.00", "5.00", "0.00"]),
    ],
)
def test_each_basis_shares_out_the_points(basis, expected):
    students = (700, 3), (-100, 2), (-100, 1), (-300, 9), (5000, 0)
    assert graded(Scheme(basis, Decimal(10), orders_needed=3), *students) == expected


@pytest.mark.parametrize("basis", ["rank", "profit"])
def test_with_nobody_ahead_everyone_has_full_points(basis):
    assert graded(Scheme(basis, Decimal(10)), (-5, 1)) == ["10.00"]
    assert graded(Scheme(basis, Decimal(10)), (0, 1), (0, 1)) == ["10.00", "10.00"]


@pytest.fixture
def class_of(course):
    """Zoë gains $10, Priya loses it, a visitor only looks, and two of the roster stay away."""

    def run(roster):
        if roster:
            save_roster(course, read_roster((ROSTERS / roster).read_bytes()))
        market, _, _, bob = two_firm_market(course, starting_shares=0)
        market.seats.exclude(pk=bob.pk).update(removed=True)
        market.seats.filter(pk=bob.pk).update(robot=True)
        zoe, priya, _ = (seating.join(market, n) for n in ("Zoë Álvarez", "Priya Müller", "=Guest"))
        orders = [
            *(place(priya.pk, "s", "sell", 100, "22.00"), place(zoe.pk, "b", "buy", 100, "22.00")),
            *(place(bob.pk, "s", "sell", 100, "22.10"), place(bob.pk, "b", "buy", 100, "22.10")),
        ]
        run_offline(market.code, orders)
        return market

    return run


def ask(client, market, file, **changes):
    query = CHOICES | {"file": file, "column": "Lab 1"} | changes
    return client.get(f"/teach/{market.code}/grades/", query)


def test_canvas_gets_its_identity_columns_back(instructor_client, class_of):
    response = ask(instructor_client, class_of("canvas.csv"), "canvas")
    assert downloaded(response).decode().splitlines() == [
        "Student,ID,SIS User ID,SIS Login ID,Section,Lab 1",
        "Points Possible,,,,,10.00",
        '"Álvarez, Zoë",9000,00101,student1,FIN 301,10.00',
        '"O\'Neil, Min-jun",9001,00102,student2,FIN 301,0.00',
        '"van der Berg, Søren",9002,00103,student3,FIN 301,0.00',
        '"Müller, Priya",9003,00104,student4,FIN 301,5.00',
        "'=Guest,,,,,0.00",
    ]


@pytest.mark.parametrize(
    ("roster", "system", "key", "form"),
    [
        ("moodle-semicolons.csv", "moodle", "Email address", "student{}@example.edu"),
        ("moodle-semicolons.csv", "moodle", "ID number", "0010{}"),
        ("blackboard.xls", "blackboard", "Username", "student{}"),
        ("canvas.csv", "blackboard", "Username", "student{}"),
    ],
)
def test_the_others_get_what_they_match_on(instructor_client, class_of, roster, system, key, form):
    response = ask(instructor_client, class_of(roster), system, absent="blank", points="1000")
    rows = csv.DictReader(io.StringIO(downloaded(response).decode("utf-8-sig")))
    assert [(row[key], row["Lab 1"]) for row in rows] == [
        (form.format(n), grade) for n, grade in enumerate(["1000.00", "", "", "500.00"], 1)
    ]


def test_a_spreadsheet_needs_no_roster_and_keeps_a_freed_seats_grade(instructor_client, class_of):
    market = class_of(None)
    market.seats.filter(trader__name="Priya Müller").update(claimed=False)
    sheet = load_workbook(io.BytesIO(downloaded(ask(instructor_client, market, "xlsx")))).active
    assert {row[0]: row[4:] for row in sheet.values} == {
        "Name": ("Present", "Orders", "Profit", "Rank", "Lab 1"),
        "Zoë Álvarez": ("yes", 1, 10, 1, 10),
        "=Guest": ("yes", 0, 0, 1, 0),
        "Priya Müller": ("yes", 1, -10, 1, 5),
    }


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"column": "Final Score"}, "Canvas ignores a column with this name."),
        ({"points": "0"}, "greater than or equal to 0.01"),
        ({"points": "NaN"}, "Enter a number."),
        ({"lowest": "101"}, "less than or equal to 100"),
        ({"basis": "luck"}, "Select a valid choice."),
    ],
)
def test_a_bad_choice_comes_back_with_the_form(instructor_client, class_of, changes, message):
    response = ask(instructor_client, class_of("canvas.csv"), "canvas", **changes)
    assert response.status_code == 400
    assert message in response.text
    assert "Not on the roster: =Guest." in response.text
    assert '/gradebook/">Open the gradebook' in response.text
