"""Each order's life as one record: what was sent, what filled, and how it ended."""

from collections.abc import Iterable, Iterator

from msgspec import Struct

from engine import events as e
from engine.commands import NewOrder
from engine.orders import Terms
from engine.rulebooks import DEFAULT_RULEBOOK, Rulebook
from engine.scenario.write import term_words
from sandbox.markets.core.entries import Entry
from sandbox.reports.summary.days import rounded


class Life(Struct, gc=False):
    placing: Entry
    order: NewOrder
    qty: int
    """These three are as the latest replace left them."""
    limit: int | None
    stp: str | None
    open_qty: int
    filled_qty: int = 0
    filled_for: int = 0
    lost_to_stp: int = 0
    replaces: int = 0
    status: str = "open"
    reason: str = ""
    ending: tuple[Entry, e.Event] | None = None

    @property
    def mean_price(self) -> int | None:
        return rounded(self.filled_for, self.filled_qty) if self.filled_qty else None


def lives(
    entries: Iterable[Entry], seat: int | None = None, rulebook: Rulebook = DEFAULT_RULEBOOK
) -> Iterator[Life]:
    """Each order, or each of one seat's, as it ends. Those still open come last."""
    live: dict[str, Life] = {}
    for entry in entries:
        new = entry.command
        if type(new) is NewOrder and seat in (None, entry.seat):
            stp = new.stp or rulebook.default_for(new.owner)
            life = Life(entry, new, new.qty, new.price, stp, new.qty)
            if new.id in live:  # a duplicate, which must not end the order that has the id
                _apply(life, entry, entry.events[0])
                yield life
                continue
            live[new.id] = life
        for event in entry.events:
            for order_id in e.order_ids(event):
                if (known := live.get(order_id)) and _apply(known, entry, event):
                    yield live.pop(order_id)
    yield from live.values()


def _apply(life: Life, entry: Entry, event: e.Event) -> bool:
    """Whether the event ended the order."""
    if type(event) is e.Trade or type(event) is e.FilledAway:
        life.filled_qty += event.qty
        life.filled_for += event.qty * event.price
        life.open_qty -= event.qty
        life.status = "open" if life.open_qty else "filled"
    elif type(event) is e.Cancelled or (type(event) is e.Rejected and event.action == "order"):
        life.lost_to_stp += life.open_qty if event.stp else 0
        life.open_qty, life.reason = 0, event.reason
        life.status = "cancelled" if type(event) is e.Cancelled else "rejected"
    elif type(event) is e.Reduced:
        life.lost_to_stp += event.qty
        life.open_qty = event.open_qty
    elif type(event) is e.Replaced:
        life.qty, life.open_qty, life.limit = event.qty, event.open_qty, event.limit
        life.stp = event.stp and event.stp.value
        life.replaces += 1
    if life.status != "open":
        life.ending = entry, event
    return life.ending is not None


def terms_text(terms: Terms) -> str:
    """As the scenario notation has them: `gtc show=100`."""
    return " ".join(term_words(terms))
