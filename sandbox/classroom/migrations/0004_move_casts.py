"""Give each market the firms and traders that Openbell made for it, which were the course's.

A row that the instructor made, or may have made her own, stays the course's. A row that several
markets came to share is copied, so that each keeps the identifiers that it had.
"""

from collections import defaultdict
from collections.abc import Iterable
from typing import Any

from django.db import migrations


def move_casts(apps: Any, schema_editor: Any) -> None:
    for course in apps.get_model("participants", "Course").objects.all():
        _Course(apps, course).move()


class _Course:
    def __init__(self, apps: Any, course: Any) -> None:
        def rows(app: str, model: str, path: str = "course") -> list[Any]:
            return list(apps.get_model(app, model).objects.filter(**{path: course}).order_by("pk"))

        self.markets = [market.pk for market in rows("markets", "Market")]
        self.firms, self.mpids, self.subs, self.clients, self.traders = (
            {row.pk: row for row in rows("participants", model)}
            for model in ("Firm", "Mpid", "SubIdentifier", "ClientId", "Trader")
        )
        self.stakes = rows("participants", "Stake")
        self.seats = rows("markets", "Seat", "market__course")
        self.dealt = rows("classroom", "DealtFirm", "market__course")
        self.placed = {student.trader_id for student in rows("classroom", "Student")}
        self.groups = {row.mpid_id for row in rows("classroom", "GroupFirm", "mpid__course")}
        self.lesson_of = {self.mpids[row.mpid_id].firm_id: row.market_id for row in self.dealt}
        self.seats_of = _grouped((seat.trader_id, seat) for seat in self.seats)
        self.mpids_of = _grouped((mpid.firm_id, mpid) for mpid in self.mpids.values())
        self.subs_of = _grouped((sub.mpid_id, sub) for sub in self.subs.values())
        self.staff = _grouped((self._firm(each).pk, each) for each in self.traders.values())
        self.staked = {firm for stake in self.stakes for firm in (stake.owner_id, stake.owned_id)}
        self.homes: dict[tuple[type, int, int], Any] = {}
        self.taken: set[tuple[type, int]] = set()

    def _firm(self, trader: Any) -> Any:
        return self.firms[self.mpids[trader.mpid_id].firm_id]

    def _is_made(self, trader: Any) -> bool:
        seats, firm = self.seats_of[trader.pk], self._firm(trader)
        if trader.pk in self.placed or not seats:
            return False
        if any(seat.robot or seat.market_id == self.lesson_of.get(firm.pk) for seat in seats):
            return True
        mpid = self.mpids[trader.mpid_id]
        as_made = firm.name == trader.name and firm.etp_id == mpid.code
        edited = trader.sub_id or trader.client_id or trader.party or trader.badge
        alone = len(self.staff[firm.pk]) == 1 and firm.pk not in self.staked
        return as_made and alone and not edited and self._is_plain(firm)

    def _is_plain(self, firm: Any) -> bool:
        mpids = self.mpids_of[firm.pk]
        defaults = firm.default_stp or firm.default_level or firm.clearing_firm
        return len(mpids) == 1 and mpids[0].pk not in self.groups and not defaults

    def _made_firms(self, traders: set[int]) -> set[int]:
        firms = {
            pk
            for pk, firm in self.firms.items()
            if all(trader.pk in traders for trader in self.staff[pk])
            and (pk in self.lesson_of or (self.staff[pk] and self._is_plain(firm)))
        }
        pairs = [{stake.owner_id, stake.owned_id} for stake in self.stakes]
        while tied := [pair for pair in pairs if len(pair & firms) == 1]:
            firms -= set().union(*tied)
        return firms

    def _made_clients(self, traders: set[int]) -> set[int]:
        """A lesson's Client ID ends in the MPID of its set's first firm."""
        codes = {self.mpids[row.mpid_id].code for row in self.dealt}
        users = _grouped((trader.client_id, trader.pk) for trader in self.traders.values())
        return {
            pk
            for pk, client in self.clients.items()
            if client.code[-4:] in codes and users[pk] and traders.issuperset(users[pk])
        }

    def _in_market(self, row: Any, market: int, **changes: Any) -> Any:
        """The row itself for the first market that needs it, and a copy for each other."""
        key = type(row), row.pk, market
        if key not in self.homes:
            values = {each.attname: getattr(row, each.attname) for each in row._meta.fields}
            values |= {"market_id": market, "id": None if key[:2] in self.taken else row.pk}
            own = type(row)(**values | changes)
            own.save()
            self.taken.add(key[:2])
            self.homes[key] = own
        return self.homes[key]

    def _move_firm(self, pk: int, market: int) -> None:
        firm = self._in_market(self.firms[pk], market)
        for old in self.mpids_of[pk]:
            mpid = self._in_market(old, market, firm_id=firm.pk)
            for sub in self.subs_of[old.pk]:
                self._in_market(sub, market, mpid_id=mpid.pk)

    def _id(self, rows: dict[int, Any], pk: int | None, market: int) -> int | None:
        own = self.homes.get((type(rows[pk]), pk, market)) if pk else None
        return own.pk if own else pk

    def move(self) -> None:
        traders = {pk for pk, trader in self.traders.items() if self._is_made(trader)}
        firms, clients = self._made_firms(traders), self._made_clients(traders)
        for pk in firms & self.lesson_of.keys():
            self._move_firm(pk, self.lesson_of[pk])
        for seat in self.seats:
            if seat.trader_id in traders:
                self._move_seat(seat, firms, clients)
        # Every market went by all the stakes of its course, and so keeps them.
        for stake in self.stakes:
            for market in self.markets if stake.owner_id in firms else ():
                ends = {}
                for name in ("owner_id", "owned_id"):
                    self._move_firm(getattr(stake, name), market)
                    ends[name] = self._id(self.firms, getattr(stake, name), market)
                self._in_market(stake, market, **ends)

    def _move_seat(self, seat: Any, firms: set[int], clients: set[int]) -> None:
        trader, market = self.traders[seat.trader_id], seat.market_id
        if (firm := self._firm(trader).pk) in firms:
            self._move_firm(firm, market)
        if trader.client_id in clients:
            self._in_market(self.clients[trader.client_id], market)
        seat.trader_id = self._in_market(
            trader,
            market,
            party_number=trader.pk,
            mpid_id=self._id(self.mpids, trader.mpid_id, market),
            sub_id=self._id(self.subs, trader.sub_id, market),
            client_id=self._id(self.clients, trader.client_id, market),
        ).pk
        seat.save(update_fields=["trader"])


def _grouped(pairs: Iterable[tuple[Any, Any]]) -> dict[Any, list[Any]]:
    groups = defaultdict(list)
    for key, value in pairs:
        groups[key].append(value)
    return groups


class Migration(migrations.Migration):
    dependencies = [
        ("classroom", "0003_market_cast"),
        ("participants", "0003_market_cast"),
    ]

    operations = [migrations.RunPython(move_casts)]
