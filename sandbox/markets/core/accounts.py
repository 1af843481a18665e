"""Each seat's cash and shares, which follow from the journal's events alone."""

from collections.abc import Mapping

from msgspec import Struct

from engine.events import FilledAway, Trade
from sandbox.markets.core.entries import Entry, split_id
from sandbox.markets.core.fees import Liquidity, liquidity
from sandbox.markets.core.requests import DIVIDEND, Block, Endow, Note
from sandbox.markets.core.setup import Setup


class Account(Struct, gc=False):
    cash: int
    shares: dict[str, int]
    basis: int
    """What the account was worth at its start."""

    def profit(self, marks: Mapping[str, int]) -> int:
        return worth(self.cash, self.shares, marks) - self.basis


def worth(cash: int, shares: Mapping[str, int], marks: Mapping[str, int]) -> int:
    return cash + sum(qty * marks[symbol] for symbol, qty in shares.items())


class Ledger:
    def __init__(self, setup: Setup) -> None:
        closes = {listing.symbol: listing.close for listing in setup.listings}
        self._cash = setup.starting_cash
        self._shares = dict.fromkeys(closes, setup.starting_shares)
        self._basis = worth(self._cash, self._shares, closes)
        self.accounts: dict[int, Account] = {}

    def __getitem__(self, seat: int) -> Account:
        if seat not in self.accounts:
            self.accounts[seat] = Account(self._cash, dict(self._shares), self._basis)
        return self.accounts[seat]

    def record(self, entry: Entry) -> None:
        if entry.symbol is None:
            return self._record_command(entry.command)
        for event in entry.events:
            if type(event) is Trade:
                self._buy(event.buy_id, entry, event.qty, event.price, liquidity(event, "buy"))
                self._buy(event.sell_id, entry, -event.qty, event.price, liquidity(event, "sell"))
            elif type(event) is FilledAway:
                qty = event.qty if event.buying else -event.qty
                self._buy(event.id, entry, qty, event.price, "away")

    def _record_command(self, command: object) -> None:
        if isinstance(command, Endow):
            shares = dict.fromkeys(self._shares, 0) | command.shares
            self.accounts[command.seat] = Account(command.cash, shares, command.basis)
        elif isinstance(command, Note) and command.kind == DIVIDEND:
            for account in self.accounts.values():
                account.cash += command.data["amount"] * account.shares[command.data["symbol"]]
        elif isinstance(command, Block):
            self[command.seat].cash -= command.signed_qty * command.price
            self[command.seat].shares[command.symbol] += command.signed_qty

    def _buy(self, order_id: str, entry: Entry, qty: int, price: int, how: Liquidity) -> None:
        account = self[split_id(order_id)[0]]
        account.cash -= qty * price + entry.fee(how, abs(qty))
        account.shares[entry.symbol or ""] += qty
