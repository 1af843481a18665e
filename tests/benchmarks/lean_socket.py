"""A WebSocket client that does as little as it can, so that a thousand of them, on the server's
own two cores, measure the server's delays and not their own."""

import asyncio

TEXT, PING, PONG = 1, 9, 10


class LeanSocket(asyncio.Protocol):
    """Calls `on_frame` with each text frame's bytes. It takes no fragmented frames."""

    def __init__(self, on_frame):
        self._on_frame, self._buffer = on_frame, b""
        self._opened = asyncio.get_running_loop().create_future()

    @classmethod
    async def connect(cls, port, code, token, on_frame):
        loop = asyncio.get_running_loop()
        transport, socket = await loop.create_connection(lambda: cls(on_frame), "127.0.0.1", port)
        transport.write(
            f"GET /ws/markets/{code}/ HTTP/1.1\r\nHost: 127.0.0.1:{port}\r\n"
            "Upgrade: websocket\r\nConnection: Upgrade\r\nSec-WebSocket-Version: 13\r\n"
            f"Sec-WebSocket-Key: {'A' * 22}==\r\nAuthorization: Bearer {token}\r\n\r\n".encode()
        )
        assert (await asyncio.wait_for(socket._opened, 120)).startswith(b"HTTP/1.1 101")
        return socket

    def connection_made(self, transport):
        self.transport = transport

    def send(self, payload, opcode=TEXT):
        size = len(payload)
        length = bytes([128 | size]) if size < 126 else bytes([128 | 126]) + size.to_bytes(2)
        self.transport.write(bytes([128 | opcode]) + length + bytes(4) + payload)  # a mask of zeros

    def data_received(self, data):
        data = self._buffer + data
        if not self._opened.done() and b"\r\n\r\n" in data:
            head, _, data = data.partition(b"\r\n\r\n")
            self._opened.set_result(head)
        while self._opened.done() and len(data) >= 2:
            start = {126: 4, 127: 10}.get(data[1], 2)
            end = start + (data[1] if start == 2 else int.from_bytes(data[2:start]))
            if len(data) < end:
                break
            opcode, payload, data = data[0] & 15, data[start:end], data[end:]
            if opcode == TEXT:
                self._on_frame(payload)
            elif opcode == PING:
                self.send(payload, PONG)
        self._buffer = data
