"""The names under which a seat's programs log on."""

from typing import NamedTuple

from django.db import transaction
from django.db.models import Q

from sandbox.gateways.models import Kind, Login
from sandbox.markets.models import Seat


class Logins(NamedTuple):
    fix_sender: str
    binary_login: str
    """A secret. It changes whenever the seat's token or link is renewed."""


@transaction.atomic
def logins_for(seat: Seat) -> Logins:
    """A seat's first FIX session and binary login, which are made when first asked for."""
    list(Seat.objects.select_for_update(no_key=True).filter(pk=seat.pk).values_list("pk"))
    names = dict(seat.logins.order_by("-pk").values_list("kind", "name"))
    fix_sender, binary_login = (
        names.get(kind) or Login.objects.create(kind=kind, seat=seat).name
        for kind in (Kind.FIX, Kind.BINARY)
    )
    return Logins(fix_sender, binary_login)


def further_logins(seat: Seat, first: Logins) -> list[Login]:
    """Those that the instructor has added: the seat's own, and its firm's drop copies."""
    mine = Q(seat=seat) | Q(market=seat.market_id, firm=seat.trader.mpid.firm_id)
    return list(Login.objects.filter(mine).exclude(name__in=first))


def renew_binary_logins(seat_id: int) -> None:
    for login in Login.objects.filter(seat=seat_id, kind=Kind.BINARY):
        login.name = login.new_name()
        login.save(update_fields=["name"])
