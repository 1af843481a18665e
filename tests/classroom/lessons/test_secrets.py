"""A secret belongs to one student: clues, private units and a desk's news."""

from random import Random

import pytest
from msgspec.structs import replace

from engine.events import Paused, Trade
from engine.prices import DOLLAR
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.lessons import chance, notes, payouts
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.reader import builtin_lessons, parse_lesson
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.dealing import deal_seat, move_student, refill_desks
from sandbox.classroom.runs.simulation import lesson_exchange, play
from sandbox.classroom.runs.starting import start_lesson
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.markets.core.companions import ROOM, Viewer
from sandbox.markets.feed.publisher import Mail, Publisher
from sandbox.markets.seating import join
from tests.classroom.fairness.designs import HastyInsider, PatientInsider
from tests.support.lessons import Offline

TIP = """
title = "Tip"
rotate = true
firms = [{ name = "F", mpid = "FFFF", desks = [{ name = "A", clue = 100 }, { name = "B" }] }]
[[rounds]]
title = "One"
payoff = 1
pre_open = 1
seconds = 5
review = 1
repeat = 2
events = [
  { at = 1, news = "For all" },
  { at = 2, news = "Psst", desk = "A" },
  { at = 3, news = "For all again" },
]
"""


def started(market):
    running = Offline(market)
    running.handle(controls.start(schedule=False))
    return running


def test_a_group_at_one_desk_has_a_draw_each(course):
    market = start_lesson(course, "price-discovery", seed=1)
    seats = [deal_seat(market, f"S{n}", "Team").pk for n in range(20)]
    market.seats.filter(pk__in=seats).update(claimed=True)
    director = started(market).director
    assert len({director.parts[seat].post.number for seat in seats}) == 1
    assert {payouts.clue(director, seat) for seat in seats} == {True, False}


@pytest.mark.parametrize("name", ["price-discovery", "double-auction", "sealed-bids"])
def test_moving_neither_shares_a_secret_nor_renews_it(course, name):
    market, random = start_lesson(course, name, seed=2), Random(name)
    seats = [join(market, f"S{n}") for n in range(4)]
    running, known = started(market), {}
    for turn in range(10):
        director = running.director
        lots = [director.lot(n) for n, part in director.parts.items() if part.post]
        assert len(set(lots)) == len(lots)
        for seat in seats:
            hand = director.holdings.hands.get(seat.pk)
            secret = director.lot(seat.pk), hand.units if hand else payouts.clue(director, seat.pk)
            assert known.setdefault((seat.pk, hand and hand.buying), secret) == secret
        move_student(random.choice(seats), random.randrange(6))
        if turn == 5:
            seats.append(join(market, "Late"))
        running = Offline(market)


def test_a_newcomer_does_not_get_the_clue_of_a_student_who_left(course):
    market = start_lesson(course, "price-discovery", seed=2)
    ada = join(market, "Ada")
    lot = started(market).director.lot(ada.pk)
    market.seats.filter(pk=ada.pk).update(removed=True)
    refill_desks(market)
    Offline(market)
    ben = join(market, "Ben")
    assert (ben.role, Offline(market).director.lot(ben.pk) == lot) == (ada.role, False)


def test_a_desks_clue_and_news_reach_only_whoever_has_rotated_to_it():
    heard = {0: {}, 1: {}}

    def listener(desk):
        def trade(market):
            items = [(x["id"], x["text"]) for x in market.latest("news")["items"]]
            now = market.latest("brief")["desk"], market.latest("clues")["accuracy"], items
            heard[desk][market.latest("lesson")["round"]] = now

        return trade

    run = run_class(parse_lesson(TIP), [listener(0), listener(1)])
    assert heard[0][1] == ("A", 100, [(1, "For all"), (2, "Psst"), (3, "For all again")])
    assert heard[1][1] == ("B", None, [(1, "For all"), (2, "For all again")])
    assert [heard[desk][2][:2] for desk in heard] == [("B", None), ("A", 100)]
    assert [x.desk for x in scorer_of(run.exchange).book.sums(run.seats[0])] == ["A", "B"]
    publisher, mail = Publisher(run.exchange), Mail()
    publisher.tell_everyone(1, mail)
    assert "Psst" not in str([publisher.snapshot(ROOM), mail.to_all, mail.to_room])
    assert "For all" in str(publisher.snapshot(ROOM))
    assert str(publisher.snapshot(Viewer(run.seats[1]))).count("Psst") == 1


def test_both_payoffs_are_inside_the_bands_after_paying_low_three_times():
    seed = next(n for n in range(99) if not any(chance.pays_high(n, k) for k in (1, 2, 3)))
    lesson = builtin_lessons()["price-discovery"]
    exchange = lesson_exchange(replace(lesson, rounds=lesson.rounds[:4]), seed)
    director, seen = director_of(exchange), set()
    for entry in play(exchange):
        assert Paused not in map(type, entry.events)
        if director.progress.stage == "trading":
            (low, high), bands = payouts.payoff_range(director), exchange.day.bands
            assert bands[0] < low < high < bands[1]
            seen.add((low // DOLLAR, high // DOLLAR))
    assert (30, 40) in seen


@pytest.mark.django_db(transaction=True)
@pytest.mark.parametrize("name", ["price-discovery", "bubble", "two-desks"])
def test_news_has_a_percentage_only_where_the_true_value_can_follow(
    instructor_client, course, name
):
    url = f"/teach/{start_lesson(course, name).code}/"
    assert ('name="percent"' in instructor_client.get(url).text) == (name == "two-desks")


def insiders_rounds():
    """The first desk is the insider in the first of these."""
    lesson = builtin_lessons()["insider"]
    return replace(lesson, rounds=(replace(lesson.rounds[1], pre_open=3, questions=()),))


def test_the_price_nears_the_payoff_as_the_round_goes_on():
    gaps = [[], [], [], []]
    for seed in range(6):
        entries = list(play(lesson_exchange(insiders_rounds(), seed)))
        payoff = next(x.payoff for x in map(notes.fact_of, entries) if type(x) is notes.Revealed)
        for entry in entries:
            quarter = min(3, (entry.time - entries[0].time) // 25)
            gaps[quarter] += [abs(x.price - payoff) for x in entry.events if type(x) is Trade]
    means = [sum(each) / len(each) / DOLLAR for each in gaps]
    print(means)
    assert means == sorted(means, reverse=True)
    assert means[-1] < means[0] / 2


def test_the_patient_insider_earns_more_than_the_hasty_one():
    def score(player, seed):
        run = run_class(insiders_rounds(), [player()], seed)
        return scorer_of(run.exchange).book.total(run.seats[0]) / DOLLAR

    scores = [(score(PatientInsider, seed), score(HastyInsider, seed)) for seed in range(4)]
    print(scores)
    assert all(patient > hasty > 0 for patient, hasty in scores)
