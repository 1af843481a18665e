"""Every report of every market, as text. It runs under each release, so it uses released names."""

import re
from decimal import Decimal

from sandbox.reports.grades.gradebooks import grades_file
from sandbox.reports.grades.scores import Scheme

from sandbox.markets import history
from sandbox.markets.models import Market
from sandbox.reports.exports.files import export
from sandbox.reports.orderlog.log import market_log
from sandbox.reports.orderlog.selections import Selection
from sandbox.reports.scenario_export import market_scenario
from sandbox.reports.summary import store
from sandbox.reports.surveillance.content import surveillance

TABLES = ("results", "trades", "orders", "events", "wash-sales", "agency-stp")


def reports(market):
    store.refresh(market.pk)
    upto = getattr(history, "reported_seq", history.last_seq)(market.pk)
    files = {name: export(market.pk, upto, name, "csv") for name in TABLES}
    files["grades"] = grades_file(market.pk, "canvas", "Class", Scheme("rank", Decimal(10)))
    return {name: b"".join(chunks).decode() for name, chunks in files.items()} | {
        "order log": "".join(market_log(market.pk, Selection())),
        "scenario": "".join(market_scenario(market.pk)),
        "surveillance": " ".join(re.sub("<[^>]*>", " ", surveillance(market.pk, {})).split()),
    }


def all_reports():
    return {market.name: reports(market) for market in Market.objects.order_by("pk")}
