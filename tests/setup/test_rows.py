from sandbox.markets.models import Seat
from sandbox.participants.enrol import own_firms
from sandbox.rows import column_at_once, prepared_rows, rows_at_once

NAMES = ['["a"]', "007", 'Zoë "Z" O\\Neil', "null", "李 雷 🔔"]


def test_rows_come_back_as_they_were_stored(course):
    market = course.markets.create(name="Market")
    seats = [market.seats.create(trader=t, muted=t.name == "007") for t in own_firms(course, NAMES)]
    rows = rows_at_once(market.seats.all(), "pk", "trader__name", "muted", "trader__sub__code")
    assert sorted(rows) == [[seat.pk, seat.trader.name, seat.muted, None] for seat in seats]
    assert column_at_once(market.seats.filter(muted=True), "trader__name") == ["007"]


def test_no_rows(db):
    assert rows_at_once(Seat.objects.all(), "pk") == []


def test_a_prepared_query_takes_new_values_each_time_and_takes_them_as_text(course):
    names = [*NAMES, "100%", "100 and more", "a_c", "abc", "%s"]
    markets = [course.markets.create(name=name) for name in ("One", "Other")]
    for trader in own_firms(course, names):
        markets[0].seats.create(trader=trader)
    starting = prepared_rows(
        lambda start, market: Seat.objects.filter(market=market, trader__name__startswith=start),
        "trader__name",
    )
    for name in names:
        assert starting(name, markets[0].pk) == [[name]]
        assert starting(name, markets[1].pk) == []
