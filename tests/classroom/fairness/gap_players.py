"""Players of block-trades and arbitrage, at a person's pace."""

from contextlib import suppress
from decimal import Decimal
from functools import partial

from sandbox.classroom.bots.players import ByHand
from sandbox.client import RejectedError


class ChoosesBlocks(ByHand):
    """Takes a block that is 5 cents beyond the best price, and gets out 1,000 at a time."""

    piece = 1000

    def wants(self, edge):
        return edge >= Decimal("0.05")

    def look(self):
        tender = self.market.latest("tender")
        if tender["id"]:
            bid, ask = self.market.best(tender["symbol"])
            price = Decimal(tender["price"])
            edge = bid - price if tender["side"] == "buy" else price - ask
            self._decided.append(partial(self.answer, tender["id"], self.wants(edge)))
        if self.trading and self.position:
            self.send("sell" if self.position > 0 else "buy", min(self.piece, abs(self.position)))

    def answer(self, tender, accept):
        with suppress(RejectedError):
            self.market.answer(tender, accept)


class TakesEveryBlock(ChoosesBlocks):
    def wants(self, edge):
        return True


class DumpsEveryBlock(TakesEveryBlock):
    piece = 10_000


class KeepsPoorBlocks(ChoosesBlocks):
    piece = 100

    def wants(self, edge):
        return edge < 0


class Hedges(ByHand):
    """Takes each gap that covers its costs, one leg at each look."""

    legs = ()
    least = Decimal("0.06")
    direction = 1

    def new_round(self):
        self.legs = []

    def look(self):
        if self.trading and not self.legs and self.left > 20:
            self.legs = self.plan()
        if self.trading and self.legs:
            self.symbol, side = self.legs.pop(0)
            self._decided.append(partial(self.leg, self.symbol, side))

    def leg(self, symbol, side):
        with suppress(RejectedError):
            self.market.order(symbol, side, 1000, None)

    def plan(self):
        best = self.market.best
        for name, parts in self.market.latest("market")["baskets"].items():
            bid, ask = (sum(best(part)[side] for part in parts) for side in (0, 1))
            for gap, sign in (best(name)[0] - ask, -1), (bid - best(name)[1], 1):
                if gap >= self.least:
                    sides = ("buy", "sell")[:: sign * self.direction]
                    return [(name, sides[0]), *((part, sides[1]) for part in parts)]
        return []


class OneLeg(Hedges):
    def plan(self):
        return super().plan()[:1]


class WrongWayRound(Hedges):
    direction = -1
