from decimal import Decimal

import pytest

from sandbox.markets.models import Market, Seat
from sandbox.participants.enrol import own_firms
from sandbox.storage.prepared import or_none, prepared_get, prepared_rows
from sandbox.storage.rows import column_at_once, rows_at_once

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


def test_a_prepared_model_is_the_one_that_django_would_give(course, django_assert_num_queries):
    def fields(row):
        values = (getattr(row, field.attname) for field in row._meta.concrete_fields)
        return [(type(value), str(value)) for value in values]

    market = course.markets.create(name="Market", taker_fee=Decimal("0.003"), locked=True)
    seats = [market.seats.create(trader=trader) for trader in own_firms(course, NAMES)]
    get = prepared_get(lambda key: Seat.objects.filter(key=key).select_related("market", "trader"))
    for seat in seats:
        stored = Seat.objects.select_related("market", "trader").get(pk=seat.pk)
        with django_assert_num_queries(1):
            found = get(seat.key)
            parts = found, found.market, found.trader
        assert list(map(fields, parts)) == list(map(fields, (stored, stored.market, stored.trader)))
    found.market.name = "Renamed"
    found.market.save()
    assert [each.name for each in Market.objects.all()] == ["Renamed"]
    with pytest.raises(Seat.DoesNotExist):
        get("' OR 1=1 --")
    assert or_none(get)("%") is None
