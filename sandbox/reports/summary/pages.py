"""Serving a page that is drawn from a summary. A worker writes its content, however long."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse
from django.utils.safestring import mark_safe

from sandbox.markets import history
from sandbox.markets.models import Market, Seat
from sandbox.reports.responses import refusal
from sandbox.reports.summary.sharing import summarised
from sandbox.serving import workers

PATIENCE_SECONDS = 2

Query = dict[str, str]
T = TypeVar("T")


async def summary_page(
    request: HttpRequest,
    template: str,
    market: Market,
    content: Callable[[int, Query], str],
    *,
    seat: Seat | None = None,
    needed_seq: Callable[[int], int] = history.reported_seq,
) -> HttpResponse:
    """`content(subject, query)` gives the HTML. The subject is the seat's key, or the market's.

    While the pass runs, the page shows its progress and loads itself again, with `upto` holding
    the entry first asked for: a running market would otherwise always be ahead.
    """
    query = request.GET.dict()
    seq = await sync_to_async(needed_seq)(market.pk)
    seq = min(seq, whole_number(query.pop("upto", ""), seq))
    context: dict[str, Any] = {"market": market, "seat": seat}
    status, headers = 200, {"Cache-Control": "no-store"}
    try:
        progress = await summarised(market.pk, seq, PATIENCE_SECONDS)
        if progress is None:
            html = await workers.brief.call(content, (seat or market).pk, query)
            context["content"] = mark_safe(html)
        else:
            again = request.GET.copy()
            again["upto"] = str(seq)
            context["percent"] = int(100 * progress)
            status, headers["Refresh"] = 202, f"0; url=?{again.urlencode()}"
    except (workers.WorkError, history.NewerFormatError) as error:
        status, context["problem"] = 503, str(error)
    return TemplateResponse(request, template, context, status=status, headers=headers)


async def summary_or_refusal(market: Market, seq: int) -> HttpResponse | None:
    """Wait for the summary that a download needs. If it cannot be made, the response to give."""
    try:
        await summarised(market.pk, seq)
    except (workers.WorkError, history.NewerFormatError) as error:
        return refusal(error)
    return None


def whole_number(text: str, default: int) -> int:
    return int(text) if text.isascii() and text.isdecimal() and len(text) < 16 else default


@dataclass
class Page(Generic[T]):
    """One page of a list that goes by once. `name` is its number's key in the query."""

    name: str
    query: Query
    size: int = 25
    count: int = 0
    items: list[T] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.number = max(1, whole_number(self.query.get(self.name, ""), 1))
        self.start = (self.number - 1) * self.size

    def next_is_shown(self) -> bool:
        """Count one more item, and say whether it belongs in `items`."""
        self.count += 1
        return self.start < self.count <= self.start + self.size

    def add(self, item: T) -> None:
        if self.next_is_shown():
            self.items.append(item)

    @property
    def end(self) -> int:
        return min(self.count, self.start + self.size)

    @property
    def links(self) -> list[tuple[str, Query]]:
        last = max(1, -(-self.count // self.size))
        steps = {"First": 1, "Previous": self.number - 1, "Next": self.number + 1, "Last": last}
        return [
            (label, self.query | {self.name: str(number)})
            for label, number in steps.items()
            if 1 <= number <= last and number != self.number
        ]
