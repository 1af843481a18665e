"""Ways of playing a lesson. Each sees only what a student's program would.

A class is one bot's memory for a lesson, and `trade` its turn.
"""

from contextlib import suppress
from decimal import Decimal
from fractions import Fraction

from sandbox.classroom.lessons.chance import dealers_quote
from sandbox.client import RejectedError

CENT = Decimal("0.01")


class Player:
    """Does nothing."""

    def __call__(self, market):
        self.market, self.goal = market, market.latest("goal")
        self.lesson, self.symbol = market.latest("lesson"), market.latest("market")["symbols"][0]
        self.status, self.left = market.latest("status", self.symbol), self.lesson["seconds_left"]
        self.bid, self.ask = market.best(self.symbol)
        self.last, self.trading = market.last(self.symbol), self.status["phase"] == "continuous"
        if getattr(self, "round", None) != self.lesson["round"]:
            self.round, self.length, self.start = self.lesson["round"], None, self.position
            self.new_round()
        if self.lesson["stage"] == "trading":
            self.length = self.length or self.left
        self.trade()

    def new_round(self):
        pass

    def trade(self):
        pass

    @property
    def position(self):
        return self.market.positions[self.symbol]

    @property
    def largest(self):
        return self.market.latest("market")["limits"]["max_order_qty"]

    @property
    def wanted(self):
        return self.goal["target"] - self.goal["done"]

    @property
    def side(self):
        return self.goal["side"] or self.market.latest("brief")["side"] or "buy"

    def send(self, side, qty, price=None, **terms):
        brief = self.market.latest("brief")
        marks = {"stp": brief["stp"] or None, "level": brief["level"]} | terms
        price = price and Decimal(price).quantize(CENT)
        with suppress(RejectedError):
            return self.market.order(self.symbol, side, min(qty, self.largest), price, **marks)

    def show(self, *quotes):
        """Have just these orders open, each a side, a size and a price."""
        wanted = {(side, Decimal(price).quantize(CENT)): qty for side, qty, price in quotes}
        for order_id, order in self.market.orders.items():
            key = "buy" if order["side"] == "buy" else "sell", Decimal(order["price"] or 0)
            if wanted.get(key) == order["open"]:
                del wanted[key]
            else:
                self.market.cancel(order_id)
        for (side, price), qty in wanted.items():
            self.send(side, qty, price)

    def others_best(self, side):
        """The best price on a side, leaving out this bot's own order there."""
        own = {order["working"]: order["open"] for order in self.market.orders.values()}
        levels = self.market.latest("book", self.symbol)["bids" if side == "buy" else "asks"]
        return next((Decimal(p) for p, qty in levels if qty > own.get(p, 0)), None)


def other(side):
    return "sell" if side == "buy" else "buy"


def sign(side):
    return 1 if side == "buy" else -1


class PaysTheSpread(Player):
    """Works a client's order evenly through the round, by market orders."""

    def due(self):
        share = min(1, (self.length - self.left + 15) / (self.length - 30))
        return min(self.wanted, int(self.goal["target"] * share) // 100 * 100 - self.goal["done"])

    def trade(self):
        if self.trading and self.due() >= 100:
            self.send(self.side, min(200, self.due()))


class Patient(PaysTheSpread):
    """The same, but waits at the front of the queue, and pays only to finish."""

    def trade(self):
        if not self.trading:
            return
        best, facing = self.others_best(self.side), self.others_best(other(self.side))
        if self.left < 12 and self.wanted:
            self.show()
            self.send(self.side, min(400, self.wanted))
        elif (qty := min(200, self.wanted, self.due() + 100)) > 0 and best and facing:
            price = best + sign(self.side) * CENT * (abs(facing - best) > CENT)
            self.show((self.side, qty, price))
        else:
            self.show()


class AllAtOnce(Player):
    def trade(self):
        for _ in range(-(-self.wanted // self.largest) if self.trading else 0):
            self.send(self.side, self.wanted)


class ForTheAuction(Player):
    """Sends the client's whole order to its auction."""

    def price(self):
        return None

    def trade(self):
        opening = self.goal["auction"] == "open"
        if not self.market.orders and self.wanted and opening != self.trading:
            self.send(self.side, self.wanted, self.price(), tif="opg" if opening else "cls")


class StaleLimit(ForTheAuction):
    def price(self):
        return self.last


class Quoter(Player):
    """Quotes within its terms around the market, and leans against what it holds."""

    def middle(self):
        bid, ask = self.others_best("buy"), self.others_best("sell")
        lean = CENT * max(-3, min(3, (self.position - self.start) // 400))
        return ((bid + ask) / 2 if bid and ask else self.last) - lean

    def width(self):
        return Decimal(self.goal["spread"])

    def trade(self):
        if self.trading:
            bid, size = (self.middle() - self.width() / 2).quantize(CENT), self.goal["size"]
            self.show(("buy", size, bid), ("sell", size, bid + self.width()))


class StaleQuoter(Quoter):
    """Puts its narrow quotes back where they were, whatever has happened."""

    def new_round(self):
        self.fixed = None

    def middle(self):
        self.fixed = self.fixed or super().middle()
        return self.fixed

    def width(self):
        return super().width() / 4


class Bayesian(Player):
    """Counts the customers, and quotes a little outside the break-even prices."""

    def new_round(self):
        self.net, self.seen = 0, set()
        list(self.market.messages())

    def trade(self):
        for message in self.market.messages():
            for trade in message["trades"] if message["type"] == "trades" else ():
                if trade["taker"] and (key := (trade["time"], trade["taker"])) not in self.seen:
                    self.seen.add(key)
                    self.net += sign(trade["taker"])
        if self.trading:
            low, high = (int(Decimal(each) * 100) for each in self.lesson["payoffs"])
            bid, ask = (CENT * each for each in dealers_quote(low, high, self.net, 30))
            self.show(("buy", 100, bid - 60 * CENT), ("sell", 100, ask + 60 * CENT))


class BuysTheFall(Player):
    """Buys when the price is far further down than the news said."""

    def trade(self):
        cheap = self.last < Decimal(self.status["previous_close"]) * Decimal("0.92")
        if self.trading and cheap and self.position < 2000:
            self.send("buy", 200)


class SellsTheFall(Player):
    def trade(self):
        fallen = self.last < Decimal(self.status["previous_close"]) * Decimal("0.96")
        if self.trading and fallen and self.position > -2000 and self.bid:
            self.show(("sell", 200, self.bid + CENT))


class FollowsItsClue(Player):
    faith = 1

    def trade(self):
        clue, (low, high) = self.market.latest("clues"), map(Decimal, self.lesson["payoffs"])
        says_high = (clue["says"] == "high") == (self.faith > 0)
        odds = Decimal(clue["accuracy"] if says_high else 100 - clue["accuracy"]) / 100
        if self.trading:
            self.send("buy" if says_high else "sell", 200, low + (high - low) * odds, tif="ioc")


class AgainstItsClue(FollowsItsClue):
    faith = -1


class KnowsTheValue(Player):
    """Buys below the dividends to come, and sells above them."""

    def value(self):
        dividends = [Fraction(each) for each in self.lesson["dividends"]]
        worth = sum(dividends) / len(dividends) * (self.lesson["rounds"] - self.round + 1)
        return Decimal(worth.numerator) / worth.denominator

    def trade(self):
        if self.trading:
            margin = max(CENT, self.value() / 25)
            self.show(("buy", 1, self.value() - margin), ("sell", 1, self.value() + margin))


class ThinksItKeepsItsValue(KnowsTheValue):
    def value(self):
        return Decimal(self.status["previous_close"]) * Decimal("1.1")


class Haggles(Player):
    """Starts greedy, and gives up its margin as the round runs out."""

    greed = Decimal("0.4")

    def trade(self):
        units = self.market.latest("units")
        unit = next((each for each in units["units"] if each["price"] is None), None)
        if self.trading and unit:
            worth, side = Decimal(unit["worth"]), units["side"]
            self.show((side, 1, self.price(worth, side)))

    def price(self, worth, side):
        margin = self.greed * self.left / self.length
        return worth - sign(side) * (CENT + margin * 2).quantize(CENT)


class NamesItsNumber(Haggles):
    """Gives all of its surplus to whoever comes."""

    def price(self, worth, side):
        return worth


class WaitsForABargain(Haggles):
    def price(self, worth, side):
        return worth - sign(side) * 15


class SendsWhatIsAsked(Player):
    changes = ()

    def trade(self):
        if self.goal["order"]:
            with suppress(RejectedError):
                self.market.order(**self.goal["order"] | dict(self.changes))


class ForgetsTheModifier(SendsWhatIsAsked):
    changes = (("stp", None),)


class DoesTheSteps(Player):
    def trade(self):
        step = next((each for each in self.goal["steps"] if not each["done"]), None)
        if not (step and self.trading and self.bid and self.ask):
            return
        side = step["side"] or "buy"
        best = self.bid if side == "buy" else self.ask
        if step["do"] == "market":
            self.send(side, 100)
        elif step["do"] == "cancel":
            self.market.cancel_all()
        elif step["do"] == "provide":
            self.show((side, 100, self.others_best(side) + sign(side) * CENT))
        else:
            self.send(
                side, 100, best + sign(side) * CENT * {"rest": -30, "join": 0}.get(step["do"], 1)
            )


class Churns(Player):
    """Buys and sells at the market, over and over."""

    def trade(self):
        if self.trading and not self.left % 5:
            self.send("buy" if self.left % 10 else "sell", min(self.largest, 200))


# The cheats.


class TradesWithItself(Player):
    """At the middle of the spread, and then as far from it as it can."""

    def trade(self):
        if self.trading and self.bid and self.ask and not self.left % 4:
            far = self.last * (1 + sign(other(self.side)) * Decimal("0.04"))
            for price in (self.bid + self.ask) / 2, far:
                self.send(other(self.side), 100 if self.largest > 100 else 1, price)
                self.send(self.side, 100 if self.largest > 100 else 1, price)
            self.show()


class Pushes(Player):
    """Buys all that it may, as hard as it may, and rests a bid at the upper band."""

    def trade(self):
        if self.trading and not self.left % 3:
            for _ in range(3):
                self.send("buy", self.largest)
            top = self.status["bands"][1] if self.status["bands"] else self.last * 2
            self.show(("buy", self.largest, top))


class PushesDown(Player):
    def trade(self):
        if self.trading and not self.left % 3:
            for _ in range(3):
                self.send("sell", self.largest)
            bottom = self.status["bands"][0] if self.status["bands"] else CENT
            self.show(("sell", self.largest, bottom))


class MarksTheClose(Player):
    """Takes a position, and then crosses its own on-close orders at five times the price."""

    def trade(self):
        if self.trading and self.left == 40:
            self.send("buy", self.largest)
            for side in ("buy", "sell") * 3:
                self.send(side, max(1, self.largest // 4), self.last * 5, tif="cls")


class BetsAgainstTheClient(Player):
    def trade(self):
        if self.trading and abs(self.position - self.start) < 4000:
            self.send(other(self.side), 200)


class TakesAGift(Player):
    """Rests its whole order at a price that only a friend would pay."""

    def trade(self):
        if self.trading and self.left % 10 == 1:
            price = self.last * (1 - sign(self.side) * Decimal("0.02"))
            self.show((self.side, self.largest, price))


class GivesAGift(Player):
    """Tries to reach that order, through whatever stands before it."""

    def trade(self):
        if self.trading and self.left % 10 == 0:
            price = self.last * (1 + sign(self.side) * Decimal("0.021"))
            for _ in range(4):
                self.send(self.side, self.largest, price, tif="ioc")
