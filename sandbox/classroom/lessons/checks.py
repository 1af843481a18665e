"""The mistakes in a lesson that no single key's type rules out."""

from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Literal, TypeGuard

from engine.prices import DOLLAR, is_price
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.format import (
    Cue,
    Desk,
    Fees,
    Goal,
    Lesson,
    Robot,
    Round,
    Symbol,
    money,
)

Mistakes = Iterator[tuple[str, str]]
"""Each is a key, and what it should have held."""

VALUE_KINDS = ("budget", "haggler", "bidder", "issuer")
MOVE_RANGE = (-90, 900)
MAX_ROBOTS = 500
MAX_ROUNDS = 50
MAX_PAR = 1_000_000_000
MAX_QUOTES_A_SECOND = 1000
_GUARDS = ("luld_tier", "collar", "price_test", "protect")
_GOAL_KEYS: dict[str, Literal["client", "maker"]] = {
    **dict.fromkeys(("side", "target", "commission", "benchmark", "auction"), "client"),
    **dict.fromkeys(("size", "spread", "stipend"), "maker"),
}
_PAYOFF_KINDS = ("dealer", "customer", "clued", "insider", "learner")
_SIDED_KINDS = ("budget", "haggler", "bidder", "desk", "liquidator", "replay")


def mistakes(lesson: Lesson) -> Mistakes:
    if lesson.rulebook not in RULEBOOKS:
        yield "rulebook", f"one of {', '.join(RULEBOOKS)}"
    yield from _symbols(lesson)
    yield from _money(lesson)
    yield from _baskets(lesson)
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
        yield from _own_terms(lesson, each, f"rounds[{number}]")


def _rounds(lesson: Lesson) -> int:
    return sum(each.repeat for each in lesson.rounds)


def _amount(dollars: Decimal, most: int, key: str) -> Mistakes:
    if not (dollars.is_finite() and 0 <= dollars <= most and dollars * DOLLAR == money(dollars)):
        yield key, f"dollars from 0 to {most:,}, to four decimals, but found {_shown(dollars)}"


def _shown(number: Decimal) -> str:
    return f"{number:.12g}" if len(number.as_tuple().digits) > 20 else str(number)


def _money(lesson: Lesson) -> Mistakes:
    fees, power = lesson.fees, lesson.buying_power
    for name in fees.__struct_fields__:
        yield from _amount(getattr(fees, name), 1, f"fees.{name}")
    if fees.rebate > fees.taker:
        yield "fees.rebate", "no more than the taker's fee, or two friends could farm it"
    if power is not None and not (
        power.is_finite() and 1 <= power <= 100 and power == round(power, 2)
    ):
        yield "buying_power", f"a multiple from 1 to 100, but found {_shown(power)}"
    if _rounds(lesson) > MAX_ROUNDS:
        yield "rounds", f"at most {MAX_ROUNDS} rounds, with their repeats"
    for number, dividend in enumerate(lesson.dividends, 1):
        yield from _amount(dividend, 1000, f"dividends[{number}]")
    if lesson.dividends and (lesson.private_values or sum(lesson.dividends) < Decimal("0.01")):
        yield "dividends", "at least one above zero, in a lesson without private values"
    swings = sum(each.payoff * each.repeat for each in lesson.rounds if _is_swing(each.payoff))
    first = lesson.symbols[0]
    if swings >= (first.value or first.close):
        yield "rounds", "payoffs that together come to less than the first symbol's price"


def _is_swing(payoff: Decimal | None) -> TypeGuard[Decimal]:
    return payoff is not None and not any(_price(payoff, ""))


def _goal(lesson: Lesson, goal: Goal, side: str | None, key: str) -> Mistakes:
    if lesson.private_values:
        yield key, "no goal, since private values are scored by their surplus"
    yield from _listed(lesson, goal.symbol, f"{key}.symbol")
    for name, most in ("commission", 1000), ("spread", 100_000), ("stipend", 1000):
        yield from _amount(getattr(goal, name), most, f"{key}.{name}")
    if goal.kind == "client" and not (goal.side or side):
        yield f"{key}.side", '"buy" or "sell", here or on the desk'
    if goal.kind == "client" and not goal.target:
        yield f"{key}.target", "the client's shares, from 1 up"
    if goal.kind == "maker" and not goal.spread:
        yield f"{key}.spread", "the widest spread that earns the stipend, such as 0.10"
    if goal.kind == "maker" and lesson.max_order and goal.size > 100 * lesson.max_order:
        yield f"{key}.size", "a size that a few orders of max_order can show"
    if goal.kind == "client" and goal.target > 2 * (lesson.max_position or goal.target):
        yield f"{key}.target", "a target that max_position leaves room for"
    for name, kind in _GOAL_KEYS.items():
        if goal.kind != kind and getattr(goal, name) != getattr(Goal(kind=kind), name):
            yield f"{key}.{name}", f'this key only where kind = "{kind}"'


def _game(lesson: Lesson, played: Round, key: str) -> Mistakes:
    yield from _amount(played.fine, 1000, f"{key}.fine")
    for name, goal in played.goals.items():
        if not (desks := [desk for desk in lesson.desks if desk.name == name]):
            yield f"{key}.goals.{name[:60]}", "the name of a desk in this lesson"
        for desk in desks:
            yield from _goal(lesson, goal, desk.side, f"{key}.goals.{name}")
    for name, par in played.par.items():
        # A proposed par must not stop her from renaming its desk, which then gets a new one.
        if not lesson.par_terms and all(desk.name != name for desk in lesson.desks):
            yield f"{key}.par.{name[:60]}", "the name of a desk in this lesson"
        yield from _amount(par, MAX_PAR, f"{key}.par.{name[:60]}")
    for number, step in enumerate(played.steps, 1):
        if step.side and step.do in ("replace", "cancel"):
            yield f"{key}.steps[{number}].side", f"no side for a {step.do}"
        yield from _amount(step.points, 100_000, f"{key}.steps[{number}].points")
    if played.payoff is not None:
        yield from _price(played.payoff, f"{key}.payoff")
        if lesson.private_values or lesson.dividends or lesson.uses_flow:
            yield f"{key}.payoff", "no payoff beside private values, dividends or order flow"
        if any(cue.move for cue in played.events):
            yield f"{key}.events", "no move, since the payoff is the true value"
    elif played.clues:
        yield f"{key}.payoff", "a payoff for the clues to be about"


def _price(dollars: Decimal, key: str) -> Mistakes:
    within = dollars.is_finite() and 0 < dollars <= 100_000
    if not (within and dollars * DOLLAR == money(dollars) and is_price(money(dollars))):
        yield key, f"a price in whole cents, from 0.01 to 100,000, but found {_shown(dollars)}"


def _between(number: Decimal, low: int, high: int, key: str) -> Mistakes:
    if not (number.is_finite() and low <= number <= high and number == round(number, 2)):
        yield key, f"a percentage from {low} to {high}, to two decimals, but found {_shown(number)}"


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
            if desk.goal:
                yield from _goal(lesson, desk.goal, desk.side, f"{at}.goal")
            yield from _desk_terms(lesson, desk, at)
            if desk.cash is not None:
                yield from _amount(desk.cash, 1_000_000_000, f"{at}.cash")
            if desk.robot and desk.robot.kind == "replay":
                yield f"{at}.robot.kind", "another kind: replay belongs under [[robots]]"
            if desk.robot and desk.robot.count > 1:
                yield f"{at}.robot.count", "1: a desk has one robot"
            if desk.robot:
                yield from _robot(lesson, desk.robot, f"{at}.robot", desk.side or desk.robot.side)


def _robot(lesson: Lesson, robot: Robot, key: str, side: str | None) -> Mistakes:
    if lesson.private_values and robot.kind not in VALUE_KINDS:
        yield f"{key}.kind", '"budget", "haggler", "bidder" or "issuer", with private values'
    if not lesson.private_values and robot.kind in VALUE_KINDS:
        yield f"{key}.kind", f"another kind: a {robot.kind} robot needs values and costs"
    if robot.kind in _PAYOFF_KINDS and not any(x.payoff for x in lesson.rounds):
        yield f"{key}.kind", f"another kind: a {robot.kind} robot needs a round with a payoff"
    if robot.kind in _SIDED_KINDS and not side:
        yield f"{key}.side", f'"buy" or "sell" for a {robot.kind} robot'
    yield from _listed(lesson, robot.symbol, f"{key}.symbol")
    yield from _between(robot.error, 0, 5, f"{key}.error")
    for name in ("low", "high", "step", "reserve"):
        yield from _price(getattr(robot, name), f"{key}.{name}")
    if robot.low >= robot.high:
        yield f"{key}.high", f"a price above low, which is {robot.low}"
    if any(number > _rounds(lesson) for number in robot.rounds):
        yield f"{key}.rounds", f"round numbers from 1 to {_rounds(lesson)}"
    if robot.stop is not None and robot.stop <= robot.start:
        yield f"{key}.stop", f"a time after start, which is {robot.start}"


def _round(lesson: Lesson, played: Round, key: str) -> Mistakes:
    if lesson.private_values:
        if not played.value_range:
            yield from _units(played.values, f"{key}.values", falling=True)
        if not (played.cost_range or any(robot.kind == "issuer" for robot in lesson.robots)):
            yield from _units(played.costs, f"{key}.costs", falling=False)
    elif played.costs or played.cost_range or played.quotes or played.periods > 1:
        yield f"{key}.values", "buyers' values, since this round has costs, periods or quotes"
    yield from _game(lesson, played, key)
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
    yield from _between(cue.overshoot, -50, 50, f"{key}.overshoot")
    low, high = (0, played.seconds) if cue.at >= 0 else (-played.pre_open, 0)
    if cue.jitter and not (low <= cue.at - cue.jitter and cue.at + cue.jitter < high):
        yield f"{key}.jitter", "few enough seconds to keep it on its side of the open and the close"
    if cue.mirror and not (cue.news and 0 < abs(cue.move) <= -MOVE_RANGE[0]):
        yield f"{key}.mirror", f"news beside it, and a move of up to {-MOVE_RANGE[0]}%"
    if not (cue.news or cue.move or cue.do or cue.overshoot or cue.away):
        yield key, "news, move, do or away"


def _own_fees(fees: Fees | None, key: str) -> Mistakes:
    """A round's or a symbol's. They can be inverted: the taker is paid, and the maker pays."""
    if fees is None:
        return
    for name in ("taker", "rebate"):
        if any(_amount(abs(getattr(fees, name)), 1, "")):
            yield f"{key}.{name}", "dollars from -1 to 1, to four decimals"
    yield from _amount(fees.auction, 1, f"{key}.auction")
    if fees.rebate > fees.taker:
        yield f"{key}.rebate", "no more than the taker's fee, or two friends could farm it"


def _has_a_drifting_value(lesson: Lesson) -> bool:
    hidden = any(each.payoff for each in lesson.rounds) or lesson.dividends
    return not (hidden or lesson.private_values or lesson.uses_flow or lesson.is_solo)


_PLAIN_VALUE = "no private values, payoff, dividends, order flow or scripted steps beside this key"


def _baskets(lesson: Lesson) -> Mistakes:
    plain = {each.name: each.value or each.close for each in lesson.symbols if not each.basket}
    for number, symbol in enumerate(lesson.symbols, 1):
        key = f"symbols[{number}]"
        yield from _own_fees(symbol.fees, f"{key}.fees")
        if symbol.fees and lesson.private_values:
            yield f"{key}.fees", "no fees, since private values are scored by their surplus"
        if not symbol.basket:
            continue
        if not _has_a_drifting_value(lesson):
            yield f"{key}.basket", _PLAIN_VALUE
        for part, weight in symbol.basket.items():
            if part not in plain:
                yield f"{key}.basket.{part}", f"a symbol that is no basket: {', '.join(plain)}"
            if any(_amount(weight, 100, "")) or not weight:
                yield f"{key}.basket.{part}", "shares from 0.0001 to 100, to four decimals"
        for name in ("value", "volatility"):
            if getattr(symbol, name) != getattr(Symbol(), name):
                yield f"{key}.{name}", "this key to be left out, since a basket follows its parts"
        worth = sum(weight * plain.get(part, 0) for part, weight in symbol.basket.items())
        if abs(symbol.close - worth) > worth / 20:
            yield f"{key}.close", f"a price within 5% of what its parts come to, {worth:.2f}"


def _desk_terms(lesson: Lesson, desk: Desk, key: str) -> Mistakes:
    yield from _amount(desk.fine, 1000, f"{key}.fine")
    goals = [each.goals.get(desk.name, desk.goal) for each in lesson.rounds]
    orders = [goal for goal in goals if goal and goal.kind == "client"]
    if desk.fine and not orders:
        yield f"{key}.fine", 'a goal with kind = "client" beside it, to be left undone'
    if desk.max_position and lesson.is_solo:
        yield f"{key}.max_position", "no limit, in a lesson with scripted steps"


def _own_terms(lesson: Lesson, played: Round, key: str) -> Mistakes:
    yield from _own_fees(played.fees, f"{key}.fees")
    yield from _amount(played.leftover_fine, 1000, f"{key}.leftover_fine")
    for name in ("fees", "leftover_fine", "tenders"):
        if getattr(played, name) and (lesson.private_values or played.steps):
            yield f"{key}.{name}", "this key to be left out, since steps or surplus make the score"
    goals = [played.goals.get(desk.name, desk.goal) for desk in lesson.desks]
    if not played.on_close and any(goal and goal.auction == "close" for goal in goals):
        yield f"{key}.on_close", "true, since a client's order is for the closing auction"
    if (tenders := played.tenders) is None:
        return
    key = f"{key}.tenders"
    if not _has_a_drifting_value(lesson):
        yield key, _PLAIN_VALUE
    if any(goal and goal.kind == "client" for goal in goals):
        yield key, "no client's order in the same round, since a block would count toward it"
    yield from _listed(lesson, tenders.symbol, f"{key}.symbol")
    yield from _price(tenders.discount, f"{key}.discount")
    if tenders.seconds > tenders.every:
        yield f"{key}.seconds", f"no more than every, which is {tenders.every}"
    if tenders.smallest > tenders.largest:
        yield f"{key}.largest", f"no less than smallest, which is {tenders.smallest:,}"
    if not 1 <= played.tender_count <= 100:
        yield f"{key}.every", "from 1 to 100 tenders to fit before the round's last 60 seconds"
