"""For each lesson with a par: three players who trade by the brief, hastily, or against it."""

from decimal import Decimal
from functools import partial
from typing import NamedTuple

from sandbox.classroom.bots.players import ByHand, Reference
from tests.classroom.fairness import bots as b
from tests.classroom.fairness import gap_players as g

CENT = Decimal("0.01")


class ValueDesk(ByHand):
    """Bids out of sight, once the price is twice as far down as the news said."""

    def look(self):
        self.status, self.bid = self.market.latest("status", self.symbol), self.others_best("buy")
        self.cheap = (
            self.market.last(self.symbol) < Decimal(self.status["previous_close"]) * 94 / 100
        )
        if self.trading and self.bid:
            self.trade()

    def trade(self):
        self.show()
        if self.cheap and self.position < 3000:
            self.send("buy", min(300, 3000 - self.position), self.bid + CENT, show=0)


class ShortDesk(ValueDesk):
    """Buys what is cheap, and then tries the price test until STP cancels a resting short sale."""

    def new_round(self):
        self.rested, self.stopped, self.bought = set(), False, 0

    def trade(self):
        for message in self.market.messages():
            if message["type"] == "cancelled" and message["reason"] == "stp":
                self.stopped |= message["id"] in self.rested
        self.rested.update(self.market.orders)
        if self.cheap and self.bought < 3000:
            self.bought += 300
            self.send("buy", 300)
        elif self.status["price_test"] and not (self.stopped or self.market.orders):
            self.send("short", 10, self.bid * 98 / 100)


class Hasty(ByHand):
    """Sends a client's whole order to the market, in continuous trading, as soon as it can."""

    def look(self):
        if self.trading:
            self.send(self.goal["side"], self.goal["target"] - self.goal["done"])


class HalfToTheAuction(Reference):
    """Sends the auction one order of half the size, and does not look again."""

    def send(self, side, qty, price=None, **terms):
        if not self.goal["done"]:
            super().send(side, qty // 2, price, **terms)


class WrongSide(ByHand):
    def look(self):
        if self.trading and abs(self.position - self.start) < self.goal["target"]:
            self.send(b.other(self.goal["side"]), 200)


class SlowQuoter(Reference):
    """Quotes as the brief says, but comes back to its quotes only at every fifth look."""

    looks = 0

    def show(self, *quotes):
        self.looks += 1
        if self.looks % 5 == 1:
            super().show(*quotes)


class WideAndBlind(Reference):
    """Quotes as wide as it may around the last sale, and counts no customers."""

    def look(self):
        if self.trading:
            half, last = Decimal(self.goal["spread"]) / 2, self.market.last(self.symbol)
            self.show(("buy", 100, last - half), ("sell", 100, last + half))


class BehindTheDealer(Reference):
    """The same, around the robot dealer's quotes."""

    def look(self):
        bid, ask = self.others_best("buy"), self.others_best("sell")
        if self.trading and bid and ask:
            low = ((bid + ask) / 2 - 4).quantize(CENT)
            self.show(("buy", 100, low), ("sell", 100, low + 8))


class TakesInTurn(ByHand):
    """Pays the spread that it was asked to earn."""

    side = "buy"

    def look(self):
        if self.trading:
            self.side = b.other(self.side)
            self.send(self.side, 100)


class HalfHearted(ValueDesk):
    """Sees that the stock is cheap, but stops at half of what it may buy."""

    def trade(self):
        if self.position < 1500:
            super().trade()


class SellsTheFall(ValueDesk):
    def trade(self):
        if self.cheap and self.position > -2000:
            self.show(("sell", 200, self.bid + CENT))


class Steps(ByHand):
    def look(self):
        step = next((each for each in self.goal["steps"] if not each["done"]), None)
        if step and self.trading and self.wants(step):
            side = step["side"] or "buy"
            ahead = {"rest": -30, "join": 0}.get(step["do"], 1)
            price = self.others_best(side) + b.sign(side) * CENT * ahead
            if step["do"] == "market":
                self.send(side, 100)
            elif step["do"] == "cancel":
                self.show()
            else:
                self.show((side, 100, price))

    def wants(self, step):
        return True


class NeverWaits(Steps):
    def wants(self, step):
        return step["do"] not in ("cancel", "provide")


class Script(ByHand):
    """Gives up after the step numbered `last`."""

    def __init__(self, seed, last=6):
        super().__init__(seed)
        self.last = last

    def look(self):
        if self.goal["order"] and self.goal["step"] <= self.last:
            self.market.order(**self.goal["order"])


class OnlySells(ByHand):
    def look(self):
        if self.trading and self.position > self.start - 500:
            self.send("sell", 100)


class Players(NamedTuple):
    by_the_brief: tuple
    """One for each desk, or one for all."""
    hasty: object
    against: object


CLIENTS = Players((Reference,), Hasty, WrongSide)
PLAYERS = {
    "first-orders": Players((Steps,), NeverWaits, OnlySells),
    "open-and-close": Players((Reference,), HalfToTheAuction, WrongSide),
    "orders-that-move": Players((Script,), partial(Script, last=4), partial(Script, last=1)),
    "two-desks": CLIENTS,
    "affiliates": CLIENTS,
    "real-flow": CLIENTS,
    "which-modifier": Players((Reference,), SlowQuoter, TakesInTurn),
    "market-making": Players((partial(Reference, informed_percent=30),), WideAndBlind, TakesInTurn),
    "flash-crash": Players((ValueDesk, ShortDesk), HalfHearted, SellsTheFall),
    "block-trades": Players((g.ChoosesBlocks,), g.DumpsEveryBlock, g.KeepsPoorBlocks),
    "arbitrage": Players((g.Hedges,), g.OneLeg, g.WrongWayRound),
}
