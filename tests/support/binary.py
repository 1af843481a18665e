"""A client of the binary gateway for tests. The layouts that it borrows are pinned to the byte in
tests/gateways/test_binary_layouts.py."""

import socket

from sandbox.gateways.binary import layouts
from sandbox.gateways.binary.layouts import HEADER, Layout

NAMED = {name: value for name, value in vars(layouts).items() if isinstance(value, Layout)}
_NAMES = {layout.type: name for name, layout in NAMED.items()}


def binary_bytes(name, seq, **values):
    layout = NAMED[name]
    return HEADER.pack(layout.type, layout.length, seq) + layout.pack(**values)


def order_values(id, side, qty, cents, **more):
    return {
        "ClientOrderID": id,
        "Symbol": "XYZ",
        "Side": side,
        "OrderQty": qty,
        "OrderType": "2" if cents else "1",
        "Price": cents or 0,
        "PriceScale": "2",
        "TimeInForce": "0",
    } | more


class BinaryClient:
    def __init__(self, port, trader):
        self.login, self.seq = trader["binary_login"], 0
        self.socket = socket.create_connection(("127.0.0.1", port), timeout=60)
        self._stream = self.socket.makefile("rb")

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    def close(self):
        self._stream.close()
        self.socket.close()

    def send(self, name, **values):
        self.seq += 1
        self.socket.sendall(binary_bytes(name, self.seq, **values))

    def log_on(self, last=0, **more):
        self.send("LOGON", LastSeqReceived=last, SenderCompID=self.login, **more)
        return self.read()

    def order(self, id, side, qty, cents, **more):
        self.send("NEW_ORDER", **order_values(id, side, qty, cents, **more))
        return self.read()

    def read(self):
        """The next message, with its `type`, `seq` and `bytes`; None once the line has closed."""
        if not (header := self._stream.read(HEADER.size)):
            return None
        type_code, length, seq = HEADER.unpack(header)
        name, body = _NAMES[type_code], self._stream.read(length - HEADER.size)
        return {"type": name, "seq": seq, "bytes": header + body, **NAMED[name].unpack(body)}

    def drain(self):
        """Every message up to the answer to a test request, which follows all earlier answers."""
        self.send("TEST_REQUEST")
        messages = []
        while (message := self.read())["type"] != "HEARTBEAT":
            messages.append(message)
        return messages
