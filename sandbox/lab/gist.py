"""Picks from a step's explanations the sentences that say most."""

import re
from collections.abc import Sequence

from engine.commands import NewOrder
from engine.events import Auction, Cancelled, Extended, Reduced, Rejected, Trade
from engine.scenario.explain import explain
from engine.scenario.outcomes import Fact
from engine.scenario.play import Played

_SENTENCE_END = re.compile(r"(?<=\.) (?=[A-Z])")
_OWN_ORDERS_LAST = "A marked order trades with everyone else at a price before it meets its own."


def gists(played: Played, whys: Sequence[str]) -> list[str]:
    """A sentence for each telling outcome. With none, the first outcome's opening sentence."""
    facts = [outcome.fact for outcome in played.outcomes]
    telling = [_telling(fact, why, played) for fact, why in zip(facts, whys, strict=True)]
    found = list(dict.fromkeys(filter(None, telling)))
    order = played.step.command
    marked = isinstance(order, NewOrder) and order.stp
    passed_over = marked and played.rulebook.own_orders_last and Trade in map(type, facts)
    special = [_OWN_ORDERS_LAST] if passed_over else []
    return found + special if found else [*special, _sentence(whys[0], 0)]


def _telling(fact: Fact, why: str, played: Played) -> str | None:
    """Of a meeting or a self-trade, the first sentence says who met, and the second why."""
    if isinstance(fact, Trade):
        return _sentence(why, 1) if fact.self_trade else None
    if isinstance(fact, Cancelled | Reduced | Rejected) and fact.stp and not fact.stp.ends_balance:
        if fact.id != fact.stp.incoming_id:  # "your order" is then the same one in every outcome
            why = explain(fact, played.rulebook, fact.stp.incoming_id, played.events)
        return _sentence(why, 1)
    return (
        _sentence(why, 0) if isinstance(fact, Cancelled | Rejected | Auction | Extended) else None
    )


def _sentence(why: str, number: int) -> str:
    return _SENTENCE_END.split(why, number + 1)[number]
