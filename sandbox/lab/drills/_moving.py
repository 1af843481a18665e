"""The topics in which an order is incoming a second time: it is re-priced, or it returns."""

from msgspec.structs import replace

from engine.prices import CENT, format_money, format_price
from sandbox.lab.drills import _mistakes
from sandbox.lab.drills._dealer import OPEN, Dealer, cancel
from sandbox.lab.drills._situation import Action, Draft, Mistake, Order, Situation

_INCOMING_AGAIN = "An order that moves to a more aggressive price becomes the incoming order."

_FLOOR = (
    "While the price test is on, a short sale works a cent above the best displayed bid, "
    "here or away. It moves toward its limit when that bid falls, or the test ends."
)


def pegs(deal: Dealer) -> Draft:
    """Each kind of peg moves to 8 cents, past hidden orders at 7 and 8, unless its limit is 7."""
    near, far = deal.other(deal.own_side, 0), deal.other(deal.far_side, 12)
    own, opposite = ("bid", "offer") if deal.buying else ("offer", "bid")
    quote, start = [near, far], 6
    cause: Order | Action
    match deal.random.choice(("mid", "mid", "market", "primary")):
        case "mid":
            terms, follows = "peg=mid", "the midpoint"
            cause = (
                deal.other(deal.own_side, 4) if deal.chance(0.6) else deal.away(4, 14, "now quote")
            )
        case "market":
            terms = "peg=market offset=0.06"
            follows = f"6 cents {'below' if deal.buying else 'above'} the best {opposite}"
            quote, cause = [far, deal.other(deal.far_side, 14)], cancel(far)
        case _:
            terms, follows, start = "peg=primary", f"the best {own}", 0
            cause = deal.away(8, 14, "now quote")
    ours, theirs = deal.letters()
    limit = deal.price(7 if deal.chance(0.2) else 20)
    remark = f"pegged to {follows}"
    peg = Order(deal.actor, deal.side, deal.size(2), limit, ours, terms=terms, remark=remark)
    situation = deal.situation(
        OPEN, *quote, peg, *_in_its_path(deal, theirs, 7, hidden=True), cause
    )
    if isinstance(cause, Order) and deal.chance(0.3):
        unseen = situation.changing(cause.name, hidden=True)
        rule = "A peg follows the quote, and only displayed orders are in the quote."
        return _unmoved(deal, unseen, Mistake("A hidden order moves the quote", situation), rule)
    fixed = situation.changing(deal.actor, terms="", price=deal.price(start), hidden=True)
    unlimited = situation.changing(deal.actor, price=deal.price(20))
    mistakes = [
        Mistake("A peg follows the quote past its limit", unlimited),
        Mistake("A peg keeps the price at which it arrived", fixed),
    ]
    return _repriced(deal, situation, mistakes, "A peg follows the quote, as far as its limit.")


def short_sales(dealt: Dealer) -> Draft:
    deal = Dealer(dealt.random, dealt.rulebook, "short")
    ours, theirs = deal.letters()
    test_on = Action("ssr on", "The short-sale price test is on.")
    short = Order(deal.actor, "short", deal.size(2), deal.price(deal.random.randint(6, 9)), ours)
    best = deal.other("buy", 0)
    # Under the test a short sale stays above every displayed bid, so it meets only hidden ones.
    hidden = "hidden" not in deal.rulebook.refuses_stp_on and deal.chance(0.75)
    bids: list[Order | Action]
    if not hidden:
        bids, cause = [deal.away(-9, 12), best], Action("ssr off", "The price test ends.")
    elif deal.chance(0.5):
        bids, cause = [best, deal.other("buy", 5)], cancel(best)
    else:
        bids, cause = [deal.away(-9, 0)], deal.away(-9, 5, "now quote")
    path = _in_its_path(deal, theirs, 2, hidden=hidden)
    situation = deal.situation(OPEN, test_on, *bids, short, *path, cause)
    if hidden and best not in bids and deal.chance(0.3):
        still_bid = deal.situation(OPEN, test_on, *bids, best, short, *path, cause)
        away_only = Mistake("Only other exchanges' bids hold a short sale up", situation)
        return _unmoved(deal, still_bid, away_only, _FLOOR)
    held = situation.changing(deal.actor, price=deal.price(-1))
    mistakes = [Mistake("A short sale stays where the price test first put it", held)]
    return _repriced(deal, situation, mistakes, _FLOOR)


def luld(deal: Dealer) -> Draft:
    ours, theirs = deal.letters()
    order = Order(deal.actor, deal.side, deal.size(2), deal.price(10), ours)
    path = _in_its_path(deal, theirs, deal.random.randint(2, 4), hidden=False)
    moved = _bands(deal, deal.random.choice((3, 5, 6, 8, 15, 25)), "move to")
    situation = deal.situation(OPEN, _bands(deal, 0, "are"), order, *path, moved)
    held = situation.changing(deal.actor, price=deal.price(0))
    freed = situation.ending(_bands(deal, 50, "move to"))
    if deal.chance(0.1):
        other_band = situation.ending(_bands(deal, 0, "move to", wider=deal.random.randint(3, 20)))
        rule = "Only the upper band holds a buy order, and only the lower band a sell order."
        return _unmoved(deal, other_band, Mistake("Any new band frees an order", freed), rule)
    mistakes = [
        Mistake("An order stays where the band first held it", held),
        Mistake("Once the band moves, an order goes all the way to its limit", freed),
    ]
    rule = "An order priced through a LULD band works at the band, and follows it to its limit."
    return _repriced(deal, situation, mistakes, rule)


def _bands(deal: Dealer, cents: int, verb: str, wider: int = 0) -> Action:
    low, high = sorted((deal.price(cents), deal.price(cents - deal.base // CENT // 10 - wider)))
    words = f"The LULD bands {verb} {format_money(low)} and {format_money(high)}."
    return Action(f"bands {format_price(low)} {format_price(high)}", words)


def routing(deal: Dealer) -> Draft:
    ours, theirs = deal.letters()
    order = Order(deal.actor, deal.side, deal.size(3, 6), deal.price(5), ours)
    sent = replace(order, sequel="The order is routed to those exchanges.")
    filled = deal.size(0, 2)
    path = _in_its_path(deal, theirs, deal.random.randint(1, 3), hidden=False)
    situation = deal.situation(OPEN, deal.away(-6, 2), sent, *path, _back(deal, filled))
    unfilled = situation.ending(_back(deal, 0))
    mistakes = [
        *_mistakes.about_second_entry(situation, deal.actor, deal.mate, "returned"),
        Mistake("A routed order comes back whole, whatever was filled away", unfilled),
    ]
    rule = (
        "A routed order is out of STP's reach while it is away, and its fills there stand. "
        "What comes back is the incoming order again."
    )
    return Draft(situation, mistakes, rule)


def _back(deal: Dealer, filled: int) -> Action:
    words = f"{deal.actor}'s order comes back, with {filled or 'no'} shares filled."
    return Action(f"return {deal.actor} {filled}", words)


def _in_its_path(deal: Dealer, letter: str, cents: int, *, hidden: bool) -> list[Order]:
    """The colleague's order, now and then unmarked, and often another firm's beside it."""
    stp = letter if deal.chance(0.8) else None
    price = deal.price(cents + deal.random.randint(0, 1))
    orders = [Order(deal.mate, deal.far_side, deal.size(1, 4), price, stp, hidden=hidden)]
    if deal.chance(0.5):
        orders.append(deal.other(deal.far_side, cents + deal.random.randint(0, 1), hidden=hidden))
    return orders


def _unmoved(deal: Dealer, situation: Situation, moved: Mistake, rule: str) -> Draft:
    """Now and then nothing moves, or a student could rule that choice out unread."""
    meeting = _mistakes.about_second_entry(moved.believed, deal.actor, deal.mate, "re-priced")
    twice = [replace(each, name=f"{moved.name}. {each.name}") for each in meeting[:2]]
    return Draft(situation, [moved, *twice], rule)


def _repriced(deal: Dealer, situation: Situation, mistakes: list[Mistake], rule: str) -> Draft:
    meeting = _mistakes.about_second_entry(situation, deal.actor, deal.mate, "re-priced")
    return Draft(situation, [*mistakes, *meeting], f"{rule} {_INCOMING_AGAIN}")
