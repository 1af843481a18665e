"""One turn of a market's host: requests in, and the entries and bulletin that they make."""

from engine.commands import NewOrder
from engine.entry import DUPLICATE_ID
from sandbox.markets.core import stale
from sandbox.markets.core.blotter import Line
from sandbox.markets.core.companions import Message
from sandbox.markets.core.entries import Entry, engine_id
from sandbox.markets.core.exchange import MAX_ENTRIES, Exchange
from sandbox.markets.core.requests import (
    CancelAll,
    CancelOrder,
    GiveAnswer,
    Pass,
    Place,
    ReplaceOrder,
    Request,
    TraderRequest,
)
from sandbox.markets.core.setup import SeatInfo, Setup
from sandbox.markets.feed import private
from sandbox.markets.feed.publisher import Mail, Publisher, fragment
from sandbox.markets.live.journal import OrderKey, sent_key
from sandbox.markets.live.post import Bulletin, Envelope, Look, Problem, Reply, Watching
from sandbox.markets.live.throttle import Throttle, allowance


def problem_reply(envelope: Envelope, problem: Problem, text: str) -> Reply:
    message = {"type": "error", "reason": problem, "text": text}
    if order_id := getattr(envelope.request, "id", None):
        message["id"] = order_id
    if isinstance(envelope.request, ReplaceOrder) and envelope.request.origin.act:
        message["act"] = envelope.request.origin.act
    return Reply(envelope.sender, messages=fragment([message]), problem=problem, text=text)


def _is_same_order(place: Place, first: Entry, *, listed: bool) -> bool:
    order = first.command
    assert isinstance(order, NewOrder)
    side = "sell" if first.marked_short else order.side
    if first.refused and (side, place.side) == ("short", "sell"):
        side = "sell"  # a refused order does not say whether the limits marked it
    return (
        (side, order.qty, order.price) == (place.side, place.qty, place.price)
        and (order.terms, order.stp, order.level) == (place.terms, place.stp, place.level)
        and first.symbol == (place.symbol if listed else None)
    )


def _keeps_browsers(old: SeatInfo, new: SeatInfo | None) -> bool:
    return new is not None and not new.removed and new.key_check == old.key_check


class Batch:
    def __init__(
        self,
        exchange: Exchange,
        publisher: Publisher,
        throttle: Throttle,
        placed: dict[OrderKey, Entry],
    ) -> None:
        self._exchange, self._publisher, self._throttle = exchange, publisher, throttle
        self._placed = placed
        self._mail = Mail()
        self._looks: list[tuple[Envelope, Look]] = []
        self._replies: list[Reply] = []
        self._signed_out: list[int] = []
        self._browsers_stay: list[int] = []
        self.entries: list[Entry] = []

    def configure(self, setup: Setup) -> None:
        before = self._exchange.setup.seats
        if self._exchange.setup.programs and not setup.programs:
            kept = [n for n, old in before.items() if _keeps_browsers(old, setup.seats.get(n))]
            self._signed_out += kept
            self._browsers_stay += kept
        self.entries += self._exchange.configure(setup)
        self._publisher.stale = True
        for seat_id, old in before.items():
            seat = setup.seats.get(seat_id)
            if seat == old:
                continue
            if seat is None or seat.removed or seat.credentials != old.credentials:
                self._signed_out.append(seat_id)
                if seat is None or not _keeps_browsers(old, seat):
                    continue
                self._browsers_stay.append(seat_id)
            self._mail.private(seat_id, private.seat_details(seat, self._exchange.rulebook))

    def take(self, envelope: Envelope) -> None:
        request = envelope.request
        if isinstance(request, Look):
            self._looks.append((envelope, request))
        elif not isinstance(request, Watching):
            self._handle(envelope, request)

    def bulletin(self, now: float) -> Bulletin:
        """Snapshots are taken last, so that each follows on from everything else in here."""
        mail = self._mail
        self._publisher.tell_traders(self.entries, mail)
        self._publisher.tell_everyone(now, mail)
        for envelope, look in self._looks:
            seat = look.viewer.seat
            if not (reply := None if seat is None else self._unseated(envelope, seat)):
                # A connection sends no request for a reply, and goes on to hear the feed.
                seen = self._publisher.snapshot(
                    look.viewer, fed=not envelope.wants_reply, after=look.trades_after
                )
                reply = Reply(envelope.sender, messages=fragment(seen))
            self._replies.append(reply)
        return Bulletin(
            entries=self.entries,
            public=fragment(mail.to_all),
            instructor=fragment(mail.to_instructors),
            room=fragment(mail.to_room),
            private={seat: fragment(messages) for seat, messages in mail.to_seats.items()},
            replies=self._replies,
            signed_out=self._signed_out,
            browsers_stay=self._browsers_stay,
        )

    def _handle(self, envelope: Envelope, request: Request) -> None:
        if isinstance(request, TraderRequest):
            reply = self._unseated(envelope, request.seat) or self._throttled(envelope, request)
            if reply := reply or self._repeated(envelope, request):
                return self._replies.append(reply)
            self._throttle.recorded[request.seat] += 1
        if isinstance(request, GiveAnswer):
            return self._take_answer(envelope, request)
        entries = self._exchange.handle(request)
        self.entries += entries
        if key := sent_key(request):
            self._placed[key] = entries[0]
        if isinstance(request, Pass):
            told = fragment([self._pass_answer(request)])
            self._replies.append(Reply(envelope.sender, entries, told))
        elif envelope.wants_reply:
            self._replies.append(Reply(envelope.sender, entries))

    def _take_answer(self, envelope: Envelope, request: GiveAnswer) -> None:
        fault = self._exchange.answer_fault(request)
        entries = [] if fault else self._exchange.handle(request)
        told: Message = {"type": "answered", "id": request.id, "repeat": not entries}
        if fault:
            told = {"type": "error", "action": "answer", "reason": fault.reason, "text": fault.text}
        if entries:
            self._publisher.next_feed = 0  # what follows from it arrives ahead of the reply
        self.entries += entries
        self._replies.append(Reply(envelope.sender, entries, fragment([told])))

    def _pass_answer(self, request: Pass) -> Message:
        if fault := stale.day_fault(self._exchange, request.saw) or self._exchange.pass_fault():
            return {"type": "error", "action": "pass", "reason": fault.reason, "text": fault.text}
        return {"type": "passed", "round": self._exchange.day.number}

    def _unseated(self, envelope: Envelope, seat_id: int) -> Reply | None:
        seat = self._exchange.setup.seats.get(seat_id)
        if seat is None or seat.removed:
            return problem_reply(envelope, "no-seat", "This seat is not in the market.")
        return None

    def _throttled(self, envelope: Envelope, request: TraderRequest) -> Reply | None:
        open_orders = self._exchange.blotter.of(request.seat)
        if isinstance(request, CancelOrder) and not request.refusal:
            line = open_orders.get(engine_id(request.seat, request.id))
            if line and self._can_cancel(line):
                return None
        if isinstance(request, CancelAll) and any(
            map(self._can_cancel, self._exchange.blotter.chosen_by(request))
        ):
            return None
        limit = self._exchange.setup.limits.messages_per_second
        if self._exchange.seq >= MAX_ENTRIES:
            return problem_reply(
                envelope, "rate-limit", "This market's record is full. Start another."
            )
        if self._throttle.recorded[request.seat] >= allowance(limit):
            text = (
                f"You have sent the {allowance(limit):,} messages that one seat may send here. "
                "You can still cancel. The instructor can allow more, by raising the rate limit."
            )
            return problem_reply(envelope, "rate-limit", text)
        if self._throttle.allows(request.seat, limit, envelope.arrived):
            return None
        text = (
            f"Too many messages: the rate limit is {limit} a second. Slow down and send it again."
        )
        return problem_reply(envelope, "rate-limit", text)

    def _can_cancel(self, line: Line) -> bool:
        """Only a cancel that does something is free, since one that fails can be sent for ever."""
        exchange = self._exchange
        return not (
            line.order.ends_on_return or exchange.is_frozen(line) or exchange.change_fault()
        )

    def _repeated(self, envelope: Envelope, request: TraderRequest) -> Reply | None:
        """An id that was sent before is told again whether it was accepted, and how it stands."""
        key = sent_key(request)
        first = self._placed.get(key) if key else None
        if first is None:
            return None
        if not isinstance(request, Place):
            _, answer = next(private.outcomes(first, self._exchange.rulebook))
            told = fragment([answer | {"repeat": True}])
            return Reply(envelope.sender, [first], told, repeat=True)
        if not _is_same_order(request, first, listed=request.symbol in self._exchange.books):
            text = "A different order of yours already had this id. Use a new one."
            refusal = {"type": "rejected", "action": "order", "reason": DUPLICATE_ID.reason}
            refusal |= {"text": text, "id": request.id, "symbol": request.symbol}
            day = self._exchange.day
            # It is not stored, so it has no place in the journal.
            when = {"day": day.number, "time": day.time, "seq": 0, "n": 0}
            return Reply(envelope.sender, [first], fragment([refusal | when]), repeat=True)
        line = self._exchange.blotter.of(request.seat).get(engine_id(request.seat, request.id))
        outcome = [
            message | {"repeat": True, "open": line.order.open_qty if line else 0}
            for _, message in private.outcomes(first, self._exchange.rulebook)
            if message["type"] in ("accepted", "rejected")
        ]
        return Reply(envelope.sender, [first], fragment(outcome), repeat=True)
