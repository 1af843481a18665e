"""A student's own report. It reads only the entries that speak of the seat. This runs in a worker.

An entry also holds other traders' events, so each row is picked by its order's seat, and the
explanations are the "Why?" button's, which name nobody.
"""

from collections.abc import Iterable, Iterator
from typing import Any

from django.template.loader import render_to_string

from engine import events as e
from engine.commands import NewOrder
from engine.rulebooks import RULEBOOKS, Rulebook
from engine.scenario.explain import explain
from sandbox.classroom.models import lesson_of
from sandbox.classroom.runs.running import is_graded_attempt
from sandbox.classroom.scoring import words
from sandbox.markets import history
from sandbox.markets.core.entries import Entry, engine_id, split_id
from sandbox.markets.core.requests import Block
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Seat
from sandbox.reports.debrief.asked import own_answers
from sandbox.reports.debrief.spans import which_rounds
from sandbox.reports.summary import store
from sandbox.reports.summary.orders import Life, lives, terms_text
from sandbox.reports.summary.pages import Page, Query
from sandbox.reports.summary.people import Standing, short_id, standings
from sandbox.reports.summary.summary import Standings

ROWS_A_PAGE = 20
EXPLAINED_A_PAGE = 5

Row = dict[str, Any]


def report(seat_id: int, query: Query) -> str:
    market = Seat.objects.select_related("market").get(pk=seat_id).market
    summary, setup = store.load(market.pk, Standings), load_setup(market)
    rows = standings(setup, summary)
    unlisted = Standing(setup.seats[seat_id], summary.newcomer, None)
    mine = next((row for row in rows if row.seat.id == seat_id), unlisted)
    own = _OwnRecord(seat_id, RULEBOOKS[setup.rulebook], query)
    own.read(history.seat_entries(market.pk, seat_id))
    lesson = lesson_of(market)
    context = {
        "private_values": lesson and lesson.private_values,
        "seat": mine.seat,
        "result": mine.result,
        "rank": mine.rank,
        "students": sum(row.rank is not None for row in rows),
        "summary": summary,
        "as_of": summary.samples[-1] if summary.samples else None,
        "positions": mine.result.shares.items(),
        "data": {
            "samples": summary.samples,
            "days": summary.day_names,
            "profits": mine.result.profits,
        },
        "sums": [
            (x, words.lines(x), words.remarks(x), words.luck_line(x)) for x in mine.result.rounds
        ],
        "spans": which_rounds(lesson, summary),
        "answers": own_answers(summary.polls, seat_id, graded=is_graded_attempt(market)),
        "own": own,
    }
    return render_to_string("reports/debrief/student_content.html", context)


class _OwnRecord:
    def __init__(self, seat: int, rulebook: Rulebook, query: Query) -> None:
        self._seat, self._rulebook = seat, rulebook
        self._prefix = engine_id(seat, "")
        self._shown_placings: set[int] = set()
        self.accepted = self.rejected = 0
        self.orders = Page[Row]("orders", query, ROWS_A_PAGE)
        self.fills = Page[Row]("fills", query, ROWS_A_PAGE)
        self.prevented = Page[Row]("prevented", query, EXPLAINED_A_PAGE)
        self.self_trades = Page[Row]("self-trades", query, EXPLAINED_A_PAGE)

    def read(self, entries: Iterable[Entry]) -> None:
        ended = lives(self._noting(entries), self._seat, self._rulebook)
        shown = [life for life in ended if life.placing.seq in self._shown_placings]
        self.orders.items = [self._order(x) for x in sorted(shown, key=lambda x: x.placing.seq)]

    def _noting(self, entries: Iterable[Entry]) -> Iterator[Entry]:
        for entry in entries:
            placed = type(entry.command) is NewOrder and entry.seat == self._seat
            if placed:
                accepted = type(entry.events[0]) is e.Accepted
                self.accepted += accepted
                self.rejected += not accepted
            if placed and self.orders.next_is_shown():
                self._shown_placings.add(entry.seq)
            if type(block := entry.command) is Block:
                side = "buy" if block.buying else "sell"
                fill = {"side": side, "qty": block.qty, "price": block.price, "how": "Tender"}
                about = _about(entry, engine_id(block.seat, block.id))
                self.fills.add(about | fill | {"symbol": block.symbol})
            for event in entry.events:
                own_ids = [each for each in e.order_ids(event) if each.startswith(self._prefix)]
                for order_id in own_ids:
                    self._note(entry, event, order_id)
                if own_ids and type(event) is e.Trade and event.self_trade:
                    self._add_explained(self.self_trades, entry, event, own_ids[0])
            yield entry

    def _note(self, entry: Entry, event: e.Event, order_id: str) -> None:
        if isinstance(event, e.Trade | e.FilledAway):
            buying = order_id == event.buy_id if isinstance(event, e.Trade) else event.buying
            side, how = "buy" if buying else "sell", "Away market"
            if isinstance(event, e.Trade):
                how = {None: "Auction", side: "Took liquidity"}.get(event.taker, "Was resting")
            fill = {"side": side, "qty": event.qty, "price": event.price, "how": how}
            self.fills.add(_about(entry, order_id) | fill)
        elif isinstance(event, e.Cancelled | e.Reduced | e.Rejected) and event.stp:
            self._add_explained(self.prevented, entry, event, order_id)

    def _add_explained(self, page: Page[Row], entry: Entry, event: e.Event, order_id: str) -> None:
        if page.next_is_shown():
            text = explain(event, self._rulebook, order_id, entry.events)
            what = {"what": event.__struct_config__.tag, "qty": getattr(event, "qty", None)}
            page.items.append(_about(entry, order_id) | what | {"why": text})

    def _order(self, life: Life) -> Row:
        why = ""
        if life.ending and life.reason not in ("", "user"):
            entry, event = life.ending
            why = explain(event, self._rulebook, life.order.id, entry.events)
        sent = {"life": life, "terms": terms_text(life.order.terms), "why": why}
        return _about(life.placing, life.order.id) | sent


def _about(entry: Entry, order_id: str) -> Row:
    own_id = short_id(split_id(order_id)[1])
    return {"day": entry.day, "time": entry.time, "symbol": entry.symbol or "", "id": own_id}
