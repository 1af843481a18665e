"""Moving through the day: phases by command, and LULD pauses by the clock."""

from engine import luld
from engine.auction import run_auction
from engine.day import AuctionKind, Day, Pause, Phase
from engine.events import FreezeBegan, Paused, PhaseChanged
from engine.settling import Settler
from engine.venue import Venue


def auction(venue: Venue, settler: Settler, kind: AuctionKind, *, timed: bool = False) -> None:
    before = venue.day.phase
    run_auction(venue, kind, timed=timed)
    settler.settle(new_phase=venue.day.phase is not before)


def halt(venue: Venue, settler: Settler) -> None:
    venue.day.phase = Phase.HALTED
    venue.events.append(PhaseChanged(Phase.HALTED))
    settler.settle(new_phase=True)


def freeze(venue: Venue) -> None:
    if not venue.day.frozen:
        venue.day.frozen = True
        venue.events.append(FreezeBegan())


def next_day(venue: Venue, settler: Settler) -> None:
    old = venue.day
    venue.day = Day(
        previous_close=old.last_sale,
        last_sale=old.last_sale,
        number=old.number + 1,
        price_test_days=max(0, old.price_test_days - 1),
        still=old.still,
        tick=old.tick,
    )
    venue.events.append(PhaseChanged(Phase.PRE_OPEN))
    settler.settle(new_phase=True)


def wait(venue: Venue, settler: Settler, seconds: int) -> None:
    day = venue.day
    end = day.time + seconds
    while day.time < end:
        day.time = min(end, max(day.time + 1, _next_time_with_work(venue) or end))
        if day.limit_state and day.bands:
            if day.time - day.limit_state_since >= luld.LIMIT_STATE_SECONDS:
                other, hit = day.bands if day.limit_state == "bid" else reversed(day.bands)
                day.pause = Pause(band=hit, since=day.time, side=day.limit_state, other_band=other)
                venue.events.append(Paused(day.limit_state, day.pause.band))
                halt(venue, settler)
        elif day.phase is Phase.CONTINUOUS:
            if venue.listing.luld_tier and luld.follow_trades(venue):
                settler.settle()
        elif (due := reopening_time(day)) is not None and day.time >= due:
            auction(venue, settler, "reopen", timed=True)


def reopening_time(day: Day) -> int | None:
    """When the clock will re-open a pause. None if there is none, or it lasts until the close."""
    if day.pause is None:
        return None
    due = day.pause.since + luld.PAUSE_SECONDS
    return due if due < luld.LAST_REOPENING_TIME else None


def _next_time_with_work(venue: Venue) -> int | None:
    """Seconds in which nothing can happen are skipped, so that a long wait costs little."""
    day = venue.day
    if day.limit_state:
        return day.limit_state_since + luld.LIMIT_STATE_SECONDS
    if day.phase is not Phase.CONTINUOUS:
        return reopening_time(day)
    if not venue.listing.luld_tier:
        return None
    if day.luld_window or luld.doubled(venue) != day.luld_doubled:
        return day.time + 1
    return luld.DOUBLING_TIME if day.time < luld.DOUBLING_TIME else None
