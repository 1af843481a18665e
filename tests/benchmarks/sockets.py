"""WebSocket clients for load, lean enough to share two cores with the server."""

import json

from websockets.asyncio.client import connect

UNLIMITED = "--messages-per-second", 1_000_000, "--max-open-orders", 1_000_000


def open_socket(port, code, token, **options):
    return connect(
        f"ws://127.0.0.1:{port}/ws/markets/{code}/",
        additional_headers={"Authorization": f"Bearer {token}"},
        compression=None,
        proxy=None,
        ping_interval=None,
        open_timeout=120,
        max_size=None,
        **options,
    )


def order_frame(order_id, side, qty, cents):
    price = f"{cents // 100}.{cents % 100:02d}"
    order = {"id": order_id, "symbol": "XYZ", "side": side, "qty": qty, "price": price, "stp": "N"}
    return json.dumps({"type": "order", **order})


def random_order(random, order_id):
    """A limit order near 22.00. About one in five is marketable."""
    side = random.choice(("buy", "sell"))
    away = -2 if random.random() < 0.2 else random.randint(1, 8)
    return order_frame(order_id, side, 100, 2200 - away if side == "buy" else 2200 + away)


def percentiles(seconds):
    ranked = sorted(seconds)
    p50, p99 = (ranked[int(len(ranked) * share)] * 1000 for share in (0.5, 0.99))
    return f"p50 {p50:.0f} ms, p99 {p99:.0f} ms"
