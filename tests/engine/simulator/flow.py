"""Random commands, crowded into a few prices and traders so that the rules collide."""

from decimal import Decimal

from msgspec import UNSET

from engine import commands as c
from engine.day import Listing
from engine.identity import Identity, Stake
from engine.orders import PLAIN, Terms
from engine.prices import MAX_PRICE, MAX_QTY, UNFIT
from tests.engine.reference import checks, ticks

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


def random_listing(rng):
    return Listing(
        close=rng.choice([*CLOSES, MAX_PRICE - 300]),
        collar_percent=rng.choice([None, None, Decimal("0.1"), Decimal("2.5"), Decimal(10)]),
        luld_tier=rng.choice([None, None, 1, 2]),
        price_test=rng.random() < 0.9,
    )


class Flow:
    """Each seed has its own mix, so a feature is sometimes absent and sometimes everywhere."""

    def __init__(self, rng, state):
        self.rng, self.state = rng, state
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
        if state.listing.collar_percent and self.chance(0.5):
            self.stride = 0.06
        self.mix = {self.order: 30, self.cancel: 3, self.replace: 6, self.come_back: 1}
        for rare in (self.away, self.bands, self.price_test, self.wait):
            self.mix[rare] = rng.choice([0, 1, 4])
        self.mix |= {self.stakes: 0.5, self.day: rng.choice([0.3, 2])}

    def next(self):
        if not self.state.continuous and self.chance(
            0.6 if self.state.phase == "closed" else self.hurry
        ):
            return self.day()
        if self.state.oldest_first("routed") and self.chance(0.12):
            return self.come_back()
        return self.rng.choices(list(self.mix), list(self.mix.values()))[0]()

    def chance(self, probability):
        return self.rng.random() < probability

    def price(self, lean=0):
        """A few ticks or strides from the last sale, or just at a band."""
        if self.state.bands and self.chance(0.08):
            return min(self.rng.choice(self.state.bands), MAX_PRICE)
        steps = self.rng.randint(-4, 4) + lean
        price = ticks.nearest(self.state.last_sale * (1 + steps * self.stride))
        for _ in range(self.rng.randint(0, 1) if self.stride else abs(steps)):
            price = ticks.above(price) if steps > 0 else ticks.below(price)
        return min(max(price, 1), MAX_PRICE)

    def any_price(self, lean=0):
        if self.chance(0.02):
            return self.rng.choice([0, UNFIT, 10_050, 220_010, 220_001, MAX_PRICE + 100])
        return self.price(lean)

    def qty(self):
        if self.chance(0.02):
            return self.rng.choice([0, UNFIT, MAX_QTY + 1])
        return self.rng.choice([100, 100, 100, 200, 300, 500, self.rng.randint(1, 400)])

    def modifier(self):
        offered = checks.MODIFIERS[self.state.rulebook] + "O"
        return self.rng.choice(["D", "B", "C", "X", "NO"] if self.chance(0.08) else offered)

    def order(self):
        rng = self.rng
        self.count += 1
        order_id = f"o{rng.randint(1, self.count) if self.chance(0.03) else self.count}"
        side = "buy"
        if self.chance(0.5):
            side = "short" if self.chance(self.shorts) else rng.choice(["sell"] * 5 + ["exempt"])
        kind = rng.choices(KINDS, self.kinds)[0]
        terms = self.terms(kind)
        if kind == "tick" and side != "buy" and self.chance(0.9):
            side = "sell"
        lean = 2 if kind in ("peg", "tick", "retail", "minimum") else -1
        price = self.any_price(lean if side == "buy" else -lean)
        if kind == "rpi" and price >= ticks.DOLLAR:
            price += rng.choice([0, 10, -10, 50])
        may_be_market = kind in ("stop", "tick", "auction", "retail", "minimum", "jumble")
        if kind == "market" or (may_be_market and self.chance(0.3)):
            price = None
        stp = self.modifier() if self.chance(self.marked) else None
        level = self.level
        if self.chance(0.1):
            level = rng.choice(["firm", "mpid", "client", "session", "party", "affiliate", "desk"])
        owner = rng.choice(self.traders)
        return c.NewOrder(order_id, owner, side, self.qty(), price, terms, stp, level)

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
                tick = ticks.tick(self.state.last_sale)
                offset = rng.choice([0, tick, tick, 3 * tick, 1, 100, -100])
                return {"peg": peg, "offset": offset if peg != "mid" and self.chance(0.5) else None}
            case "auction":
                return {rng.choice(["opg", "cls"]): True}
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

    def cancel(self):
        return c.Cancel(self.some_id())

    def replace(self):
        return c.Replace(
            self.some_id(),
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
        return c.SetAway(*(self.price(lean) if self.chance(0.85) else None for lean in (-3, 3)))

    def bands(self):
        low, high = sorted([self.price(-3), self.price(3)])
        return c.SetBands(low, high) if low < high else c.Wait(1)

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
            return self.rng.choice([c.Open, c.Halt, c.Resume, c.Close, c.NextDay])()
        fitting = {
            "pre-open": [c.Open],
            "continuous": [c.Halt, c.Halt, c.Close],
            "halted": [c.Resume, c.Resume, c.Resume, c.Close, lambda: c.Wait(300)],
            "closed": [c.NextDay],
        }
        return self.rng.choice(fitting[self.state.phase])()
