"""The gateways on real sockets: in the test's own process, or in a real server."""

from contextlib import ExitStack

from sandbox.gateways.logins import logins_for
from sandbox.gateways.sessions.accounts import Account
from sandbox.markets import history
from sandbox.markets.live.hubs import hubs
from sandbox.markets.plain_market import create_plain_market
from tests.support.binary import BinaryClient
from tests.support.fix import FixClient
from tests.support.server import Server, free_port

ACCOUNT = Account(
    login=1,
    door="fix",
    session="ME",
    market=1,
    code="ABCDEF",
    rulebook="national",
    seat=1,
    mpid="ACME",
    sub="DSK1",
)


def gateway_server(data, **more):
    fix_port, binary_port = free_port(), free_port()
    server = Server(data, "--fix-port", fix_port, "--binary-port", binary_port, **more)
    server.fix_port, server.binary_port = fix_port, binary_port
    return server


class Floor(ExitStack):
    """An open market of three traders, and their connections to this process's gateways."""

    def __init__(self, options, **settings):
        super().__init__()
        self.options = options
        settings = {"messages_per_second": 10**6, **settings}
        self.market, seated = create_plain_market(3, opened=True, **settings)
        self.seats = [seat for seat, _ in seated]
        self.traders = [
            {"token": token, "mpid": seat.trader.mpid.code, **logins_for(seat)._asdict()}
            for seat, token in seated
        ]

    def fix(self, trader=0, *, log_on=True, **other):
        client = FixClient(self.options.fix_port, self.traders[trader] | other)
        assert not log_on or client.log_on()[35] == "A"
        return self.enter_context(client)

    def binary(self, trader=0, *, log_on=True, **other):
        client = BinaryClient(self.options.binary_port, self.traders[trader] | other)
        assert not log_on or client.log_on()["type"] == "LOGON"
        return self.enter_context(client)

    def ask(self, request):
        return hubs.ask(self.market.code, request)

    def entries(self):
        return list(history.read_entries(self.market.pk))

    def events(self, kind):
        return [each for entry in self.entries() for each in entry.events if isinstance(each, kind)]
