"""The mistakes that can be made about any meeting of two own orders."""

from engine.modifiers import MODIFIER_SPELLINGS, Modifier
from sandbox.lab.drills._situation import Mistake, Situation

_SWAPPED = {"N": "O", "O": "N"}


def about_modifiers(situation: Situation, incoming: str, resting: str) -> list[Mistake]:
    ours, theirs = situation.order(incoming).stp, situation.order(resting).stp
    beliefs = []
    if ours and theirs:
        beliefs.append(("The resting order's modifier decides", theirs))
    if ours in _SWAPPED:
        beliefs.append(("N cancels the resting order, and O the incoming one", _SWAPPED[ours]))
    beliefs.append(("STP always cancels both orders", "C"))
    if ours and MODIFIER_SPELLINGS[ours] is Modifier.DECREMENT:
        beliefs.append(("D cancels the smaller order and leaves the larger whole", "S"))
    beliefs.append(("STP always cancels the incoming order", "N"))
    return [Mistake(name, situation.marking(incoming, letter)) for name, letter in beliefs]


def about_marks(situation: Situation, incoming: str, resting: str) -> list[Mistake]:
    """For two orders of which one has no modifier."""
    letter = situation.order(incoming).stp or situation.order(resting).stp
    assert letter
    both = situation.marking(incoming, letter).marking(resting, letter)
    return [
        Mistake("One marked order is enough for STP", both),
        Mistake("An order sent with no modifier always trades", situation.without_stp()),
        Mistake("A missing modifier counts as N", _filled_in(situation, incoming, resting, "N")),
        Mistake("One firm's orders cancel each other, marked or not", both.marking(incoming, "C")),
    ]


def _filled_in(situation: Situation, incoming: str, resting: str, letter: str) -> Situation:
    return situation.marking(resting if situation.order(incoming).stp else incoming, letter)


def about_second_entry(situation: Situation, mover: str, resting: str, how: str) -> list[Mistake]:
    """For an order that is incoming again. `how` is `re-priced` or `returned`."""
    theirs = situation.order(resting).stp
    if not theirs:
        return about_marks(situation, mover, resting)
    # Seen from the other order, N takes the shares that O would, and O those that N would.
    roles_kept = situation.marking(mover, _SWAPPED.get(theirs, theirs))
    return [
        Mistake(f"STP does not apply to a {how} order", situation.without_stp()),
        Mistake("The order that was sent last is always the incoming one", roles_kept),
        *about_modifiers(situation, mover, resting),
    ]


def about_the_queue(situation: Situation, incoming: str, resting: str) -> list[Mistake]:
    side = situation.order(resting).side
    others = [o.name for o in situation.orders if o.side == side and o.name != resting]
    last = situation.rulebook.own_orders_last
    place = "keeps its place in the queue" if last else "always waits behind others at its price"
    mistakes = [
        Mistake(f"An own order {place}", situation.ruled(own_orders_last=not last)),
        Mistake("An own order is passed over, and both orders stay", situation.without([resting])),
    ]
    if situation.order(incoming).stp == "N":
        name = "STP stops the whole order, before it trades with anyone"
        mistakes.append(Mistake(name, situation.without(others)))
    return mistakes
