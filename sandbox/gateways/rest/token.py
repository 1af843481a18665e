"""Where a student makes the token for their programs, and finds their other logins."""

from urllib.parse import urlencode, urlsplit

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from sandbox.gateways.logins import further_logins, logins_for
from sandbox.gateways.models import ReadKey
from sandbox.gateways.rest import sheets
from sandbox.markets.access import seat_required
from sandbox.markets.models import Seat, new_key
from sandbox.serving import services


@never_cache
@require_http_methods(["GET", "POST"])
@seat_required
def token(request: HttpRequest, seat: Seat) -> HttpResponse:
    """A POST makes a token. Only its digest is stored, so this answer alone can show it."""
    if not seat.market.programs:
        return no_programs(request, seat, 403 if request.method == "POST" else 200)
    for_sheets = "read-key" in request.POST
    if for_sheets:
        ReadKey.objects.update_or_create(seat=seat, defaults={"key": new_key()})
    made = seat.new_token() if request.method == "POST" and not for_sheets else None
    if made:
        seat.save(update_fields=["token_digest"])
    address, logins = services.class_url(request), logins_for(seat)
    context = {
        "market": seat.market,
        "token": made,
        "has_token": bool(seat.token_digest),
        "address": address,
        "host": urlsplit(address).hostname,
        "logins": logins,
        "further_logins": further_logins(seat, logins),
        "ports": services.options,
        "for_sheets": for_sheets,
        "formulas": _formulas(address, seat),
        "sheet_names": sheets.NAMES,
    }
    return render(request, "gateways/token.html", context)


def no_programs(request: HttpRequest, seat: Seat, status: int = 403) -> HttpResponse:
    return render(request, "gateways/no_programs.html", {"market": seat.market}, status=status)


def _formulas(address: str, seat: Seat) -> dict[str, str]:
    if not (held := ReadKey.objects.filter(seat=seat).first()):
        return {}
    query = urlencode({"symbol": seat.market.symbols.all()[0].name, "key": held.key})
    last, book = (f"{address}/api/sheet/{name}?{query}" for name in ("last", "book.csv"))
    return {"excel": f'=NUMBERVALUE(WEBSERVICE("{last}"),".")', "sheets": f'=IMPORTDATA("{book}")'}
