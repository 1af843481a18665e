"""The reference market's commands. Each gives the notation's outcome lines."""

from collections import Counter

from msgspec import UNSET

from engine import commands
from tests.engine.reference import auctions, bands, checks
from tests.engine.reference.state import NINE_THIRTY, Order, State
from tests.engine.reference.ticks import DOLLAR, Ticks, dollars
from tests.engine.reference.trading import enter, rank, settle

LAST_REOPENING = 15 * 3600 + 50 * 60
DAY_COMMANDS = {
    commands.Open: ("open", ["pre-open"]),
    commands.Halt: ("halt", ["continuous"]),
    commands.Resume: ("resume", ["halted"]),
    commands.Freeze: ("freeze", ["continuous", "halted"]),
    commands.Close: ("close", ["continuous", "halted"]),
    commands.NextDay: ("next-day", ["closed"]),
}


class ReferenceMarket:
    def __init__(self, rulebook_name, listing):
        self.state = State(rulebook_name, listing, listing.close, listing.close)

    def apply(self, command):
        state = self.state
        state.lines = []
        match command:
            case commands.NewOrder():
                new_order(state, command)
            case commands.Cancel():
                cancel(state, command)
            case commands.Replace():
                replace(state, command)
            case commands.Return():
                come_back(state, command)
            case commands.SetAway():
                if are_prices(state, "away", command.bid, command.ask):
                    state.away_bid, state.away_ask = command.bid, command.ask
            case commands.SetBands():
                if are_prices(state, "bands", command.low, command.high):
                    state.bands = (command.low, command.high)
            case commands.SetTick():
                set_tick(state, command.tick)
            case commands.SetPriceTest():
                state.price_test_days = 2 if command.on else 0
            case commands.SetStill():
                state.still = command.on
            case commands.SetStakes():
                state.stakes = command.stakes
            case commands.Wait():
                for _ in range(command.seconds):
                    pass_a_second(state)
            case _:
                move_through_day(state, *DAY_COMMANDS[type(command)])
        if not state.still:
            settle(state)
        return state.lines

    def book(self):
        resting = sorted(self.state.oldest_first("book"), key=lambda o: (not o.buys, rank(o)))
        return [
            f"{'bid' if o.buys else 'ask'} {o.id} {o.open} {dollars(o.price)}{' hidden' * o.hidden}"
            for o in resting
        ] or ["empty"]

    def depth(self, buys):
        shown = Counter()
        for order in sorted(self.state.displayed(buys), key=rank):
            shown[order.price] += order.slice
        return list(shown.items())

    def imbalance(self):
        return [auctions.indicative(self.state)]


def new_order(state, new):
    level = new.level or checks.LEVELS[state.rulebook][0]
    order = Order(new.id, new.owner, new.side, new.price, new.terms, new.qty, None, level)
    order.asleep = new.terms.stop is not None
    stp_allowed, order.stp = checks.judge_stp(state.rulebook, order, new.stp)
    passed = {
        "duplicate-id": new.id not in state.used_ids,
        "bad-quantity": checks.good_quantity(new.qty),
        "bad-price": checks.good_prices(state.ticks, new.price, new.terms),
        "bad-terms": checks.good_terms(order),
        "wrong-phase": checks.good_phase(order, state.phase),
        "stp-not-allowed": stp_allowed,
        "frozen": not is_frozen(state, order) or offsets_surplus(state, order),
        "price-protection": checks.within_protection(state, order, new.price),
    }
    if not refuse(state, new.id, passed):
        state.used_ids.add(new.id)
        state.orders.append(order)
        enter(state, order, new=True)


def are_prices(state, name, *prices):
    good = all(price is None or checks.good_price(state.ticks, price) for price in prices)
    return not refuse(state, name, {"bad-price": good})


def set_tick(state, wide):
    if refuse(state, "tick", {"bad-price": not wide or checks.good_price(Ticks(100), wide)}):
        return
    ticks = state.ticks = Ticks(wide)
    for order in state.oldest_first():
        if checks.good_prices(ticks, order.limit, order.terms):
            continue
        if order.where == "routed":
            order.ends_as = order.ends_as or "off-tick"
        else:
            state.cancel(order, "off-tick")
    state.away_bid = ticks.down(state.away_bid or 0) or None
    state.away_ask = ticks.up(state.away_ask or 0) or None
    if (state.away_ask or 0) > 1_000_000 * DOLLAR:
        state.away_ask = None
    if state.paused_side:
        state.bands_at_pause = tuple(map(ticks.nearest, state.bands_at_pause))
    if state.bands and (rounded := tuple(map(ticks.nearest, state.bands))) != state.bands:
        state.bands = rounded
        if state.listing.luld_tier:
            state.say("bands", *map(dollars, rounded))


def is_frozen(state, order):
    return state.frozen and order.terms.cls


def offsets_surplus(state, order):
    return order.open <= -order.sign * auctions.closing_surplus(state)


def refuse(state, name, passed):
    """Reject for the first check that failed, if any did."""
    failed = [reason for reason, ok in passed.items() if not ok]
    if failed:
        state.say("rejected", name, failed[0])
    return bool(failed)


def cancel(state, command):
    order = state.find(command.id)
    if order is None:
        state.say("rejected", command.id, "unknown-order")
    elif order.where == "routed":
        order.cancel_waiting = True
    elif is_frozen(state, order) and not command.forced:
        state.say("rejected", command.id, "frozen")
    else:
        state.cancel(order, "user")


def replace(state, change):
    order = state.find(change.id)
    if refuse(state, change.id, {"unknown-order": order}):
        return
    total = order.filled + order.open if change.qty is None else change.qty
    limit = order.limit if change.price is None else change.price
    word = order.stp if change.stp is UNSET else change.stp
    stp_allowed, stp = checks.judge_stp(state.rulebook, order, word)
    passed = {
        "routed": order.where != "routed",
        "frozen": not is_frozen(state, order),
        "bad-quantity": checks.good_quantity(total),
        "bad-price": checks.good_prices(state.ticks, limit, order.terms),
        "bad-terms": order.limit is not None or limit is None,
        "stp-not-allowed": stp_allowed,
        "price-protection": limit == order.limit or checks.within_protection(state, order, limit),
    }
    if refuse(state, change.id, passed):
        return
    open_qty = total - order.filled
    if open_qty <= 0:
        state.cancel(order, "user")
    elif (limit, stp) == (order.limit, order.stp) and open_qty <= order.open:
        state.shrink(order, order.open - open_qty)
    else:
        order.open, order.limit, order.stp = open_qty, limit, stp
        enter(state, order)


def come_back(state, command):
    order = state.find(command.id)
    if refuse(state, command.id, {"unknown-order": order and order.where == "routed"}):
        return
    if refuse(state, command.id, {"bad-quantity": 0 <= command.filled_qty <= order.open}):
        return
    if command.filled_qty:
        state.say("filled-away", order.id, command.filled_qty, dollars(order.price))
        state.fill(order, command.filled_qty)
    if not order.open:
        return
    state.say("returned", order.id, order.open)
    facing = "away_ask" if order.buys else "away_bid"
    if getattr(state, facing) == order.price:
        setattr(state, facing, None)
        settle(state)
    if order.cancel_waiting:
        state.cancel(order, "user")
    elif order.ends_as:
        state.cancel(order, order.ends_as)
    else:
        enter(state, order)


def move_through_day(state, name, phases):
    if refuse(state, name, {"wrong-phase": state.phase in phases}):
        return
    if name == "halt":
        state.phase = "halted"
    elif name == "freeze":
        state.frozen = True
    elif name == "next-day":
        state.phase, state.clock, state.previous_close = "pre-open", NINE_THIRTY, state.last_sale
        state.last_change, state.bands, state.away_bid, state.away_ask = 0, None, None, None
        state.price_test_days = max(0, state.price_test_days - 1)
    else:
        auctions.run(state, "reopen" if name == "resume" else name)


def pass_a_second(state):
    state.clock += 1
    if state.limit_state:
        if state.clock - state.limit_state_since >= 15:
            state.say("paused")
            state.phase, state.paused_since = "halted", state.clock
            state.paused_side, state.bands_at_pause = state.limit_state, state.bands
            settle(state)
    elif state.continuous:
        if state.listing.luld_tier and bands.follow_trades(state):
            settle(state)
    elif state.paused_side and state.paused_since + 300 <= state.clock < LAST_REOPENING:
        auctions.run(state, "reopen", by_clock=True)
        settle(state)
