"""Who is looking at a frame. That decides which orders it shows, and what it calls them."""

from collections.abc import Callable, Collection
from string import ascii_uppercase

from sandbox.lab.frames.replay import Followed

_SIDES = {"buy": "buy", "sell": "sell", "short": "short sale", "exempt": "sell"}


class Viewer:
    """Sees everything, with orders under their ids: the rule lab, and drills."""

    told_of_own_orders = False
    """Whether an unseen order that STP acts on is drawn, with only its side and price."""
    sees_identifiers = True
    sees_far_bands = True
    """A live market nearly always has bands, and a phone has little room."""

    def sees(self, order: Followed) -> bool:
        """If not, the order's displayed shares join those of the others at its price."""
        return True

    def sees_reserve(self, order: Followed) -> bool:
        return True

    def name(self, order: Followed) -> str:
        return order.id

    def firm(self, order: Followed) -> str:
        return order.sent.owner.mpid

    def phrase(self, order: Followed) -> str:
        """The order, in the middle of a sentence."""
        return f"{self.firm(order)}'s {_SIDES[order.sent.side]} {self.name(order)}".strip()


class Instructor(Viewer):
    """Sees everything, with orders under their traders' names."""

    sees_far_bands = False

    def __init__(self, trader_of: Callable[[str], str]) -> None:
        self._trader_of = trader_of

    def name(self, order: Followed) -> str:
        return self._trader_of(order.id)

    def phrase(self, order: Followed) -> str:
        return f"{self.name(order)}'s {_SIDES[order.sent.side]}"


class Trader(Viewer):
    """Sees the public book and her own orders. Their ids start with `prefix`."""

    told_of_own_orders = True
    sees_identifiers = sees_far_bands = False

    def __init__(self, prefix: str, colleagues: tuple[str, ...] = ()) -> None:
        """`colleagues` are the prefixes of other traders whose orders she may see."""
        self._prefix, self._colleagues = prefix, colleagues

    def sees(self, order: Followed) -> bool:
        return order.id.startswith((self._prefix, *self._colleagues))

    def name(self, order: Followed) -> str:
        return "You" if order.id.startswith(self._prefix) else "Colleague"

    def phrase(self, order: Followed) -> str:
        whose = "your" if order.id.startswith(self._prefix) else "your colleague's"
        return f"{whose} {_SIDES[order.sent.side]}"


class Audience(Viewer):
    """A class at the projector: firms as letters, no names, and nothing secret of an open order."""

    sees_identifiers = sees_far_bands = False

    def __init__(self, still_open: Collection[str] = ()) -> None:
        self._still_open = still_open
        self._letters: dict[str, str] = {}

    def sees(self, order: Followed) -> bool:
        terms = order.sent.terms
        off_book = terms.opg or terms.cls or terms.stop is not None or order.limit is None
        return order.id not in self._still_open or not (terms.hidden or off_book)

    def sees_reserve(self, order: Followed) -> bool:
        return order.id not in self._still_open

    def name(self, order: Followed) -> str:
        return ""

    def firm(self, order: Followed) -> str:
        lap, place = divmod(len(self._letters), len(ascii_uppercase))
        letter = f"Firm {ascii_uppercase[place]}{lap or ''}"
        return self._letters.setdefault(order.sent.owner.firm, letter)
