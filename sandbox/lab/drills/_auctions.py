"""The topic `auctions`: the price of an opening, a re-opening or a close, and own orders in it."""

from msgspec.structs import replace

from engine.modifiers import MODIFIER_SPELLINGS
from engine.prices import CENT, format_money
from sandbox.lab.drills._dealer import OPEN, Dealer
from sandbox.lab.drills._situation import Action, Draft, Mistake, Order, Situation

_RULE = (
    "An auction trades at one price: the one that pairs the most shares and leaves no "
    "better-priced order unfilled. If several do, it is the one nearest the last sale. "
    "There is no STP in an auction, so own orders trade with each other."
)


def auctions(deal: Dealer) -> Draft:
    kind = deal.random.choice(("opening", "re-opening", "closing"))
    ours, theirs = deal.letters()
    reach = deal.random.randint(2, 6)
    older = Order(deal.mate, deal.far_side, deal.size(1, 4), deal.price(-reach), theirs)
    newer = Order(deal.actor, deal.side, deal.size(1, 4), deal.price(reach), ours)
    orders = [older, newer]
    for side, sign in ((deal.far_side, -1), (deal.own_side, 1)):
        if deal.chance(0.6):  # priced behind the own orders, so that those two are paired first
            orders.insert(deal.random.randint(0, 2), deal.other(side, sign * (reach - 1)))
    last_sale = deal.price(deal.random.randint(-reach - 2, reach + 2))
    known = f"The last sale was at {format_money(last_sale)}."
    if kind == "opening":
        start, command = [Action("", f"The market has not opened. {known}")], "open"
    elif kind == "re-opening":
        start, command = [OPEN, Action("halt", f"Trading is halted. {known}")], "resume"
    else:
        start, command = [Action("open", f"The close is near. {known}")], "close"
        orders = [replace(order, terms="cls", remark="for the close only") for order in orders]
    run = Action(command, f"The {kind} auction runs.")
    situation = replace(deal.situation(*start, *orders, run), close=last_sale)

    def nearest(price: int) -> Situation:
        return replace(situation, close=price)

    tie = "Of the prices that pair the most shares, an auction takes the"
    mistakes = [
        _with_stp("STP applies in an auction", situation, deal, ours),
        _with_stp("An auction cancels both own orders", situation, deal, "C"),
        Mistake(f"{tie} highest", nearest(deal.base + 20 * CENT)),
        Mistake(f"{tie} lowest", nearest(deal.base - 20 * CENT)),
        Mistake(f"{tie} middle one", nearest(deal.base)),
    ]
    return Draft(situation, mistakes, _RULE)


def _with_stp(name: str, situation: Situation, deal: Dealer, letter: str) -> Mistake:
    """The newer own order's modifier acts first, and the auction runs on what is left."""
    newer, older = situation.order(deal.actor), situation.order(deal.mate)
    losses = MODIFIER_SPELLINGS[letter].rule.losses(newer.qty, older.qty)
    first = []
    for order, lost in ((older, losses.resting), (newer, losses.incoming)):
        if lost == order.qty:
            first.append(f"cancelled {order.name} {lost} stp")
            situation = situation.without([order.name])
        elif lost:
            first.append(f"reduced {order.name} {lost} stp")
            situation = situation.changing(order.name, qty=order.qty - lost)
    return Mistake(name, situation, lambda lines: [*first, *lines])
