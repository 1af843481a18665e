"""Taking a seat: by code and name, or by the seat's own link."""

import re

from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import is_valid_path
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods

from sandbox.markets import auth, names, seating
from sandbox.markets.access import seat_required, teaches
from sandbox.markets.forms import JoinForm, clean_code
from sandbox.markets.guesses import Guesses
from sandbox.markets.models import Market, Seat
from sandbox.serving.doorway import hold_back, in_doorway
from sandbox.storage.prepared import or_none, prepared_get

NO_SUCH_CODE = "No market has that code. Check it against the one that your instructor is showing."
TOO_MANY_MISSES = "Many wrong codes have come from this network. The right one still works."

_OWN_LINK = re.compile(r"/(?:j/\w+|s|practice)(?:/[\w-]+){1,2}", re.ASCII)

guesses = Guesses()
_market_with_code = or_none(prepared_get(lambda code: Market.objects.filter(code=code)))


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def join(request: HttpRequest, code: str = "") -> HttpResponse:
    pasted = _OWN_LINK.search(request.POST.get("code", ""))
    if pasted and is_valid_path(f"{pasted[0]}/"):
        return redirect(f"{pasted[0]}/")
    address = request.META.get("REMOTE_ADDR", "")
    code = clean_code(request.POST.get("code", code))
    market, wait = None, 0.0
    if code:
        market = _market_with_code(code)
        wait = guesses.wait_seconds(address, code)
        guesses.count(address, code, right=market is not None)
    response = _join_page(request, code, market, slowed=bool(wait))
    hold_back(response, wait)
    return response


def _join_page(
    request: HttpRequest, code: str, market: Market | None, *, slowed: bool
) -> HttpResponse:
    if held := market and auth.seat_by_cookie(code, request.COOKIES):
        typed, saw = names.tidy(request.POST.get("name", "")), request.POST.get("saw")
        if saw is None or not typed or seating.same_name(typed, held.name):
            return redirect("screen", code)
        if saw != str(held.pk):
            return render(request, "markets/which.html", {"held": held, "typed": typed})
    form, status, problem = JoinForm(initial={"code": code}), 200, ""
    if request.method == "POST":
        form = JoinForm({"code": code, "name": request.POST.get("name", "")})
    rehearsal = market is not None and teaches(request, market)
    by_link = bool(market and market.links_only and not rehearsal)
    if code and market is None:
        problem = f"{NO_SUCH_CODE} {TOO_MANY_MISSES}" if slowed else NO_SUCH_CODE
        status = 429 if slowed else 200 if form.is_bound else 404
    elif market and auth.was_removed(code, request.COOKIES):
        problem = seating.REMOVED
    elif by_link:
        problem = seating.BY_LINK
    elif market and form.is_valid():
        try:
            browser = request.META.get("CSRF_COOKIE", "")
            name = form.cleaned_data["name"]
            return _seated(request, seating.join(market, name, browser, ungraded=rehearsal))
        except seating.JoinError as error:
            problem = str(error)
    form.fields["name" if market else "code"].widget.attrs["autofocus"] = True
    seats = auth.remembered_seats(request.COOKIES)
    context: dict[str, object] = {"form": form, "market": market, "problem": problem}
    context |= {"seats": seats, "rehearsal": rehearsal, "by_link": by_link}
    return render(request, "markets/join.html", context, status=status)


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
def seat_link(request: HttpRequest, code: str, key: str) -> HttpResponse:
    """Mail and chat programs open links to preview them, so only the button takes the seat."""
    seat = auth.seat_by_key(code.upper(), key)
    if seat is None:
        return render(request, "markets/dead_link.html", status=404)
    held = auth.seat_by_cookie(seat.market.code, request.COOKIES)
    if request.method == "POST" or seat == held:
        seating.claim(seat)
        return _seated(request, seat)
    return render(request, "markets/seat_link.html", {"seat": seat, "held": held})


@in_doorway
@never_cache
@require_http_methods(["GET", "HEAD", "POST"])
@seat_required
def leave(request: HttpRequest, seat: Seat) -> HttpResponse:
    """The browser forgets the seat, which keeps its orders and its score."""
    if request.method != "POST" or request.POST.get("saw", str(seat.pk)) != str(seat.pk):
        return render(request, "markets/leave.html", {"seat": seat})
    response = redirect("join")
    response.delete_cookie(auth.cookie_name(seat.market.code), samesite="Lax")
    return response


def _seated(request: HttpRequest, seat: Seat) -> HttpResponse:
    response = redirect("screen", seat.market.code)
    auth.remember_seat(request, response, seat)
    return response
