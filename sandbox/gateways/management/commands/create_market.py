"""`create_market`: a bare market with a token and logins for each trader."""

import json
from argparse import ArgumentParser
from typing import Any

from django.core.management import CommandError

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.gateways.logins import logins_for
from sandbox.markets.plain_market import create_plain_market
from sandbox.markets.seating import MAX_SEATS
from sandbox.storage.database import DatabaseCommand
from sandbox.storage.pieces import piece

_SEATS_A_WRITE = 20


class Command(DatabaseCommand):
    help = "Create a market in XYZ with no robots, in which each trader is a firm of its own."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--traders", type=int, required=True, metavar="N")
        parser.add_argument("--rulebook", choices=RULEBOOKS, default=DEFAULT_RULEBOOK.name)
        parser.add_argument("--open", action="store_true", help="start continuous trading")
        parser.add_argument("--messages-per-second", type=int, default=50, metavar="N")
        parser.add_argument("--max-open-orders", type=int, default=1000, metavar="N")
        parser.add_argument("--json", action="store_true", help="print the result as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        if not 0 < options["traders"] <= MAX_SEATS:
            raise CommandError(f"--traders is from 1 to {MAX_SEATS:,}.")
        limits = {name: options[name] for name in ("messages_per_second", "max_open_orders")}
        if not all(0 < limit < 2**31 for limit in limits.values()):
            raise CommandError("A limit is from 1 to 2,147,483,647.")
        market, seats = create_plain_market(
            options["traders"],
            opened=options["open"],
            rulebook=options["rulebook"],
            short_exempt=True,
            **limits,
        )
        traders: list[dict[str, str]] = []
        for start in range(0, len(seats), _SEATS_A_WRITE):
            with piece():
                traders += [
                    {"token": token, "mpid": seat.trader.mpid.code, **logins_for(seat)._asdict()}
                    for seat, token in seats[start : start + _SEATS_A_WRITE]
                ]
        if options["json"]:
            return self.stdout.write(json.dumps({"code": market.code, "traders": traders}))
        self.stdout.write(f"Market {market.code}")
        for trader in traders:
            self.stdout.write("  ".join(f"{name} {value}" for name, value in trader.items()))
