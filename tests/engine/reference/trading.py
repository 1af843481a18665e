"""Sections 4 to 7: the incoming order, STP and settling."""

import copy

from tests.engine.reference import pricing
from tests.engine.reference.checks import are_own
from tests.engine.reference.pricing import PARKED, working_price
from tests.engine.reference.ticks import DOLLAR, dollars


def enter(state, order, *, new=False):
    """Place an order that is new, replaced, re-priced, returned or elected."""
    terms = order.terms
    order.where = "incoming"
    if order.asleep:
        state.put(order, "stop")
    elif terms.rpi:
        state.put(order, "rpi", order.limit)
    elif terms.opg or terms.cls or (order.limit is None and not state.continuous):
        state.put(order, "waiting")
    elif working_price(state, order) == PARKED:
        state.put(order, "parked")
        state.say("parked", order.id)
    elif not state.continuous:
        rest(state, order, working_price(state, order))
    elif falls_short(state, order):
        state.cancel(order, "minimum")
    else:
        price = match(state, order, new)
        if order.open:
            place_balance(state, order, price)
        state.start_price_test_if_due()


def falls_short(state, order):
    minimum = order.open if order.terms.fok else order.terms.min
    if minimum is None:
        return False
    trial = copy.copy(state)
    trial.orders = [copy.copy(each) for each in state.orders]
    trial.lines, trial.trades = [], []
    twin = trial.find(order.id)
    match(trial, twin, new=False)
    return twin.filled < minimum


def match(state, order, new):
    """Trade while the order can, and give the working price that it ends with."""
    fixed_price = pricing.price_before_tick_test(state, order)
    rpis = eligible_rpis(state, order)
    own_orders_met = 0
    last_price = None
    while True:
        price = pricing.least_aggressive(order, fixed_price, pricing.tick_bound(state, order))
        reach = pricing.least_aggressive(order, price, last_price)
        resting = next_resting(state, order, reach, rpis) if order.open else None
        if resting is None:
            if last_price and order.open:
                state.cancel(order, "stp")
            return price
        own = stp_applies(state, order, resting)
        if order.terms.post and not (own and state.rulebook == "nsx-2010"):
            end = state.reject if new and not own_orders_met else state.cancel
            end(order, "would-take")
        elif not own:
            trade(state, order, resting)
        elif own_orders_met and state.rulebook == "arca-2009":
            state.cancel(order, "stp")
        else:
            own_orders_met += 1
            if state.rulebook == "xetra-2020":
                last_price = resting.price
            prevent(state, order, resting, new)


def eligible_rpis(state, order):
    if not order.terms.retail:
        return []
    bid, ask = state.quote()
    return [
        rpi
        for rpi in state.oldest_first("rpi")
        if rpi.limit >= DOLLAR
        and (bid is None or rpi.limit > bid)
        and (ask is None or rpi.limit < ask)
        and (state.bands is None or state.bands[0] <= rpi.limit <= state.bands[1])
    ]


def stp_applies(state, order, resting):
    return not resting.terms.rpi and are_own(state, order, resting)


def rank(order):
    return (-order.sign * order.price, order.hidden, order.time)


def next_resting(state, order, price, rpis):
    reachable = [
        resting
        for resting in state.orders
        if (resting in rpis or (resting.where == "book" and not order.terms.retail_only))
        and resting.buys != order.buys
        and order.accepts(price, resting.price)
        and order.accepts(state.away_facing(order), resting.price)
    ]
    reachable.sort(key=rank)
    if state.rulebook == "nyse-2013":
        reachable.sort(key=lambda resting: (rank(resting)[0], stp_applies(state, order, resting)))
    return reachable[0] if reachable else None


def trade(state, order, resting):
    qty = min(order.open, resting.slice)
    buy, sell = (order, resting) if order.buys else (resting, order)
    state.say("trade", buy.id, sell.id, qty, dollars(resting.price))
    resting.slice -= qty
    state.fill(resting, qty)
    state.fill(order, qty)
    state.record_sale(resting.price)
    if resting.open and not resting.slice:
        show_next_slice(state, resting)


def show_next_slice(state, order):
    bid, _ = state.quote()
    if order.side == "short" and state.price_test_days and bid and order.price <= bid:
        state.put(order, "book", state.ticks.above(bid))
        state.say("repriced", order.id, dollars(order.price))
    else:
        state.put(order, "book", order.price)


def prevent(state, order, resting, new):
    action = order.stp
    if action == "S":
        action = "N" if order.open < resting.open else "O" if order.open > resting.open else "C"
    if action == "D" and state.rulebook == "cboe-bzx":
        action = "C" if resting.open > order.open and resting.stp != "D" else "D"
    if action == "D":
        qty = min(order.open, resting.open)
        for loser in (resting, order):
            state.say("cancelled" if loser.open == qty else "reduced", loser.id, qty, "stp")
            state.shrink(loser, qty)
    if action in ("O", "C"):
        state.cancel(resting, "stp")
    if action in ("N", "C"):
        rejects = state.rulebook == "nsx-2010" and new and not order.filled
        (state.reject if rejects else state.cancel)(order, "stp")


def place_balance(state, order, price):
    away = state.away_facing(order)
    if order.ioc:
        state.cancel(order, "ioc")
    elif not order.terms.peg and away is not None and order.accepts(price, away):
        if order.terms.post or order.terms.noroute:
            state.cancel(order, "away")
        else:
            state.put(order, "routed", away)
            state.say("routed", order.id, order.open, dollars(away))
    elif order.limit is None:
        state.cancel(order, "no-liquidity")
    else:
        rest(state, order, price)


def rest(state, order, price):
    """A buy minus has no price left when the last sale is one tick. It parks, as a peg would."""
    state.put(order, "book" if price else "parked", price)
    if not price:
        state.say("parked", order.id)


def settle(state):
    while retreat(state) or advance(state) or elect(state):
        assert len(state.lines) < 10_000, "settling does not end"
    judge_limit_state(state)


def retreat(state):
    for order in state.oldest_first("book"):
        price = working_price(state, order)
        if price in (PARKED, 0):
            order.where = "parked"
            state.say("parked", order.id)
            return True
        if order.sign * price < order.sign * order.price:
            state.put(order, "book", price)
            state.say("repriced", order.id, dollars(price))
            return True
    return False


def advance(state):
    for order in state.oldest_first("book", "parked"):
        price = working_price(state, order)
        if price not in (PARKED, 0) and (order.where == "parked" or price != order.price):
            state.say("repriced", order.id, dollars(price))
            enter(state, order)
            return True
    return False


def elect(state):
    for order in state.oldest_first("elected"):
        state.say("elected", order.id)
        order.asleep = False
        enter(state, order)
        return True
    return False


def judge_limit_state(state):
    side = None
    if state.continuous and state.bands:
        low, high = state.bands
        bid, ask = state.quote(pegs=True)
        if not (bid and ask and bid > ask):
            side = "bid" if bid == high else "ask" if ask == low else None
    if side != state.limit_state:
        state.limit_state, state.limit_state_since = side, state.clock
