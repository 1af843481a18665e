"""The player of a rehearsed class: a reference player that also takes tenders and baskets' gaps."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from functools import partial

from sandbox.classroom.bots.players import Reference
from sandbox.client import RejectedError

_LEAST_EDGE = Decimal("0.05")
"""For each share of a block or a basket, beyond the best prices."""
_PIECE = 1000
_LAST_SECONDS = 20
"""With this long left there may be no time to finish every leg."""

_Leg = tuple[str, int]
"""A symbol, and the shares to buy. They are negative for a sale."""


class Student(Reference):
    """In a round with a client's order or a market to make, it plays as the reference does."""

    def new_round(self) -> None:
        super().new_round()
        self._dealt = dict(self.market.positions)
        self._legs: list[_Leg] = []
        self._blocks_in: set[str] = set()

    def look(self) -> None:
        super().look()
        if self.goal["kind"] in ("client", "maker") or not self.trading:
            return
        self._answer_tender()
        if not self._legs:
            self._legs = self._way_out() or next(self._gaps(), [])
        if self._legs:
            self._decided.append(partial(self._trade, *self._legs.pop(0)))

    def _answer_tender(self) -> None:
        tender = self.market.latest("tender")
        if tender["id"]:
            sign = 1 if tender["side"] == "buy" else -1
            way_out = self._price(tender["symbol"], -sign)
            wanted = bool(way_out and sign * (way_out - Decimal(tender["price"])) >= _LEAST_EDGE)
            if wanted:
                self._blocks_in.add(tender["symbol"])
            self._decided.append(partial(self._answer, tender["id"], wanted))

    def _way_out(self) -> list[_Leg]:
        for symbol in sorted(self._blocks_in):
            if held := self.market.positions[symbol] - self._dealt[symbol]:
                return [(symbol, max(-self._piece, min(self._piece, -held)))]
        return []

    def _gaps(self) -> Iterator[list[_Leg]]:
        baskets = self.market.latest("market").get("baskets", {})
        for basket, parts in baskets.items() if self.left > _LAST_SECONDS else ():
            for sign in (1, -1):
                weights = {basket: Decimal(sign)}
                weights |= {part: -sign * Decimal(weight) for part, weight in parts.items()}
                prices = [(x, self._price(symbol, x)) for symbol, x in weights.items()]
                costs = [weight * price for weight, price in prices if price]
                if len(costs) == len(weights) and -sum(costs) >= _LEAST_EDGE:
                    size = int(self._piece / max(map(abs, weights.values())))
                    yield [(symbol, round(size * weight)) for symbol, weight in weights.items()]

    @property
    def _piece(self) -> int:
        limits = self.market.latest("market")["limits"]
        return int(min(_PIECE, limits["max_order_qty"] or _PIECE, limits["max_position"] or _PIECE))

    def _price(self, symbol: str, qty: int | Decimal) -> Decimal | None:
        """The best at which it could buy, or with a negative `qty`, sell."""
        bid, ask = self.market.best(symbol)
        return ask if qty > 0 else bid

    def _answer(self, tender_id: str, accept: bool) -> None:
        with suppress(RejectedError):
            self.market.answer(tender_id, accept)

    def _trade(self, symbol: str, qty: int) -> None:
        brief, side = self.market.latest("brief"), "buy" if qty > 0 else "sell"
        marks = {"stp": brief["stp"] or None, "level": brief["level"]}
        try:
            self.market.order(symbol, side, abs(qty), None, **marks)
        except RejectedError:
            self._legs = []
