"""Where a market's day stands, and what the instructor can do about it next."""

from msgspec import Struct
from msgspec.structs import replace

from engine.commands import Close, Command, Freeze, Halt, NextDay, Open, Resume
from engine.day import Day, Phase
from engine.market import PHASES_FOR
from sandbox.classroom.lessons.director import director_of
from sandbox.markets.core.companions import ExchangeView, Message


class Step(Struct, frozen=True):
    action: str
    label: str
    confirm: str = ""
    """A question to ask first, for a step that cannot be undone."""


DAY_COMMANDS: dict[str, Command] = {
    "open": Open(),
    "halt": Halt(),
    "resume": Resume(),
    "freeze": Freeze(),
    "close": Close(),
    "next-day": NextDay(),
}
_CLOSING = "This runs the closing auction and cancels every day order. It cannot be undone."
_CLEARING = "This clears the orders that are in, and ends the round. It cannot be undone."
_CALL_HINT = "Students are sending their orders. Nothing trades until the call clears."
OPEN = Step("open", "Open the market")
HALT = Step("halt", "Halt trading")
RESUME = Step("resume", "Resume trading")
FREEZE = Step(
    "freeze",
    "Freeze on-close orders",
    "Until the close, an on-close order cannot be cancelled or replaced, and a new one must offset "
    "the imbalance. Other trading goes on. It cannot be undone.",
)
CLOSE = Step("close", "Close the market", _CLOSING)
NEXT_DAY = Step("next-day", "Start the next day")
CARRY_ON = Step("unpause", "Carry on")
START = Step("start", "Start the lesson")
START_BY_HAND = Step("start-by-hand", "Start by hand")
DEBRIEF = Step("debrief", "Open the debrief")
_END_LESSON = Step(
    "end",
    "End and grade",
    "The lesson finishes now, and is graded on the rounds played. Students' open orders are "
    "cancelled first. It cannot be undone.",
)
_END_DAY = replace(_END_LESSON, confirm=_CLOSING)
_END_SOLO = replace(
    _END_LESSON,
    confirm="Every student's market finishes now, and is graded as it stands. It cannot be undone.",
)

_HINTS = {
    _END_SOLO: "Each student starts as she joins, and goes at her own pace in a market of her own.",
    CARRY_ON: "The clock and the robots stand still. Students can cancel, but not send orders.",
    START: "Start when most are in. Rounds then follow the schedule; by hand, they wait for you.",
    OPEN: "Nothing trades until the opening auction.",
    RESUME: "Orders are collected during a halt. Resuming runs a re-opening auction.",
    CLOSE: "Orders trade as they arrive.",
    NEXT_DAY: "Trading has stopped: a good time to talk about what happened.",
    _END_LESSON: "The last round has closed. End the lesson when its questions are done.",
    DEBRIEF: "The lesson is over.",
}


def day_steps(exchange: ExchangeView) -> Message:
    """The one obvious step, the other steps for all symbols, and each symbol's own."""
    director = director_of(exchange)
    stage = director.progress.stage if director.lesson else None
    days = [book.day for book in exchange.books.values()]
    steps = [x for x in (OPEN, RESUME, CLOSE, HALT, FREEZE) if any(_fits(x, day) for day in days)]
    over = stage == "finished" if stage else not steps
    solo_class = stage == "waiting" and director.is_led_by_steps
    if solo_class:
        steps = [_END_SOLO]
    elif stage == "waiting":
        steps = [START, START_BY_HAND]
    elif stage == "finished":
        steps = [DEBRIEF]
    elif director.lesson and not (steps or director.lesson.rounds[director.progress.round :]):
        steps = [_END_LESSON]
    elif not steps:
        steps = [NEXT_DAY]
    if exchange.paused is not None:
        steps.insert(0, CARRY_ON)
    hint = _HINTS[steps[0]]
    if director.is_calling and OPEN in steps:
        hint = _CALL_HINT if steps[0] is OPEN else hint
        clear = Step("open", f"Clear round {director.progress.round}", _CLEARING)
        steps = [clear if step is OPEN else step for step in steps]
    if stage not in (None, "finished"):
        steps = [_in_round(step, director.progress.round) for step in steps]
    return {
        "hint": hint,
        "next": steps[0],
        "others": steps[1:],
        "end": None if over or solo_class else _END_LESSON if stage else _END_DAY,
        "symbols": {
            symbol: [
                replace(step, label=f"{step.action.title()} {symbol}")
                for step in (OPEN, HALT, RESUME, FREEZE, CLOSE)
                if _fits(step, book.day) and len(exchange.books) > 1 and not over
            ]
            for symbol, book in exchange.books.items()
        },
    }


def gathering(exchange: ExchangeView) -> bool:
    """Whether the class is still in the waiting room."""
    director = director_of(exchange)
    if director.lesson:
        return director.progress.stage == "waiting"
    days = (book.day for book in exchange.books.values())
    return all(day.number == 1 and day.phase is Phase.PRE_OPEN for day in days)


def _in_round(step: Step, number: int) -> Step:
    """A lesson's round is one trading day, and follows the same commands."""
    labels = {
        OPEN: f"Open round {number}",
        CLOSE: f"Close round {number}",
        NEXT_DAY: f"Start round {number + 1}",
    }
    return replace(step, label=labels.get(step, step.label))


def _fits(step: Step, day: Day) -> bool:
    if step is FREEZE and day.frozen:
        return False
    return day.phase in PHASES_FOR[type(DAY_COMMANDS[step.action])]
