"""Lessons for tests: played in memory, or stored as a finished market."""

from sandbox.classroom.lessons.director import director_of
from sandbox.classroom.runs.simulation import play
from sandbox.classroom.runs.starting import start_lesson
from sandbox.markets.live.journal import OfflineMarket
from sandbox.markets.loading import load_setup


class Offline(OfflineMarket):
    """A stored market, run and committed in this thread as its host would. A new one restarts."""

    def __init__(self, market):
        super().__init__(market.code)
        self.market = market
        self.director = director_of(self.exchange)
        self.reload_setup()

    def commit(self, entries):
        super().commit(entries)
        return entries

    def reload_setup(self):
        self.market.refresh_from_db()
        return self.commit(self.exchange.configure(load_setup(self.market)))

    def handle(self, request):
        return self.commit(self.exchange.handle(request))

    def beat(self, seconds=1):
        return self.commit([entry for _ in range(seconds) for entry in self.exchange.beat()])


def store_lesson(course, lesson="two-desks", *, seed=0, rulebook=None, students=(), flow_file=None):
    """A finished market, from a built-in lesson's name or a file's bytes.

    Robots play every desk. Each name in `students` is then given a desk's seat, in dealing order,
    so that its orders and profit are that student's.
    """
    market = start_lesson(course, lesson, rulebook, flow_file, seed=seed)
    offline = Offline(market)
    entries = list(play(offline.exchange))
    desks = market.seats.filter(role__startswith="desk:")
    for name, seat in zip(students, desks[: len(students)], strict=True):
        seat.trader.name, seat.robot, seat.claimed = name, False, True
        seat.trader.save()
        seat.save()
    market.refresh_from_db()
    offline.exchange.setup = load_setup(market)
    offline.commit(entries)
    return market
