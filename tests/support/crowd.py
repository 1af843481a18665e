"""Traders who keep trading through any fault, and an audit of what they were told.

Each reconnects when its line drops, and sends again every order that had no answer.
"""

import json
import threading
import time
from collections import Counter
from random import Random

from websockets.exceptions import ConnectionClosed, WebSocketException

from tests.support.server import wait_until
from tests.support.trading import Client, create_market

UNANSWERED_AT_ONCE = 10
LONGEST_SECONDS = 1800

AUDIT = """
    import json
    from engine.events import Accepted, Trade
    from engine.market import Market as Engine
    from sandbox.markets.core.entries import engine_commands
    from sandbox.markets.history import read_entries
    from sandbox.markets.live.journal import load_offline

    exchange = load_offline("%s")
    entries = list(read_entries(exchange.setup.id))
    assert [entry.seq for entry in entries] == list(range(1, len(entries) + 1))

    # An engine that never stopped does the same, so every restart kept every queue position.
    engine = Engine(exchange.rulebook, exchange.setup.listings[0])
    for _, command, entry in engine_commands(entries):
        assert engine.apply(command) == (entry.events if entry else []), entry
    assert [(o.id, o.open_qty) for o in engine.resting()] == [
        (o.id, o.open_qty) for o in exchange.books["XYZ"].resting()
    ]

    events = [(entry.seq, n, e) for entry in entries for n, e in enumerate(entry.events)]
    print(json.dumps({
        "accepted": [e.id for _, _, e in events if isinstance(e, Accepted)],
        "trades": [
            (seq, n, e.buy_id, e.sell_id, e.qty, e.price)
            for seq, n, e in events if isinstance(e, Trade)
        ],
        "accounts": {
            seat: (exchange.ledger[seat].cash, exchange.ledger[seat].shares["XYZ"])
            for seat in exchange.setup.seats
        },
    }))
"""


class Trader(threading.Thread):
    def __init__(self, server, market, number):
        super().__init__(daemon=True)
        self.server, self._market, self._number = server, market, number
        self._random = Random(number)
        self._sent = 0
        self.unanswered = {}
        self.accepted = set()
        self.fills = []
        self.errors = []
        self.sending = True

    def run(self):
        give_up = time.monotonic() + LONGEST_SECONDS
        while (self.sending or self.unanswered) and time.monotonic() < give_up:
            try:
                with Client(self.server, self._market, self._number) as client:
                    self._trade_until_closed(client)
            except (OSError, WebSocketException):
                time.sleep(0.05)

    def _trade_until_closed(self, client):
        try:
            self._trade(client)
        except ConnectionClosed:  # a send can find that out before the last frames are read
            for frame in client.socket:
                for message in json.loads(frame):
                    self._hear(message)

    def _trade(self, client):
        for order in list(self.unanswered.values()):
            client.send_order(*order)
        while self.sending or self.unanswered:
            while self.sending and len(self.unanswered) < UNANSWERED_AT_ONCE:
                client.send_order(*self._new_order())
                if self._sent % 3 == 0:
                    client.send("cancel", id=f"o{self._sent - 20}")
            for message in json.loads(client.socket.recv(60)):
                self._hear(message)

    def _new_order(self):
        self._sent += 1
        side, price = self._random.choice(("buy", "sell")), 22 + self._random.randint(-5, 5) / 100
        order = f"o{self._sent}", side, self._random.randint(1, 300), f"{price:.2f}"
        self.unanswered[order[0]] = order
        return order

    def _hear(self, message):
        if message["type"] == "accepted":
            self.accepted.add(message["id"])
            self.unanswered.pop(message["id"], None)
        elif message["type"] == "fill":
            self.fills.append((message["seq"], message["n"], message["id"], message["qty"]))
        elif message["type"] == "error":
            self.errors.append(message)


class Crowd:
    """A new market, and a trader on each of `servers`. Leaving the `with` audits it."""

    def __init__(self, *servers):
        limits = "--messages-per-second", 1_000_000, "--max-open-orders", 1_000_000
        self._server = servers[0]
        self.market = create_market(servers[0], len(servers), "--open", *limits)
        self.traders = [Trader(server, self.market, n) for n, server in enumerate(servers)]

    def __enter__(self):
        for trader in self.traders:  # one at a time, so that the first server owns the market
            trader.start()
            self.keeps_trading([trader])
        return self

    def __exit__(self, failure, *_):
        for trader in self.traders:
            trader.sending = False
            if failure:
                trader.unanswered = {}
        if failure:
            return
        wait_until(lambda: not any(t.unanswered for t in self.traders), "every order's answer")
        for trader in self.traders:
            trader.join(60)
        self._audit()

    def keeps_trading(self, traders=None, orders=30):
        """Wait until each trader has had more orders accepted."""
        goals = {trader: len(trader.accepted) + orders for trader in traders or self.traders}
        wait_until(lambda: all(len(t.accepted) >= goal for t, goal in goals.items()), "trading")

    def is_told(self, traders=None):
        """Wait until each trader has been told that the market stopped."""
        for trader in traders or self.traders:
            wait_until(lambda t=trader: t.errors, "word of the fault")
            assert trader.errors[0]["reason"] == "unavailable"

    def _audit(self):
        stored = json.loads(self._server.shell(AUDIT % self.market["code"]))
        assert len(stored["accepted"]) == len(set(stored["accepted"]))
        assert len(stored["trades"]) > 10
        fills, cash, shares = set(), Counter(), Counter()
        for seq, n, buy_id, sell_id, qty, price in stored["trades"]:
            for order_id, bought in ((buy_id, qty), (sell_id, -qty)):
                fills.add((seq, n, order_id, qty))
                seat = order_id.partition(":")[0]
                cash[seat] -= bought * price
                shares[seat] += bought
        assert stored["accounts"] == {
            seat: [cash[seat], shares[seat]] for seat in stored["accounts"]
        }
        for index, (seat, trader) in enumerate(zip(stored["accounts"], self.traders, strict=True)):
            own = {order_id for order_id in stored["accepted"] if order_id.startswith(f"{seat}:")}
            assert own == {f"{seat}:{order_id}" for order_id in trader.accepted}
            assert len(trader.fills) == len(set(trader.fills))
            assert {(s, n, f"{seat}:{i}", qty) for s, n, i, qty in trader.fills} <= fills
            with Client(trader.server, self.market, index) as client:
                assert client.snapshot["positions"] == {"XYZ": shares[seat]}
