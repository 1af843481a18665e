"""Trading from a test: over a real WebSocket, or straight on an `Exchange`."""

import json
import time
from contextlib import ExitStack

from websockets.sync.client import connect

from engine.commands import Open
from engine.day import Listing
from engine.identity import Identity
from engine.orders import Terms
from engine.prices import parse_price
from sandbox.markets.core.exchange import Exchange
from sandbox.markets.core.requests import Control, Place
from sandbox.markets.core.setup import SeatInfo, Setup


def create_market(server, traders=2, *flags):
    """`create_market` on a server's data. Gives what it printed."""
    return json.loads(server.manage("create_market", "--traders", traders, "--json", *flags).stdout)


class Client:
    """One trader's WebSocket. `seen` holds every message so far, and `snapshot` the first."""

    def __init__(self, server, market, trader=0, *, max_queue=None):
        token = market["traders"][trader]["token"]
        self._closer = ExitStack()
        connection = connect(
            f"ws://127.0.0.1:{server.port}/ws/markets/{market['code']}/",
            additional_headers={"Authorization": f"Bearer {token}"},
            max_size=None,
            max_queue=max_queue,
            open_timeout=60,
            proxy=None,
        )
        self.socket = self._closer.enter_context(connection)
        self.seen = []
        self._unread = []
        self.expect("snapshot")
        self.snapshot = self.seen[0]

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self._closer.close()

    def send(self, type, **fields):
        self.socket.send(json.dumps({"type": type, **fields}))

    def send_order(self, id, side, qty, price, **terms):
        self.send("order", **{"symbol": "XYZ", **terms}, id=id, side=side, qty=qty, price=price)

    def order(self, id, side, qty, price, **terms):
        """Send an order, and give its `accepted` or `rejected`."""
        self.send_order(id, side, qty, price, **terms)
        return self.expect("accepted", "rejected", id=id)

    def expect(self, *types, timeout=60, **fields):
        """The first message not yet given out that has one of these types and these fields."""
        deadline, start = time.monotonic() + timeout, 0
        while True:
            for index in range(start, len(self._unread)):
                message = self._unread[index]
                if message["type"] in types and fields.items() <= message.items():
                    return self._unread.pop(index)
            start = len(self._unread)
            messages = json.loads(self.socket.recv(max(0, deadline - time.monotonic())))
            self.seen += messages
            self._unread += messages


def make_exchange(*, seats=3, opened=True, companions=(), listings=None, **settings):
    """An exchange with seats 1, 2, ..., each a firm of its own."""
    infos = {
        n: SeatInfo(id=n, name=f"Trader {n}", identity=Identity.alone(f"FRM{n}"))
        for n in range(1, seats + 1)
    }
    settings = {"rulebook": "national", "seats": infos, **settings}
    exchange = Exchange(Setup(listings=listings or (Listing(),), **settings), companions)
    exchange.configure(exchange.setup)
    if opened:
        exchange.handle(Control(Open()))
    return exchange


def place(seat, id, side, qty, price, *, symbol="XYZ", stp=None, level=None, **terms):
    """A request for an order, with its price as text, or None for a market order."""
    limit = price and parse_price(price)
    return Place(seat, id, symbol, side, qty, limit, Terms(**terms), stp, level)
