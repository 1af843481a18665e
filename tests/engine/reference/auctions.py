"""Section 8: auctions, priced by trying one price after another."""

from tests.engine.reference import bands, pricing
from tests.engine.reference.ticks import dollars, width

NEXT_AUCTION = {"pre-open": "open", "halted": "reopen", "continuous": "close"}


class Call:
    """The orders in one auction, each with its price, and what they would do."""

    def __init__(self, state, kind):
        self.prices = {}
        for order in state.oldest_first("book"):
            if not order.hidden and not order.terms.peg:
                self.prices[order] = order.price
        for order in state.oldest_first("waiting"):
            if not (order.terms.opg if kind == "close" else order.terms.cls):
                bounds = pricing.short_floor(state, order), pricing.tick_bound(state, order)
                self.prices[order] = pricing.least_aggressive(order, order.limit, *bounds)
        self.reference = state.ticks.nearest(state.last_sale)
        if kind == "reopen" and state.paused_side:
            self.reference = state.bands_at_pause[state.paused_side == "bid"]
        self.free_price = self.best_price(state.ticks)
        self.price = self.free_price and self.within_collars(state, kind, self.free_price)

    def willing(self, buys, price):
        return [o for o, own in self.prices.items() if o.buys == buys and o.accepts(own, price)]

    def ranked(self, buys, price):
        def rank(order):
            own = self.prices[order]
            return (own is not None, -order.sign * (own or 0), order.time)

        return sorted(self.willing(buys, price), key=rank)

    def shares(self, buys, price):
        return sum(order.open for order in self.willing(buys, price))

    def paired(self, price):
        return min(self.shares(True, price), self.shares(False, price)) if price else 0

    def leaves_a_better_order(self, price):
        for buys in (True, False):
            left = self.paired(price)
            for order in self.ranked(buys, price):
                left -= order.open
                if left < 0 and self.prices[order] not in (None, price):
                    return True
        return False

    def best_price(self, ticks):
        # Nothing changes between two orders' prices, so those and their neighbours are all cases.
        marks = {self.reference, *filter(None, self.prices.values())}
        tried = {price for mark in marks for price in (ticks.below(mark), mark, ticks.above(mark))}
        paired = {price: self.paired(price) for price in tried if price > 0}
        most = max(paired.values())
        if not most:
            return None
        kept = [p for p in paired if paired[p] == most and not self.leaves_a_better_order(p)]
        return min(kept, key=lambda price: abs(price - self.reference))

    def within_collars(self, state, kind, price):
        if state.listing.collar_percent is None:
            return price
        step = width(self.reference, state.listing.collar_percent)
        low, high = self.reference - step, self.reference + step
        if kind == "reopen":
            if state.paused_side == "bid":
                low = state.bands_at_pause[0]
            if state.paused_side == "ask":
                high = state.bands_at_pause[1]
            low -= state.extensions_down * step
            high += state.extensions_up * step
        return min(max(price, state.ticks.nearest(low)), state.ticks.nearest(high))

    def surplus(self, price):
        return self.shares(True, price) - self.shares(False, price)

    def leaves_market_orders(self, buys):
        unbounded = [o for o, own in self.prices.items() if o.buys == buys and own is None]
        return sum(order.open for order in unbounded) > self.paired(self.price)

    def is_through_collar(self, order):
        if self.price == self.free_price or order.buys != (self.free_price > self.price):
            return False
        return order.sign * self.prices[order] > order.sign * self.price


def indicative(state):
    call = state.phase != "closed" and Call(state, NEXT_AUCTION[state.phase])
    if not call or not call.paired(call.price):
        return "indicative none"
    surplus = call.surplus(call.price)
    side = "even" if not surplus else f"buy {surplus}" if surplus > 0 else f"sell {-surplus}"
    return f"indicative {dollars(call.price)} {call.paired(call.price)} {side}"


def closing_surplus(state):
    """Above zero for buyers, below for sellers."""
    call = Call(state, "close")
    return call.surplus(call.price if call.paired(call.price) else call.reference)


def side_to_widen(state, call, by_clock):
    if call.price != call.free_price:
        return "up" if call.free_price > call.price else "down"
    extended = state.extensions_up or state.extensions_down
    if by_clock and state.listing.collar_percent is not None and not extended:
        if call.leaves_market_orders(True):
            return "up"
        if call.leaves_market_orders(False):
            return "down"
    return None


def run(state, kind, *, by_clock=False):
    call = Call(state, kind)
    if kind == "reopen" and (side := side_to_widen(state, call, by_clock)):
        state.say("extended")
        state.extensions_up += side == "up"
        state.extensions_down += side == "down"
        state.paused_since = state.clock
        return
    state.trades = []
    paired = call.paired(call.price)
    if paired:
        state.say("auction", kind, dollars(call.price), paired)
        pair_off(state, call)
        state.record_sale(call.price, elects=kind != "close")
    for order in state.oldest_first():
        (expire if kind == "close" else cancel_leftover)(state, call, order)
    state.start_price_test_if_due()
    state.paused_side, state.extensions_down, state.extensions_up = None, 0, 0
    state.phase = "closed" if kind == "close" else "continuous"
    if kind == "close":
        state.frozen = False
    else:
        bands.set_reference(state, call.price if paired else call.reference)


def pair_off(state, call):
    buys, sells = call.ranked(True, call.price), call.ranked(False, call.price)
    for buy in buys:
        for sell in sells:
            if qty := min(buy.open, sell.open):
                state.say("trade", buy.id, sell.id, qty, dollars(call.price))
                state.fill(buy, qty)
                state.fill(sell, qty)


def cancel_leftover(state, call, order):
    if order not in call.prices:
        return
    if order.limit is None or order.terms.opg:
        state.cancel(order, "unfilled")
    elif call.is_through_collar(order):
        state.cancel(order, "collar")


def expire(state, call, order):
    if order.terms.gtc:
        return
    if order.where == "routed":
        order.ends_as = order.ends_as or "expired"
    else:
        state.cancel(order, "expired")
