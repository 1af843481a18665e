"""A student's own page: what it shows her, and that she can check it."""

import re
from collections import Counter
from fractions import Fraction

import pytest
from django.test import Client

from sandbox.classroom.lessons.reader import builtin_source
from sandbox.classroom.models import Attendance
from sandbox.classroom.runs.starting import start_lesson
from sandbox.coursework.attempts import take_attempt
from sandbox.coursework.library import assign
from tests.reports.stored import read_page, records, words
from tests.support.grades import hold_class
from tests.support.homework import SHORT, attempt
from tests.support.lessons import Offline
from tests.support.trading import place

pytestmark = pytest.mark.django_db(transaction=True)


def test_opening_her_link_seats_nobody(teacher, course):
    (ada,) = teacher.enrol("Ada")
    market, phone = start_lesson(course, SHORT.encode()), Client()
    assert "Join Short steps" in phone.get(f"/s/{ada.key}/").text
    assert not Attendance.objects.exists()
    assert phone.post(f"/s/{ada.key}/", {"market": market.code}).url == f"/m/{market.code}/"


def test_she_sees_her_own_grades_and_reports_and_nobody_elses(teacher, course):
    ada, ben = teacher.enrol("Ada Park", "Ben Osei")
    market, phone = hold_class(course, {ada: 1, ben: 2}), Client()
    left = attempt(assign(course, SHORT, zone="UTC"), ada, 1, finish=False)
    assert f"Short steps {market.code} 10.00 of 10" in words(phone.get(f"/s/{ada.key}/").text)
    page = words(phone.get(f"/s/{ada.key}/grades/").text)
    assert "Total, provisional 93.75%" in page
    assert "50% + 50% × $30.00 ÷ $40.00 = 87.5%" in page
    assert "Ben" not in page
    hers, his = (each.attendances.get(market=market).seat_id for each in (ada, ben))
    assert "Ada Park" in read_page(phone, phone.post(f"/s/{ada.key}/grades/", {"report": hers}).url)
    assert phone.post(f"/s/{ada.key}/grades/", {"report": his}).status_code == 404
    for seat in his, left.seat_id:
        assert phone.get(f"/s/{ada.key}/fills/{seat}.csv").status_code == 404
    assert phone.get(f"{teacher.page}{ada.pk}/").status_code == 302
    assert "87.5%" in teacher.client.get(f"{teacher.page}{ada.pk}/").text


def money(text):
    return Fraction(re.sub("[$,+]", "", text).replace("−", "-"))


def test_her_grade_follows_from_her_page_and_her_fills_to_the_cent(teacher, course):
    (ada,) = teacher.enrol("Ada")
    taken = take_attempt(
        assign(course, builtin_source("two-desks").decode(), zone="UTC", desk=1), ada
    )
    running, number = Offline(taken.market), 0
    while running.director.progress.stage != "finished":
        number += 1
        side = "sell" if number % 5 == 0 else "buy"
        stp = None if running.director.round.stp == "none" else "N"
        running.handle(place(taken.seat_id, f"o{number}", side, 170, None, stp=stp))
        running.beat(25)
    phone = Client()
    page = words(phone.get(f"/s/{ada.key}/grades/").text)
    fills = records(phone.get(f"/s/{ada.key}/fills/{taken.seat_id}.csv"))

    skill = Fraction()
    for counted in re.findall(r"Round (\d+), ", page):
        edges, shares, rows = Counter(), Counter(), [x for x in fills if x["Round"] == counted]
        for row in rows:
            assert row["Self-trade"] == "no"
            sign = 1 if row["Side"] == "buy" else -1
            shares[row["Side"]] += (qty := int(row["Shares"]))
            edges[row["Side"]] += sign * qty * (Fraction(row["Worth"]) - Fraction(row["Price"]))
        done = max(0, min(2000, shares["buy"] - shares["sell"]))
        clients = edges["buy"] * done / shares["buy"]
        commission = money(re.search(r"shares × (\S+)", page)[1].replace("¢", "")) / 100
        skill += done * commission + clients + min(0, edges.total() - clients)
        skill -= sum(Fraction(row["Fee"]) for row in rows)
    shown, par = map(money, re.search(r"skill was (\S+), against a par of (\S+)\. ", page).groups())
    assert len(fills) > 10
    assert 0 < skill < par
    assert abs(shown - skill) < Fraction(1, 200)
    weight = Fraction(re.search(r"(\d+)% × [\d.]+% \+ \d+% × 0%", page)[1]) / 100
    grade = f"{float(weight * (5 + 5 * skill / par)):.2f}"
    assert f"{grade} of 10" in page
    assert teacher.grades()["Ada"][0] == grade
