"""What the console's buttons do to a market. Each action gives the words that confirm it."""

from collections.abc import Callable
from functools import partial

from django import forms

from engine.commands import Command, SetAway, SetBands, SetPriceTest
from engine.events import Auction, Extended, Rejected
from engine.prices import format_price
from sandbox.classroom.console.room import LEADERBOARDS, show_leaderboard
from sandbox.classroom.console.steps import DAY_COMMANDS
from sandbox.classroom.lessons.notes import Asked, MovePoll, PollMoved, StageBegan, fact_of
from sandbox.classroom.models import has_private_values, lesson_of
from sandbox.classroom.runs import controls
from sandbox.classroom.runs.own_markets import is_solo_class, own_markets
from sandbox.classroom.runs.starting import add_robots
from sandbox.markets.cast import is_finished
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Control, Request, SetPaused
from sandbox.markets.live.hubs import hubs
from sandbox.markets.models import Market
from sandbox.markets.seating import NO_LINKS
from sandbox.serving.posted import Form as Form
from sandbox.serving.posted import Posted, RefusedError, her_changes, read, valid
from sandbox.teach.console import showing
from sandbox.teach.console.clearing import clear_unused_seats
from sandbox.teach.console.solo import SHOW_ANSWERS
from sandbox.teach.fields import PercentField, PriceField
from sandbox.teach.forms import LimitsForm, limits_form

Action = Callable[[Market, Posted], str]

PAUSE_REASON = "Eyes to the front, please."


def switched_on(posted: Posted) -> bool:
    return bool(read(posted, on=forms.BooleanField(required=False))["on"])


def ask(market: Market, request: Request) -> list[Entry]:
    entries = hubs.ask(market.code, request).entries
    for entry in entries:
        refusal = entry.events[0] if entry.events else None
        if isinstance(refusal, Rejected) and refusal.action == "market":
            raise RefusedError(refusal.text)
    return entries


def _ask_own_markets(market: Market, request: Request) -> None:
    """Those of a solo lesson's class that are still running."""
    for code in list(own_markets(market).filter(ending=None).values_list("code", flat=True)):
        hubs.ask(code, request)


def _control(market: Market, posted: Posted, command: Command) -> list[Entry]:
    if is_solo_class(market):
        raise RefusedError("Each student's own steps run her market, so nothing was changed.")
    symbol = read(posted, symbol=forms.CharField(required=False))["symbol"]
    return ask(market, Control(command, symbol or None))


_DONE = {
    "open": "Opened",
    "halt": "Halted",
    "resume": "Resumed",
    "freeze": "On-close orders are frozen in",
    "close": "Closed",
    "next-day": "A new day has begun for",
}


def _day_step(name: str, market: Market, posted: Posted) -> str:
    if lesson_of(market) and is_finished(market):
        raise RefusedError("This lesson has finished, so nothing was changed.")
    command = DAY_COMMANDS[name]
    entries = [entry for entry in _control(market, posted, command) if entry.command == command]
    return " ".join(_outcome(_DONE[name], entry) for entry in entries)


def _outcome(done: str, entry: Entry) -> str:
    for event in entry.events:
        if isinstance(event, Extended):
            return (
                f"{entry.symbol} stays halted: its auction price, {format_price(event.price)}, is "
                f"beyond the collar at {format_price(event.collar)}. The collar is now wider, so "
                "resume again when you are ready."
            )
        if isinstance(event, Auction):
            return f"{done} {entry.symbol}: {event.qty:,} at {format_price(event.price)}."
    return f"{done} {entry.symbol}."


def _pause(market: Market, posted: Posted) -> str:
    reason = read(posted, reason=forms.CharField(required=False, max_length=200))["reason"]
    ask(market, SetPaused(reason or PAUSE_REASON))
    _ask_own_markets(market, SetPaused(reason or PAUSE_REASON))
    return "Paused. Students can still cancel."


def _unpause(market: Market, posted: Posted) -> str:
    ask(market, SetPaused(None))
    _ask_own_markets(market, SetPaused(None))
    return "The market is running again."


def _speed(market: Market, posted: Posted) -> str:
    valid(forms.modelform_factory(Market, fields=["speed"])(posted, instance=market))
    market.save(update_fields=["speed"])
    return f"The clock runs at {market.speed:g} × real time."


def _lock(market: Market, posted: Posted) -> str:
    market.locked = switched_on(posted)
    market.save(update_fields=["locked"])
    return "The room is locked: nobody new can join." if market.locked else "Students can join."


def _roster_only(market: Market, posted: Posted) -> str:
    market.roster_only = switched_on(posted)
    if market.roster_only and not market.course.students.exists():
        raise RefusedError("This course has no roster, so nobody could join. Import one first.")
    market.save(update_fields=["roster_only"])
    return f"{'Only students on the roster' if market.roster_only else 'Anyone'} can join now."


def _links_only(market: Market, posted: Posted) -> str:
    market.links_only = switched_on(posted)
    if market.links_only and not market.course.students.exists():
        raise RefusedError(NO_LINKS)
    market.save(update_fields=["links_only"])
    return f"Students join {'by personal link only' if market.links_only else 'by name or link'}."


def _programs(market: Market, posted: Posted) -> str:
    market.programs = switched_on(posted)
    market.save(update_fields=["programs"])
    for own in own_markets(market):
        own.programs = market.programs
        own.save(update_fields=["programs"])
    if market.programs:
        return "Students can trade from programs."
    return "Programs are forbidden and disconnected. Their open orders stay."


def _clear_seats(market: Market, posted: Posted) -> str:
    if is_finished(market):
        raise RefusedError("This market has finished, so its seats stay as they were.")
    return f"Unused seats cleared: {clear_unused_seats(market):,}. Their names can join again."


def _limits(market: Market, posted: Posted) -> str:
    valid(limits_form(market, her_changes(posted, limits_form(market))))
    market.save(update_fields=LimitsForm.Meta.fields)
    return "Saved. The limits apply to later orders."


def _leaderboard(market: Market, posted: Posted) -> str:
    mode = read(posted, mode=forms.ChoiceField(choices={m: m for m in LEADERBOARDS}))["mode"]
    ask(market, show_leaderboard(mode))
    return f"The leaderboard {'shows names' if mode == 'names' else f'is {mode}'}."


def _guard(market: Market, posted: Posted, command: Command) -> None:
    if has_private_values(market):
        raise RefusedError("A lesson with private values has no bands, price test or away market.")
    _control(market, posted, command)


def _bands(market: Market, posted: Posted) -> str:
    bands = read(posted, low=PriceField(label="Lower band"), high=PriceField(label="Upper band"))
    _guard(market, posted, SetBands(**bands))
    return f"The bands are {format_price(bands['low'])} to {format_price(bands['high'])}."


def _price_test(market: Market, posted: Posted) -> str:
    on = switched_on(posted)
    _guard(market, posted, SetPriceTest(on))
    return f"The short-sale price test is {'on' if on else 'off'}."


def _away(market: Market, posted: Posted) -> str:
    quote = read(
        posted,
        bid=PriceField(label="Away bid", required=False),
        ask=PriceField(label="Away offer", required=False),
    )
    _guard(market, posted, SetAway(**quote))
    return "The away quote is set." if any(quote.values()) else "The away quote is cleared."


def _start(market: Market, posted: Posted, *, schedule: bool) -> str:
    if is_solo_class(market):
        return "Each student starts as she joins."
    entries = ask(market, controls.start(schedule=schedule))
    if not any(isinstance(fact_of(entry), StageBegan) for entry in entries):
        raise RefusedError("No lesson is waiting to start here, so nothing was changed.")
    return f"Round 1 has begun. It opens {'by itself' if schedule else 'when you say'}."


def _end(market: Market, posted: Posted) -> str:
    _ask_own_markets(market, controls.end())
    if is_finished(market):
        return "It had already ended, so nothing was changed."
    ask(market, controls.end())
    _ask_own_markets(market, controls.end())  # of anyone who joined meanwhile
    return f"{market.name} has ended, and its results are recorded."


def _show_answers(market: Market, posted: Posted) -> str:
    if not is_solo_class(market):
        raise RefusedError("This is no solo lesson's class, so nothing was changed.")
    ask(market, SHOW_ANSWERS)
    return "The projector now shows how the class answered."


def _schedule(market: Market, posted: Posted) -> str:
    on = switched_on(posted)
    ask(market, controls.set_schedule(on))
    return "The lesson moves on by itself." if on else "The lesson waits for you at each step."


def _robots(market: Market, posted: Posted) -> str:
    on = switched_on(posted)
    if on and not lesson_of(market) and not market.seats.filter(robot=True).exists():
        add_robots(market)
    ask(market, controls.set_robots(on))
    return "The robots are on." if on else "The robots are off, and their orders are cancelled."


def _news(market: Market, posted: Posted) -> str:
    symbols = {name: name for name in market.symbols.values_list("name", flat=True)}
    news = read(
        posted,
        text=forms.CharField(required=False),
        symbol=forms.ChoiceField(choices=symbols, required=False),
        percent=PercentField(label="True value", required=False),
    )
    if news.get("percent") and (lesson := lesson_of(market)) and not lesson.news_can_move:
        raise RefusedError("This lesson sets what a share is worth. Publish with no percentage.")
    try:
        ask(market, controls.publish_news(**news))
    except ValueError as error:
        raise RefusedError(str(error)) from error
    return "The news is out."


_QUESTION_MOVED = {
    "open": "The question is on every screen.",
    "closed": "The question is closed, and the projector shows how the class answered.",
    "told": "The right answer is showing.",
    "done": "The question is taken down.",
    "skipped": "The question is skipped, and counts for nobody.",
}


def _question(market: Market, posted: Posted) -> str:
    asked = read(
        posted,
        question=forms.CharField(required=False, max_length=40),
        state=forms.ChoiceField(choices={state: state for state in _QUESTION_MOVED}),
    )
    entries = ask(market, MovePoll(**asked).note())
    if not any(isinstance(fact_of(entry), Asked | PollMoved) for entry in entries):
        raise RefusedError("The question had already moved on, so nothing was changed.")
    return _QUESTION_MOVED[asked["state"]]


ACTIONS: dict[str, Action] = {
    **{name: partial(_day_step, name) for name in DAY_COMMANDS},
    "start": partial(_start, schedule=True),
    "start-by-hand": partial(_start, schedule=False),
    "end": _end,
    "show-answers": _show_answers,
    "schedule": _schedule,
    "robots": _robots,
    "news": _news,
    "question": _question,
    "pause": _pause,
    "unpause": _unpause,
    "speed": _speed,
    "lock": _lock,
    "roster-only": _roster_only,
    "links-only": _links_only,
    "programs": _programs,
    "clear-seats": _clear_seats,
    "limits": _limits,
    "leaderboard": _leaderboard,
    "bands": _bands,
    "price-test": _price_test,
    "away": _away,
    "show-frames": showing.show,
    "step-frames": showing.step,
    "take-down-frames": showing.take_down,
}
