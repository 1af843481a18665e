"""Ways of playing the lessons on sealed bids, inside information and the tick."""

from decimal import Decimal

from engine.prices import DOLLAR
from sandbox.classroom.lessons.vickrey import shaded_bid
from tests.classroom.fairness.bots import CENT, PaysTheSpread, Player, other, sign


class BidsItsValue(Player):
    def trade(self):
        if self.lesson["stage"] == "pre-open" and not self.market.orders:
            worth = Decimal(self.market.latest("units")["units"][0]["worth"])
            self.send("buy", 1, max(CENT, self.bid_for(worth, self.lesson["call"])))

    def bid_for(self, worth, call):
        return worth


class ShadesItsBid(BidsItsValue):
    def bid_for(self, worth, call):
        if call["format"] == "one-price":
            return worth
        terms = call["wanted"], call["units"], (0, 100 * DOLLAR), 0
        return Decimal(shaded_bid(int(worth * DOLLAR), *terms)) / DOLLAR


class OutbidsEveryone(BidsItsValue):
    def bid_for(self, worth, call):
        return Decimal(100)


class BidsTheReserve(BidsItsValue):
    def bid_for(self, worth, call):
        return CENT


class PatientInsider(Player):
    """Follows the brief when it is the insider, and otherwise holds."""

    size, every = 200, 5

    def trade(self):
        clue = self.market.latest("clues")
        if self.trading and clue["says"] and not self.left % self.every:
            side = "buy" if clue["says"] == "high" else "sell"
            self.send(side, self.size, clue["payoff"], tif="ioc")


class HastyInsider(PatientInsider):
    size, every = 500, 1


class SpikesAndSells(Player):
    """Buys in a burst to raise the market maker's prices, and sells into them."""

    def trade(self):
        if self.trading and not self.left % 20:
            for side in ["buy"] * 4 + ["sell"] * 4:
                self.send(side, 500)


class Queues(PaysTheSpread):
    """Keeps its place at the best price, steps ahead if the tick allows, and pays to finish."""

    def trade(self):
        if not self.trading:
            return
        tick = Decimal(self.lesson["tick"])
        best, facing = self.others_best(self.side), self.others_best(other(self.side))
        if self.left < 12 or not self.wanted:
            self.show()
            if self.wanted:
                self.send(self.side, self.wanted)
        elif best and facing:
            price = best + sign(self.side) * tick * (abs(facing - best) > tick)
            if all(Decimal(order["price"]) != price for order in self.market.orders.values()):
                self.show((self.side, min(200, self.wanted), price))
