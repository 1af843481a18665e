"""Surveillance's findings in words, for someone who owns neither order."""

from engine.events import SelfTrade
from engine.identity import Level
from engine.orders import Modifier
from engine.rulebooks import Rulebook
from engine.scenario import explain_stp

REASONS = {
    "unmarked": "An order had no modifier",
    "auction": "In an auction",
    "rpi": "An RPI order",
    "badly-marked": "A badly marked order",
    "different-levels": "Different levels",
    "different-sub-identifiers": "Different sub-identifiers",
    "different-identifiers": "Different identifiers",
}
OUTCOMES = {
    "worse": "Worse price",
    "unfilled": "Not filled",
    "partly-filled": "Partly filled",
    "no-worse": "Same or better",
}


def level_name(level: Level | None) -> str:
    return explain_stp.LEVELS[level] if level else ""


def modifier_name(modifier: Modifier, rulebook: Rulebook) -> str:
    letter = rulebook.letter(modifier) or modifier
    return f"{letter} ({explain_stp.modifier_name(modifier, rulebook)})"


def why_not_stopped(tie: SelfTrade) -> str:
    buy, sell = level_name(tie.buy_level), level_name(tie.sell_level)
    match tie.why:
        case "unmarked" if not (buy or sell):
            return "Neither order carried an STP modifier."
        case "unmarked":
            return f"The {'sell' if buy else 'buy'} order carried no STP modifier."
        case "auction":
            return "They traded in an auction, where STP does not apply."
        case "rpi":
            return "One was an RPI order, to which STP does not apply."
        case "badly-marked":
            return "One order's STP marking was not valid here, so it went on without STP."
        case "different-levels":
            return f"The buy order named the {buy} level, and the sell order the {sell} level."
        case "different-sub-identifiers":
            return "The orders had different sub-identifiers."
        case "different-identifiers" if buy != sell:  # the resting order needed no modifier
            return "At the level that the incoming order named, the two differ."
        case "different-identifiers":
            return f"Both orders named the {buy} level, and at that level they differ."


def basis(tie: SelfTrade, rulebook: Rulebook) -> str:
    """The rule or the ruling, in the words that the students get."""
    return explain_stp.not_prevented(tie, rulebook, buying=True)[-1]
