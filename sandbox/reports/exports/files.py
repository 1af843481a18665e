"""A download's bytes. This runs in a worker."""

from collections.abc import Iterator

from sandbox.markets.loading import load_setup
from sandbox.markets.models import Market
from sandbox.reports.exports.kinds import write_table
from sandbox.reports.exports.tables import TABLES
from sandbox.reports.exports.xlsx_file import write_xlsx

EVERYTHING = "everything"


def export(market_id: int, upto: int, name: str, extension: str) -> Iterator[bytes]:
    """One table, or as xlsx, all of them. The `SUMMARISED` need the summary first."""
    setup = load_setup(Market.objects.get(pk=market_id))
    if name == EVERYTHING:
        return write_xlsx(table(setup, upto) for table in TABLES.values())
    return write_table(TABLES[name](setup, upto), extension)
