"""The server that runs a market's host, and what it says to the others."""

import time
from collections.abc import Callable

import msgspec
from msgspec import Struct

from sandbox.markets.cluster.relay import Relay
from sandbox.markets.live.host import Host
from sandbox.markets.live.post import Bulletin, Envelope

FORGET_SECONDS = 60


class Parcel(Struct):
    """Requests that a follower forwards. A stream's parcels count from 1."""

    epoch: int
    stream: str
    number: int
    envelopes: list[Envelope]


class Dispatch(Struct):
    """A bulletin for the followers. An empty one shows that the owner is alive."""

    epoch: int
    """The entry with which this owner loaded the market, so a later owner's is higher."""
    number: int
    received: dict[str, int]
    """The last parcel taken from each stream."""
    bulletin: Bulletin


def feed_group(code: str) -> str:
    return f"feed.{code}"


def requests_group(code: str) -> str:
    return f"requests.{code}"


_decode_parcel = msgspec.json.Decoder(Parcel).decode


class Owner:
    def __init__(
        self,
        code: str,
        deliver: Callable[[Bulletin], None],
        relay: Relay,
        still_owns: Callable[[], bool],
    ) -> None:
        self.group = requests_group(code)
        self.deposed = False
        self._feed = feed_group(code)
        self._deliver, self._relay, self._still_owns = deliver, relay, still_owns
        self._epoch: int | None = None
        self._number = 0
        self._received: dict[str, int] = {}
        self._heard: dict[str, float] = {}
        self.host = Host(code, self._publish)

    @property
    def has_followers(self) -> bool:
        return bool(self._heard)

    def hear(self, data: bytes) -> None:
        """Take a parcel only in its turn, so that no order overtakes one that was lost."""
        parcel = _decode_parcel(data)
        if (
            parcel.epoch == self._epoch
            and parcel.number == self._received.get(parcel.stream, 0) + 1
        ):
            self._received[parcel.stream] = parcel.number
            self._heard[parcel.stream] = time.monotonic()
            for envelope in parcel.envelopes:
                self.host.submit(envelope)

    def tick(self) -> None:
        for stream, heard in list(self._heard.items()):
            if time.monotonic() - heard > FORGET_SECONDS:
                del self._heard[stream], self._received[stream]
        if self._owns():
            self._dispatch(Bulletin())

    def _owns(self) -> bool:
        self.deposed = self.deposed or not self._still_owns()
        return not self.deposed

    def _publish(self, bulletin: Bulletin) -> None:
        if not self._owns():
            return
        if self._epoch is None and bulletin.entries:
            self._epoch = bulletin.entries[0].seq
        self._dispatch(bulletin)
        if bulletin.trouble:
            self._epoch = None
        self._deliver(bulletin)

    def _dispatch(self, bulletin: Bulletin) -> None:
        if self._epoch is not None:
            self._number += 1
            dispatch = Dispatch(self._epoch, self._number, self._received, bulletin)
            self._relay.send(self._feed, msgspec.json.encode(dispatch))
