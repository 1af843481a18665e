"""For each lesson with a par: three players who trade by the brief, hastily, or against it."""

from decimal import Decimal

from sandbox.classroom.bots.players import ByHand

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
