"""The mistakes in a lesson that no single key's type rules out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal

from engine.prices import DOLLAR, is_price
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.format import Cue, Lesson, Robot, Round, money

Mistakes = Iterator[tuple[str, str]]
"""Each is a key, and what it should have held."""

VALUE_KINDS = ("budget", "haggler")
MOVE_RANGE = (-90, 900)
MAX_ROBOTS = 500
MAX_QUOTES_A_SECOND = 1000
_GUARDS = ("luld_tier", "collar", "price_test", "protect")
_SIDED_KINDS = (*VALUE_KINDS, "desk", "liquidator", "replay")


def mistakes(lesson: Lesson) -> Mistakes:
    if lesson.rulebook not in RULEBOOKS:
        yield "rulebook", f"one of {', '.join(RULEBOOKS)}"
    yield from _symbols(lesson)
    yield from _firms(lesson)
    for number, robot in enumerate(lesson.robots, 1):
        yield from _robot(lesson, robot, f"robots[{number}]", robot.side)
    desks = sum(len(firm.desks) for firm in lesson.firms)
    if lesson.sets * desks + sum(robot.count for robot in lesson.robots) > MAX_ROBOTS:
        yield "sets", f"at most {MAX_ROBOTS} desks and robots in all"
    replays = [(robot.side, robot.count) for robot in lesson.robots if robot.kind == "replay"]
    if replays and Counter(replays) != Counter([("buy", 1), ("sell", 1)]):
        yield "robots", 'two replay robots, one with side = "buy" and one with side = "sell"'
    for number, each in enumerate(lesson.rounds, 1):
        yield from _round(lesson, each, f"rounds[{number}]")


def _price(dollars: Decimal, key: str) -> Mistakes:
    within = dollars.is_finite() and 0 < dollars <= 100_000
    if not (within and dollars * DOLLAR == money(dollars) and is_price(money(dollars))):
        yield key, f"a price in whole cents, from 0.01 to 100,000, but found {dollars}"


def _between(number: Decimal, low: int, high: int, key: str) -> Mistakes:
    if not (number.is_finite() and low <= number <= high and number == round(number, 2)):
        yield key, f"a percentage from {low} to {high}, to two decimals, but found {number}"


def _listed(lesson: Lesson, symbol: str | None, key: str) -> Mistakes:
    names = [each.name for each in lesson.symbols]
    if symbol is not None and symbol not in names:
        yield key, f"a symbol of this lesson: {', '.join(names)}"


def _symbols(lesson: Lesson) -> Mistakes:
    if lesson.private_values and len(lesson.symbols) > 1:
        yield "symbols", "one symbol, in a lesson with private values"
    for index, symbol in enumerate(lesson.symbols):
        key = f"symbols[{index + 1}]"
        if symbol.name in (earlier.name for earlier in lesson.symbols[:index]):
            yield f"{key}.name", f"a name of its own, but {symbol.name} is taken"
        yield from _price(symbol.close, f"{key}.close")
        if symbol.value is not None:
            yield from _price(symbol.value, f"{key}.value")
        yield from _between(symbol.volatility, 0, 10, f"{key}.volatility")
        if symbol.collar is not None:
            yield from _between(symbol.collar, 0, 100, f"{key}.collar")
        if symbol.protect is not None:
            yield from _between(symbol.protect, 0, 100, f"{key}.protect")
        for name in _GUARDS if lesson.private_values else ():
            if getattr(symbol, name) is not None and getattr(symbol, name) is not False:
                yield f"{key}.{name}", "this key to be left out, in a lesson with private values"


def _firms(lesson: Lesson) -> Mistakes:
    mpids = [firm.mpid for firm in lesson.firms]
    for index, firm in enumerate(lesson.firms):
        key = f"firms[{index + 1}]"
        if firm.mpid in mpids[:index]:
            yield f"{key}.mpid", f"an MPID of its own, but {firm.mpid} is taken"
        for owner, percent in firm.owners.items():
            if owner == firm.mpid or owner not in mpids:
                yield f"{key}.owners.{owner}", "the MPID of another firm in this lesson"
            yield from _between(percent, 0, 100, f"{key}.owners.{owner}")
        if sum(firm.owners.values()) > 100:
            yield f"{key}.owners", "stakes that come to 100 or less"
        for number, desk in enumerate(firm.desks, 1):
            at = f"{key}.desks[{number}]"
            if lesson.private_values and not desk.side:
                yield f"{at}.side", '"buy" or "sell", in a lesson with private values'
            if desk.robot and desk.robot.kind == "replay":
                yield f"{at}.robot.kind", "another kind: replay belongs under [[robots]]"
            if desk.robot and desk.robot.count > 1:
                yield f"{at}.robot.count", "1: a desk has one robot"
            if desk.robot:
                yield from _robot(lesson, desk.robot, f"{at}.robot", desk.side or desk.robot.side)


def _robot(lesson: Lesson, robot: Robot, key: str, side: str | None) -> Mistakes:
    if lesson.private_values and robot.kind not in VALUE_KINDS:
        yield f"{key}.kind", '"budget" or "haggler", in a lesson with private values'
    if not lesson.private_values and robot.kind in VALUE_KINDS:
        yield f"{key}.kind", f"another kind: a {robot.kind} robot needs values and costs"
    if robot.kind in _SIDED_KINDS and not side:
        yield f"{key}.side", f'"buy" or "sell" for a {robot.kind} robot'
    yield from _listed(lesson, robot.symbol, f"{key}.symbol")
    for name in ("low", "high", "step"):
        yield from _price(getattr(robot, name), f"{key}.{name}")
    if robot.low >= robot.high:
        yield f"{key}.high", f"a price above low, which is {robot.low}"
    if any(number > len(lesson.rounds) for number in robot.rounds):
        yield f"{key}.rounds", f"round numbers from 1 to {len(lesson.rounds)}"
    if robot.stop is not None and robot.stop <= robot.start:
        yield f"{key}.stop", f"a time after start, which is {robot.start}"


def _round(lesson: Lesson, played: Round, key: str) -> Mistakes:
    if lesson.private_values:
        yield from _units(played.values, f"{key}.values", falling=True)
        yield from _units(played.costs, f"{key}.costs", falling=False)
    elif played.costs or played.quotes or played.periods > 1:
        yield f"{key}.values", "buyers' values, since this round has costs, periods or quotes"
    if played.seconds % played.periods:
        yield f"{key}.seconds", f"a multiple of periods, which is {played.periods}"
    if (played.quotes or 0) > MAX_QUOTES_A_SECOND * played.period_seconds:
        yield f"{key}.quotes", f"at most {MAX_QUOTES_A_SECOND:,} for each second of a period"
    if played.freeze and played.freeze > played.seconds:
        yield f"{key}.freeze", f"seconds before the close, from 1 to {played.seconds}"
    if played.require_stp and played.stp in (None, "none"):
        yield f"{key}.stp", 'a modifier, such as "N", since require_stp is true'
    for number, cue in enumerate(played.events, 1):
        yield from _cue(lesson, played, cue, f"{key}.events[{number}]")


def _units(hands: Sequence[Sequence[Decimal]], key: str, *, falling: bool) -> Mistakes:
    if not hands:
        yield key, "a list for each trader, such as [[3.25, 2.00], [2.50]]"
    for number, units in enumerate(hands, 1):
        for unit in units:
            yield from _price(unit, f"{key}[{number}]")
        if list(units) != sorted(units, reverse=falling):
            yield f"{key}[{number}]", f"the {'highest' if falling else 'lowest'} first"


def _cue(lesson: Lesson, played: Round, cue: Cue, key: str) -> Mistakes:
    if not -played.pre_open <= cue.at < played.seconds:
        yield f"{key}.at", f"a time in the round, from {-played.pre_open} to {played.seconds - 1}"
    if cue.do == "freeze" and cue.at < 0:
        yield f"{key}.at", "a time from 0 up, since a freeze comes after the open"
    yield from _listed(lesson, cue.symbol, f"{key}.symbol")
    yield from _between(cue.move, *MOVE_RANGE, f"{key}.move")
    if not (cue.news or cue.move or cue.do):
        yield key, "news, move or do"
