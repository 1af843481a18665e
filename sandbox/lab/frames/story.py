"""Chooses the instants of a command that are worth a frame: before, moves, meetings and after."""

from collections.abc import Sequence

from msgspec.structs import replace

from engine import events as e
from engine.commands import Cancel, NewOrder, Replace
from engine.prices import format_price
from sandbox.lab.frames.drawing import Artist, Placed, Scene
from sandbox.lab.frames.picture import Chip, Frame, Tray
from sandbox.lab.frames.replay import Followed, Replay
from sandbox.lab.frames.sentences import AUCTIONS, Narrator, sentence
from sandbox.lab.frames.viewers import Viewer
from sandbox.lab.rebuilt_books import Recorded

_MOST_MOMENTS = 6
"""The moves and meetings that are told of one command. The last frame still has all its effects."""
_MOST_ENDINGS = 4
_MOVES = e.Repriced | e.Elected | e.Routed | e.Returned | e.Parked | e.Auction


def frames_of(
    replay: Replay,
    entries: Sequence[Recorded],
    viewer: Viewer,
    *,
    event: int | None = None,
    depth: int = 12,
) -> list[Frame]:
    """Frames for the entries that come next in `replay`, which moves on past them.

    `event` numbers the event of the one entry that was asked about: the story then keeps to its
    orders. `depth` is how many prices are drawn on each side.
    """
    return _Story(replay, viewer, depth).tell(entries, event)


def _parties(event: e.Event) -> tuple[str, ...]:
    met = event.stp if isinstance(event, e.Cancelled | e.Reduced | e.Rejected) else event
    if isinstance(met, e.Prevented):
        return met.incoming_id, met.resting_id
    return e.order_ids(event)


def _is_own_meeting(event: e.Event) -> bool:
    return isinstance(event, e.Prevented) or (isinstance(event, e.Trade) and bool(event.self_trade))


class _Story:
    def __init__(self, replay: Replay, viewer: Viewer, depth: int) -> None:
        self._replay, self._viewer = replay, viewer
        self._artist = Artist(replay, viewer, depth)
        self._narrator = Narrator(replay, viewer)
        self._frames: list[Frame] = []
        self._moves = self._no_moves()
        """Moves with no meeting between them share a frame."""
        self._moved: Frame | None = None
        self._about: set[str] = set()
        self._endings: list[tuple[str, Chip, str]] = []
        """For the last frame: a tray's title, its chip, and a sentence."""
        self._survivors: dict[str, Followed] = {}

    def tell(self, entries: Sequence[Recorded], asked: int | None) -> list[Frame]:
        if asked is not None:
            parties = _parties(entries[0].events[asked])
            self._about = set(parties)
            self._artist.stressed.update(parties)
            for order in filter(None, map(self._replay.orders.get, parties)):
                if self._viewer.sees(order):
                    self._artist.chip(order)  # so that their firm has the first colour and letter
        for order in self._replay.open_orders():
            if order.stp and self._viewer.sees(order):
                self._artist.colour(order)
        self._frames.append(self._artist.frame(Scene("before", "Before", self._narrator.before())))
        for entry in entries:
            if self._replay.admit(entry):
                self._entry(entry, asked)
        self._end_moves()
        return [*self._frames, self._artist.frame(self._after(entries))]

    def _entry(self, entry: Recorded, asked: int | None) -> None:
        events = entry.events
        told = self._worth_telling(events, asked)
        said = self._narrator.command(entry.command, events)
        self._begin(entry, said)
        opening = bool(events) and 0 not in told and not isinstance(events[0], e.Rejected)
        if said and not opening:
            self._draw_moves()
        for n, event in enumerate(events):
            if n in told and isinstance(event, e.Prevented | e.Trade):
                self._end_moves()
                self._frames.append(self._artist.frame(self._meeting(event)))
            if n or not (told and isinstance(entry.command, Cancel)):  # that cancel was the cause
                self._note_ending(event)
            if n in told and isinstance(event, _MOVES):
                self._note_move(event)
            self._replay.apply(event)
            if (n in told and isinstance(event, _MOVES)) or (n == 0 and said and opening):
                self._draw_moves()

    def _sees(self, order_id: str) -> bool:
        order = self._replay.orders.get(order_id)
        return order is not None and self._viewer.sees(order)

    def _worth_telling(self, events: list[e.Event], asked: int | None) -> set[int]:
        def tells(event: e.Event) -> bool:
            parties = _parties(event)
            if isinstance(event, e.Auction):
                return True
            if self._about and self._about.isdisjoint(parties):
                return False
            return isinstance(event, _MOVES | e.Prevented | e.Trade) and any(
                map(self._sees, parties)
            )

        def urgency(n: int) -> tuple[bool, bool, bool, int]:
            event = events[n]
            was_asked = bool(self._about) and set(_parties(event)) == self._about
            distance = abs(n - (asked or 0))
            return (
                not isinstance(event, e.Auction),
                not was_asked,
                not _is_own_meeting(event),
                distance,
            )

        numbers = [n for n, event in enumerate(events) if tells(event)]
        told = set(sorted(numbers, key=urgency)[:_MOST_MOMENTS])
        self._artist.stressed.update(party for n in told for party in _parties(events[n]))
        return told

    @staticmethod
    def _no_moves() -> Scene:
        return Scene("moved", "What moved", "")

    def _begin(self, entry: Recorded, said: str) -> None:
        command, moves = entry.command, self._moves
        moves.text = f"{moves.text} {said}".strip()
        if not (
            said and isinstance(command, NewOrder | Replace | Cancel) and self._sees(command.id)
        ):
            return
        order = self._replay.orders[command.id]
        moves.moving.add(order.id)
        self._artist.stressed.add(order.id)
        if isinstance(command, Cancel) and order.place == "book":
            gone = self._artist.chip(order, "cancelled")
            moves.placed.append(Placed(gone, order.buying, order.price))

    def _note_move(self, event: e.Event) -> None:
        moves = self._moves
        moves.text = f"{moves.text} {self._narrator.move(event)}".strip()
        if isinstance(event, e.Auction):
            moves.lines.append((event.price, "Auction price"))
            moves.status = AUCTIONS[event.kind].capitalize()
        elif isinstance(event, e.OrderEvent):
            moves.moving.add(event.id)
            if isinstance(event, e.Repriced) and event.old_price:
                order = self._replay.orders[event.id]
                arrow = "↑" if event.price > event.old_price else "↓"
                key = f"was{len(moves.placed)}"
                trace = Chip(
                    key, None, f"{arrow} was here", colour=self._artist.colour(order), state="was"
                )
                moves.placed.append(Placed(trace, order.buying, event.old_price))

    def _draw_moves(self) -> None:
        self._moves.taken = {}
        for order in filter(None, map(self._replay.orders.get, self._moves.moving)):
            # An open order's limit is a secret until it rests there.
            if order.place == "incoming" and not self._viewer.sees_reserve(order):
                self._moves.taken[order.id] = 0
        self._moved = self._artist.frame(self._moves)

    def _end_moves(self) -> None:
        if self._moved:
            self._frames.append(self._moved)
        self._moves, self._moved = self._no_moves(), None

    def _meeting(self, event: e.Prevented | e.Trade) -> Scene:
        orders = [self._replay.orders[party] for party in _parties(event)]
        if isinstance(event, e.Trade):
            title = "A self-trade" if event.self_trade else "They trade"
            scene, price = Scene("met", title, self._narrator.trade(event)), event.price
            if event.taker is None:
                scene.status = "Auction"
        else:
            scene = Scene("met", "Own orders meet", self._narrator.prevention(event))
            price = event.resting_price
            if not (self._viewer.sees(orders[1]) or self._viewer.told_of_own_orders):
                price = orders[0].price or 0  # the resting order's price is a secret
        scene.meeting = price, isinstance(event, e.Trade)
        if not price:
            return replace(scene, meeting=None)
        seen = next(order for order in orders if self._viewer.sees(order))
        for order in orders:
            if self._viewer.sees(order):
                chip = self._artist.chip(order, "meeting")
                scene.taken[order.id] = order.size.open_qty
                if _is_own_meeting(event):
                    self._survivors[order.id] = order
            elif isinstance(event, e.Trade):
                colour = self._artist.colour(seen) if event.self_trade else 0
                chip = Chip("other", event.qty, "Other order", colour=colour, state="meeting")
                scene.taken[order.id] = event.qty
            elif self._viewer.told_of_own_orders:
                chip = Chip(
                    "other",
                    None,
                    "Your firm's order",
                    colour=self._artist.colour(seen),
                    state="meeting",
                )
                chip.notes = [event.identifier]
            else:
                continue
            scene.placed.append(Placed(chip, order.buying, price))
        return scene

    def _note_ending(self, event: e.Event) -> None:
        """Shares that an event takes from an order, said before it is applied."""
        if not isinstance(event, e.Trade | e.Cancelled | e.Reduced | e.Rejected | e.FilledAway):
            return
        if isinstance(event, e.Rejected) and event.action != "order":
            return
        for order_id in e.order_ids(event):
            if order_id not in self._artist.stressed or not self._sees(order_id):
                continue
            order, called = self._replay.orders[order_id], self._narrator.called(order_id)
            qty = order.size.open_qty if isinstance(event, e.Rejected) else event.qty
            title, said = _ending(event, called, qty)
            chip = self._artist.chip(order, "traded" if title.startswith("Traded") else "cancelled")
            if order_id not in e.ended_ids(event):
                chip.key += f"part{len(self._endings)}"
            chip.qty, chip.notes = qty, ["buy" if order.buying else "sell"]
            self._endings.append((title, chip, said))

    def _after(self, entries: Sequence[Recorded]) -> Scene:
        endings = sorted(self._endings, key=lambda ending: "STP" not in ending[0])
        trays: dict[str, Tray] = {}
        for title, chip, _ in endings[: 2 * _MOST_ENDINGS]:
            trays.setdefault(title, Tray(title, [])).chips.append(chip)
        said = list(dict.fromkeys(words for _, _, words in endings))[:_MOST_ENDINGS]
        for order in self._survivors.values():
            if order.size.open_qty and order.place == "book":
                at = format_price(order.price or 0)
                said.append(sentence(f"{self._viewer.phrase(order)} rests at {at}"))
        if not said:
            traded = any(isinstance(x, e.Trade) for entry in entries for x in entry.events)
            said = [self._narrator.before() if traded else "Nothing trades. This is the book now."]
        return Scene("after", "After", " ".join(said), trays=list(trays.values()))


def _ending(event: e.Event, called: str, qty: int) -> tuple[str, str]:
    """A tray's title, and a sentence."""
    match event:
        case e.Trade():
            price = format_price(event.price)
            whose = (
                ", within one firm"
                if event.self_trade and event.self_trade.level in ("party", "mpid", "firm")
                else ""
            )
            return f"Traded at {price}", f"{qty:,} traded at {price}{whose}."
        case e.FilledAway():
            price = format_price(event.price)
            return f"Traded away at {price}", f"{qty:,} traded away at {price}."
        case e.Reduced():
            return "Cancelled by STP", f"STP takes {qty:,} from {called}."
        case e.Cancelled(reason="stp"):
            return "Cancelled by STP", f"STP cancels {called}."
        case e.Rejected(reason="stp"):
            return "Rejected by STP", f"STP rejects {called}."
        case e.Rejected():
            return "Rejected", sentence(f"{called} is rejected")
    return "Cancelled", sentence(f"{called} is cancelled")
