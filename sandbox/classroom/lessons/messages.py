"""The WebSocket messages of a market's director. Each follows the snapshot, and comes again whole
when it changes. Money is a decimal string. A market with no lesson, robots or news sends none.

To everyone:

    {"type": "lesson", "title": "Two desks, one firm",      null in a market with no lesson
     "stage": "trading",            waiting, pre-open, trading, review, finished; or null
     "round": 1, "rounds": 2, "round_title": "A working day", "round_brief": "...",   0: waiting
     "period": 1, "periods": 1,
     "schedule": true,
     "seconds_left": 212,           market seconds; null if nothing is counting down
     "next": "Close round 1",       what `controls.advance` would do, or null
     "robots": true,                null if the market has none
     "flow": null,                  "file" or "synthetic" where the lesson replays order flow
     "results": [{"round": 1, "efficiency": 96.7, "trades": 6, "mean_price": "2.04"}]}
                                    private-value rounds that have closed
     and "practice", "ticket", "hide", "point" (once the round has closed), "payoffs" (the two that
     are possible), "dividends", "resume_at" (the market time of a scripted re-opening), "tick", and
     "call": {"format": "one-price", "units": 5, "wanted": 10, "reserve": "0.01"}    or null
    {"type": "countdown", "seconds_left": 211}              each second, while nothing else changes
    {"type": "news", "items": [{"id": 1, "day": 1, "time": 34260, "symbol": null, "text": "..."}]}
                                    the latest 20, oldest first; where desks have news of their
                                    own, each seat is sent its own list, with "private" on each

To the instructor:

    {"type": "true-value", "prices": {"XYZ": "22.04"}}
    {"type": "predictions", "results": [{"round": 1, ...,   each result with its equilibrium, which
                  "price_low": "2.00", "price_high": "2.00", "quantity": 6}]}   students must find

To one seat, in a lesson:

    {"type": "brief", "text": "...", "desk": "Buying desk", "desk_brief": "...", "side": "buy",
     "client": "", "stp": "N", "level": "mpid",     for the ticket: "" is no modifier, null any
     "stp_note": "...",
     "colleagues": [{"name": "Ada", "firm": "Acme", "desk": "Selling desk"}]}
    {"type": "units", "side": "buy", "surplus": "1.25",     over all rounds; the seat's profit
     "units": [{"worth": "3.25", "price": "2.00", "surplus": "1.25"},
               {"worth": "2.50", "price": null, "surplus": null}]}
    {"type": "clues", "round": 1, "says": "high", "payoff": "110.00", "accuracy": 80}
                                    all but the round are null at a desk with no clue
"""

from collections import defaultdict
from collections.abc import Iterator
from itertools import zip_longest
from operator import itemgetter

from msgspec.structs import asdict, replace

from engine.day import Phase
from engine.prices import format_price, nearest_tick
from sandbox.classroom.lessons import calls, payouts
from sandbox.classroom.lessons.cast import Post
from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.lessons.format import Lesson, Round, money
from sandbox.classroom.lessons.order_rules import Marks, marks_for
from sandbox.classroom.lessons.progress import KEPT_HEADLINES, Headline
from sandbox.classroom.lessons.values import RoundResult
from sandbox.markets.core.companions import Audience, Companion, ExchangeView, Message, Viewer
from sandbox.markets.core.setup import SeatInfo
from sandbox.markets.feed.private import price_text

MAX_COLLEAGUES = 12
_PRIVATE = ("brief", "units", "clues")


class Announcer(Companion):
    """Tells each screen what the director knows and that screen may see."""

    name = "announcer"

    def __init__(self, exchange: ExchangeView, flow: str | None = None) -> None:
        super().__init__(exchange)
        self._director, self._flow = director_of(exchange), flow
        self._sent: dict[tuple[int | None, str], Message] = {}
        self._briefed: dict[int, object] = {}
        self._teams: dict[object, list[tuple[SeatInfo, Post]]] = {}
        self._teams_of: object = None
        lesson = self._director.lesson
        cues = (cue for played in lesson.rounds for cue in played.events) if lesson else ()
        self._desk_news = any(cue.desk for cue in cues)
        self._desk_clues = bool(lesson and any(desk.clue for desk in lesson.desks))

    def on_setup(self) -> tuple[()]:
        """Only a team that has changed is briefed again, since a hall has hundreds."""
        before, self._teams = self._teams, defaultdict(list)
        self._teams_of = self._director.parts
        for seat, part in self._director.parts.items():
            if part.post:
                info = self.exchange.setup.seats[seat]
                self._teams[_team(info, part.post)].append((info, part.post))
        for key, team in self._teams.items():
            for info, _ in team if team != before.get(key) else ():
                self._briefed.pop(info.id, None)
        return ()

    def greet(self, viewer: Viewer) -> list[Message]:
        messages = list(self._public())
        if viewer.instructor:
            messages += self._for_instructor()
        if viewer.seat is not None:
            messages += self._private(viewer.seat)
        elif self._desk_news and not viewer.instructor:
            messages += self._news_for(None)
        for message in messages:
            # This viewer may be ahead of the others, so even a change back must now be sent.
            own = message["type"] in _PRIVATE or (self._desk_news and message["type"] == "news")
            key = viewer.seat if own else None, message["type"]
            if self._sent.get(key) != message:
                self._sent.pop(key, None)
        return [self._with_countdown(message) for message in messages]

    def broadcast(self, audience: Audience) -> None:
        director = self._director
        for message in self._public():
            if self._is_news(None, message):
                audience.public(self._with_countdown(message))
        for message in self._for_instructor():
            if self._is_news(None, message):
                audience.instructor(message)
                if message["type"] == "news":
                    audience.room(message)
        if director.lesson is None:
            return
        countdown = {"type": "countdown", "seconds_left": self._seconds_left()}
        if self._is_news(None, countdown):
            audience.public(countdown)
        for seat in self.exchange.online:
            hand = director.holdings.hands.get(seat)
            traded = len(hand.prices) if hand else None
            heard = self._desk_news and self._heard(seat)
            state = director.progress.round, director.holdings.period, traded, heard
            if self._briefed.get(seat) != state:
                self._briefed[seat] = state
                for message in self._private(seat):
                    if self._is_news(seat, message):
                        audience.private(seat, message)

    def _is_news(self, seat: int | None, message: Message) -> bool:
        key = seat, message["type"]
        previous, self._sent[key] = self._sent.get(key), message
        return message != previous

    def _seconds_left(self) -> int | None:
        progress = self._director.progress
        counting = progress.schedule and progress.stage not in ("waiting", "finished")
        counting &= not self._director.is_led_by_steps
        return progress.seconds_left(self.exchange.beats) if counting else None

    def _with_countdown(self, message: Message) -> Message:
        is_lesson = message["type"] == "lesson"
        return message | {"seconds_left": self._seconds_left()} if is_lesson else message

    def _public(self) -> Iterator[Message]:
        director = self._director
        if director.lesson or director.has_robots:
            yield self._lesson(director.lesson)
        if not self._desk_news:
            yield from self._news_for(None)

    def _heard(self, seat: int) -> tuple[list[Headline], int]:
        progress = self._director.progress
        return progress.headlines[-1:], len(progress.desk_news.get(seat, ()))

    def _news_for(self, seat: int | None) -> Iterator[Message]:
        """Ids count what this seat has been told, so that a gap gives no other desk's news away."""
        progress = self._director.progress
        own = [] if seat is None else progress.desk_news.get(seat, [])
        items = [
            asdict(replace(each, id=each.id + sum(x.id < each.id for x in own)))
            for each in progress.headlines
        ]
        items += [asdict(x) | {"id": x.id + n, "private": True} for n, x in enumerate(own, 1)]
        if items:
            yield {"type": "news", "items": sorted(items, key=itemgetter("id"))[-KEPT_HEADLINES:]}

    def _lesson(self, lesson: Lesson | None) -> Message:
        director, progress = self._director, self._director.progress
        number, holdings = progress.round, director.holdings
        played = lesson.rounds[number - 1] if lesson and number else None
        steps = {
            "waiting": "Start round 1",
            "pre-open": f"{'Clear' if played and played.call else 'Open'} round {number}",
            "trading": f"Close round {number}",
            "review": f"Start round {number + 1}"
            if lesson and lesson.rounds[number:]
            else "Finish",
        }
        return {
            "type": "lesson",
            "title": lesson and lesson.title,
            "stage": lesson and progress.stage,
            "round": number,
            "rounds": len(lesson.rounds) if lesson else 0,
            "round_title": played.title if played else "",
            "round_brief": played.brief if played else "",
            "period": holdings.period or 1,
            "periods": played.periods if played else 1,
            "schedule": progress.schedule,
            "next": None if director.is_led_by_steps else lesson and steps.get(progress.stage),
            "robots": progress.robots_on if director.has_robots else None,
            "flow": self._flow,
            "results": [_result(result) for result in holdings.closed_rounds],
            "ticket": lesson.ticket if lesson else "full",
            **(self._game(lesson, lesson.rounds[max(0, number - 1)]) if lesson else {}),
        }

    def _game(self, lesson: Lesson, played: Round) -> Message:
        director = self._director
        closed = director.progress.stage in ("review", "finished")
        payoffs = payouts.payoff_range(director)
        return {
            "practice": played.practice,
            "hide": () if closed else played.hide,
            "point": played.point if closed else "",
            "payoffs": payoffs and [format_price(each) for each in payoffs],
            "dividends": [format_price(money(each)) for each in lesson.dividends],
            "resume_at": self._resume_at(played),
            "tick": format_price(money(played.tick)) if played.tick else None,
            "call": self._call(played) if played.call else None,
        }

    def _call(self, played: Round) -> Message:
        offer = calls.offer(self._director) if self._director.progress.round else None
        return {
            "format": played.call,
            "units": offer and offer.units,
            "wanted": offer and offer.wanted,
            "reserve": offer and format_price(offer.reserve),
        }

    def _resume_at(self, played: Round) -> int | None:
        """Only during a halt, since before one it would tell that one is coming."""
        director, books = self._director, self.exchange.books.values()
        if director.progress.stage != "trading" or all(x.day.phase != Phase.HALTED for x in books):
            return None
        times = [cue.at for _, cue in director.cues(played) if cue.do == "resume"]
        return self.exchange.day.time + min(times) - director.elapsed if times else None

    def _for_instructor(self) -> Iterator[Message]:
        director = self._director
        known = director.has_robots or director.progress.true_values
        if known and not director.private_values and not self._flow:
            prices = {s: format_price(nearest_tick(p)) for s, p in director.true_values().items()}
            yield {"type": "true-value", "prices": prices}
        if closed := director.holdings.closed_rounds:
            yield {"type": "predictions", "results": [_predicted(result) for result in closed]}
        if self._desk_news:
            yield from self._news_for(None)

    def _private(self, seat: int) -> Iterator[Message]:
        director = self._director
        part = director.parts.get(seat)
        if director.lesson and part and part.post:
            yield self._brief(director.lesson, seat, part.post)
        high, payoffs = payouts.clue(director, seat), payouts.payoff_range(director)
        clue = {"type": "clues", "round": director.progress.round}
        if payoffs and high is not None:
            yield clue | {
                "says": "high" if high else "low",
                "payoff": format_price(payoffs[high]),
                "accuracy": payouts.clue_accuracy(director, seat),
            }
        elif self._desk_clues:  # the clue of her last desk must not stand
            yield clue | dict.fromkeys(("says", "payoff", "accuracy"))
        if self._desk_news:
            yield from self._news_for(seat)
        if hand := director.holdings.hands.get(seat):
            rows = zip_longest(hand.units, hand.prices, hand.gains())
            yield {
                "type": "units",
                "side": "buy" if hand.buying else "sell",
                "surplus": format_price(director.holdings.surplus(seat)),
                "units": [
                    dict(zip(("worth", "price", "surplus"), map(price_text, row), strict=True))
                    for row in rows
                ],
            }

    def _brief(self, lesson: Lesson, seat: int, post: Post) -> Message:
        info, played = self.exchange.setup.seats[seat], self._director.round
        marks = marks_for(played, self.exchange.rulebook, info.identity) if played else Marks()
        if self._teams_of is not self._director.parts:  # the desks have rotated
            self.on_setup()
        # A list of colleagues would say who is informed.
        alone = self._director.private_values or self._desk_clues or self._desk_news
        team = [] if alone else self._teams.get(_team(info, post), [])
        return {
            "type": "brief",
            "text": lesson.brief,
            "desk": post.desk.name,
            "desk_brief": post.desk.brief,
            "side": post.desk.side,
            "client": info.identity.client,
            "stp": "" if played and played.stp == "none" else marks.stp,
            "level": marks.level,
            "stp_note": marks.note,
            **({"max_position": most} if (most := post.desk.max_position) else {}),
            "colleagues": [
                {"name": other.name, "firm": other.firm_name, "desk": at.desk.name}
                for other, at in sorted(team, key=lambda each: each[1].number)
                if other.id != seat
            ][:MAX_COLLEAGUES],
        }


def _team(seat: SeatInfo, post: Post) -> object:
    """A dealt seat belongs with its set, and any other with its own firm."""
    return post.set if seat.role else seat.identity.firm


def _result(result: RoundResult) -> Message:
    mean = result.mean_price
    return {
        "round": result.round,
        "efficiency": result.efficiency,
        "trades": len(result.prices),
        "mean_price": price_text(mean and nearest_tick(mean)),
    }


def _predicted(result: RoundResult) -> Message:
    return _result(result) | {
        "price_low": price_text(result.equilibrium.low),
        "price_high": price_text(result.equilibrium.high),
        "quantity": result.predicted_trades,
    }
