"""Everyone who wants a market's summary at the same time waits for the same pass."""

import asyncio
import threading
from concurrent.futures import Future

from django.utils import timezone

from sandbox.markets import history
from sandbox.reports.summary import store
from sandbox.serving import workers

_PHASE_EVENT = '"type":"phase"'
_passes: dict[int, "_Pass"] = {}
_lock = threading.Lock()


class _Pass(threading.Thread):
    """It outlives the request that began it, so it follows its job on a loop of its own."""

    def __init__(self, market_id: int) -> None:
        super().__init__(name="summary", daemon=True)
        self._market_id = market_id
        self.progress = 0.0
        self.ended: Future[None] = Future()
        self.ended.set_running_or_notify_cancel()  # no one waiter can now cancel it

    def run(self) -> None:
        try:
            asyncio.run(self._follow())
        except Exception as error:
            self.ended.set_exception(error)
        else:
            self.ended.set_result(None)

    async def _follow(self) -> None:
        async for frame in workers.slow.start(store.refresh, self._market_id):
            if frame.kind == "progress":
                self.progress = frame.value


async def summarised(market_id: int, seq: int, patience: float | None = None) -> float | None:
    """None once the saved summary reaches `seq`. Out of patience, how far the pass has got."""
    while not await store.saved_summary(market_id).filter(seq__gte=seq).aexists():
        running = _join(market_id)
        try:
            await asyncio.wait_for(asyncio.wrap_future(running.ended), patience)
        except TimeoutError:
            return running.progress
    return None


def recent_seq(market_id: int) -> int:
    """The entry that a student's page must reach: the last, unless the summary is recent enough.

    It never is once a phase has changed, so nobody sees a rank from just before the close.
    """
    recent = store.saved_summary(market_id).filter(recent_until__gt=timezone.now())
    seq = recent.values_list("seq", flat=True).first()
    if seq is not None and not history.has_text_after(market_id, seq, _PHASE_EVENT):
        return seq
    return history.reported_seq(market_id)


def _join(market_id: int) -> _Pass:
    with _lock:
        for ended in [key for key, each in _passes.items() if each.ended.done()]:
            del _passes[ended]
        if market_id not in _passes:
            _passes[market_id] = _Pass(market_id)
            _passes[market_id].start()
        return _passes[market_id]
