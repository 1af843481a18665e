"""A trader's program's end of the WebSocket. It needs only `websockets`, and no Django.

A thread keeps the books, orders and positions current, and reconnects. Each call waits for its
answer and is sent again after a lost connection, which is safe: an order id places one order at
most, and a replace or a cancel names the state that it wants.
"""

import json
import threading
import time
import uuid
from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from decimal import Decimal
from typing import Any, Self
from urllib.parse import urlsplit

from websockets.exceptions import InvalidStatus, WebSocketException
from websockets.sync.client import ClientConnection, connect

Message = dict[str, Any]
Price = Decimal | str | int

KEPT_MESSAGES = 100_000
RATE_LIMIT_PAUSE_SECONDS = 0.1
_FINAL = ("signed-out", "no-seat", "gone")


class RejectedError(Exception):
    """The market refused a request. `reason` is its name for why, such as "bad-price"."""

    def __init__(self, message: Message) -> None:
        super().__init__(message["text"])
        self.reason: str = message.get("reason", "unreadable")
        self.message = message


class SignedOutError(ConnectionError):
    """The token does not work in this market, or no longer does. Trying again will not help."""


class Client:
    """`Client("http://192.168.1.20:8000", "K7M2QX", token)`. A call waits `timeout` seconds."""

    def __init__(self, url: str, code: str, token: str, *, timeout: float = 60) -> None:
        address = urlsplit(url if "//" in url else f"//{url}")
        self._secure = address.scheme in ("https", "wss")
        scheme = "wss" if self._secure else "ws"
        self._url = f"{scheme}://{address.netloc}/ws/markets/{code.strip().upper()}/"
        self._token, self._timeout = token.strip(), timeout
        self._changed = threading.Condition()
        self._one_call = threading.RLock()
        self._closed = threading.Event()
        self._socket: ClientConnection | None = None
        self._failure: Exception | None = None
        self._latest: dict[tuple[str, str], Message] = {}
        self._orders: dict[str, Message] = {}
        self._in_doubt: dict[str, Message] = {}
        """Orders whose calls were cut short, and which may yet be accepted."""
        self._unread: deque[Message] = deque(maxlen=KEPT_MESSAGES)
        self._since_sent: list[Message] | None = None
        self._thread = threading.Thread(target=self._run, name="openbell client", daemon=True)
        self._thread.start()
        try:
            with self._changed:
                self._wait(lambda: self._socket, time.monotonic() + timeout, "The connection")
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Disconnect. Open orders stay in the market."""
        self._closed.set()
        self._fail(ConnectionError("This client is closed. Make a new one."))
        if socket := self._socket:
            socket.close()

    @property
    def orders(self) -> dict[str, Message]:
        """The open orders, by id."""
        with self._changed:
            return dict(self._orders)

    @property
    def positions(self) -> dict[str, int]:
        return dict(self.latest("account")["positions"])

    def latest(self, kind: str, symbol: str = "") -> Message:
        """The last `market`, `seat` or `account` message, or a symbol's `book` or `status`."""
        with self._changed:
            if message := self._latest.get((kind, symbol.upper())):
                return message
            listed = ", ".join(self._latest["market", ""]["symbols"])
        raise LookupError(f"There is no {kind} for {symbol!r}. This market lists {listed}.")

    def best(self, symbol: str) -> tuple[Decimal | None, Decimal | None]:
        """The best bid and offer. None is an empty side."""
        book = self.latest("book", symbol)
        bid, ask = (Decimal(book[side][0][0]) if book[side] else None for side in ("bids", "asks"))
        return bid, ask

    def last(self, symbol: str) -> Decimal:
        """The last sale, or before any, the previous close."""
        return Decimal(self.latest("status", symbol)["last"])

    def messages(self, seconds: float | None = None) -> Iterator[Message]:
        """Every message not yet read, and then each as it comes: for so long, or for ever."""
        deadline = None if seconds is None else time.monotonic() + seconds
        while True:
            with self._changed:
                left = None if deadline is None else deadline - time.monotonic()
                # Waking now and then lets Ctrl-C through on Windows.
                self._changed.wait_for(
                    lambda: self._unread or self._failure, 1 if left is None else min(1, left)
                )
                ready = len(self._unread)
                if self._failure and not ready:
                    raise self._failure
            for _ in range(ready):
                yield self._unread.popleft()
            if deadline is not None and time.monotonic() >= deadline:
                return

    def order(self, symbol: str, side: str, qty: int, price: Price | None, **terms: Any) -> str:
        """Send an order, and give its id once it is accepted. A price of None is the market's."""
        order_id = str(terms.pop("id", None) or uuid.uuid4().hex[:16])
        for name in ("stop", "offset"):
            terms[name] = _text(terms.get(name))
        fields = {"symbol": symbol, "side": side, "qty": qty, "price": _text(price), **terms}
        try:
            self._call("order", order_id, fields, ("accepted",))
        except (KeyboardInterrupt, TimeoutError):
            self._in_doubt[order_id] = {"symbol": symbol.upper()}
            raise
        return order_id

    def replace(self, order_id: str, **changes: Any) -> bool:
        """Change `price`, `stp` or `qty` (the whole size). False if the order is not open."""
        changes["price"] = _text(changes.get("price"))
        return self._change("replace", order_id, changes, ("replaced", "cancelled"))

    def cancel(self, order_id: str) -> bool:
        """False if the order was not open, as when it has just filled."""
        return self._change("cancel", order_id, {}, ("cancelled", "ends-on-return"))

    def cancel_all(self, symbol: str | None = None) -> None:
        """On-close orders that the freeze holds stay in `orders`."""
        # One by one, since the market's own cancel_all has no answer when nothing is open.
        for order_id, order in (self._in_doubt | self.orders).items():
            if symbol is None or order["symbol"] == symbol.upper():
                try:
                    self.cancel(order_id)
                except RejectedError as error:
                    if error.reason != "frozen":
                        raise
                self._in_doubt.pop(order_id, None)

    def _change(self, action: str, order_id: str, fields: Message, done: tuple[str, ...]) -> bool:
        try:
            self._call(action, order_id, fields, done)
        except RejectedError as error:
            if error.reason != "unknown-order":
                raise
            return False
        return True

    def _call(self, action: str, order_id: str, fields: Message, done: tuple[str, ...]) -> None:
        frame = json.dumps({**fields, "type": action, "id": order_id})

        def answers(message: Message) -> bool:
            kind = message["type"]
            if kind == "error":
                return message.get("reason") in (None, "rate-limit")
            if message.get("id") != order_id:
                return False
            if kind == "rejected":
                return bool(message["action"] == action)
            return kind in done and (kind != "cancelled" or message["reason"] == "user")

        with self._one_call:
            deadline = time.monotonic() + self._timeout
            while True:
                answer = self._send(frame, answers, deadline, f"The {action} {order_id}")
                if answer and answer["type"] in done:
                    return
                if answer and (answer.get("reason") != "rate-limit" or time.monotonic() > deadline):
                    raise RejectedError(answer)
                time.sleep(RATE_LIMIT_PAUSE_SECONDS)

    def _send(
        self, frame: str, answers: Callable[[Message], bool], deadline: float, what: str
    ) -> Message | None:
        """The answer, or None if the connection was lost first."""
        heard: list[Message] = []
        with self._changed:
            if self._failure:
                raise self._failure
            self._wait(lambda: self._socket, deadline, what)
            socket, self._since_sent = self._socket, heard
        assert socket
        try:
            with suppress(WebSocketException, OSError):  # the reading thread will find it lost
                socket.send(frame)
            with self._changed:
                self._wait(
                    lambda: self._socket is not socket or any(map(answers, heard)), deadline, what
                )
                return next(filter(answers, heard), None)
        finally:
            self._since_sent = None

    def _wait(self, ready: Callable[[], object], deadline: float, what: str) -> None:
        while not ready():
            if self._failure:
                raise self._failure
            if (left := deadline - time.monotonic()) <= 0:
                raise TimeoutError(f"{what} had no answer in {self._timeout:g} seconds.")
            self._changed.wait(min(1, left))

    def _fail(self, failure: Exception) -> None:
        with self._changed:
            self._failure = self._failure or failure
            self._changed.notify_all()

    def _run(self) -> None:
        pause = 0.1
        while not self._failure:
            try:
                with connect(
                    self._url,
                    additional_headers={"Authorization": f"Bearer {self._token}"},
                    max_size=None,
                    ping_interval=5,
                    ping_timeout=10,
                    proxy=True if self._secure else None,  # a campus proxy cannot reach a laptop
                ) as socket:
                    while not self._failure:
                        self._take(socket, json.loads(socket.recv()))
                        pause = 0.1 if self._socket else pause
            except (WebSocketException, OSError, ValueError) as error:
                if isinstance(error, InvalidStatus) and error.response.status_code == 403:
                    text = (
                        "The market refused this token. Check the code, and use your latest token."
                    )
                    self._fail(SignedOutError(text))
                elif not self._latest:
                    text = f"Cannot reach {self._url} ({error}). Check the address."
                    self._fail(ConnectionError(text))
            with self._changed:
                self._socket = None
                self._changed.notify_all()
            self._closed.wait(pause)
            pause = min(2, pause * 2)

    def _take(self, socket: ClientConnection, frame: list[Message]) -> None:
        with self._changed:
            for message in frame:
                self._follow(message)
                if message["type"] == "snapshot":
                    self._socket = socket
            self._unread += frame
            if (heard := self._since_sent) is not None:
                heard += [each for each in frame if "id" in each or each["type"] == "error"]
            self._changed.notify_all()

    def _follow(self, message: Message) -> None:
        match message:
            case {"type": "snapshot", "orders": orders}:
                self._orders = {order["id"]: order for order in orders}
            case {"type": "open", "id": order_id}:
                self._orders[order_id] = message
            case {"type": "cancelled", "id": order_id} | {"id": order_id, "open": 0}:
                self._orders.pop(order_id, None)
            case {"type": "market" | "seat" | "account" | "book" | "status" as kind}:
                self._latest[kind, message.get("symbol", "")] = message
            case {"type": "error", "reason": reason} if reason in _FINAL:
                self._fail(SignedOutError(message["text"]))


def _text(price: Price | None) -> str | None:
    if price is None:
        return None
    return f"{price:f}" if isinstance(price, Decimal) else str(price)
