"""Random commands, crowded into a few prices and traders so that the rules collide."""

from decimal import Decimal

from msgspec import UNSET

from engine import commands as c
from engine.day import Listing
from engine.identity import Identity, Stake
from engine.orders import PLAIN, Terms
from engine.prices import MAX_PRICE, MAX_QTY, UNFIT
from tests.engine.reference import auctions, checks, ticks

TRADERS = [
    Identity("ALPHA", "ALFA", "LINE1", "ann", sub="D1", client="FUND"),
    Identity("ALPHA", "ALFA", "LINE1", "abe", sub="D2"),
    Identity("ALPHA", "ALFA", "LINE2", "ann"),
    Identity("ALPHA", "ALF2", "LINE3", "al", client="TRUST"),
    Identity("BRAVO", "BRAV", "LINE4", "bob", client="FUND"),
    Identity("CHARLIE", "CHAR", "LINE4", "cy"),
]
FIRMS = ["ALPHA", "BRAVO", "CHARLIE", "HOLDCO"]
CLOSES = [
    220_000,
    220_000,
    220_000,
    10_000,
    10_100,
    9_998,
    30_000,
    30_100,
    7_500,
    7_499,
    1_000,
    20,
    3,
]
KINDS = ["plain", "ioc", "minimum", "market", "reserve", "hidden", "post", "stop", "peg", "tick"]
KINDS += ["rpi", "retail", "auction", "jumble"]
FLAGS = ["day", "gtc", "ioc", "opg", "cls", "fok", "post", "tick", "rpi", "retail", "noroute"]
WAITS = [0, 1, 1, 5, 14, 15, 16, 29, 30, 31, 150, 285, 299, 300, 301, 620]
LATE_TIMES = [15 * 3600 + 35 * 60, 15 * 3600 + 45 * 60]


THEMES = [None, None, None, "pause", "pause", "freeze", "short reserve", "retail"]
"""Chance alone seldom lines up what these corners need."""
PERCENTS = [Decimal("0.1"), Decimal("2.5"), Decimal(10)]
WIDE_TICKS = [100, 300, 500, 2_500]


def random_listing(rng, theme=None, *, wide=False):
    return Listing(
        close=rng.choice([*CLOSES, MAX_PRICE - 300]),
        collar_percent=rng.choice([None] * (1 if theme == "pause" else 2) + PERCENTS),
        luld_tier=rng.choice([None, 1, 2] if theme == "pause" else [None, None, 1, 2]),
        price_test=rng.random() < 0.9,
        protect_percent=rng.choice([None] * 4 + PERCENTS),
        tick=rng.choice([0, *WIDE_TICKS]) if wide else 0,
    )


class Flow:
    """Each seed has its own mix, so a feature is sometimes absent and sometimes everywhere."""

    def __init__(self, rng, state, theme=None, *, wide=False):
        self.rng, self.state, self.theme = rng, state, theme
        self.count = 0
        self.traders = rng.sample(TRADERS, rng.choice([2, 3, 6]))
        self.kinds = [rng.choice([0, 1, 1, 5]) for _ in KINDS]
        self.kinds[0] += 2
        self.kinds[KINDS.index(rng.choice(["tick", "peg", rng.choice(KINDS)]))] += 10
        self.hurry = rng.choice([0.03, 0.1, 0.3])
        self.marked = rng.choice([0.2, 0.6, 0.9])
        self.level = rng.choice([None, *checks.LEVELS[state.rulebook]])
        self.shorts = rng.choice([0.1, 0.7])
        self.stride = rng.choice([0, 0, 0, 0.004, 0.03])
        if (state.listing.collar_percent or state.listing.protect_percent) and self.chance(0.5):
            self.stride = 0.06
        self.mix = {self.order: 30, self.cancel: 3, self.replace: 6, self.come_back: 1}
        for rare in (self.away, self.bands, self.price_test, self.wait):
            self.mix[rare] = rng.choice([0, 1, 4])
        self.mix |= {self.stakes: 0.5, self.day: rng.choice([0.3, 2])}
        if wide:
            self.mix[self.new_tick] = rng.choice([0, 2, 2])

    def next(self):
        steer = {
            "pause": self.towards_a_pause,
            "freeze": self.towards_a_freeze,
            "short reserve": self.towards_a_short_reserve,
            "retail": self.towards_retail,
        }.get(self.theme)
        if steer and self.chance(0.35) and (command := steer()):
            return command
        if not self.state.continuous and self.chance(
            0.6 if self.state.phase == "closed" else self.hurry
        ):
            return self.day()
        if self.state.oldest_first("routed") and self.chance(0.15):
            return self.cancel("routed") if self.chance(0.2) else self.come_back()
        return self.rng.choices(list(self.mix), list(self.mix.values()))[0]()

    def paused_class(self):
        """What a live market takes while its class is paused."""
        yield c.SetStill(True)
        for _ in range(4):
            yield self.cancel()
        yield c.SetStill(False)

    def towards_a_pause(self):
        state, rng = self.state, self.rng
        if state.paused_side:
            if self.chance(0.3):
                return c.Wait(rng.choice([299, 300, 300]))
            if self.chance(0.4):
                return self.order("market")
            return self.order("plain", price=self.near_a_collar())
        if not state.continuous:
            return None
        if state.limit_state:
            return c.Wait(rng.choice([5, 14, 15, 15]))
        if not state.bands:
            return self.bands()
        low, high = (min(band, MAX_PRICE) for band in state.bands)
        if self.chance(0.5):
            side, price = rng.choice([("buy", high), ("sell", low)])
            return self.order("plain", side, price)
        bid = rng.choice([None, self.price(-3), self.near(high)])
        return c.SetAway(bid, rng.choice([None, self.price(3), self.near(low)]))

    def near_a_collar(self):
        state = self.state
        hit = state.bands_at_pause[state.paused_side == "bid"]
        width = ticks.width(hit, state.listing.collar_percent or 1)
        return self.near(self.rng.choice(state.bands_at_pause) + self.rng.randint(-2, 2) * width)

    def towards_a_freeze(self):
        state = self.state
        if not state.frozen:
            return c.Freeze() if self.chance(0.15) else self.order("close")
        if self.chance(0.4):
            return self.rng.choice([self.cancel, self.replace])("waiting")
        surplus = auctions.closing_surplus(state)
        qty = abs(surplus) + self.rng.choice([-50, 0, 0, 1])
        return self.order("close", "sell" if surplus > 0 else "buy", qty=qty)

    def towards_a_short_reserve(self):
        state = self.state
        if not state.price_test_days:
            return c.SetPriceTest(True)
        shorts = [o for o in state.displayed(False) if o.side == "short" and o.slice < o.open]
        if not shorts:
            return self.order("reserve", "short", self.price(1))
        price = self.rng.choice(shorts).price
        if (state.away_bid or 0) < price:
            return c.SetAway(self.near(price), None)
        return self.order(self.rng.choice(["plain", "minimum"]), "buy", self.near(price))

    def towards_retail(self):
        return self.order(self.rng.choice(["rpi", "retail"]))

    def near(self, price):
        """The nearest tick, or one beside it."""
        price = self.state.ticks.nearest(max(price, 1))
        price = self.rng.choice(
            [self.state.ticks.below(price), price, price, self.state.ticks.above(price)]
        )
        return self.within_range(price)

    def within_range(self, price):
        return min(max(price, self.state.ticks.above(0)), self.state.ticks.down(MAX_PRICE))

    def chance(self, probability):
        return self.rng.random() < probability

    def price(self, lean=0):
        """A few ticks or strides from the last sale, or just at a band or a protection limit."""
        if self.state.bands and self.chance(0.08):
            return min(self.rng.choice(self.state.bands), MAX_PRICE)
        if (percent := self.state.listing.protect_percent) and self.chance(0.15):
            reference = self.rng.choice([self.state.last_sale, *filter(None, self.state.quote())])
            return self.near(reference + self.rng.choice([-1, 1]) * ticks.width(reference, percent))
        steps = self.rng.randint(-4, 4) + lean
        price = self.state.ticks.nearest(self.state.last_sale * (1 + steps * self.stride))
        for _ in range(self.rng.randint(0, 1) if self.stride else abs(steps)):
            price = self.state.ticks.above(price) if steps > 0 else self.state.ticks.below(price)
        return self.within_range(price)

    def any_price(self, lean=0):
        if self.chance(0.02):
            return self.rng.choice([0, UNFIT, 10_050, 220_010, 220_001, MAX_PRICE + 100])
        if self.state.ticks.wide and self.chance(0.05):
            return self.price(lean) + self.rng.choice([-100, 100])
        return self.price(lean)

    def qty(self):
        if self.chance(0.02):
            return self.rng.choice([0, UNFIT, MAX_QTY + 1])
        return self.rng.choice([100, 100, 100, 200, 300, 500, self.rng.randint(1, 400)])

    def modifier(self):
        offered = checks.MODIFIERS[self.state.rulebook]
        offered += "O" * ("O" in offered)  # the order goes on, and so meets more
        return self.rng.choice(["D", "B", "C", "S", "X", "NO"] if self.chance(0.08) else offered)

    def order(self, kind=None, side=None, price=None, qty=None):
        rng = self.rng
        self.count += 1
        order_id = f"o{rng.randint(1, self.count) if self.chance(0.03) else self.count}"
        side = side or self.side()
        kind = kind or rng.choices(KINDS, self.kinds)[0]
        terms = self.terms(kind)
        if kind == "tick" and side != "buy" and self.chance(0.9):
            side = "sell"
        lean = 2 if kind in ("peg", "tick", "retail", "minimum") else -1
        price = price or self.any_price(lean if side == "buy" else -lean)
        if kind == "rpi" and price >= ticks.DOLLAR:
            price += rng.choice([0, 10, -10, 50])
        may_be_market = kind in ("stop", "tick", "auction", "close", "retail", "minimum", "jumble")
        if kind == "market" or (may_be_market and self.chance(0.3)):
            price = None
        stp = self.modifier() if self.chance(self.marked) else None
        level = self.level
        if self.chance(0.1):
            level = rng.choice(["firm", "mpid", "client", "session", "party", "affiliate", "desk"])
        owner = rng.choice(self.traders)
        return c.NewOrder(order_id, owner, side, qty or self.qty(), price, terms, stp, level)

    def side(self):
        if self.chance(0.5):
            return "buy"
        return "short" if self.chance(self.shorts) else self.rng.choice(["sell"] * 5 + ["exempt"])

    def terms(self, kind):
        rng = self.rng
        given = self.terms_of(kind)
        if kind in ("plain", "reserve", "hidden", "post", "stop", "peg", "tick"):
            if self.chance(0.25):
                given["gtc"] = True
            if self.chance(0.15):
                given |= self.terms_of(rng.choice(["reserve", "hidden", "tick", "post"]))
        if self.chance(0.15):
            given[rng.choice(["noroute", "noroute", "agency", "floor", "dmm", "day", "tick"])] = (
                True
            )
        return Terms(**given) if given else PLAIN

    def terms_of(self, kind):
        rng = self.rng
        match kind:
            case "plain" | "market":
                return {}
            case "minimum":
                return rng.choice([{"fok": True}, {"min": rng.choice([0, 1, 100, 100, 150, 300])}])
            case "reserve":
                return {"show": rng.choice([30, 50, 100, 100, 1000])}
            case "hidden":
                return {"show": 0}
            case "stop":
                return {"stop": self.any_price()}
            case "peg":
                peg = rng.choice(["primary", "market", "mid"])
                tick = self.state.ticks.tick(self.state.last_sale)
                offset = rng.choice([0, tick, tick, 3 * tick, 1, 100, -100])
                return {"peg": peg, "offset": offset if peg != "mid" and self.chance(0.5) else None}
            case "auction":
                return {rng.choice(["opg", "cls"]): True}
            case "close":
                return {"cls": True}
            case "retail":
                return {"retail": True, "retail_only": self.chance(0.4)}
            case "jumble":
                one, other = (self.terms_of(rng.choice(KINDS[:-1])) for _ in range(2))
                odd = [{rng.choice(FLAGS): True}] * 8 + [{"offset": 100}, {"show": UNFIT}]
                return one | other | rng.choice(odd)
        return {kind: True}

    def some_id(self, *places):
        orders = self.state.oldest_first(*places)
        if orders and self.chance(0.93):
            return self.rng.choice(orders).id
        return f"o{self.rng.randint(0, self.count)}"

    def cancel(self, *places):
        return c.Cancel(self.some_id(*places), forced=self.chance(0.2))

    def replace(self, *places):
        return c.Replace(
            self.some_id(*places),
            self.qty() if self.chance(0.5) else None,
            self.any_price() if self.chance(0.5) else None,
            self.rng.choice([None, self.modifier(), self.modifier()])
            if self.chance(0.3)
            else UNSET,
        )

    def come_back(self):
        order_id = self.some_id("routed")
        order = self.state.find(order_id)
        qty = order.open if order else 100
        return c.Return(order_id, self.rng.choice([0, 0, 0, qty // 2, qty // 2, qty, qty + 1, -1]))

    def away(self):
        price = self.any_price if self.state.ticks.wide else self.price
        return c.SetAway(*(price(lean) if self.chance(0.85) else None for lean in (-3, 3)))

    def bands(self):
        low, high = sorted([self.price(-3), self.price(3)])
        return c.SetBands(low, high) if low < high else c.Wait(1)

    def new_tick(self):
        return c.SetTick(self.rng.choice([0, 0, *WIDE_TICKS, 150, UNFIT]))

    def price_test(self):
        return c.SetPriceTest(self.chance(0.75))

    def stakes(self):
        percents = [Decimal(p) for p in ("35", "40", "74.99", "75", "100")]
        pairs = sorted({tuple(self.rng.sample(FIRMS, 2)) for _ in range(self.rng.randint(0, 5))})
        return c.SetStakes(tuple(Stake(*pair, self.rng.choice(percents)) for pair in pairs))

    def wait(self):
        if self.state.clock < LATE_TIMES[0] - 400 and self.chance(0.03):
            return c.Wait(
                self.rng.choice(LATE_TIMES) - self.rng.choice(WAITS[:-1]) - self.state.clock
            )
        return c.Wait(self.rng.choice(WAITS))

    def day(self):
        if self.chance(0.08):
            return self.rng.choice([c.Open, c.Halt, c.Resume, c.Freeze, c.Close, c.NextDay])()
        fitting = {
            "pre-open": [c.Open],
            "continuous": [c.Halt, c.Halt, c.Freeze, c.Close],
            "halted": [c.Resume, c.Resume, c.Resume, c.Freeze, c.Close, lambda: c.Wait(300)],
            "closed": [c.NextDay],
        }
        return self.rng.choice(fitting[self.state.phase])()
