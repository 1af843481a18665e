"""The Notes that a lesson leaves in the journal. Their kinds and field names are stored."""

from decimal import Decimal
from typing import Literal

import msgspec
from msgspec import Struct

from sandbox.markets.core.entries import Entry
from sandbox.markets.core.requests import Note

Stage = Literal["waiting", "pre-open", "trading", "review", "finished"]
PollState = Literal["open", "closed", "told", "done", "skipped"]
"""A closed question shows the spread of answers, a told one the right answer too, and one that
is done has been told and taken down."""

StepPhase = Literal["order", "sent", "question", "playing", "done"]


class Fact(Struct, frozen=True):
    def note(self) -> Note:
        data = msgspec.to_builtins(self)
        return Note(data.pop("type"), data)


class Advance(Fact, frozen=True, tag="advance"):
    """The instructor asks for the next stage."""

    only_from: Stage | None = None
    schedule: bool | None = None


class Schedule(Fact, frozen=True, tag="schedule"):
    on: bool


class RobotsSwitched(Fact, frozen=True, tag="robots"):
    on: bool


class News(Fact, frozen=True, tag="news"):
    """With no text, the true value moves and nobody is told."""

    text: str
    symbol: str | None = None
    move_bp: int = 0
    """The change in the true value, in hundredths of a percent."""


class StageBegan(Fact, frozen=True, tag="stage"):
    round: int
    """From 1."""
    stage: Stage
    seconds: int
    """How long the schedule gives it."""


class CueFired(Fact, frozen=True, tag="cue"):
    index: int


class TrueValue(Fact, frozen=True, tag="true-value"):
    prices: dict[str, int]


class Seated(Fact, frozen=True, tag="seated"):
    """A seat came into play or changed its role; with None, it left."""

    seat: int
    role: str | None
    lot: int | None = None
    """The number by which its secrets are drawn, in a lesson that has any."""


class DeskNews(Fact, frozen=True, tag="desk-news"):
    """A headline for these seats alone."""

    text: str
    seats: list[int]
    symbol: str | None = None


class Bid(Struct, frozen=True, array_like=True):
    """One unit's order in a call, beside what the unit was worth to its trader."""

    seat: int
    buying: bool
    worth: int
    limit: int


class Called(Fact, frozen=True, tag="called"):
    """A call with private values is about to clear. Each seat's best order comes first."""

    bids: list[Bid]


class Overshoot(Fact, frozen=True, tag="overshoot"):
    """For a while the robots trade this far from the true value."""

    bp: int
    seconds: int
    symbol: str | None = None


class Arrival(Fact, frozen=True, tag="arrival"):
    """A customer came to the dealers, to buy (1) or to sell (-1)."""

    sign: int


class Revealed(Fact, frozen=True, tag="revealed"):
    """A round's secrets. Until its close they are in no record, and follow from the seed alone."""

    symbol: str
    low: int
    high: int
    payoff: int
    clues: dict[int, bool] = {}
    """By seat: whether its clue said high."""


class Passed(Fact, frozen=True, tag="passed"):
    """A student chose to hold in this round, which counts as taking part."""

    seat: int


class End(Fact, frozen=True, tag="end"):
    """The lesson is to finish now, as it stands."""


class Key(Struct, frozen=True, omit_defaults=True):
    """A question's right answer. A number is right from `low` to `high`."""

    correct: str
    low: Decimal | None = None
    high: Decimal | None = None
    given: str = ""
    """The figures to work from, which are shown with the question."""
    working: str = ""

    def accepts(self, said: str) -> bool:
        if self.low is None or self.high is None:
            return said == self.correct
        return self.low <= Decimal(said) <= self.high


class Asked(Fact, frozen=True, tag="asked"):
    """A question as this market put it, with its answer, so that the journal alone marks it."""

    id: str
    round: int
    stage: Stage
    text: str
    points: int
    fixed: bool
    explanation: str = ""
    choices: list[str] | None = None
    key: Key | None = None
    keys: dict[int, Key] = {}
    """By seat, in place of `key`, for a question about a student's own trades."""
    scenario: str = ""
    """A drill's case."""
    mistakes: dict[str, str] = {}
    """By the words of a drill's wrong choice: the false belief that leads to it."""


class Answered(Fact, frozen=True, tag="answered"):
    question: str
    seat: int
    said: str


class PollMoved(Fact, frozen=True, tag="poll"):
    question: str
    state: PollState


class MovePoll(Fact, frozen=True, tag="move-poll"):
    """The instructor asks for a question to be moved on, or with "open", for the next one."""

    question: str
    state: PollState


class StepMoved(Fact, frozen=True, tag="step"):
    """A scripted step began a phase."""

    seat: int
    number: int
    """From 1, through the lesson."""
    phase: StepPhase
    own_ids: dict[str, str] = {}
    """By the script's id for the order that has just come, the student's id for it."""
    answer: tuple[int, bool] | None = None
    """The choice that has just been made, from 0 in the file's order, and whether it is right."""


class StepEarned(Fact, frozen=True, tag="step-earned"):
    seat: int
    index: int
    """Among its round's steps."""


class TenderOffered(Fact, frozen=True, tag="tender"):
    seat: int
    id: str
    symbol: str
    buying: bool
    """Her side."""
    qty: int
    price: int
    lapses: int
    """The beat on which it does."""


class TenderEnded(Fact, frozen=True, tag="tender-ended"):
    seat: int
    id: str
    how: Literal["accepted", "declined", "lapsed"]


class DealtHand(Struct, frozen=True, array_like=True):
    seat: int
    buying: bool
    units: list[int]
    optional: bool = False


class Deal(Fact, frozen=True, tag="deal"):
    """Private units. A new round or period ends every earlier hand; otherwise these join it."""

    round: int
    period: int
    hands: list[DealtHand]


_FACTS = {fact.__struct_config__.tag: fact for fact in Fact.__subclasses__()}


def fact_of(entry: Entry) -> Fact | None:
    note = entry.command
    if type(note) is not Note or note.kind not in _FACTS:
        return None
    return msgspec.convert(note.data, _FACTS[note.kind], str_keys=True)  # as JSON has stored them
