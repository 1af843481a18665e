"""A market's entries, each once and in order: from bulletins, or from the journal after a gap."""

from sandbox.gateways.sessions.accounts import Account
from sandbox.gateways.sessions.store import Store
from sandbox.markets import history
from sandbox.markets.core.entries import Entry, split_id

BACKLOG_ENTRIES = 5000


class _BySeat:
    """The latest bulletin's entries by whose orders they speak of, sorted once for all sessions."""

    def __init__(self) -> None:
        self._entries: list[Entry] = []
        self._sorted: dict[int, list[Entry]] = {}

    def of(self, entries: list[Entry], seat: int) -> list[Entry]:
        if entries is not self._entries:
            self._entries, self._sorted = entries, {}
            for entry in entries:
                for whose in {split_id(each)[0] for each in entry.order_ids()}:
                    self._sorted.setdefault(whose, []).append(entry)
        return self._sorted.get(seat, [])


_by_seat = _BySeat()


class Follower:
    def __init__(self, account: Account, store: Store, followed: int) -> None:
        self._account, self._store = account, store
        self._heard = self._newest = followed
        self._backlog: list[Entry] = []

    @property
    def behind(self) -> bool:
        return self._heard < self._newest

    def reaches(self, seq: int) -> None:
        """The journal is at least this long."""
        self._newest = max(self._newest, seq)

    def hear(self, entries: list[Entry]) -> bool:
        """Take a bulletin's entries. Says whether there is now anything to do."""
        if not entries or entries[-1].seq <= self._newest:
            return False
        in_step = not self.behind and entries[0].seq == self._heard + 1
        self._newest = entries[-1].seq
        if in_step and len(self._backlog) < BACKLOG_ENTRIES:
            self._heard = self._newest
            account = self._account
            self._backlog += entries if account.copies_firm else _by_seat.of(entries, account.seat)
        return self.behind or bool(self._backlog)

    async def take(self) -> tuple[list[Entry], int]:
        """The next entries that may concern the session, and the last number that they cover."""
        if self.behind and not self._backlog:
            after, upto = self._heard, min(self._newest, self._heard + history.PAGE)
            stored = history.read_entries(self._account.market, after, upto)
            self._backlog, self._heard = await self._store.call(lambda: list(stored)), upto
        entries, self._backlog = self._backlog, []
        return entries, self._heard
