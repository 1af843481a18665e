"""`order_log`: the Merged Order Log."""

from argparse import ArgumentParser
from collections.abc import Iterable
from typing import Any

from django.core.management import CommandError

from sandbox.markets.models import Market
from sandbox.reports.management.market_command import MarketCommand
from sandbox.reports.orderlog.log import market_log
from sandbox.reports.orderlog.selections import SelectionForm


class Command(MarketCommand):
    help = "Print a market's Merged Order Log, for all firms or for a selection."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--firm", metavar="ETP_ID", help="only what this firm entered")
        parser.add_argument("--clearing-firm", metavar="ID", help="only firms that it clears for")
        parser.add_argument("--badge", metavar="NUMBER", help="only this floor broker's orders")
        parser.add_argument("--agency", action="store_true", help="only agency orders")
        parser.add_argument("--print-image", action="store_true", help="as pages, for people")

    def text(self, market: Market, options: dict[str, Any]) -> Iterable[str]:
        form = SelectionForm(market, options)
        if not form.is_valid():
            raise CommandError(form.problems())
        return market_log(market.pk, form.selection(), form.cleaned_data["print_image"])
