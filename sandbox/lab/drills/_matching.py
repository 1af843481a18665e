"""The topics about a new order: `priority` and `modifiers`."""

from collections.abc import Callable
from functools import partial

from msgspec.structs import replace

from engine.prices import format_price
from sandbox.lab.drills import _mistakes
from sandbox.lab.drills._dealer import OPEN, Dealer
from sandbox.lab.drills._situation import Draft, Mistake, Order, Situation


def priority(deal: Dealer) -> Draft:
    prices = [deal.random.choice((0, 1)), 1, 1]
    resting = [
        Order(
            deal.stranger(), deal.far_side, deal.size(1, 4), deal.price(n), hidden=deal.chance(0.3)
        )
        for n in prices
    ]
    ours = None
    if deal.chance(0.4):
        ours, theirs = deal.letters()
        resting[-1] = replace(resting[-1], name=deal.mate, stp=theirs, hidden=False)
    deal.random.shuffle(resting)
    qty = deal.size(2, sum(order.qty for order in resting) // 100 - 1)
    incoming = Order(deal.actor, deal.side, qty, deal.price(deal.random.randint(1, 3)), ours)
    situation = deal.situation(OPEN, *resting, incoming)

    def queued(orders: list[Order]) -> Situation:
        return replace(situation, steps=(OPEN, *orders, incoming))

    shown = [replace(order, hidden=False) for order in resting]
    largest = sorted(resting, key=lambda order: -order.qty)
    at_limit = partial(_priced, lambda buyer, seller: incoming.price)
    mistakes = _mistakes.about_the_queue(situation, deal.actor, deal.mate) if ours else []
    mistakes += [
        Mistake("A hidden order ranks by time with the displayed ones", queued(shown)),
        Mistake("At one price, the newest order trades first", queued(resting[::-1])),
        Mistake("At one price, the largest order trades first", queued(largest)),
        Mistake("A trade is at the incoming order's limit", situation, at_limit),
    ]
    if not ours:
        limits = {order.name: order.price for order in resting}
        at_own = partial(_priced, lambda buyer, seller: limits.get(buyer) or limits[seller])
        level = [replace(order, price=deal.price(1), hidden=False) for order in resting]
        mistakes.append(
            Mistake("The oldest order trades first, at any price", queued(level), at_own)
        )
    rule = (
        "Resting orders rank by price, then displayed before hidden, then time. "
        "Each trade is at the resting order's price."
    )
    return Draft(situation, mistakes, rule)


def _priced(price: Callable[[str, str], int], lines: list[str]) -> list[str]:
    """The outcomes, with each trade at the price that its buyer and seller give."""
    changed = []
    for words in map(str.split, lines):
        if words[0] == "trade":
            words[-1] = format_price(price(words[1], words[2]))
        changed.append(" ".join(words))
    return changed


def modifiers(deal: Dealer) -> Draft:
    ours, theirs = deal.letters()
    resting = [Order(deal.mate, deal.far_side, deal.size(), deal.price(0), theirs)]
    if deal.chance(0.5):
        resting.append(deal.other(deal.far_side, deal.random.choice((-1, 1))))
    incoming = Order(deal.actor, deal.side, deal.size(2, 6), deal.price(1), ours)
    situation = deal.situation(OPEN, *resting, incoming)
    rule = "STP acts when two own orders would trade. Trades that came before it stand."
    if deal.chance(0.25):
        situation = situation.changing(deal.random.choice((deal.actor, deal.mate)), stp=None)
        return Draft(situation, _mistakes.about_marks(situation, deal.actor, deal.mate), rule)
    mistakes = [
        *_mistakes.about_modifiers(situation, deal.actor, deal.mate),
        Mistake("STP applies only between one person's orders", situation.without_stp()),
        *_mistakes.about_the_queue(situation, deal.actor, deal.mate),
    ]
    return Draft(situation, mistakes, rule)
