"""The base of the commands that print a report on one market."""

from argparse import ArgumentParser
from collections.abc import Iterable
from typing import Any

from django.core.management import CommandError
from rich.console import Console
from rich.progress import Progress

from sandbox.markets.history import NewerFormatError
from sandbox.markets.models import Market
from sandbox.reports.solo_class import NO_ORDERS, students_markets
from sandbox.serving import progress
from sandbox.storage.database import DatabaseCommand


class MarketCommand(DatabaseCommand):
    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("code", metavar="CODE", help="the market's join code")

    def text(self, market: Market, options: dict[str, Any]) -> Iterable[str]:
        """The report, in pieces that bring their own line ends."""
        raise NotImplementedError

    def handle(self, *args: Any, **options: Any) -> None:
        code = options["code"].strip().upper()
        market = Market.objects.filter(code=code).first() if code.isascii() else None
        if market is None:
            raise CommandError(f"No market has the code {code!r}. The Markets page lists them.")
        if (students := students_markets(market)) is not None:
            listed = "".join(f"\n  {own_code}  {name}" for name, own_code in students)
            advice = f"Give a student's code:{listed}" if students else "No student has begun."
            self.stderr.write(f"{NO_ORDERS} {advice}", self.style.WARNING)
        console = Console(stderr=True)
        # A bar would be drawn over a report that goes to the same terminal.
        hidden = self.stdout.isatty() or not console.is_terminal
        with Progress(
            console=console, transient=True, disable=hidden, redirect_stdout=False
        ) as bar:
            task = bar.add_task(f"Reading {code}", total=1)
            with progress.listening(lambda done: bar.update(task, completed=done)):
                try:
                    for piece in self.text(market, options):
                        self.stdout.write(piece, ending="")
                except NewerFormatError as error:
                    raise CommandError(error) from error
