from bisect import bisect_left
from decimal import Decimal

import pytest

from sandbox.classroom.runs.best_quotes import BestQuote, BestQuotes
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import CancelOrder
from sandbox.markets.live.journal import run_offline
from sandbox.reports.exports.quotes import QUOTE_HEADINGS
from tests.reports.random_market import random_market
from tests.reports.stored import records, two_firm_market
from tests.support.lessons import store_lesson
from tests.support.trading import place


def quote_in(row):
    return [row[heading] for heading in QUOTE_HEADINGS]


def test_quotes_are_the_engines_book_after_every_command_of_random_days(monkeypatch):
    record, met = Exchange._record, set()

    def checked(exchange, entry):
        best.follow(entry)
        if entry.symbol and not entry.refused:
            book = exchange.books[entry.symbol]
            (bid,), (ask,) = (book.depth(buying, 1) or [(None, None)] for buying in (True, False))
            assert best[entry.symbol] == BestQuote(*bid, *ask, book.day.phase), (seed, entry)
            met.add(book.day.phase)
            met.update("hidden" for x in book.resting() if x.hidden)
            met.update("reserve" for x in book.resting() if 0 < x.shown_qty < x.open_qty)
        record(exchange, entry)

    monkeypatch.setattr(Exchange, "_record", checked)
    for seed in range(16):
        best = BestQuotes()
        random_market.__wrapped__(seed)
    assert met == {"pre-open", "continuous", "halted", "closed", "hidden", "reserve"}


@pytest.mark.django_db(transaction=True)
def test_a_quote_shows_no_hidden_size_and_a_sweep_has_the_one_before_it(instructor_client, course):
    market, ann, _, bob = two_firm_market(course)
    requests = [
        place(ann.pk, "a", "sell", 500, "22.10", show=100),
        place(ann.pk, "h", "sell", 50, "22.05", show=0),
        place(ann.pk, "far", "sell", 100, "22.50"),
        place(bob.pk, "b", "buy", 300, "22.00"),
        place(bob.pk, "c", "buy", 80, "22.10"),
        CancelOrder(bob.pk, "b"),
    ]
    run_offline(market.code, requests)
    url = f"/teach/{market.code}/export/"
    assert [quote_in(row) for row in records(instructor_client.get(f"{url}quotes.csv"))] == [
        ["", "", "", ""],
        ["", "", "22.10", "100"],
        ["22.00", "300", "22.10", "100"],
        ["22.00", "300", "22.10", "70"],
        ["", "", "22.10", "70"],
    ]
    trades = records(instructor_client.get(f"{url}trades.csv"))
    assert list(trades[0])[-5:] == ["Rule", *QUOTE_HEADINGS]
    assert [quote_in(row) for row in trades] == [["22.00", "300", "22.10", "100"]] * 2


@pytest.mark.django_db(transaction=True)
def test_each_trade_has_the_last_quote_before_its_entry(instructor_client, course):
    url = f"/teach/{store_lesson(course, 'open-and-close').code}/export/"
    quotes, trades = (records(instructor_client.get(f"{url}{x}.csv")) for x in ("quotes", "trades"))
    numbers = [int(row["Entry"]) for row in quotes]
    assert len(trades) > 50
    for trade in trades:
        assert quote_in(trade) == quote_in(quotes[bisect_left(numbers, int(trade["Entry"])) - 1])
    both = [x for x in quotes if x["Phase"] == "continuous" and x["Bid"] and x["Offer"]]
    assert all(Decimal(row["Bid"]) < Decimal(row["Offer"]) for row in both)
