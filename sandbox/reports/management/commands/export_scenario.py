"""`export_scenario`: a market's record as a scenario that `play` reproduces."""

from collections.abc import Iterable
from typing import Any

from sandbox.markets.models import Market
from sandbox.reports.management.market_command import MarketCommand
from sandbox.reports.scenario_export import market_scenario


class Command(MarketCommand):
    help = "Print a market so far in scenario notation, with its outcomes and no student's name."

    def text(self, market: Market, options: dict[str, Any]) -> Iterable[str]:
        return market_scenario(market.pk)
