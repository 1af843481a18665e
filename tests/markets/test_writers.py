"""A server's markets share their threads and connections, and none suffers for another's fault."""

import asyncio
import random
import threading

import pytest
from django.db import IntegrityError, connection

from sandbox.markets import history
from sandbox.markets.live import writers
from sandbox.markets.live.hubs import hubs
from sandbox.markets.live.journal import Journal, load_offline
from sandbox.markets.plain_market import create_plain_market
from tests.support.trading import place


def open_markets(count):
    markets = [create_plain_market(1, opened=True)[0] for _ in range(count)]
    return {market: market.seats.get().pk for market in markets}


def at_once(requests):
    async def ask():
        return await asyncio.gather(*(hubs.get(market.code).ask(x) for market, x in requests))

    return asyncio.run_coroutine_threadsafe(ask(), hubs._loop).result(120)


def test_threads_and_connections_do_not_grow_with_the_markets(live_hubs):
    seats, before = (
        open_markets(120 if connection.vendor == "postgresql" else 30),
        threading.active_count(),
    )
    replies = at_once(
        [(market, place(seat, "a", "buy", 1, "21.00")) for market, seat in seats.items()]
    )
    assert all(reply.entries[0].events for reply in replies)
    assert threading.active_count() - before <= 7
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute(
                "SELECT count(*) FROM pg_stat_activity WHERE datname = current_database()"
            )
            assert cursor.fetchone()[0] <= 12


def test_each_market_stores_its_own_orders_and_knows_its_own_repeats(live_hubs):
    seats, chance = open_markets(6), random.Random(24)
    sent = {market: set() for market in seats}
    for _ in range(8):
        orders = [(market, f"o{chance.randrange(10)}") for market in chance.sample(list(seats), 5)]
        replies = at_once([(m, place(seats[m], id, "buy", 1, "21.00")) for m, id in orders])
        assert [reply.repeat for reply in replies] == [id in sent[m] for m, id in orders]
        for market, id in orders:
            sent[market].add(id)
    for market, ids in sent.items():
        assert load_offline(market.code).books["XYZ"].orders.keys() == {
            f"{seats[market]}:{id}" for id in ids
        }


@pytest.mark.django_db(transaction=True)
def test_one_bad_batch_in_a_group_fails_alone():
    commits, before = [], {}
    for market, seat in open_markets(3).items():
        journal, before[market.pk] = Journal(market.code), history.last_seq(market.pk)
        exchange = journal.load()
        commits.append(
            journal.prepare(exchange, exchange.handle(place(seat, "a", "buy", 1, "21.00")))
        )
    commits[1]()  # as another server would, which has taken that market over
    outcomes = writers._commit(commits)
    assert [type(each) for each in outcomes] == [type(None), IntegrityError, type(None)]
    assert [history.last_seq(pk) - seq for pk, seq in before.items()] == [1, 1, 1]
