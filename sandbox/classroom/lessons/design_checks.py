"""The mistakes in a lesson's calls, ranges, ticks, away quotes, secrets and rotation."""

from collections import Counter
from decimal import Decimal

from engine.prices import CENT
from sandbox.classroom.lessons.checks import Mistakes, _price
from sandbox.classroom.lessons.format import Cue, Desk, Lesson, Robot, Round, money

_PLAIN_ROUND = Round(title="")
_PLAIN_ROBOT = Robot(kind="issuer")
_NOT_IN_A_CALL = ("periods", "quotes", "freeze", "steps", "tenders")
_WIDEST_TICK = 100


def design_mistakes(lesson: Lesson) -> Mistakes:
    """It is asked only about a lesson in which `checks.mistakes` found none."""
    yield from _desks(lesson)
    yield from _issuers(lesson)
    for number, played in enumerate(lesson.rounds, 1):
        key = f"rounds[{number}]"
        yield from _tick(lesson, played, key)
        yield from _ranges(played, key)
        yield from _call(lesson, played, key)
        for index, cue in enumerate(played.events, 1):
            yield from _cue(lesson, played, cue, f"{key}.events[{index}]")


def _desks(lesson: Lesson) -> Mistakes:
    if lesson.rotate and len(lesson.desks) < 2:
        yield "rotate", "this key to be left out, since a set has only one desk"
    if lesson.rotate and lesson.dividends:
        yield "rotate", "this key to be left out, since dividends need accounts that carry over"
    staffed = any(desk.robot for desk in lesson.desks)
    for f, firm in enumerate(lesson.firms, 1):
        for d, desk in enumerate(firm.desks, 1):
            key = f"firms[{f}].desks[{d}]"
            if desk.clue and not any(played.payoff for played in lesson.rounds):
                yield f"{key}.clue", "a round with a payoff for the clue to be about"
            if lesson.rotate and staffed and not desk.robot:
                yield f"{key}.robot", "a robot at every desk or at none, since rotate is true"
            for name in ("sub", "client") if lesson.rotate else ():
                if getattr(desk, name):
                    yield f"{key}.{name}", "no identifier of a desk's own, since rotate is true"
            if desk.robot and desk.robot.kind == "issuer":
                yield f"{key}.robot.kind", "another kind: issuer belongs under [[robots]]"
            if desk.robot:
                yield from _issuers_keys(desk.robot, f"{key}.robot")


def _issuers_keys(robot: Robot, key: str) -> Mistakes:
    for name in ("supply", "reserve"):
        if robot.kind != "issuer" and getattr(robot, name) != getattr(_PLAIN_ROBOT, name):
            yield f"{key}.{name}", 'this key only where kind = "issuer"'


def _issuers(lesson: Lesson) -> Mistakes:
    seen = False
    for number, robot in enumerate(lesson.robots, 1):
        key = f"robots[{number}]"
        yield from _issuers_keys(robot, key)
        if robot.kind == "insider":
            yield f"{key}.kind", "another kind: an insider belongs at a desk that has a clue"
        if robot.kind != "issuer":
            continue
        if seen or robot.count > 1:
            yield f"{key}.count", "one issuer in a lesson"
        seen = True
        for name in ("side", "rounds", "start", "stop"):
            if getattr(robot, name) != getattr(_PLAIN_ROBOT, name):
                yield f"{key}.{name}", "this key to be left out, since an issuer sells in each call"
        if "sell" in [x.side for x in lesson.desks] + [x.side for x in lesson.robots]:
            yield f"{key}.kind", "no issuer beside sellers: it is the only one"
        for n, played in enumerate(lesson.rounds, 1):
            if not played.call:
                yield f"rounds[{n}].call", '"one-price" or "pay-as-bid", since there is an issuer'
            if played.costs or played.cost_range:
                name = "costs" if played.costs else "cost_range"
                yield f"rounds[{n}].{name}", "no costs, since the issuer is the only seller"


def _on_tick(dollars: Decimal, played: Round, key: str) -> Mistakes:
    yield from _price(dollars, key)
    if played.tick and dollars % played.tick:
        yield key, f"a multiple of the round's tick, which is {played.tick}"


def _tick(lesson: Lesson, played: Round, key: str) -> Mistakes:
    if (tick := played.tick) is None:
        return
    if any(_price(tick, "")) or money(tick) % CENT or tick > _WIDEST_TICK:
        yield f"{key}.tick", f"whole cents from 0.01 to {_WIDEST_TICK}, such as 0.05"
    if lesson.uses_flow or lesson.is_solo:
        yield f"{key}.tick", "no tick beside order flow or scripted steps, whose prices are set"
    if 2 * tick > min(symbol.close for symbol in lesson.symbols):
        yield f"{key}.tick", "a tick of at most half of each symbol's close"
    for desk in lesson.desks:
        goal = played.goals.get(desk.name, desk.goal)
        if goal and goal.kind == "maker" and goal.spread < tick:
            yield f"{key}.tick", f"a tick within the spread that {desk.name} must quote"
    for number, robot in enumerate(lesson.robots, 1):
        if robot.kind == "issuer":
            yield from _on_tick(robot.reserve, played, f"robots[{number}].reserve")


def _ranges(played: Round, key: str) -> Mistakes:
    for name, listed in ("value_range", "values"), ("cost_range", "costs"):
        if (drawn := getattr(played, name)) is None:
            continue
        if getattr(played, listed):
            yield f"{key}.{name}", f"this key or {listed}, but not both"
        for end in "low", "high":
            yield from _price(getattr(drawn, end), f"{key}.{name}.{end}")
            if money(getattr(drawn, end)) % CENT:
                yield f"{key}.{name}.{end}", "a price in whole cents"
        if drawn.low >= drawn.high:
            yield f"{key}.{name}.high", f"a price above low, which is {drawn.low}"


def _call(lesson: Lesson, played: Round, key: str) -> Mistakes:
    if not played.call:
        if "book" in played.hide:
            yield f"{key}.hide", '"book" only in a round with a call'
        return
    if played.call == "pay-as-bid" and all(robot.kind != "issuer" for robot in lesson.robots):
        yield f"{key}.call", '"one-price", or a robot of kind = "issuer" for the bids to pay'
    if lesson.uses_flow or lesson.is_solo:
        yield f"{key}.call", "no call beside order flow or scripted steps"
    if played.pre_open not in (0, _PLAIN_ROUND.pre_open):
        yield f"{key}.pre_open", "this key to be left out: a call takes orders for its seconds"
    for name in _NOT_IN_A_CALL:
        if getattr(played, name) != getattr(_PLAIN_ROUND, name):
            yield f"{key}.{name}", "this key to be left out, since a call clears only once"
    for desk in lesson.desks:
        goal = played.goals.get(desk.name, desk.goal)
        if goal and (goal.kind == "maker" or goal.auction == "close"):
            yield f"{key}.call", f"no call, since the goal of {desk.name} cannot be met in one"


def _cue(lesson: Lesson, played: Round, cue: Cue, key: str) -> Mistakes:
    if played.call and cue.at < 0:
        yield f"{key}.at", "a time from 0 up: in a call, it counts from the round's start"
    if played.call and cue.do:
        yield f"{key}.do", "this key to be left out, since a call clears only once"
    if cue.desk and all(desk.name != cue.desk for desk in lesson.desks):
        yield f"{key}.desk", "the name of a desk in this lesson"
    if cue.desk and not cue.news:
        yield f"{key}.news", "a headline for that desk"
    if cue.away is None:
        return
    if lesson.private_values or played.call:
        yield f"{key}.away", "no away quote beside private values or in a call"
    bid, ask = cue.away.bid, cue.away.ask
    for name, price in ("bid", bid), ("ask", ask):
        if price is not None:
            yield from _on_tick(price, played, f"{key}.away.{name}")
    if bid and ask and bid >= ask:
        yield f"{key}.away.ask", f"a price above the bid, which is {bid}"


def mistakes_on_saving(lesson: Lesson) -> Mistakes:
    """A stored lesson may have these, and still runs. A new one may not."""
    names = {"title": lesson.title} | {
        f"rounds[{number}].title": each.title for number, each in enumerate(lesson.rounds, 1)
    }
    for f, firm in enumerate(lesson.firms, 1):
        names[f"firms[{f}].name"] = firm.name
        for d, desk in enumerate(firm.desks, 1):
            names[f"firms[{f}].desks[{d}].name"] = desk.name
            yield from _targets(lesson, desk, f"firms[{f}].desks[{d}]")
    for key, name in names.items():
        if not any(letter.isprintable() and not letter.isspace() for letter in name):
            yield key, "a name that is not blank"


def _targets(lesson: Lesson, desk: Desk, key: str) -> Mistakes:
    """Where accounts carry over, each client's order starts from where the last one ended."""
    limit = desk.max_position or lesson.max_position
    start = lesson.shares if desk.shares is None else desk.shares
    positions: Counter[str] = Counter()
    for number, played in enumerate(lesson.rounds, 1):
        if number > 1 and lesson.starts_afresh(number):
            positions.clear()
        goal = played.goals.get(desk.name, desk.goal)
        if not (limit and goal and goal.kind == "client"):
            continue
        symbol = goal.symbol or lesson.symbols[0].name
        sign = 1 if (goal.side or desk.side) == "buy" else -1
        room = limit - sign * (start + positions[symbol])
        if goal.target > room:
            own = desk.name in played.goals
            yield (
                f"rounds[{number}].goals.{desk.name}.target" if own else f"{key}.goal.target",
                f"at most {max(0, room):,}, which is what max_position leaves room for in round "
                f"{number}",
            )
        positions[symbol] += sign * goal.target
