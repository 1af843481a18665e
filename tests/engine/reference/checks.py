"""Sections 1 to 3, 9 and 11: which orders are refused, and which are own orders."""

from tests.engine.reference.ticks import DOLLAR, Ticks, width

MODIFIERS = {
    "arca-2009": "NODC",
    "nsx-2010": "NOC",
    "nyse-2013": "NO",
    "national": "NODC",
    "cboe-bzx": "NOCSD",
    "nasdaq": "NOD",
    "cme-globex": "NO",
    "xetra-2020": "D",
    "coinbase": "NOCD",
    "binance": "NOCD",
}
LEVELS = {
    "arca-2009": ["firm"],
    "nsx-2010": ["mpid", "session", "party"],
    "nyse-2013": ["mpid"],
    "national": ["mpid", "client", "affiliate"],
    "cboe-bzx": ["mpid", "firm", "affiliate"],
    "nasdaq": ["mpid", "firm", "affiliate"],
    "cme-globex": ["client"],
    "xetra-2020": ["firm"],
    "coinbase": ["firm"],
    "binance": ["affiliate"],
}


def good_quantity(qty):
    return 1 <= qty <= 10_000_000


def good_price(ticks, price, *, rpi=False):
    step = ticks.tick(price)
    if rpi:
        step = 10 if price >= DOLLAR else Ticks().tick(price)
    return 0 < price <= 1_000_000 * DOLLAR and price % step == 0


def good_prices(ticks, limit, terms):
    if limit is not None and not good_price(ticks, limit, rpi=terms.rpi):
        return False
    if terms.stop is not None and not good_price(ticks, terms.stop):
        return False
    if terms.offset is None:
        return True
    return 0 <= terms.offset <= 1_000_000 * DOLLAR and terms.offset % ticks.tick(limit or 0) == 0


def good_terms(order):
    terms = order.terms
    show, stop = terms.show is not None, terms.stop is not None
    lasting = not (order.ioc or terms.opg or terms.cls)
    others = [terms.gtc, show, terms.post, stop, terms.peg, terms.offset is not None, terms.tick]
    faults = [
        sum([terms.day, terms.gtc, order.ioc, terms.opg, terms.cls]) > 1,
        order.limit is None and (show or terms.post or terms.peg or (terms.gtc and not stop)),
        terms.min is not None and not 1 <= terms.min <= order.open,
        show and terms.show < 0,
        (show or terms.post or stop or terms.peg) and not lasting,
        terms.post and stop,
        terms.peg and (stop or terms.post or terms.tick or terms.show),
        terms.offset is not None and terms.peg not in ("primary", "market"),
        terms.tick and order.side not in ("buy", "sell"),
        terms.rpi and (order.limit is None or not lasting or any(others) or terms.noroute),
    ]
    return not any(faults)


def good_phase(order, phase):
    if order.ioc:
        return phase == "continuous"
    if order.terms.opg:
        return phase in ("pre-open", "halted")
    return phase != "closed"


def within_protection(state, order, limit):
    percent, terms = state.listing.protect_percent, order.terms
    exempt = limit is None or order.asleep or terms.peg or terms.rpi or terms.cls
    if percent is None or not state.continuous or exempt:
        return True
    bid, ask = state.quote()
    if order.buys:
        reference = ask or max(state.last_sale, bid or state.last_sale)
        return limit <= reference + width(reference, percent)
    reference = bid or min(state.last_sale, ask or state.last_sale)
    return limit >= reference - width(reference, percent)


def judge_stp(rulebook, order, word):
    """Whether the order may go on when marked with `word`, and the modifier then in force."""
    if word is None and rulebook == "coinbase":
        word = "D"
    if word is None and rulebook == "binance":
        word = "O"
    if word is None and rulebook == "cme-globex" and order.owner.client:
        word = "O"
    if word is None:
        return True, None
    modifier = "C" if word == "B" else word
    offered = modifier in list(MODIFIERS[rulebook]) and order.level in LEVELS[rulebook]
    if not offered or not identifier(order):
        return rulebook == "nsx-2010", None
    terms = order.terms
    if terms.rpi or terms.opg or terms.cls:
        return True, modifier
    if rulebook == "nsx-2010":
        return not order.hidden, modifier
    if rulebook == "nyse-2013":
        refused = [order.limit is None, terms.stop, terms.gtc, terms.min, terms.fok]
        return not any([*refused, terms.floor, terms.dmm]), modifier
    return True, modifier


def identifier(order):
    return getattr(order.owner, "firm" if order.level == "affiliate" else order.level)


def are_own(state, incoming, resting):
    if not incoming.stp:
        return False
    if state.rulebook != "binance" and not (resting.stp and resting.level == incoming.level):
        return False
    subs_count = state.rulebook == "cboe-bzx" or (
        state.rulebook == "national" and incoming.level == "mpid"
    )
    if subs_count and len({incoming.owner.sub, resting.owner.sub} - {""}) == 2:
        return False
    if incoming.level == "affiliate":
        return are_affiliates(state.stakes, incoming.owner.firm, resting.owner.firm)
    return identifier(incoming) == identifier(resting)


def are_affiliates(stakes, one, other):
    heads = {one, other} | {stake.owner for stake in stakes}
    return any({one, other} <= group(stakes, head) for head in heads)


def group(stakes, head):
    members = {head}
    for _ in stakes:
        for firm in {stake.owned for stake in stakes}:
            if sum(s.percent for s in stakes if s.owned == firm and s.owner in members) >= 75:
                members.add(firm)
    return members
