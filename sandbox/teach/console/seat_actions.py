"""What the console can do to one student's seat. Each action gives the words that confirm it."""

from collections.abc import Callable

from django import forms

from sandbox.classroom.runs import controls
from sandbox.markets import cast, seating
from sandbox.markets.models import Market, Seat, new_key
from sandbox.people.who.directory import Directory
from sandbox.serving.posted import Posted, RefusedError, read
from sandbox.teach.console.actions import switched_on

SeatAction = Callable[[Seat, Posted], str]


def _rename(seat: Seat, posted: Posted) -> str:
    try:
        name = seating.clean_name(posted.get("name", ""))
    except seating.JoinError as error:
        raise RefusedError(str(error).replace("your name", "a name")) from error
    others = [other for pk, other in cast.seat_names(seat.market).items() if pk != seat.pk]
    if any(seating.same_name(name, other) for other in others):
        raise RefusedError(f"Someone here is already called {name}. Add an initial.")
    old = seat.name
    cast.rename_seat(seat, name)
    return f"{old} is now called {name}."


def move_choices(market: Market) -> dict[str, str]:
    """A lesson's desks; or else a new firm, the course's firms, and the walk-ins' own."""
    if desks := controls.desk_choices(market):
        return {f"desk-{desk.number}": desk.label for desk in desks}
    places = Directory(market.course).places.items()
    hers = {key: f"{place.mpid.firm.name} ({place})" for key, place in places}
    walk_ins = market.mpids.filter(traders__seats__robot=False).distinct()
    rows = walk_ins.order_by("firm__name", "code").values_list("pk", "firm__name", "code")
    theirs = {f"mpid-{pk}": f"{name} ({code})" for pk, name, code in rows}
    return {"own-firm": "A new firm of their own"} | hers | theirs


def _move(seat: Seat, posted: Posted) -> str:
    course, choices = seat.market.course, move_choices(seat.market)
    place = read(posted, place=forms.ChoiceField(label="Move to", choices=choices))["place"]
    kind, _, number = place.partition("-")
    try:
        if kind == "desk":
            controls.move_student(seat, int(number))
        elif kind == "sub":
            cast.move_seat(seat, course.subs.get(pk=number))
        else:
            cast.move_seat(seat, None if kind == "own" else course.mpids.get(pk=number))
    except ValueError as error:
        raise RefusedError(str(error)) from error
    now = seat.trader.sub or seat.trader.mpid
    return f"{seat} now trades as {now}. Open orders keep their old identifiers."


def _mute(seat: Seat, posted: Posted) -> str:
    seat.muted = switched_on(posted)
    seat.save(update_fields=["muted"])
    return f"{seat} can {'cancel orders, but not send them' if seat.muted else 'trade again'}."


def _remove(seat: Seat, posted: Posted) -> str:
    cast.set_removed(seat, switched_on(posted))
    if seat.removed:
        return f"{seat} is out of the market, and any open orders are cancelled."
    return f"{seat} is back in the market."


def _renew(seat: Seat) -> None:
    """Whoever holds the seat now loses it, since it may be in the wrong hands."""
    if seat.removed:
        raise RefusedError(f"{seat} has been removed. Let them back in first.")
    seat.key, seat.token_digest = new_key(), ""
    seat.save(update_fields=["key", "token_digest", "claimed"])


def _new_link(seat: Seat, posted: Posted) -> str:
    _renew(seat)
    return f"This link opens the seat of {seat}. Older links and tokens no longer work."


def _rejoin(seat: Seat, posted: Posted) -> str:
    if seat.market.locked:
        raise RefusedError("The room is locked, so nobody can join. Unlock it, or use a new link.")
    if seat.market.links_only:
        raise RefusedError("Nobody can join this room by name. Use a new link.")
    seat.claimed = False
    _renew(seat)
    return f"The next person to join as {seat} gets this seat, with its orders and shares."


SEAT_ACTIONS: dict[str, SeatAction] = {
    "rename": _rename,
    "move": _move,
    "mute": _mute,
    "remove": _remove,
    "link": _new_link,
    "rejoin": _rejoin,
}
