"""Says why a self-trade was prevented, or was not.

Of the other order, these words give only its side, its price, the shared identifier and the
deciding modifier.
"""

from engine.events import Prevented, SelfTrade
from engine.identity import Level
from engine.modifiers import Modifier
from engine.orders import Arrival, Side
from engine.prices import format_price
from engine.rulebooks import Rulebook
from engine.scenario.citations import citation, stated_elsewhere, stated_or_ruled

LEVELS = {
    Level.FIRM: "firm",
    Level.MPID: "MPID",
    Level.CLIENT: "Client ID",
    Level.SESSION: "session",
    Level.PARTY: "party",
    Level.AFFILIATE: "affiliate group",
}
_SIDES: dict[Side, str] = {"buy": "buy", "sell": "sell", "short": "sell", "exempt": "sell"}
_ARRIVALS: dict[Arrival, tuple[str, str]] = {  # why it is incoming, and what we call such an order
    "replaced": ("it was replaced", "a replaced order"),
    "repriced": ("it was re-priced", "a re-priced order"),
    "returned": ("it came back from the away market", "a returned order"),
    "elected": ("its stop was elected", "an elected stop"),
}
_MOVED_BY = {
    "peg": "its peg re-priced it",
    "short-sale": "the short-sale price test re-priced it",
    "tick": "its tick condition re-priced it",
    "band": "a change in the LULD bands re-priced it",
    "phase": "continuous trading began",
}


def dollars(price: int) -> str:
    return f"${format_price(price)}"


def modifier_name(modifier: Modifier, rulebook: Rulebook) -> str:
    if rulebook.rejects_stopped_orders and modifier is Modifier.CANCEL_NEWEST:
        return "reject newest"
    return modifier.rule.name


def prevented(met: Prevented, rulebook: Rulebook, yours: str, *, rejected: bool) -> list[str]:
    """`rejected` says that the incoming order was rejected rather than cancelled."""
    incoming = yours == met.incoming_id
    if met.ends_balance:
        return [
            f"The rest of your order was cancelled because it had met an own order at "
            f"{dollars(met.resting_price)}, and had finished that price.",
            f"Under {citation(rulebook).name} it may then trade at no worse price; cancelling "
            "what is left is our ruling.",
        ]
    return [
        _meeting(met, incoming),
        _decision(met, rulebook, incoming, rejected),
        _rule(met, rulebook, incoming, rejected),
    ]


def _meeting(met: Prevented, yours_is_incoming: bool) -> str:
    incoming, resting = _SIDES[met.incoming_side], _SIDES[met.resting_side]
    shared = f"both were marked for STP with the same {LEVELS[met.level]}, {met.identifier}"
    if met.resting_unmarked:
        shared = f"they had the same {LEVELS[met.level]}, {met.identifier}"
    again = ""
    if met.arrival != "new":
        cause = _ARRIVALS[met.arrival][0]
        if yours_is_incoming and met.moved_by:
            cause = _MOVED_BY[met.moved_by]
        again = f", which counted as incoming because {cause},"
    if yours_is_incoming:
        other = f"a resting {resting} order at {dollars(met.resting_price)}"
        return f"Your {incoming} order{again} met {other}, and {shared}."
    price = "the market" if met.incoming_price is None else dollars(met.incoming_price)
    other = f"{'A' if again else 'An incoming'} {incoming} order at {price}{again}"
    return f"{other} met your resting {resting} order, and {shared}."


def _decision(met: Prevented, rulebook: Rulebook, yours_is_incoming: bool, rejected: bool) -> str:
    incoming = "your order" if yours_is_incoming else "the incoming order"
    resting = "the resting order" if yours_is_incoming else "your order"
    ended = f"{incoming} was rejected" if rejected else f"the rest of {incoming} was cancelled"
    if not yours_is_incoming:
        ended = f"{incoming} was stopped"
    if met.second_own_order:
        return f"This was the second own order that it met, so {ended}, whatever its modifier."
    effect = met.modifier.rule.outcome.format(incoming=incoming, resting=resting, stopped=ended)
    if met.cancels_both:
        effect = f"both were cancelled, as {resting} was the larger and was not marked D too"
    letter, name = (
        rulebook.letter(met.modifier) or met.modifier,
        modifier_name(met.modifier, rulebook),
    )
    default = ", which an unmarked order also gets" if met.modifier is rulebook.default_stp else ""
    return (
        f"The incoming order's modifier decides, and {'yours' if yours_is_incoming else 'it'} was "
        f"{letter} ({name}{default}), so {effect}."
    )


def _rule(met: Prevented, rulebook: Rulebook, yours_is_incoming: bool, rejected: bool) -> str:
    source = citation(rulebook)
    if met.second_own_order:
        return (
            f"Under {source.name} an incoming order interacts only with the first STP order that "
            "it meets; cancelling it at the second is our ruling."
        )
    rule = f"The rule is in {source.name}{source.paragraphs.get(met.modifier, '')}"
    if rulebook.own_orders_last:
        rule += ", under which everyone else's orders at a price trade first"
    if met.resting_unmarked:
        rule += ", under which the resting order needs no modifier"
    rulings = list(rulebook.rulings)
    if met.modifier is Modifier.CANCEL_SMALLEST:
        rulings.append("cancelling both when their sizes are equal")
    if met.arrival != "new" and (met.arrival not in source.states or met.moved_by == "phase"):
        rulings.append(f"treating {_ARRIVALS[met.arrival][1]} as incoming")
    stopped = met.modifier in (Modifier.CANCEL_NEWEST, Modifier.CANCEL_BOTH)
    if rulebook.rejects_stopped_orders and stopped and yours_is_incoming and not rejected:
        rulings.append("cancelling rather than rejecting an order that has traded or is not new")
    if met.level is Level.AFFILIATE:
        rulings.append("how stakes add up to the 75% test")
    if not rulings:
        return f"{rule}."
    *others, last = rulings
    elsewhere = ""
    if met.arrival not in source.states and met.moved_by != "phase":
        elsewhere = stated_elsewhere(met.arrival)
    if not others:
        return f"{rule}; {last} is our ruling{elsewhere}."
    if elsewhere:
        elsewhere = elsewhere.replace(
            "states it", f"states the rule for {_ARRIVALS[met.arrival][1]}"
        )
    return f"{rule}; {', '.join(others)} and {last} are our rulings{elsewhere}."


def not_prevented(tie: SelfTrade, rulebook: Rulebook, *, buying: bool) -> list[str]:
    """Why two related orders traded, and on whose word."""
    source = citation(rulebook).name
    own_level = tie.buy_level if buying else tie.sell_level
    level = own_level or tie.buy_level or tie.sell_level
    named = f"the {LEVELS[level]} level" if level else "a level"
    match tie.why:
        case "auction":
            why, basis = "STP does not apply in an auction", stated_or_ruled(rulebook, "auction")
        case "rpi":
            why, basis = "STP does not apply to RPI orders", stated_or_ruled(rulebook, "rpi")
        case "badly-marked":
            why = "one order's STP marking was not valid here, so it went on without STP"
            basis = (
                f"Under {source} a badly marked order is not rejected, but trades as if unmarked."
            )
        case "unmarked" if rulebook.unmarked_resting:
            why = "the incoming order carried no STP modifier"
            basis = f"Under {source} only the incoming order's modifier counts."
        case "unmarked":
            why = f"{'the other' if own_level else 'your'} order carried no STP modifier"
            basis = f"Under {source} both orders must carry one."
        case "different-levels":
            why = f"your order named {named} and the other order named a different one"
            basis = (
                f"That both must name the same level is our ruling, since {source} does not say."
            )
        case "different-sub-identifiers":
            why = "the orders had different sub-identifiers"
            basis = f"Under {source} a sub-identifier narrows STP to one part of an MPID."
            if rulebook.sub_identifiers_at_every_level:
                basis = (
                    f"Under {source} different trading groups may trade at every level; taking "
                    "sub-identifiers for them is our ruling."
                )
        case "different-identifiers":
            why = f"the orders named {named}, and at that level they differ"
            if rulebook.unmarked_resting:
                why = f"the incoming order named {named}, and at that level they differ"
            basis = f"Under {source} STP applies only between orders with the same identifier."
    shared = f"the same {LEVELS[tie.level]}, {tie.identifier}"
    return [f"Both sides had {shared}, but this self-trade was not prevented: {why}.", basis]
