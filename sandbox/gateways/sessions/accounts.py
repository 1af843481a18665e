"""Who a logon stands for."""

from typing import Literal, get_args

from msgspec import Struct

from sandbox.gateways.models import Kind, Login
from sandbox.markets.auth import seat_by_token
from sandbox.markets.core.requests import Origin
from sandbox.markets.models import Seat

Door = Literal["fix", "binary"]
DOORS = get_args(Door)


class Credentials(Struct, frozen=True):
    door: Door
    name: str
    token: str = ""
    secret: str = ""
    """One of the seat's binary logins, which a FIX engine with no password sends instead."""


class Account(Struct, frozen=True, kw_only=True):
    """A login as it stood at logon. A session ends when any of this changes."""

    login: int
    door: Door
    session: str
    """The session identifier on its orders, which other traders may be shown."""
    market: int
    code: str
    rulebook: str
    seat: int
    mpid: str
    sub: str = ""
    client: str = ""
    copies_firm: str = ""
    """For a drop copy, the ETP ID of the firm."""
    level: str | None = None
    cancel_on_disconnect: bool = False

    @property
    def disconnect(self) -> Origin:
        """The origin of a cancel on disconnect: the session, but no message of its client's."""
        return Origin(self.door, self.session)


def authenticate(credentials: Credentials) -> Account | None:
    """A FIX session takes its seat's token; a drop copy, that of any seat of its firm."""
    if not (credentials.name.isascii() and credentials.name.isprintable()):
        return None
    login = Login.objects.filter(name=credentials.name).first()
    if login is None or (login.kind == Kind.BINARY) != (credentials.door == "binary"):
        return None
    seat = login.seat if login.kind == Kind.BINARY else _seat_of(credentials)
    if seat is None or seat.removed or seat.robot or seat.market_id != login.market_id:
        return None
    if not seat.market.programs:
        return None
    own = seat.pk == login.seat_id or seat.trader.mpid.firm_id == login.firm_id
    return account_of(login, seat) if own else None


def _seat_of(credentials: Credentials) -> Seat | None:
    if not credentials.secret:
        return seat_by_token(credentials.token)
    login = Login.objects.filter(kind=Kind.BINARY, name=credentials.secret).first()
    return login.seat if login else None


def account_of(login: Login, seat: Seat) -> Account:
    trader, binary = seat.trader, login.kind == Kind.BINARY
    return Account(
        login=login.pk,
        door="binary" if binary else "fix",
        session=f"binary-{login.pk}" if binary else login.name,
        market=seat.market_id,
        code=seat.market.code,
        rulebook=seat.market.rulebook,
        seat=seat.pk,
        mpid=trader.mpid.code,
        sub=trader.sub.code if trader.sub else "",
        client=trader.client.code if trader.client else "",
        copies_firm=login.firm.etp_id if login.firm else "",
        level=login.stp_level or None,
        cancel_on_disconnect=login.cancel_on_disconnect,
    )
