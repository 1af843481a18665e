"""A running market takes up a hall's newcomers together."""

import asyncio

import pytest
from asgiref.sync import sync_to_async

from sandbox.markets import seating
from sandbox.markets.core.companions import INSTRUCTOR, Viewer
from sandbox.markets.live import host
from sandbox.markets.live.hub import Hub
from sandbox.markets.live.post import Look
from sandbox.markets.plain_market import create_plain_market
from tests.support.trading import place


class Screen:
    def __init__(self, seat):
        self.viewer = Viewer(seat.pk)
        self.first = asyncio.get_running_loop().create_future()

    def put(self, messages):
        if not self.first.done():
            self.first.set_result(messages)

    def end(self, reason, text):
        self.put(reason)


@pytest.fixture
def market(transactional_db):
    return create_plain_market(1)[0]


@pytest.fixture
async def hub(market):
    opened = Hub(market.code, host.Host)
    await opened.ask(Look(INSTRUCTOR))
    yield opened
    await opened.close()


async def arrive(hub, market, name):
    screen = Screen(await sync_to_async(seating.join)(market, name))
    hub.attach(screen)
    return screen


async def shows(screen, name):
    return f'"name":"{name}"' in await asyncio.wait_for(screen.first, 60)


async def test_a_screen_waits_for_the_next_taking_up_and_others_trade_on(hub, market, monkeypatch):
    monkeypatch.setattr(host, "NEWCOMER_SECONDS_A_SEAT", 3600)
    ada = await arrive(hub, market, "Ada")
    assert await shows(ada, "Ada")
    bo, cy = await arrive(hub, market, "Bo"), await arrive(hub, market, "Cy")
    reply = await hub.ask(place(ada.viewer.seat, "a", "buy", 100, "22.00"))
    assert (reply.problem, bo.first.done(), cy.first.done()) == (None, False, False)

    reply = await hub.ask(place(bo.viewer.seat, "b", "buy", 100, "22.00"))
    assert reply.problem is None
    assert (await shows(bo, "Bo"), await shows(cy, "Cy")) == (True, True)


async def test_the_wait_ends_by_itself_in_a_market_where_nothing_happens(hub, market, monkeypatch):
    monkeypatch.setattr(host, "NEWCOMER_SECONDS_A_SEAT", 1)
    monkeypatch.setattr(host.Host, "_speed", lambda *_: 0)
    assert await shows(await arrive(hub, market, "Ada"), "Ada")
    assert await shows(await arrive(hub, market, "Bo"), "Bo")
