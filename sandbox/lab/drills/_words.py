"""Puts outcomes into words. One function words right and wrong choices, so they read alike."""

from collections.abc import Sequence

from engine.events import Prevented, Trade
from engine.scenario.play import Played
from sandbox.lab.drills._situation import Draft, Situation, modifier_name


def choice_text(lines: Sequence[str]) -> str:
    sentences = list(filter(None, map(_sentence, lines)))
    return " ".join(sentences) or "No order moves, trades or is cancelled."


def _sentence(line: str) -> str:
    match line.split():
        case ["trade", buyer, seller, qty, price]:
            return f"{buyer} buys {qty} from {seller} at ${price}."
        case ["cancelled", name, qty, "stp"]:
            return f"STP cancels {name}'s {qty}."
        case ["reduced", name, qty, _]:
            return f"STP takes {qty} off {name}'s order."
        case ["rejected", name, "stp"]:
            return f"STP rejects {name}'s order."
        case ["repriced", name, price]:
            return f"{name}'s order moves to ${price}."
        case ["filled-away", name, qty, price]:
            return f"{name} trades {qty} away at ${price}."
        case ["returned", _, qty]:
            return f"{qty} shares return."
        case ["auction", _, price, qty]:
            return f"The auction pairs {qty} at ${price}."
        case ["cancelled", _, _, "user" | "expired"]:
            return ""  # the question says so, or it holds for whatever any choice leaves
    raise ValueError(f"A drill has no words for the outcome '{line}'.")


def explanation(draft: Draft, played: Played) -> str:
    return " ".join([draft.rule, *_about_the_meeting(draft.situation, played)])


def _about_the_meeting(situation: Situation, played: Played) -> list[str]:
    book = situation.rulebook
    met = next((event for event in played.events if isinstance(event, Prevented)), None)
    trades = [event for event in played.events if isinstance(event, Trade)]
    if met is None:
        if any(trade.self_trade and trade.self_trade.why == "unmarked" for trade in trades):
            needs = "the incoming order" if book.unmarked_resting else "both orders"
            return [f"STP needs a modifier on {needs}, so the colleagues trade with each other."]
        return []
    incoming, resting = situation.order(met.incoming_id), situation.order(met.resting_id)
    letter = book.letter(met.modifier) or met.modifier
    effect = met.modifier.rule.promise.replace("this order", "the incoming order")
    said = [
        f"{incoming.name}'s order is the incoming one, so its modifier decides. "
        f"That is {modifier_name(letter)}: {effect}."
    ]
    if not (incoming.stp and resting.stp):
        given = "an order sent with no modifier is given one"
        said.append(f"Here {given if book.default_stp else 'the resting order needs no modifier'}.")
    if book.own_orders_last and trades:
        said.append("Here everyone else at a price trades before an own order is met.")
    if book.rejects_stopped_orders and any(o.line.startswith("rejected") for o in played.outcomes):
        said.append("Here a new order that STP stops before it trades is rejected.")
    if book.decrement_needs_consent and letter == "D" and resting.stp != "D":
        said.append("Here D cancels both if the resting order is larger and is not marked D.")
    if book.one_price_after_own_order:
        said.append("Here the incoming order then finishes that price, and the rest is cancelled.")
    return said
