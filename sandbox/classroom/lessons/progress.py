"""Where a lesson stands. It follows from the journal's Notes alone, so a restart resumes it."""

from msgspec import Struct

from engine.prices import MAX_PRICE, MIN_PRICE
from sandbox.classroom.lessons import notes
from sandbox.markets.core.entries import Entry

KEPT_HEADLINES = 20
BASIS_POINTS = 10_000
_MILD_BP = 200


class Headline(Struct, frozen=True):
    id: int
    day: int
    time: int
    symbol: str | None
    text: str


class Progress(Struct):
    round: int = 0
    stage: notes.Stage = "waiting"
    since: int = 0
    """The beat on which the stage began."""
    schedule: bool = False
    left: int = 0
    """The stage's seconds that were left on the beat `left_at`."""
    left_at: int = 0
    traded_seconds: int = 0
    """In the rounds that have closed."""
    fired: list[int] = []
    robots_on: bool = True
    true_values: dict[str, int] = {}
    headlines: list[Headline] = []
    roles: dict[int, str | None] = {}
    """Every seat that has been in play; None if it is not now."""
    shock_beat: int | None = None
    """When news last moved the true value."""
    overshoot: tuple[int, notes.Overshoot] | None = None
    """With the beat on which it began."""
    net_buys: int = 0
    """This round's customers who bought, less those who sold."""
    revealed: notes.Revealed | None = None
    cut_short: bool = False
    """It was told to end, so this round is its last."""
    passed: dict[int, int] = {}
    """By seat: the last day on which it passed."""
    lots: dict[int, list[int]] = {}
    """By seat: the numbers by which its secrets have been drawn. The last is in force."""
    desk_news: dict[int, list[Headline]] = {}
    """By seat. The id of each is that of the public headline before it, or 0."""
    dealt: list[notes.DealtHand] = []
    """Each seat's first hand on each side in this round, which being moved does not renew."""
    shock_is_mild: bool = False
    """That news moved the value too little to be meant to reach a band."""

    def seconds_left(self, beat: int) -> int:
        return max(0, self.left - (beat - self.left_at if self.schedule else 0))

    def overshoot_bp(self, symbol: str, beat: int) -> float:
        if self.overshoot is None or self.overshoot[1].symbol not in (None, symbol):
            return 0
        since, fact = self.overshoot
        return fact.bp * max(0, min(1, 2 - 2 * (beat - since) / fact.seconds))

    def record(self, entry: Entry, fact: notes.Fact) -> None:
        if isinstance(fact, notes.News) and fact.move_bp:
            self.shock_beat, self.shock_is_mild = entry.beat, abs(fact.move_bp) <= _MILD_BP
        match fact:
            case notes.Overshoot():
                self.overshoot, self.shock_beat = (entry.beat, fact), entry.beat
                self.shock_is_mild = False
            case notes.Passed(seat):
                self.passed[seat] = entry.day
            case notes.End():
                self.cut_short = True
            case notes.Arrival(sign):
                self.net_buys += sign
            case notes.Revealed():
                self.revealed = fact
            case notes.StageBegan(number, stage, seconds):
                if self.stage == "trading":
                    self.traded_seconds += entry.beat - self.since
                if number != self.round:
                    self.fired, self.overshoot, self.net_buys, self.revealed = [], None, 0, None
                    self.dealt = []
                self.round, self.stage, self.since = number, stage, entry.beat
                self.left, self.left_at = seconds, entry.beat
            case notes.Schedule(on):
                self.left, self.left_at = self.seconds_left(entry.beat), entry.beat
                self.schedule = on
            case notes.RobotsSwitched(on):
                self.robots_on = on
            case notes.CueFired(index):
                self.fired.append(index)
            case notes.TrueValue(prices):
                self.true_values = dict(prices)
            case notes.News(text, symbol) if text:
                number = self.headlines[-1].id + 1 if self.headlines else 1
                self.headlines.append(Headline(number, entry.day, entry.time, symbol, text))
                del self.headlines[:-KEPT_HEADLINES]
            case notes.Deal(_, _, hands):
                known = {(hand.seat, hand.buying) for hand in self.dealt}
                self.dealt += [hand for hand in hands if (hand.seat, hand.buying) not in known]
            case notes.DeskNews(text, seats, symbol):
                after = self.headlines[-1].id if self.headlines else 0
                for seat in seats:
                    told = self.desk_news.setdefault(seat, [])
                    told.append(Headline(after, entry.day, entry.time, symbol, text))
            case notes.Seated(seat, role, lot):
                self.roles[seat] = role
                if lot is not None:
                    self.lots[seat] = [*(x for x in self.lots.get(seat, ()) if x != lot), lot]


def moved(price: int, basis_points: float) -> int:
    change = price * round(basis_points * 100) // (BASIS_POINTS * 100)
    return min(MAX_PRICE, max(MIN_PRICE, price + change))
