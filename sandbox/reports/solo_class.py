"""Reports on a solo lesson's class. Nobody trades in its market: each student has her own."""

from asgiref.sync import sync_to_async
from django.http import HttpRequest, HttpResponse
from django.template.response import TemplateResponse

from sandbox.classroom.runs.own_markets import is_solo_class, own_markets
from sandbox.markets.models import Market, Seat

NO_ORDERS = "Each student plays this lesson in a market of her own, so this one has no orders."


def playing_seat(seat: Seat) -> Seat:
    """Her seat in her own market, if this one is in a solo lesson's class and she has begun."""
    own = Seat.objects.filter(in_class__class_seat=seat, market__deleted=None)
    return own.select_related("market").first() or seat


def students_markets(market: Market) -> list[tuple[str, str]] | None:
    """Each student's name and the code of her market. None if this is no solo lesson's class."""
    if not is_solo_class(market):
        return None
    seats = Seat.objects.filter(in_class__isnull=False, market__in=own_markets(market))
    named = [(seat.name, seat.market.code) for seat in seats.select_related("trader", "market")]
    return sorted(named, key=lambda each: each[0].casefold())


async def solo_class_page(
    request: HttpRequest, market: Market, route: str, title: str
) -> HttpResponse | None:
    """In place of the report at `route`: a link to that report for each student's market."""
    students = await sync_to_async(students_markets)(market)
    if students is None:
        return None
    context = {"market": market, "route": route, "title": title, "students": students}
    return TemplateResponse(request, "reports/solo_class.html", context | {"no_orders": NO_ORDERS})
