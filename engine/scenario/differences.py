"""What sets a rulebook apart, in sentences made from its record."""

from collections.abc import Iterator

from engine.identity import Level
from engine.rulebooks import Rulebook
from engine.scenario.explain_stp import LEVELS
from engine.validation import TRAIT_NAMES


def differences(rulebook: Rulebook) -> list[str]:
    """A sentence for each special point. A rulebook's modifiers and levels are not among them."""
    return list(_sentences(rulebook))


def _sentences(book: Rulebook) -> Iterator[str]:
    if book.default_stp:
        level, letter = book.levels[0], book.letter(book.default_stp)
        if level is Level.CLIENT:
            yield f"A trader with a {LEVELS[level]} who sends no modifier gets {letter}."
        else:
            yield f"An order with no modifier gets {letter}, so STP cannot be turned off."
    if book.unmarked_resting:
        yield "Only the incoming order's modifier and level are looked at."
    if book.sub_identifiers_at_every_level:
        yield "Two different sub-identifiers may trade, at every level."
    elif book.sub_identifiers:
        yield "At the MPID level, two different sub-identifiers may trade."
    if book.decrement_needs_consent:
        yield "D against a larger resting order cancels both, unless that order is marked D too."
    if book.own_orders_last:
        yield "At each price, everyone else's orders trade before an own order is met."
    if book.first_own_order_only:
        yield "A second own order ends the incoming order."
    if book.one_price_after_own_order:
        yield "After it meets an own order, an order finishes that price and is then cancelled."
    if book.rejects_stopped_orders:
        yield "A new order that STP stops before it has traded is rejected, not cancelled."
    if book.ignores_bad_marks:
        yield "An order with a modifier or level that is not offered goes on without STP."
    if book.refuses_stp_on:
        yield f"These cannot carry STP: {'; '.join(TRAIT_NAMES[x] for x in book.refuses_stp_on)}."
    if book.stp_before_post_only:
        yield "A post-only order that first meets an own order goes through STP."
