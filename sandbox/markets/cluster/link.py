"""A hub's uplink in a cluster: the owner of its market if it can get the lock, else a follower."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager, suppress

from django.conf import settings
from django.db import connections

from sandbox.markets.cluster.follower import LOST, Follower
from sandbox.markets.cluster.locks import Locks
from sandbox.markets.cluster.owner import Owner
from sandbox.markets.cluster.relay import Relay
from sandbox.markets.live.host import Host
from sandbox.markets.live.hubs import hubs
from sandbox.markets.live.post import Bulletin, Envelope

TICK_SECONDS = 0.5


class ClusterLink:
    def __init__(
        self, code: str, deliver: Callable[[Bulletin], None], locks: Locks, relay: Relay
    ) -> None:
        self._code, self._deliver, self._locks, self._relay = code, deliver, locks, relay
        self._role: Owner | Follower = Follower(code, deliver, relay)
        self._closing = asyncio.Event()
        self._retiring: set[asyncio.Task[None]] = set()
        self._task = asyncio.create_task(self._run())

    @property
    def serves_others(self) -> bool:
        return isinstance(self._role, Owner) and self._role.has_followers

    def submit(self, envelope: Envelope) -> None:
        self._taker().submit(envelope)

    async def room(self) -> None:
        await self._taker().room()

    async def close(self) -> None:
        self._closing.set()
        await self._task
        if isinstance(self._role, Owner):
            await self._role.host.close()
        await self._locks.release(self._code)
        await self._relay.leave(self._role.group)

    def _taker(self) -> Host | Follower:
        return self._role.host if isinstance(self._role, Owner) else self._role

    async def _run(self) -> None:
        while not self._closing.is_set():
            role = self._role
            role.tick()
            if isinstance(role, Follower) and await self._locks.acquire(self._code):
                self._promote(role)
            elif isinstance(role, Owner) and role.deposed:
                self._demote(role)
                await self._locks.release(self._code)
            if self._role is not role:
                await self._relay.leave(role.group)
            await self._relay.join(self._role.group, self._role.hear)
            with suppress(TimeoutError):
                await asyncio.wait_for(self._closing.wait(), TICK_SECONDS)

    def _promote(self, follower: Follower) -> None:
        waiting = follower.hand_over()
        code = self._code
        self._role = Owner(code, self._deliver, self._relay, lambda: self._locks.holds(code))
        for envelope in waiting:
            self.submit(envelope)

    def _demote(self, owner: Owner) -> None:
        self._role = Follower(self._code, self._deliver, self._relay)
        self._deliver(Bulletin(trouble=LOST))
        # Its last commit may be stuck on a database that has gone, so nothing waits for it.
        retiring = asyncio.create_task(owner.host.close(finish=False))
        self._retiring.add(retiring)
        retiring.add_done_callback(self._retiring.discard)


@asynccontextmanager
async def running() -> AsyncIterator[None]:
    """Have this process's hubs share their markets with the other servers on its database."""
    locks = Locks()
    # Redis shares pub/sub among all its databases, so two exchanges differ by prefix.
    relay = Relay(settings.REDIS_URL, f"openbell.{connections['default'].settings_dict['NAME']}.")

    async def renew() -> None:
        while True:
            await asyncio.sleep(TICK_SECONDS)
            await locks.renew()

    await locks.renew()
    tasks = [asyncio.create_task(renew()), asyncio.create_task(relay.run())]
    hubs.connect = lambda code, deliver: ClusterLink(code, deliver, locks, relay)
    try:
        yield
    finally:
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)
        await locks.close()
