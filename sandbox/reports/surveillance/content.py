"""The surveillance page's content. This runs in a worker."""

from itertools import chain
from typing import Any

from django.template.loader import render_to_string

from engine.identity import Level
from engine.rulebooks import RULEBOOKS, Rulebook
from sandbox.markets.core.setup import Setup
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports.summary import store
from sandbox.reports.summary.agency import Miss
from sandbox.reports.summary.own_orders import Tie, WashSale
from sandbox.reports.summary.pages import Page, Query
from sandbox.reports.summary.people import owner, seat_name
from sandbox.reports.summary.summary import Summary
from sandbox.reports.surveillance import wording

Row = dict[str, Any]


def surveillance(market_id: int, query: Query) -> str:
    summary = store.load(market_id, Summary)
    setup = load_setup(Market.objects.get(pk=market_id))
    rulebook = RULEBOOKS[setup.rulebook]
    chosen = [tie for tie in summary.ties if _key(tie) == query.get("within")]
    listed = chosen or summary.ties

    ties, sales, misses = (Page[Row](name, query) for name in ("ties", "trades", "agency"))
    for tie in summary.ties:
        if ties.next_is_shown():
            ties.items.append(_tie(tie, setup))
    for sale in sorted(chain.from_iterable(tie.first for tie in listed), key=lambda s: s.seq):
        if sales.next_is_shown():
            sales.items.append(_sale(sale, setup, rulebook))
    for miss in summary.agency.first:
        if misses.next_is_shown():
            misses.items.append(_miss(miss, setup, rulebook))

    outcomes = summary.agency.outcomes
    volume = sum(symbol.volume for day in summary.days for symbol in day.symbols.values())
    qty = sum(tie.qty for tie in summary.ties)
    context = {
        "code": setup.code,
        "summary": summary,
        "self_trades": sum(tie.trades for tie in summary.ties),
        "qty": qty,
        "percent_of_volume": 100 * qty / volume if volume else 0,
        "meetings": sum(day.meetings for day in summary.days),
        "ties": ties,
        "pairs": _pairs(summary, setup),
        "chosen": _tie(chosen[0], setup) if chosen else None,
        "sales": sales,
        "sales_in_all": sum(tie.trades for tie in listed),
        "misses": misses,
        "misses_in_all": sum(outcomes.values()),
        "outcomes": [(words, outcomes.get(key, 0)) for key, words in wording.OUTCOMES.items()],
    }
    return render_to_string("reports/debrief/surveillance_content.html", context)


def _pairs(summary: Summary, setup: Setup) -> list[Row]:
    """The students who traded mostly with each other, the one who gained first."""
    rows: list[Row] = [
        {"gainer": seat_name(setup, seat), "giver": seat_name(setup, other), "figures": figures}
        for seat, result in summary.seats.items()
        if (other := (figures := result.figures).partner) is not None
        and (figures.from_partner, other) > (0, seat)
    ]
    return sorted(rows, key=lambda row: -row["figures"].from_partner)


def _key(tie: Tie) -> str:
    return f"{tie.level}:{tie.identifier}"


def _tie(tie: Tie, setup: Setup) -> Row:
    holders = (s for s in setup.seats.values() if s.identity.at(tie.level) == tie.identifier)
    holder, name = next(holders, None), ""
    if holder and tie.level is not Level.CLIENT:
        name = holder.name if tie.level in (Level.PARTY, Level.SESSION) else holder.firm_name
    return {
        "tie": tie,
        "key": _key(tie),
        "level": wording.level_name(tie.level),
        "name": name,
        "reasons": [(wording.REASONS[why], count) for why, count in tie.reasons.items()],
    }


def _sale(sale: WashSale, setup: Setup, rulebook: Rulebook) -> Row:
    return {
        "sale": sale,
        "buyer": owner(setup, sale.trade.buy_id),
        "seller": owner(setup, sale.trade.sell_id),
        "level": wording.level_name(sale.tie.level),
        "why": wording.why_not_stopped(sale.tie),
        "basis": wording.basis(sale.tie, rulebook),
    }


def _miss(miss: Miss, setup: Setup, rulebook: Rulebook) -> Row:
    return {
        "miss": miss,
        "broker": owner(setup, miss.order_id),
        "modifier": wording.modifier_name(miss.modifier, rulebook),
        "outcome": wording.OUTCOMES[miss.outcome],
    }
