"""How far each student has come, and which of them need the instructor."""

from msgspec import Struct

from engine.day import Phase
from engine.events import Accepted, PhaseChanged, Rejected, Replaced
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.scoring.sums import RoundScore
from sandbox.markets.core.companions import ExchangeView, Message
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.setup import SeatInfo

_REJECTIONS = 3
_FIRST_ORDER_SECONDS = 45
_STALLED_SECONDS = 90
_IDLE_SECONDS = 180


class _Doings(Struct):
    """One student's round so far. Times are beats."""

    since: int
    ordered_at: int | None = None
    rejections: int = 0
    """Since her last accepted order."""
    rejected_for: str = ""
    done: int | None = None
    advanced_at: int = 0


class Attention:
    """None of this is stored: after a restart everyone's time starts again."""

    def __init__(self, exchange: ExchangeView) -> None:
        self._exchange = exchange
        self._doings: dict[int, _Doings] = {}
        self._opened_at = 0

    def seat_students(self) -> None:
        exchange = self._exchange
        self._doings = {
            n: self._doings.get(n) or _Doings(exchange.beats)
            for n, seat in exchange.setup.seats.items()
            if seat.claimed and not (seat.robot or seat.removed)
        }

    def record(self, entry: Entry) -> None:
        if entry.seat is None:
            if PhaseChanged(Phase.CONTINUOUS) in entry.events:
                self._opened_at = entry.beat
            elif PhaseChanged(Phase.PRE_OPEN) in entry.events:
                self._doings = {seat: _Doings(entry.beat) for seat in self._doings}
        elif entry.events and (doings := self._doings.get(entry.seat)):
            event = entry.events[0]
            if type(event) in (Accepted, Replaced):
                doings.ordered_at, doings.rejections = entry.beat, 0
            elif type(event) is Rejected and event.action != "cancel" and event.reason != "paused":
                doings.rejections += 1
                doings.rejected_for = event.text

    def of(self, seat: SeatInfo, sums: RoundScore | None) -> Message:
        """`sums` is her latest round, in a market that has scores."""
        if (doings := self._doings.get(seat.id)) is None:
            return {"done": 0, "target": None, "progress": "", "need": None, "why": ""}
        done, target, progress = self._progress(seat.id, sums)
        if done != doings.done:
            # A console that has just opened did not see it move, so it goes by her last order.
            unseen = doings.done is None
            doings.advanced_at = (doings.ordered_at or 0) if unseen else self._exchange.beats
            doings.done = done
        finished = bool(target and done >= target) or bool(sums and sums.passed)
        need, why = (None, "") if finished else self._need(seat.id, doings, sums, target)
        return {"done": done, "target": target, "progress": progress, "need": need, "why": why}

    def _progress(self, seat: int, sums: RoundScore | None) -> tuple[int, int | None, str]:
        director = director_of(self._exchange)
        if director.is_calling:
            sent = bool(self._exchange.blotter.of(seat))
            return int(sent), 1, "Order in" if sent else "No order yet"
        if hand := director.holdings.hands.get(seat):
            done, target, unit = len(hand.prices), len(hand.units), " units"
        elif sums and sums.steps_set:
            done, target, unit = sums.steps_done, sums.steps_set, " steps"
        elif sums and sums.goal and sums.goal.kind == "client":
            done, target, unit = sums.done, sums.goal.target, ""
        elif sums and sums.goal and sums.goal.kind == "maker":
            return sums.quoted_seconds, None, f"Quoted {sums.quoted_seconds:,} s"
        else:
            return 0, None, ""
        return done, target, f"{done:,} of {target:,}{unit}"

    def _need(
        self, seat: int, doings: _Doings, sums: RoundScore | None, target: int | None
    ) -> tuple[str | None, str]:
        exchange = self._exchange
        phases = [book.day.phase for book in exchange.books.values()]
        if doings.rejections >= _REJECTIONS and set(phases) != {Phase.CLOSED}:
            return "rejected", f"Rejected {doings.rejections:,} times: {doings.rejected_for}"
        if Phase.CONTINUOUS not in phases:
            return None, ""

        def waited(beat: int) -> int:
            return exchange.beats - max(beat, doings.since, self._opened_at)

        goal, resting = sums and sums.goal, bool(exchange.blotter.of(seat))
        offline = "" if seat in exchange.online else ", and offline"
        if doings.ordered_at is None and not (resting or (sums and sums.orders)):
            late = waited(0) >= _FIRST_ORDER_SECONDS
            return ("idle", f"No order yet{offline}") if late else (None, "")
        if goal and goal.auction and (resting or goal.auction == "open"):
            return None, ""  # she is waiting for the close, or her auction has gone by
        if goal and goal.kind == "maker" and waited(doings.advanced_at) >= _STALLED_SECONDS:
            return "stalled", f"Not quoting as the brief asks{offline}"
        # With private values, a student's last units may not be worth trading.
        content = doings.done and director_of(exchange).private_values
        if target and not content and waited(doings.advanced_at) >= _STALLED_SECONDS:
            return "stalled", f"No progress for {waited(doings.advanced_at) // 60} min{offline}"
        quiet = waited(doings.ordered_at or 0)
        if not (target or resting) and quiet >= _IDLE_SECONDS:
            return "idle", f"No order for {quiet // 60} min{offline}"
        return None, ""
