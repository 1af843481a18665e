"""A score in words: the goal, the progress, the sum line by line, and where the money went."""

from collections.abc import Iterator
from typing import NamedTuple

from engine.prices import CENT, DOLLAR, format_money, format_price, nearest_cent
from sandbox.classroom.lessons.format import Benchmark, Desk, Goal, Lesson, Round, Step, money
from sandbox.classroom.scoring.sums import RoundScore

BENCHMARKS: dict[Benchmark, str] = {
    "vwap": "VWAP",
    "arrival": "the arrival price",
    "open": "the opening price",
    "close": "the closing price",
}
_AUCTIONS = {None: "", "open": " in the opening auction", "close": " in the closing auction"}
_HINTS = {
    "market": "Choose {side} and Market on the ticket.",
    "take": "Choose {side} and Market, so that it trades at once.",
    "rest": "Choose {side} and Limit, with a price {behind}, so that it waits.",
    "join": "Choose {side} and Limit, with exactly the price of {best}.",
    "improve": "Choose {side} and Limit, with a price between the best bid and the best offer.",
    "provide": "Choose {side} and Limit, at or near {best}, and wait for someone to take it.",
    "replace": "Leave an order waiting, and press its Replace, under Orders.",
    "cancel": "Leave an order waiting, and press its Cancel, under Orders.",
}
_SIDE_WORDS = {
    "buy": {"side": "Buy", "best": "the best bid", "behind": "below the best offer"},
    "sell": {"side": "Sell", "best": "the best offer", "behind": "above the best bid"},
    None: {"side": "a side", "best": "your side's best order", "behind": "that cannot trade yet"},
}
REMARKS = 2


class Line(NamedTuple):
    label: str
    working: str
    amount: int


def dollars(amount: int) -> str:
    """To the cent, without a sign."""
    return format_money(nearest_cent(abs(amount)))


def per_share(amount: int) -> str:
    """Under a dollar, in cents."""
    return f"{abs(amount) / CENT:g}¢" if abs(amount) < DOLLAR else dollars(amount)


def goal_text(goal: Goal | None, *, private_values: bool = False) -> str:
    if private_values:
        return "Buy a unit below its value, or sell it above its cost. You score the gap."
    if goal is None:
        return "Buy for less than a share turns out to be worth, and sell for more."
    if goal.kind == "maker":
        return (
            f"Show {goal.size:,} {goal.symbol} on each side, at most "
            f"{per_share(money(goal.spread))} apart. You earn {dollars(money(goal.stipend))} for "
            "each second that you do, and keep your trading gain or loss."
        )
    verb = "Buy" if goal.side == "buy" else "Sell"
    return (
        f"{verb} {goal.target:,} {goal.symbol} for your client{_AUCTIONS[goal.auction]}. You earn "
        f"{per_share(money(goal.commission))} a share, plus what you beat "
        f"{BENCHMARKS[goal.benchmark]} by."
    )


def own_goal_text(lesson: Lesson, played: Round) -> str:
    """For a desk that trades for itself."""
    if played.tenders:
        return "Take only the tenders that pay for getting out, and hold nothing at the close."
    if any(symbol.basket for symbol in lesson.symbols):
        return "Buy the cheap side, and sell the dear one."
    return goal_text(None, private_values=lesson.private_values)


def hint(step: Step, *, trading: bool) -> str:
    """For a student whose order did not do her guided step."""
    if not trading:
        return "Wait for trading: an auction's trades do no step."
    how = _HINTS.get(step.do or "", "").format(**_SIDE_WORDS[step.side])
    return how and f"That order did not do it. {how}"


def progress(sums: RoundScore) -> str:
    goal = sums.goal
    if sums.steps_set:
        return f"{sums.steps_done} of {sums.steps_set} steps"
    if goal is None:
        return ""
    if goal.kind == "maker":
        return f"Quoted for {_seconds(sums.quoted_seconds)}"
    text = f"{sums.done:,} of {goal.target:,}"
    if not sums.done or sums.benchmark is None:
        return text
    return f"{text}, {_against(sums, goal)}"


def lines(sums: RoundScore) -> list[Line]:
    """They add up to the round's points. Fees and fines are left out where there are none."""
    found = list(_earnings(sums))
    if sums.fees:
        found.append(
            Line("Fees and rebates", f"{sums.taken_qty:,} shares took liquidity", sums.fees)
        )
    if fines := _self_trade_fines(sums):
        found.append(Line("Fines", f"{sums.self_traded_qty:,} shares self-traded", fines))
    if sums.leftover_fine:
        working = f"{sums.leftover_qty:,} shares left over at the close"
        found.append(Line("Leftover fine", working, sums.leftover_fine))
    if sums.undone_fine and sums.goal:
        working = f"{sums.goal.target - sums.done:,} shares of the order left undone"
        found.append(Line("Client's fine", working, sums.undone_fine))
    if sums.earlier_desks:
        found.append(Line("Earlier desk", "Earned before you were moved", sums.earlier_desks))
    return found


def _self_trade_fines(sums: RoundScore) -> int:
    return sums.fines - sums.leftover_fine - sums.undone_fine


def fine_warning(sums: RoundScore, played: Round, desk: Desk | None) -> str:
    """What the close would cost her, if it came now."""
    warnings = []
    if sums.leftover_qty:
        fine = dollars(sums.leftover_qty * money(played.leftover_fine)).removesuffix(".00")
        warnings.append(f"Fine at the close: {fine}, on {sums.leftover_qty:,} left over.")
    if desk and desk.fine and sums.goal and sums.goal.target > sums.done:
        warnings.append(f"Each share left undone is fined {per_share(money(desk.fine))}.")
    return "" if sums.final else " ".join(warnings)


def luck_line(sums: RoundScore) -> str:
    """Empty until the close, since luck would give the true value away."""
    if not (sums.final and (sums.luck or sums.par)):
        return ""
    luck = _signed(sums.luck, plus="+")
    text = f"Score {_signed(sums.points)}, of which luck {luck}."
    if sums.par:
        text += f" Graded: {_signed(sums.skill)}, against a par of {_signed(sums.par)}."
    return text


def _signed(amount: int, plus: str = "") -> str:
    """Whole dollars have no cents."""
    sign = "" if not nearest_cent(abs(amount)) else plus if amount > 0 else "−"
    return sign + dollars(amount).removesuffix(".00")


def remarks(sums: RoundScore) -> list[str]:
    """The one or two things in the seat's own record that mattered most."""
    if sums.steps_set:
        return [f"You did {progress(sums)}. What your trades gained or lost does not count here."]
    if sums.earlier_desks and not sums.traded_qty:
        return ["You were moved in this round, and keep what you had earned."]
    if sums.fines and not (sums.traded_qty or sums.self_traded_qty):
        return [f"None of your orders traded in this round. Fines cost {dollars(sums.fines)}."]
    if not (sums.traded_qty or sums.self_traded_qty or sums.quoted_seconds):
        return ["None of your orders traded in this round, and that scores nothing."]
    weighed = sorted(_remarks(sums), key=lambda remark: -remark[0])
    return [text for weight, text in weighed[:REMARKS] if weight > 0] or [
        f"You traded {sums.traded_qty:,} shares, and came out even on them."
    ]


def _earnings(sums: RoundScore) -> Iterator[Line]:
    goal = sums.goal
    if sums.steps_set:
        yield Line("Steps", progress(sums), sums.steps)
        return
    if not sums.settlement:
        yield Line("Surplus", f"{sums.traded_qty:,} of your units traded", sums.surplus)
        return
    settled = " and ".join(f"{name} at {format_price(p)}" for name, p in sums.settlement.items())
    if goal is None or goal.kind == "maker":
        yield Line(
            "Trading gain", f"{sums.traded_qty:,} traded, valued with {settled}", sums.trading
        )
    if goal and goal.kind == "maker":
        working = f"{_seconds(sums.quoted_seconds)} × {dollars(money(goal.stipend))}"
        yield Line("Stipend", working, sums.stipend)
    elif goal:
        working = f"{sums.done:,} of {goal.target:,} shares × {per_share(money(goal.commission))}"
        yield Line("Commission", working, sums.commission)
        working = "No shares to compare"
        if sums.done and sums.mean_price and sums.benchmark:
            mean, benchmark = format_price(sums.mean_price), format_price(sums.benchmark)
            working = f"{sums.done:,} shares at {mean}, against {benchmark}"
        yield Line(f"Against {BENCHMARKS[goal.benchmark]}", working, sums.against_benchmark)
        yield Line("Other trades", f"Only a loss counts, valued with {settled}", sums.trading)


def _remarks(sums: RoundScore) -> Iterator[tuple[int, str]]:
    """Each with the money that it accounts for."""
    goal = sums.goal
    if not sums.settlement:
        made = "gained" if sums.surplus >= 0 else "lost"
        yield 1, f"You {made} {dollars(sums.surplus)} on {sums.traded_qty:,} of your units."
        return
    if qty := sums.self_traded_qty:
        fines = _self_trade_fines(sums)
        fined = f", and cost {dollars(fines)} in fines" if fines else ""
        forgone = qty * money(goal.commission) if goal else 0
        text = f"{qty:,} of your shares were self-trades, which counted for nothing{fined}."
        yield 1 + forgone - fines, text
    if fine := sums.leftover_fine:
        yield -fine, f"Holding {sums.leftover_qty:,} shares at the close cost {dollars(fine)}."
    if sums.spread_paid > 0:
        text = f"Taking {sums.taken_qty:,} shares from the book, rather than waiting, cost you "
        yield sums.spread_paid, f"{text}{dollars(sums.spread_paid)} beyond the midpoint."
    if goal and goal.kind == "client":
        yield from _client_remarks(sums, goal)
    elif sums.trading:
        how = "gained" if sums.trading > 0 else "lost"
        yield (
            abs(sums.trading),
            f"Your trades {how} {dollars(sums.trading)} at the settlement price.",
        )
    if sums.stipend:
        text = f"Quoting both sides for {_seconds(sums.quoted_seconds)} earned"
        yield sums.stipend, f"{text} {dollars(sums.stipend)}."


def _client_remarks(sums: RoundScore, goal: Goal) -> Iterator[tuple[int, str]]:
    if short := goal.target - sums.done:
        forgone = short * money(goal.commission)
        text = f"You ended {short:,} shares short of the order{_AUCTIONS[goal.auction]}"
        yield forgone, f"{text}, which left {dollars(forgone)} of commission unearned."
    else:
        yield 1, "You finished the whole order."
    if amount := sums.against_benchmark:
        how = "added" if amount > 0 else "cost"
        yield abs(amount), f"Your price was {_against(sums, goal)}, which {how} {dollars(amount)}."
    if sums.trading:
        yield -sums.trading, f"Trades beyond the client's order lost {dollars(sums.trading)}."


def _against(sums: RoundScore, goal: Goal) -> str:
    tenths = round(sums.against_benchmark / sums.done / 10)
    name = BENCHMARKS[goal.benchmark]
    if not tenths:
        return f"level with {name}"
    return f"{per_share(tenths * 10)} {'better' if tenths > 0 else 'worse'} than {name}"


def _seconds(count: int) -> str:
    return "1 second" if count == 1 else f"{count:,} seconds"
