"""A stored market's log, a line at a time."""

from collections.abc import Iterator

from sandbox.markets import history
from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports import record
from sandbox.reports.orderlog.layout import fixed_width
from sandbox.reports.orderlog.print_image import print_image
from sandbox.reports.orderlog.records import Directory, records
from sandbox.reports.orderlog.selections import Selection


def market_log(market_id: int, selection: Selection, for_people: bool = False) -> Iterator[str]:
    market, upto = Market.objects.get(pk=market_id), history.last_seq(market_id)
    directory = Directory(
        identities={seat.id: seat.identity for seat in load_setup(market).seats.values()},
        badges=dict(market.seats.values_list("pk", "trader__badge")),
        clearing_firms=dict(market.course.firms.values_list("etp_id", "clearing_firm")),
    )
    chosen = filter(selection.holds, records(record.read(market_id, upto), directory))
    title = f"{market.code}  {market.rulebook}  {market.name}"
    lines = (
        print_image(chosen, title, selection.title().upper())
        if for_people
        else map(fixed_width, chosen)
    )
    return (f"{line}\n" for line in lines)
