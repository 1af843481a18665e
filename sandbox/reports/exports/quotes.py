"""The columns of a quote, in every table that has one."""

from sandbox.classroom.runs.best_quotes import BestQuote
from sandbox.reports.exports.cells import Row, dollars

QUOTE_HEADINGS = ("Bid", "Bid shares", "Offer", "Offer shares")


def quote_cells(quote: BestQuote) -> Row:
    return dollars(quote.bid), quote.bid_qty, dollars(quote.ask), quote.ask_qty
