"""One seed's run. A failure names the seed, and prints the day so far as a scenario."""

import random

import msgspec

from engine.market import Market, MarketState
from engine.rulebooks import RULEBOOKS
from engine.scenario.outcomes import BookRow, Imbalance, outcome_line
from engine.scenario.write import write_case
from tests.engine.reference import auctions
from tests.engine.reference.market import ReferenceMarket
from tests.engine.simulator.auditor import Auditor
from tests.engine.simulator.flow import THEMES, Flow, random_listing

COMMANDS_PER_SEED = 150


class Trial:
    """The engine, a twin that is stopped and restored now and then, and the reference."""

    def __init__(self, rulebook, listing):
        self.rulebook, self.listing = rulebook, listing
        self.market = Market(rulebook, listing)
        self.twin = Market(rulebook, listing)
        self.reference = ReferenceMarket(rulebook.name, listing)
        self.auditor = Auditor(self.market, rulebook.name, listing)
        self.history = []

    def restart_twin(self):
        state = msgspec.json.decode(msgspec.json.encode(self.twin.save()), type=MarketState)
        self.twin = Market.restore(self.rulebook, self.listing, state)

    def apply(self, command):
        events = []
        self.history.append((command, events))
        expected = self.reference.apply(command)
        events += self.market.apply(command)
        same("outcomes", list(filter(None, map(outcome_line, events))), expected)
        same("book", book(self.market), self.reference.book())
        for buying in (True, False):
            same("depth", self.market.depth(buying, 5), self.reference.depth(buying)[:5])
        same("imbalance", imbalance(self.market), self.reference.imbalance())
        same("day", day(self.market.day), reference_day(self.reference.state))
        if self.reference.state.frozen:
            surplus = auctions.closing_surplus(self.reference.state)
            same("closing surplus", self.market.closing_surplus(reserves=True), surplus)
        self.auditor.check(command, events)
        same("events after a restart", self.twin.apply(command), events)
        same("imbalance after a restart", self.twin.indicative(), self.market.indicative())

    def scenario(self, title):
        lines = write_case(title, self.rulebook, self.listing, self.history, generate_names=False)
        return "\n".join(lines)


def simulate(seed):
    """Play a seed, and give its commands, each with its events."""
    return finished_trial(seed).history


def finished_trial(seed):
    rng = random.Random(seed)
    rulebooks = list(RULEBOOKS.values())
    theme = rng.choice(THEMES)
    wide = seed // 100 % 4 == 3  # every fourth hundred has wider ticks, which also change
    trial = Trial(rulebooks[seed % len(rulebooks)], random_listing(rng, theme, wide=wide))
    flow = Flow(rng, trial.reference.state, theme, wide=wide)
    try:
        for _ in range(COMMANDS_PER_SEED):
            if rng.random() < 0.05:
                trial.restart_twin()
            trial.apply(flow.next())
        for command in flow.paused_class():
            trial.apply(command)
    except Exception as error:
        error.add_note(trial.scenario(f"Seed {seed}"))
        error.add_note(f"Seed {seed} failed. Play it alone with OPENBELL_SEEDS={seed}-{seed}.")
        raise
    return trial


def same(what, actual, expected):
    assert actual == expected, f"{what}: got {actual}, expected {expected}"


def book(market):
    rows = [
        BookRow("bid" if o.buying else "ask", o.id, o.open_qty, o.price, o.hidden)
        for o in market.resting()
    ]
    return [outcome_line(row) for row in rows] or ["empty"]


def imbalance(market):
    now = market.indicative(reserves=True)
    fact = Imbalance(now.price, now.paired_qty, now.surplus_qty) if now else Imbalance()
    return [outcome_line(fact)]


def day(day):
    return day.phase, day.time, day.last_sale, day.price_test_days, day.limit_state, day.frozen


def reference_day(state):
    guards = state.price_test_days, state.limit_state, state.frozen
    return state.phase, state.clock, state.last_sale, *guards
