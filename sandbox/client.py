"""A trader's program's end of the WebSocket. It needs only `websockets` and Python 3.9.

A thread keeps the books, orders and positions current, and reconnects. Each call waits for its
answer and is sent again after a lost connection, which is safe: an order id places one order at
most, and a replace or a cancel names the state that it wants.

Run as a program, it plays a bot file in a live market: `python client.py FILE URL CODE TOKEN`.
"""

from __future__ import annotations

import argparse
import json
import sys
import threading
import time
import traceback
import uuid
import weakref
from collections import deque
from collections.abc import Callable, Coroutine, Generator, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from http.client import HTTPException
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any, Protocol, Union
from urllib.error import HTTPError
from urllib.parse import urlsplit
from urllib.request import ProxyHandler, Request, build_opener

try:
    from websockets.exceptions import InvalidProxy as InvalidProxy  # new in version 15
    from websockets.exceptions import InvalidStatus, WebSocketException
    from websockets.sync.client import connect
except ImportError:
    raise ImportError('This needs a recent websockets. Run: pip install "websockets>=15"') from None

if TYPE_CHECKING:
    from typing import Self

Message = dict[str, Any]
Price = Union[Decimal, str, int, float]  # noqa: UP007
Bot = Callable[["BaseClient"], object]

KEPT_MESSAGES = 100_000
KEPT_TRADES = 1000
RATE_LIMIT_PAUSE_SECONDS = 0.1
POLL_SECONDS = 0.5
TRADING_STAGES = ("pre-open", "trading")
_FINAL = ("signed-out", "no-seat", "gone")
_UNNUMBERED = ("error", "passed")
_BY_SYMBOL = ("book", "status")
_STATES = (
    *("market", "seat", "account", "goal", "scores", "lesson", "countdown", "brief", "news"),
    *("units", "clues", "question", "answers", "tender"),
)


class RejectedError(Exception):
    """The market refused a request. `reason` is its name for why, such as "bad-price"."""

    def __init__(self, message: Message) -> None:
        super().__init__(message["text"])
        self.reason: str = message.get("reason", "unreadable")
        self.message = message


class SignedOutError(ConnectionError):
    """The token does not work in this market, or no longer does. Trying again will not help."""


class BotError(Exception):
    """A bot's file cannot be run, or its code raised an exception. The text says where."""


class _FinishedError(Exception):
    """The client is closed, or nothing refers to it any more."""


class Socket(Protocol):
    def send(self, frame: str, /) -> None: ...
    def close(self) -> None: ...


class BaseClient:
    """What a program can see and do at a seat. A subclass connects it, live or in a simulation."""

    RejectedError = RejectedError
    """So that a bot can catch it with no import."""

    def __init__(self, timeout: float = 60) -> None:
        self._timeout = timeout
        self._changed = threading.Condition()
        self._one_call = threading.RLock()
        self._socket: Socket | None = None
        self._failure: Exception | None = None
        self._latest: dict[tuple[str, str], Message] = {}
        self._orders: dict[str, Message] = {}
        self._in_doubt: dict[str, Message] = {}
        """Orders whose calls were cut short, and which may yet be accepted."""
        self._unread: deque[Message] = deque(maxlen=KEPT_MESSAGES)
        self._told: deque[Message] = deque(maxlen=KEPT_MESSAGES)
        """What has happened to this seat's orders since the first snapshot."""
        self._seq = 0
        self._bars: dict[str, list[list[Any]]] = {}
        self._trades: dict[str, deque[Message]] = {}
        self._trade_counts: dict[str, int] = {}
        self._since_sent: list[Message] | None = None
        self._in_bot = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self) -> None:
        """Disconnect. Open orders stay in the market."""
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
        """The last message of a kind, such as `account` or `goal`, or a symbol's `book`."""
        with self._changed:
            if message := self._latest.get((kind, "" if kind in _STATES else symbol.upper())):
                return message
            listed = ", ".join(self._latest["market", ""]["symbols"])
        if kind in _BY_SYMBOL:
            raise LookupError(f"There is no {kind} for {symbol!r}. This market lists {listed}.")
        if kind in _STATES:
            raise LookupError(f"This market has sent no {kind} message to this seat.")
        raise LookupError(f"No {kind!r} is kept. Ask for {', '.join(_STATES + _BY_SYMBOL)}.")

    def best(self, symbol: str) -> tuple[Decimal | None, Decimal | None]:
        """The best bid and offer. None is an empty side."""
        book = self.latest("book", symbol)
        bid, ask = (Decimal(book[side][0][0]) if book[side] else None for side in ("bids", "asks"))
        return bid, ask

    def last(self, symbol: str) -> Decimal:
        """The last sale, or before any, the previous close."""
        return Decimal(self.latest("status", symbol)["last"])

    def tick(self, symbol: str) -> Decimal:
        """The step between prices near the last sale. A lesson may change it for a round."""
        return Decimal(self.latest("status", symbol)["tick"])

    def bars(self, symbol: str) -> list[Message]:
        """Today's price bars, each with `time`, `open`, `high`, `low`, `close` and `volume`."""
        with self._changed:
            bars = self._bars[self.latest("book", symbol)["symbol"]]
        names = "time", "open", "high", "low", "close", "volume"
        return [dict(zip(names, (at, *map(Decimal, rest), qty))) for at, *rest, qty in bars]  # noqa: B905

    def trades(self, symbol: str) -> list[Message]:
        """Everyone's latest trades, oldest first."""
        with self._changed:
            return list(self._trades[self.latest("book", symbol)["symbol"]])

    def fills(self) -> list[Message]:
        """This seat's fills, oldest first."""
        return [message for message in self._history() if message["type"] == "fill"]

    def closed_orders(self) -> list[Message]:
        """The orders that have ended, each with its `status` and how much `filled`."""
        return ended_orders(self._history())

    def _history(self) -> list[Message]:
        with self._changed:
            return list(self._told)

    def messages(self, seconds: float | None = None) -> Iterator[Message]:
        """Every message not yet read, and then each as it comes: for so long, or for ever.

        A bot's `trade` must return, so there the default is not to wait.
        """
        if seconds is None:
            seconds = 0 if self._in_bot else float("inf")
        deadline = self._now() + seconds
        while True:
            with self._changed:
                if not (self._unread or self._failure) and (left := deadline - self._now()) > 0:
                    self._idle(min(1, left))  # waking now and then lets Ctrl-C through on Windows
                ready = len(self._unread)
                if self._failure and not ready:
                    raise self._failure
            while ready and self._unread:
                ready -= 1
                yield self._unread.popleft()
            if self._now() >= deadline:
                return

    def order(self, symbol: str, side: str, qty: int, price: Price | None, **terms: Any) -> str:
        """Send an order, and give its id once it is accepted. A price of None is the market's."""
        order_id = str(terms.pop("id", None) or self._new_id())
        for name in ("stop", "offset"):
            terms[name] = _text(terms.get(name))
        side = side.lower() if isinstance(side, str) else side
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

    def cancel_all(self, symbol: str | None = None, prefix: str = "") -> None:
        """With `prefix`, only orders whose ids start with it. Frozen orders stay in `orders`."""
        # One by one, since the market's own cancel_all has no answer when nothing is open.
        for order_id, order in (self._in_doubt | self.orders).items():
            chosen = symbol is None or order["symbol"] == symbol.upper()
            if chosen and order_id.startswith(prefix):
                try:
                    self.cancel(order_id)
                except RejectedError as error:
                    if error.reason != "frozen":
                        raise
                self._in_doubt.pop(order_id, None)

    def pass_round(self) -> None:
        """Say that you choose to hold in this round, which counts as taking part."""

        def answers(message: Message) -> bool:
            if message["type"] == "error":
                return message.get("action") == "pass" or message.get("reason") == "rate-limit"
            return bool(message["type"] == "passed")

        self._insist(json.dumps({"type": "pass"}), answers, ("passed",), "The pass")

    def answer(self, id: str, value: Price | bool) -> None:
        """Answer a question with a choice's index or a number, or a tender with True or False.

        A second answer changes nothing.
        """

        def answers(message: Message) -> bool:
            if message["type"] == "error":
                ours = message.get("action") == "answer"
                return ours or message.get("reason") in (None, "rate-limit")
            return bool(message["type"] == "answered" and message["id"] == id)

        frame = json.dumps({"type": "answer", "id": id, "value": _plain(value)}, default=str)
        self._insist(frame, answers, ("answered",), f"The answer to {id}")

    def _change(self, action: str, order_id: str, fields: Message, done: tuple[str, ...]) -> bool:
        try:
            self._call(action, str(order_id), fields, done)
        except RejectedError as error:
            if error.reason != "unknown-order":
                raise
            return False
        return True

    def _call(self, action: str, order_id: str, fields: Message, done: tuple[str, ...]) -> None:
        plain = {name: _plain(value) for name, value in fields.items()}
        frame = json.dumps({**plain, "type": action, "id": order_id}, default=str)

        def answers(message: Message) -> bool:
            kind = message["type"]
            if kind == "error":
                return message.get("reason") in (None, "rate-limit")
            if message.get("id") != order_id:
                return False
            if kind == "rejected":
                return bool(message["action"] == action)
            return kind in done and (kind != "cancelled" or message["reason"] == "user")

        self._insist(frame, answers, done, f"The {action} {order_id}")

    def _insist(
        self, frame: str, answers: Callable[[Message], bool], done: tuple[str, ...], what: str
    ) -> None:
        with self._one_call:
            deadline = self._now() + self._timeout
            while True:
                answer = self._send(frame, answers, deadline, what)
                if answer and answer["type"] in done:
                    return
                if answer and (answer.get("reason") != "rate-limit" or self._now() > deadline):
                    raise RejectedError(answer)
                self._sleep(RATE_LIMIT_PAUSE_SECONDS)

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
            if (left := deadline - self._now()) <= 0:
                raise TimeoutError(f"{what} had no answer in {self._timeout:g} seconds.")
            self._idle(min(1, left))

    def _fail(self, failure: Exception) -> None:
        with self._changed:
            self._failure = self._failure or failure
            self._changed.notify_all()

    def _take(self, socket: Socket, frame: list[Message]) -> None:
        with self._changed:
            for message in frame:
                self._follow(message)
                if message["type"] == "snapshot":
                    self._socket = socket
            self._unread += filter(self._is_news, frame)
            if (heard := self._since_sent) is not None:
                heard += [each for each in frame if "id" in each or each["type"] in _UNNUMBERED]
            self._changed.notify_all()

    def _is_news(self, message: Message) -> bool:
        return True

    def _follow(self, message: Message) -> None:
        kind, latest = message["type"], self._latest
        if message.get("seq") and not message.get("repeat"):
            self._seq = message["seq"]
            if kind != "snapshot":
                self._told.append(message)
        if kind == "chart":
            since, bars = message["since"], self._bars.get(message["symbol"], [])
            kept = [] if since is None else [bar for bar in bars if bar[0] < since]
            self._bars[message["symbol"]] = kept + message["bars"]
        elif kind == "trades":
            symbol, trades = message["symbol"], message["trades"]
            self._trades.setdefault(symbol, deque(maxlen=KEPT_TRADES)).extend(trades)
            self._trade_counts[symbol] = message["count"] if "count" in message else trades[-1]["n"]
        elif kind in _BY_SYMBOL:
            latest[kind, message["symbol"]] = message
        elif kind in _STATES:
            latest[kind, ""] = message
            # Either of these two may come without the other.
            other = {"lesson": "countdown", "countdown": "lesson"}.get(kind)
            if other:
                known = latest.get((other, ""), {"type": other})
                latest[other, ""] = known | {"seconds_left": message["seconds_left"]}
        elif kind == "snapshot":
            self._orders = {order["id"]: order for order in message["orders"]}
            latest.setdefault(("news", ""), {"type": "news", "items": []})
            latest.setdefault(("scores", ""), {"type": "scores", "rounds": []})
            latest.setdefault(("answers", ""), {"type": "answers", "items": []})
            none = {"type": "question", "id": None, "text": "", "choices": None}
            latest.setdefault(("question", ""), none)
            terms = dict.fromkeys(("id", "symbol", "side", "qty", "price", "seconds_left"))
            latest.setdefault(("tender", ""), {"type": "tender", **terms})
        elif kind == "open":
            self._orders[message["id"]] = message
        elif kind == "cancelled" or ("id" in message and message.get("open") == 0):
            self._orders.pop(message["id"], None)
        elif kind == "error" and message.get("reason") in _FINAL:
            self._fail(SignedOutError(message["text"]))

    def _play(self, trade: Bot) -> None:
        self._in_bot = True
        for_question = self._latest.get(("lesson", ""), {}).get("stage") == "review"
        try:
            trade(self)
        except (RejectedError, BotError) as error:
            # A bot that knows nothing of questions may send orders when it is called for one.
            refusal = error.__cause__ or error
            sent_order = (
                isinstance(refusal, RejectedError) and refusal.message["type"] == "rejected"
            )
            if not (sent_order and for_question):
                raise
        finally:
            self._in_bot = False

    def _new_id(self) -> str:
        return uuid.uuid4().hex[:16]

    def _now(self) -> float:
        return time.monotonic()

    def _sleep(self, seconds: float) -> None:
        time.sleep(seconds)

    def _idle(self, seconds: float) -> None:
        """Wait at most so long for a message. The caller holds `_changed`."""
        self._changed.wait(seconds)


class Client(BaseClient):
    """`Client("http://192.168.1.20:8000", "K7M2QX", token)`. A call waits `timeout` seconds."""

    def __init__(self, url: str, code: str, token: str, *, timeout: float = 60) -> None:
        super().__init__(timeout)
        address = urlsplit(url if "//" in url else f"//{url}")
        self._secure = address.scheme in ("https", "wss")
        scheme = "wss" if self._secure else "ws"
        self._url = f"{scheme}://{address.netloc}/ws/markets/{code.strip().upper()}/"
        self._api = f"{'https' if self._secure else 'http'}://{address.netloc}/api"
        self._token = token.strip()
        self._first_seq: int | None = None
        self._earlier: list[Message] | None = None
        self._recovered: set[tuple[int, int]] = set()
        self._closed = threading.Event()
        self._thread = threading.Thread(
            target=_follow_socket, args=[weakref.ref(self)], name="openbell client", daemon=True
        )
        self._thread.start()
        try:
            with self._changed:
                self._wait(lambda: self._socket, self._now() + timeout, "The connection")
        except BaseException:
            self.close()
            raise

    def close(self) -> None:
        """Disconnect. Open orders stay in the market."""
        self._closed.set()
        super().close()
        self._thread.join(2 * POLL_SECONDS)

    def run(self, trade: Bot) -> None:
        """Call `trade(self)` each second of market time, from every pre-open to its close,
        and while a question is open.

        It returns when the lesson ends, and never in a market without one.
        """
        while not self._closed.is_set():
            if self._failure:
                raise self._failure
            began, market = self._now(), self.latest("market")
            stage = self._latest.get(("lesson", ""), {}).get("stage")
            if stage == "finished":
                return
            phases = {self.latest("status", symbol)["phase"] for symbol in market["symbols"]}
            trading = stage in TRADING_STAGES if stage else phases != {"closed"}
            asked = self.latest("question")["id"] is not None
            if (trading or asked) and market["paused"] is None and self._socket:
                self._play(trade)
            self._sleep(max(0, began + 1 / market["speed"] - self._now()))

    def _history(self) -> list[Message]:
        if self._earlier is None:
            self._earlier = self._stored_messages(0, self._first_seq or 0)
        return self._earlier + super()._history()

    def _connect(self) -> Any:
        return connect(
            self._url,
            additional_headers={"Authorization": f"Bearer {self._token}"},
            max_size=None,
            ping_interval=5,
            ping_timeout=10,
            proxy=True if self._secure else None,  # a campus proxy cannot reach a laptop
        )

    def _receive(self, socket: Socket, frame: list[Message]) -> None:
        """A later snapshot comes with what was missed, and without what was already told."""
        if frame and frame[0]["type"] == "snapshot":
            if self._first_seq is None:
                self._first_seq = frame[0]["seq"]
            else:
                missed = self._stored_messages(self._seq, frame[0]["seq"])
                self._recovered = {(each["seq"], each["n"]) for each in missed}
                frame = missed + [self._without_gap(each) for each in frame]
        self._take(socket, frame)

    def _is_news(self, message: Message) -> bool:
        return not (message.get("repeat") and (message["seq"], message["n"]) in self._recovered)

    def _without_gap(self, message: Message) -> Message:
        if message["type"] != "trades" or "count" not in message:
            return message
        symbol, upto = message["symbol"], message["count"]
        after = self._trade_counts[symbol]
        trades = [each for each in message["trades"] if each["n"] > after]
        if len(trades) < upto - after:
            trades = []
            while after < upto and (page := self._get(f"trades/{symbol}?after={after}")["trades"]):
                trades += [each for each in page if each["n"] <= upto]
                after = page[-1]["n"]
        return message | {"trades": trades}

    def _stored_messages(self, after: int | None, upto: int) -> list[Message]:
        found: list[Message] = []
        while after is not None and after < upto:
            page = self._get(f"messages?after={after}&limit=1000")
            found += [each for each in page["messages"] if each["seq"] <= upto]
            after = page["next"]
        return found

    def _get(self, path: str) -> Message:
        opener = build_opener(ProxyHandler(None if self._secure else {}))
        request = Request(f"{self._api}/{path}", headers={"Authorization": f"Bearer {self._token}"})
        while True:
            try:
                with opener.open(request, timeout=self._timeout) as response:
                    answer: Message = json.load(response)
                    return answer
            except HTTPError as error:
                error.close()
                if error.code != 429 or self._closed.wait(RATE_LIMIT_PAUSE_SECONDS):
                    raise

    def _lose_socket(self, error: Exception) -> None:
        refused = isinstance(error, InvalidStatus) and error.response.status_code == 403
        if refused or not (self._token.isascii() and self._token.isprintable()):
            text = "The market refused this token. Check the code, and use your latest token."
            self._fail(SignedOutError(text))
        elif not self._latest:
            self._fail(ConnectionError(f"Cannot reach {self._url} ({error}). Check the address."))
        with self._changed:
            self._socket = None
            self._changed.notify_all()


def _follow_socket(held: weakref.ref[Client]) -> None:
    """It waits without holding the client, so one that a notebook's cell has replaced can end."""

    def call(method: str, *args: object) -> Any:
        client = held()
        if client is None or client._failure:
            raise _FinishedError
        return getattr(client, method)(*args)

    pause = 0.1
    with suppress(_FinishedError):
        while True:
            try:
                with call("_connect") as socket:
                    while True:
                        try:
                            frame = json.loads(socket.recv(POLL_SECONDS))
                        except TimeoutError:
                            frame = []
                        call("_receive", socket, frame)
                        pause = 0.1 if frame and frame[0]["type"] == "snapshot" else pause
            except (WebSocketException, HTTPException, OSError, ValueError) as error:
                call("_lose_socket", error)
            time.sleep(pause)
            pause = min(2, pause * 2)


def ended_orders(messages: Iterable[Message]) -> list[Message]:
    """How each order ended, from all that was told of it. One that is still open is left out."""
    orders: dict[str, Message] = {}
    for message in messages:
        kind, order = message["type"], orders.get(message["id"])
        if kind == "accepted" or (kind == "rejected" and message["action"] == "order"):
            sent = {
                name: message.get(name) for name in ("id", "symbol", "seq", "side", "qty", "price")
            }
            status = "rejected" if kind == "rejected" else None
            orders[message["id"]] = sent | {
                "filled": 0,
                "status": status,
                "reason": message.get("reason"),
            }
        elif order is None:
            continue
        elif kind == "replaced":
            order.update(qty=message["qty"], price=message["price"])
        elif kind == "cancelled":
            order.update(status="cancelled", reason=message["reason"])
        elif kind == "fill":
            order["filled"] += message["qty"]
            order["status"] = None if message["open"] else "filled"
    return [order for order in orders.values() if order["status"]]


def load_bot(file: str) -> Bot:
    """The `trade` of a bot's file. Both raise BotError for whatever goes wrong in its code."""
    path = Path(file).resolve()
    try:
        source = path.read_bytes()
    except OSError as error:
        raise BotError(f"{file}: {error.strerror}. Give the path of a Python file.") from None
    # By either name, the bot must get this module, or its `except RejectedError` would miss.
    for name in ("sandbox.client", Path(__file__).stem):
        sys.modules.setdefault(name, sys.modules[__name__])
    if str(path.parent) not in sys.path:
        sys.path.append(str(path.parent))
    module = sys.modules["openbell_bot"] = ModuleType("openbell_bot")
    module.__file__ = str(path)
    if source.startswith((b"\xff\xfe", b"\xfe\xff")):  # as PowerShell writes a file
        source = source.decode("utf-16", "replace").encode()
    try:
        exec(compile(source, file, "exec", dont_inherit=True), vars(module))
    except (Exception, SystemExit) as error:
        raise _bot_error(file, error) from error
    trade = getattr(module, "trade", None)
    if not callable(trade):
        raise BotError(f"{file}: there is no function to call. Add `def trade(market):`.")

    def guarded(market: BaseClient) -> None:
        try:
            result = trade(market)
        except (Exception, SystemExit) as error:
            raise _bot_error(file, error) from error
        if isinstance(result, (Coroutine, Generator)):
            result.close()
            raise BotError(f"{file}: make `trade` a plain function, with no `async` or `yield`.")

    return guarded


def _bot_error(file: str, error: BaseException) -> BotError:
    """`FILE:LINE: what happened`, and then the bot's own part of the traceback."""
    frames = [f for f in traceback.extract_tb(error.__traceback__) if f.filename != __file__]
    line = next((frame.lineno for frame in reversed(frames) if frame.filename == file), None)
    what = str(error)
    if isinstance(error, SyntaxError) and error.filename == file:
        line, what = error.lineno, error.msg
    lines = [f"{file}{f':{line}' if line else ''}: {type(error).__name__}: {what}".rstrip(": ")]
    lines += [each.rstrip() for each in traceback.format_list(frames[-10:])]
    if isinstance(error, RejectedError):
        lines.append("To go on after a refusal, catch it: `except market.RejectedError:`.")
    return BotError("\n".join(lines))


def _text(price: Price | None) -> str | None:
    if price is None:
        return None
    if isinstance(price, float):  # 20.1 + 1.1 is 21.200000000000003
        price = Decimal(f"{price:.12g}")
    return f"{price:f}" if isinstance(price, Decimal) else str(price)


def _plain(value: Any) -> Any:
    """NumPy's scalars as Python's, and a whole number such as 200 / 2 as an int."""
    if getattr(value, "shape", None) == ():
        value = value.item()
    if isinstance(value, (float, Decimal)) and float(value).is_integer():
        return int(value)
    return value


def main() -> None:
    parser = argparse.ArgumentParser(description="Play a bot in a live market.")
    parser.add_argument("file", help="a Python file that defines trade(market)")
    parser.add_argument("url", help="the server, such as http://192.168.1.20:8000")
    parser.add_argument("code", help="the market's join code")
    parser.add_argument("token", help="from Your programs, on the trading screen")
    given = parser.parse_args()
    try:
        trade = load_bot(given.file)
        with Client(given.url, given.code, given.token) as market:
            market.run(trade)
    except (BotError, ConnectionError, TimeoutError) as error:
        parser.exit(2, f"{error}\n")
    except KeyboardInterrupt:
        parser.exit(130, "Stopped. Your open orders stay in the market.\n")


if __name__ == "__main__":
    main()
