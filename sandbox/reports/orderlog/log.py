"""A stored market's log, a line at a time."""

from collections.abc import Iterator

from engine.rulebooks import RULEBOOKS
from sandbox.markets import history
from sandbox.markets.cast import cast_of
from sandbox.markets.models import Market
from sandbox.reports import record
from sandbox.reports.orderlog.layout import fixed_width
from sandbox.reports.orderlog.print_image import print_image
from sandbox.reports.orderlog.records import Directory, records
from sandbox.reports.orderlog.selections import Selection


def market_log(market_id: int, selection: Selection, for_people: bool = False) -> Iterator[str]:
    market, upto = Market.objects.get(pk=market_id), history.last_seq(market_id)
    cast = cast_of(market)
    directory = Directory(
        identities={number: seat.identity for number, seat in cast.seats.items()},
        badges={number: seat.badge for number, seat in cast.seats.items()},
        clearing_firms={firm.etp_id: firm.clearing_firm for firm in cast.firms},
    )
    every = records(record.read(market_id, upto), directory, RULEBOOKS[market.rulebook])
    chosen = filter(selection.holds, every)
    title = f"{market.code}  {market.rulebook}  {market.name}"
    lines = (
        print_image(chosen, title, selection.title().upper())
        if for_people
        else map(fixed_width, chosen)
    )
    return (f"{line}\n" for line in lines)
