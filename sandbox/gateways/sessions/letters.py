"""FIX's letters for sides, order types and lifetimes, which the binary protocol borrows."""

from typing import Any

from msgspec.structs import replace

from engine.orders import PLAIN, Lifetime, Side, Terms
from engine.validation import Fault
from sandbox.gateways.sessions.orders import Instruction, Order

SIDES: dict[str, tuple[Side, bool]] = {
    "1": ("buy", False),
    "2": ("sell", False),
    "3": ("buy", True),
    "4": ("sell", True),
    "5": ("short", False),
    "6": ("exempt", False),
}
"""The side, and whether it is tick-sensitive."""
TIMES_IN_FORCE = {"0": "day", "1": "gtc", "2": "opg", "3": "ioc", "4": "fok", "7": "cls"}
LIMIT_TYPES = ("2", "4", "B", "P")
STOP_TYPES = ("3", "4")
ON_CLOSE_TYPES = ("5", "B")

_SIDE_LETTERS = {meaning: letter for letter, meaning in SIDES.items()}
_LIFETIME_LETTERS: dict[Lifetime, str] = {"day": "0", "gtc": "1", "opg": "2", "ioc": "3"}


def refuse(instruction: Instruction, text: str, reason: str = "bad-terms") -> None:
    """Note a fault. The first is the one reported."""
    instruction.fault = instruction.fault or Fault(reason, text)


def read_terms(
    instruction: Instruction, side: str, order_type: str, time_in_force: str, **terms: Any
) -> None:
    """Give an instruction its side, and its terms: these letters' meaning, and the rest."""
    if side not in SIDES:
        refuse(instruction, "Side is from 1 to 6.")
    instruction.side, terms["tick"] = SIDES.get(side, SIDES["1"])
    if time_in_force in TIMES_IN_FORCE:
        terms[TIMES_IN_FORCE[time_in_force]] = True
    elif time_in_force:
        refuse(instruction, "TimeInForce is 0, 1, 2, 3, 4 or 7.")
    if order_type in ON_CLOSE_TYPES:
        terms |= {"cls": True, "day": False}  # on-close orders are sent as day orders
    # Day is kept only where it can clash: with a term that implies IOC, or with the order replaced.
    read = Terms(**terms)
    if read.day and instruction.action == "order" and not read.immediate:
        read = replace(read, day=False)
    instruction.terms = PLAIN if read == PLAIN else read


def is_agency(instruction: Instruction, capacity: str) -> bool:
    if capacity not in ("", "A", "P"):
        refuse(instruction, "Capacity is A (agency) or P (principal).")
    return capacity == "A"


def read_modifier(letter: str) -> str | None:
    letter = letter.strip().upper()
    return None if letter in ("", "T") else letter[:20]


def side_letter(order: Order) -> str:
    return _SIDE_LETTERS.get((order.side, order.terms.tick)) or _SIDE_LETTERS[order.side, False]


def type_letter(order: Order) -> str:
    terms, market = order.terms, order.price is None
    if terms.peg:
        return "P"
    if terms.cls:
        return "5" if market else "B"
    if terms.stop is not None:
        return "3" if market else "4"
    return "1" if market else "2"


def lifetime_letter(terms: Terms) -> str:
    """FIX 4.2 has no letter for at the close, which the order's type says instead."""
    return "4" if terms.fok else _LIFETIME_LETTERS.get(terms.lifetime, "0")
