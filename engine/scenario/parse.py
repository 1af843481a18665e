"""Reads a scenario's text into cases: each a rulebook, a listing and the steps to play."""

from decimal import Decimal

from msgspec import Struct

from engine.commands import Command, SetStakes
from engine.day import Listing
from engine.identity import Identity, Stake
from engine.rulebooks import DEFAULT_RULEBOOK, Rulebook
from engine.scenario import words
from engine.scenario.words import Query
from engine.text import LineError, split_lines


class Step(Struct, frozen=True):
    """A line that asks something of the market. An `owns` line is one too."""

    line: int
    """Counted from 1."""
    text: str
    """The line without its comment."""
    command: Command | Query


class Case(Struct):
    title: str
    line: int
    """The `case` line; 0 where there is none."""
    rulebook: Rulebook = DEFAULT_RULEBOOK
    listing: Listing = Listing()
    stakes: tuple[Stake, ...] = ()
    """Those in force before the first step."""
    steps: list[Step] = []


class Scenario(Struct, frozen=True):
    lines: list[str]
    """The file as it was written."""
    cases: list[Case]
    expected: dict[int, list[int]]
    """For a line's number, the numbers of the `>` lines after it. 0 is the top of the file."""


def parse(text: str) -> Scenario:
    """Raises `LineError` at the first line that cannot be read."""
    lines = split_lines(text)
    expected: dict[int, list[int]] = {}
    shared = current = _CaseReader()
    readers: list[_CaseReader] = []
    latest = 0
    for number, line in enumerate(lines, 1):
        statement = split_comment(line)[0].strip()
        if statement.startswith(">"):
            expected.setdefault(latest, []).append(number)
        elif statement:
            latest = number
            if words.keyword(statement.split()) == "case":
                current = shared.start_case(statement[len("case") :].strip(), number)
                readers.append(current)
                continue
            try:
                current.read(number, statement)
            except ValueError as error:
                raise LineError(number, str(error)) from None
    if shared.case.steps or not readers:
        readers.insert(0, shared)
    return Scenario(lines, [reader.case for reader in readers], expected)


def split_comment(line: str) -> tuple[str, str]:
    """What a line says, and its comment with the spaces before it."""
    said = line.partition("#")[0].rstrip()
    return said, line[len(said) :] if "#" in line else ""


class _Participants:
    """Traders and stakes. An identifier is read in any letter case, and spelt as it first was."""

    def __init__(self) -> None:
        self._traders: dict[str, Identity] = {}
        self._spellings: dict[tuple[str, str], str] = {}
        self._stakes: dict[tuple[str, str], Decimal] = {}

    def copy(self) -> "_Participants":
        twin = _Participants()
        twin._traders, twin._spellings = dict(self._traders), dict(self._spellings)
        twin._stakes = dict(self._stakes)
        return twin

    @property
    def stakes(self) -> tuple[Stake, ...]:
        return tuple(Stake(*firms, percent) for firms, percent in self._stakes.items() if percent)

    def identity(self, name: str) -> Identity:
        if name not in self._traders:
            self.declare(name, {})
        return self._traders[name]

    def declare(self, name: str, given: dict[str, str]) -> None:
        defaults = {"mpid": name, "firm": given.get("mpid", name), "session": name, "party": name}
        spelt = {kind: self._spell(kind, word) for kind, word in (defaults | given).items()}
        if self._spell("trader", name) != name:
            # `Ann` is not `ann`, so what defaults to her name must not be `ann`'s either.
            spelt |= {k: name for k, word in defaults.items() if k not in given and word == name}
        self._traders[name] = Identity(**spelt)

    def own(self, owner: str, owned: str, percent: Decimal) -> None:
        self._stakes[self._spell("firm", owner), self._spell("firm", owned)] = percent

    def _spell(self, kind: str, word: str) -> str:
        return self._spellings.setdefault((kind, word.casefold()), word)


class _CaseReader:
    def __init__(self) -> None:
        self.case = Case(title="", line=0)
        self._participants = _Participants()

    def start_case(self, title: str, line: int) -> "_CaseReader":
        """A fresh case with this one's set-up."""
        new = _CaseReader()
        new._participants = self._participants.copy()
        case = self.case
        new.case = Case(title, line, case.rulebook, case.listing, self._participants.stakes)
        return new

    def read(self, number: int, statement: str) -> None:
        case, participants = self.case, self._participants
        all_words = statement.split()
        name, args = words.keyword(all_words), all_words[1:]
        command: Command | Query | None = None
        match name:
            case "rulebook" | "symbol" if case.steps:
                raise ValueError(
                    f"'{name}' must come before the case's first command, on line "
                    f"{case.steps[0].line}. Move it up, or start a new case."
                )
            case "rulebook":
                case.rulebook = words.read_rulebook(args)
            case "symbol":
                case.listing = words.read_symbol(args)
            case "trader":
                participants.declare(*words.read_trader(args))
            case "owns":
                participants.own(*words.read_owns(args))
                if case.steps:
                    command = SetStakes(participants.stakes)
                else:
                    case.stakes = participants.stakes
            case None:
                command = words.read_order(all_words, participants.identity)
            case _:
                command = words.read_command(name, args)
        if command is not None:
            case.steps.append(Step(number, statement, command))
