"""A FIX initiator for tests, on simplefix rather than on the codec under test."""

import socket

import simplefix


def fix_bytes(kind, seq, sender, fields, target="OPENBELL", version="FIX.4.2"):
    """A field whose value is None is left out, even from the header."""
    message = simplefix.FixMessage()
    message.append_pair(8, version)
    message.append_pair(35, kind)
    header = {49: sender, 56: target, 34: seq, 52: "20130204-14:30:00"}
    for tag, value in (header | fields).items():
        if value is not None:
            message.append_pair(tag, value)
    return message.encode()


def order_fields(id, side, qty, price, more=None):
    fields = {11: id, 55: "XYZ", 54: side, 38: qty, 40: 2 if price else 1, 44: price}
    return fields | (more or {})


def read_fix(parser):
    """The parser's next message by tag, with its length and checksum checked."""
    if (message := parser.get_message()) is None:
        return None
    assert message.encode(raw=True) == message.encode()
    fields = {int(tag): value.decode("ascii") for tag, value in message.pairs}
    assert len(fields) == len(message.pairs)
    return fields


def pick(message, *tags):
    return tuple(message.get(tag) for tag in tags)


class FixClient:
    def __init__(self, port, trader, seq=1):
        self.port, self.sender, self.token = port, trader["fix_sender"], trader["token"]
        self.seq = seq
        self.socket = None
        self.connect()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        self.close()

    def connect(self):
        self.close()
        self.socket = socket.create_connection(("127.0.0.1", self.port), timeout=60)
        self._parser = simplefix.FixParser()
        return self

    def close(self):
        if self.socket:
            self.socket.close()

    def encode(self, kind, fields=None):
        self.seq += 1
        return fix_bytes(kind, self.seq - 1, self.sender, fields or {})

    def send(self, kind, fields=None):
        self.socket.sendall(self.encode(kind, fields))

    def log_on(self, more=None):
        self.send("A", {98: 0, 108: 30, 554: self.token} | (more or {}))
        return self.read()

    def log_out(self):
        self.send("5")
        return self.rest()

    def order(self, id, side, qty, price, more=None):
        """Send a new order, and give the next message."""
        self.send("D", order_fields(id, side, qty, price, more))
        return self.read()

    def read(self):
        """The next message, or None once the other side has closed."""
        while (message := read_fix(self._parser)) is None:
            try:
                data = self.socket.recv(4096)
            except ConnectionError:
                return None
            if not data:
                return None
            self._parser.append_buffer(data)
        return message

    def rest(self):
        return list(iter(self.read, None))

    def drain(self):
        """Every message up to the answer to a test request, which follows all earlier answers."""
        self.send("1", {112: f"drain-{self.seq}"})
        mark, messages = f"drain-{self.seq - 1}", []
        while (message := self.read()).get(112) != mark:
            messages.append(message)
        return messages
