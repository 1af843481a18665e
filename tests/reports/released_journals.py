"""Makes `released-journals.json`: small markets as the release before the corrections stored them.

Unpack `git archive bef2a39` into an empty folder, and run this file from there with
`PYTHONPATH=.`. It prints the JSON. Today's engine would give other journals.
"""

import msgspec

from engine import commands as c
from engine.day import Listing
from sandbox.markets.core.requests import Control
from tests.support.trading import make_exchange, place

ANN, BOB = 1, 2
OWN_ORDERS = [
    place(ANN, "a1", "sell", 100, "22.00", stp="N"),
    place(ANN, "a2", "buy", 100, "22.00", stp="C"),
    place(ANN, "a3", "buy", 100, "22.005"),
]
PAUSE = [place(ANN, "b1", "buy", 100, "23.10"), 15]
MARKETS = {  # a number stands for that many seconds
    "untouched": [*OWN_ORDERS, *PAUSE, place(BOB, "s1", "sell", 100, "23.10"), 300, c.Close()],
    "unfilled-market-order": [
        *OWN_ORDERS,
        *PAUSE,
        place(ANN, "b2", "buy", 900, None),
        place(BOB, "s1", "sell", 200, "23.10"),
        301,
    ],
    "away-beyond-the-bands": [
        c.SetAway(None, 200_000),
        place(ANN, "b1", "buy", 100, "22.00"),
        c.Return("1:b1", 100),
    ],
    "away-at-the-band": [c.SetAway(231_000, 232_000), 5, c.Close()],
}


def journal(requests):
    exchange = make_exchange(opened=False, listings=(Listing(luld_tier=1, collar_percent=5),))
    for request in (c.Open(), *requests):
        if isinstance(request, int):
            yield from (entry for _ in range(request) for entry in exchange.beat())
        else:
            yield from exchange.handle(
                Control(request) if isinstance(request, c.Command) else request
            )


if __name__ == "__main__":
    markets = (
        f'"{name}": [\n' + ",\n".join(msgspec.json.encode(x).decode() for x in journal(sent)) + "]"
        for name, sent in MARKETS.items()
    )
    print("{" + ",\n".join(markets) + "}")
