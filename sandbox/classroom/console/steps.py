"""Where a market's day stands, and what the instructor can do about it next."""

from msgspec import Struct

from engine.commands import Close, Command, Halt, NextDay, Open, Resume
from engine.day import Phase
from engine.market import PHASES_FOR
from sandbox.markets.core.companions import Message
from sandbox.markets.core.exchange import Exchange


class Step(Struct, frozen=True):
    action: str
    label: str
    confirm: str = ""
    """A question to ask first, for a step that cannot be undone."""


DAY_COMMANDS: dict[str, Command] = {
    "open": Open(),
    "halt": Halt(),
    "resume": Resume(),
    "close": Close(),
    "next-day": NextDay(),
}
_CLOSING = "This runs the closing auction and cancels every day order. It cannot be undone."
OPEN = Step("open", "Open the market")
HALT = Step("halt", "Halt trading")
RESUME = Step("resume", "Resume trading")
CLOSE = Step("close", "Close the market", _CLOSING)
NEXT_DAY = Step("next-day", "Start the next day")
CARRY_ON = Step("unpause", "Carry on")

_HINTS = {
    CARRY_ON: "The clock and the robots stand still. Students can cancel, but not send orders.",
    OPEN: "Students can join and enter orders. Nothing trades until the opening auction.",
    RESUME: "Orders are collected during a halt. Resuming runs a re-opening auction.",
    CLOSE: "Orders trade as they arrive.",
    NEXT_DAY: "The day is over. Walk through the debrief, or trade another day.",
}


def day_steps(exchange: Exchange) -> Message:
    """The one obvious step, the other steps for all symbols, and each symbol's own."""
    phases = {book.day.phase for book in exchange.books.values()}
    steps = [step for step in (OPEN, RESUME, CLOSE, HALT) if any(_fits(step, p) for p in phases)]
    if exchange.paused is not None:
        steps.insert(0, CARRY_ON)
    steps = steps or [NEXT_DAY]
    return {
        "hint": _HINTS[steps[0]],
        "next": steps[0],
        "others": steps[1:],
        "symbols": {
            symbol: [
                Step(step.action, f"{step.action.title()} {symbol}", step.confirm)
                for step in (OPEN, HALT, RESUME, CLOSE)
                if _fits(step, book.day.phase)
            ]
            for symbol, book in exchange.books.items()
        },
    }


def not_yet_open(exchange: Exchange) -> bool:
    """Whether the class is still gathering: no symbol has ever opened."""
    days = (book.day for book in exchange.books.values())
    return all(day.number == 1 and day.phase is Phase.PRE_OPEN for day in days)


def _fits(step: Step, phase: Phase) -> bool:
    return phase in PHASES_FOR[type(DAY_COMMANDS[step.action])]
