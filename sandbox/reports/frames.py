"""Frames from a market's journal, for each kind of viewer. This runs in a worker."""

import pickle
from collections.abc import Iterator, Sequence
from itertools import count

from msgspec.structs import replace

from engine import events as e
from engine.day import Phase
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.models import Attempt, lesson_of
from sandbox.lab.frames import Frame
from sandbox.lab.frames.replay import Replay
from sandbox.lab.frames.story import frames_of
from sandbox.lab.frames.viewers import Audience, Instructor, Trader, Viewer
from sandbox.markets import history
from sandbox.markets.cast import is_finished, seat_names
from sandbox.markets.core.entries import Entry, engine_id, split_id
from sandbox.markets.core.requests import SetPaused
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market, Seat

_DEPTH = 3
_KEPT_REPLAYS = 24
_LOOK_BACK = 50

_replays: dict[tuple[int, str, str, int], bytes] = {}
"""By market, code, symbol and entry, so that the next Why need not read the whole journal."""


def for_trader(seat_id: int, first: int, last: int, event: int | None = None) -> list[Frame]:
    """A seat's view of the entries from `first` to `last`, or of one event of one entry."""
    seat = Seat.objects.select_related("market").get(pk=seat_id)
    market = seat.market
    if is_paused_homework(market):
        return []
    viewer = Trader(engine_id(seat.pk, ""))
    entries = list(history.read_entries(market.pk, first - 1, last))
    return _frames(market, _as_told(market, entries), viewer, event)


def for_class(market_id: int, seq: int, event: int) -> list[Frame]:
    """One event as the whole room may see it now."""
    market = Market.objects.get(pk=market_id)
    entries = _as_told(market, _entry_with(market, seq, event))
    if not entries:
        return []
    now = _replay(market, entries[0].symbol or "", history.last_seq(market_id))
    return _frames(market, entries, Audience({order.id for order in now.open_orders()}), event)


def for_instructor(market_id: int, seq: int, event: int) -> list[Frame]:
    market = Market.objects.get(pk=market_id)
    names = seat_names(market)
    viewer = Instructor(lambda order_id: names.get(split_id(order_id)[0], "A trader"))
    return _frames(market, _entry_with(market, seq, event), viewer, event)


def has_closed(market_id: int, entry: Entry) -> bool:
    """Whether the entry's symbol has closed since. The end of the journal tells."""
    for later in _backwards(market_id):
        if later.day > entry.day:
            return True
        for event in reversed(later.events if later.symbol == entry.symbol else ()):
            if isinstance(event, e.PhaseChanged):
                return event.phase is Phase.CLOSED
            if isinstance(event, e.Accepted):
                return False
    return False


def hides_stp(market: Market, entry: Entry) -> bool:
    """Whether the entry's round still keeps STP from its students."""
    return _hides(market, entry, "stp")


def _hides(market: Market, entry: Entry, what: str) -> bool:
    lesson = lesson_of(market)
    played = lesson.rounds[entry.day - 1 : entry.day] if lesson else ()
    return any(what in each.hide for each in played) and not has_closed(market.pk, entry)


def _backwards(market_id: int) -> Iterator[Entry]:
    for upto in count(history.last_seq(market_id), -_LOOK_BACK):
        if upto < 1:
            return
        yield from reversed(list(history.read_entries(market_id, upto - _LOOK_BACK, upto)))


def _entry_with(market: Market, seq: int, event: int) -> list[Entry]:
    found = history.entries_at(market.pk, [seq])
    return [entry for entry in found if entry.symbol and event < len(entry.events)]


def _as_told(market: Market, entries: list[Entry]) -> list[Entry]:
    """While a round hides STP, a self-trade is drawn as any trade, and a prevention not at all.
    While it hides the book, nothing is drawn."""
    if any(_hides(market, entry, "book") for entry in entries[-1:]):
        return []
    if not entries or not hides_stp(market, entries[-1]):
        return entries
    if any(isinstance(event, e.Prevented) for entry in entries for event in entry.events):
        return []
    return [replace(entry, events=list(map(_as_any_trade, entry.events))) for entry in entries]


def _as_any_trade(event: e.Event) -> e.Event:
    return replace(event, self_trade=None) if isinstance(event, e.Trade) else event


def is_paused_homework(market: Market) -> bool:
    """A pause in graded homework hides the book, and must buy no time to study it here."""
    graded = Attempt.objects.filter(market=market, homework__graded=True)
    if not (market.solo and graded.exists()) or is_finished(market):
        return False
    commands = (entry.command for entry in _backwards(market.pk))
    return next((x.reason is not None for x in commands if isinstance(x, SetPaused)), False)


def _frames(
    market: Market, entries: Sequence[Entry], viewer: Viewer, event: int | None
) -> list[Frame]:
    symbol = next((entry.symbol for entry in entries if entry.symbol and not entry.refused), None)
    if symbol is None:
        return []
    replay = _replay(market, symbol, entries[0].seq - 1)
    return frames_of(replay, entries, viewer, event=event, depth=_DEPTH)


def _replay(market: Market, symbol: str, upto: int) -> Replay:
    name = market.pk, market.code, symbol
    start = max((key[3] for key in _replays if key[:3] == name and key[3] <= upto), default=0)
    if start:
        replay: Replay = pickle.loads(_replays[*name, start])
    else:
        listing = next(each for each in load_setup(market).listings if each.symbol == symbol)
        replay = Replay(RULEBOOKS[market.rulebook], listing)
    for entry in history.read_entries(market.pk, start, upto):
        replay.follow(entry)
        # A little way back, since those who ask next ask about the same few seconds.
        if not entry.seq % history.PAGE and entry.seq > upto - 3 * history.PAGE:
            _replays[*name, entry.seq] = pickle.dumps(replay)
    while len(_replays) > _KEPT_REPLAYS:
        del _replays[next(iter(_replays))]
    return replay
