"""A bad line between a browser and a test's own server, on loopback."""

import socket
import threading
from contextlib import suppress


class _Pipe:
    """One direction of one connection. While `held` is a list, its bytes wait there."""

    def __init__(self, source, sink):
        self.source, self.sink = source, sink
        self.held, self.is_socket = None, False
        self._lock = threading.Lock()
        threading.Thread(target=self._pump, daemon=True).start()

    def _pump(self):
        with suppress(OSError):
            while data := self.source.recv(65536):
                self.is_socket |= data.startswith(b"GET /ws/")
                with self._lock:
                    if self.held is None:
                        self.sink.sendall(data)
                    else:
                        self.held.append(data)
        if self.held is None:
            _shut(self.sink)

    def release(self):
        with self._lock, suppress(OSError):
            held, self.held = self.held or [], None
            self.sink.sendall(b"".join(held))


def _shut(end):
    with suppress(OSError):
        end.shutdown(socket.SHUT_RDWR)


class Proxy:
    """Give it to `pages` in place of the server. It disturbs only the WebSockets now open."""

    def __init__(self, server):
        self._port = server.port
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.url = f"http://127.0.0.1:{self._listener.getsockname()[1]}"
        self._lines = []
        threading.Thread(target=self._accept, daemon=True).start()

    def _accept(self):
        with suppress(OSError):
            while True:
                near, _ = self._listener.accept()
                far = socket.create_connection(("127.0.0.1", self._port))
                self._lines.append((_Pipe(near, far), _Pipe(far, near)))

    def _sockets(self):
        return [line for line in self._lines if line[0].is_socket]

    def stall(self, *, requests=True):
        """Hold the answers, and the requests too unless told otherwise."""
        for up, down in self._sockets():
            down.held = down.held or []
            if requests:
                up.held = up.held or []

    def cut(self):
        """The browser's end closes. If requests are held, the server's stays open for them."""
        for up, _ in self._sockets():
            _shut(up.source)

    def release(self):
        for line in self._sockets():
            for pipe in line:
                pipe.release()

    def __enter__(self):
        return self

    def __exit__(self, *exception):
        for end in (self._listener, *(pipe.source for line in self._lines for pipe in line)):
            _shut(end)
            end.close()
