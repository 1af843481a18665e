"""The relay between servers, on a real Redis."""

import asyncio

import pytest

pytestmark = pytest.mark.slow


async def test_a_relay_with_a_backlog_stops_whenever_it_is_told_to(backends):
    from sandbox.markets.cluster.relay import Relay  # which needs the cluster extra

    others = asyncio.all_tasks()
    for steps in range(30):
        relay, heard = Relay(backends.redis.url, "stopping."), asyncio.Event()
        running = asyncio.create_task(relay.run())
        await relay.join("feed", lambda _, heard=heard: heard.set())
        relay.send("feed", b"hello")
        await heard.wait()
        for _ in range(1000):
            relay.send("feed", b"news")
        for _ in range(steps):
            await asyncio.sleep(0)
        running.cancel()
        await asyncio.wait([running])
        if left := asyncio.all_tasks() - others:
            _, left = await asyncio.wait(left, timeout=10)
        assert not left, steps
