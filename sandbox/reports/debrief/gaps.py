"""The debrief's charts of a gap against its cost: tenders' discounts, and a basket's price."""

from collections.abc import Iterator

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.scoring.words import per_share
from sandbox.markets.core.baskets import basket_prices
from sandbox.reports.debrief.findings import Finding, Series
from sandbox.reports.summary.days import Bar, rounded
from sandbox.reports.summary.summary import Day, Summary
from sandbox.reports.summary.tenders import RoundTenders


def gap_findings(summary: Summary, lesson: Lesson | None) -> list[Finding]:
    if lesson is None:
        return []
    days = (day for day in summary.days if day.round)
    blocks = [_blocks(summary, lesson, each) for each in summary.tenders]
    return blocks + [found for day in days for found in _baskets(lesson, day)]


def _cents(amount: int) -> str:
    return per_share(rounded(abs(amount), 10) * 10)


def _blocks(summary: Summary, lesson: Lesson, tenders: RoundTenders) -> Finding:
    ordered = sorted(tenders.first)
    series = [
        Series(
            name, "price" if wanted else "offer", [x if y == wanted else None for x, y in ordered]
        )
        for name, wanted in (("Accepted: discount", True), ("Not accepted: discount", False))
    ]
    text = f"Students accepted {tenders.accepted:,} of {tenders.offered:,} tenders."
    if qty := tenders.accepted_qty:
        rounds = (each for seat in summary.seats.values() for each in seat.rounds)
        kept = sum(
            x.points - x.luck for x in rounds if x.round == tenders.round and x.tenders_answered
        )
        cost = (tenders.discounts - kept) // qty
        series.append(Series("Mean cost of getting out", "theory", [cost] * len(ordered)))
        text += (
            f" Getting out {'cost' if cost >= 0 else 'earned'} them {_cents(cost)} a share, with "
            "fees and fines. A block below that line was not worth taking."
        )
    title = f"Round {tenders.round}: {lesson.rounds[tenders.round - 1].title}"
    return Finding(title, text, "Tenders, from the least discount to the most", 1, series)


def _midpoint(bar: Bar) -> int | None:
    return (bar.bid + bar.ask) // 2 if bar.bid and bar.ask and bar.bid < bar.ask else None


def _baskets(lesson: Lesson, day: Day) -> Iterator[Finding]:
    """The basket with the widest gaps comes first."""
    found = []
    for name, parts in lesson.baskets.items():
        own = [_midpoint(bar) for bar in day.symbols[name].bars]
        whole: list[int | None] = []
        for bars in zip(*(day.symbols[part].bars for part in parts), strict=False):
            prices = {
                part: mid for part, bar in zip(parts, bars, strict=True) if (mid := _midpoint(bar))
            }
            whole.append(
                basket_prices({name: parts}, prices)[name] if len(prices) == len(parts) else None
            )
        if gaps := [abs(a - b) for a, b in zip(own, whole, strict=False) if a and b]:
            label = " + ".join(f"{float(weight):g} {part}" for part, weight in parts.items())
            mean = sum(gaps) // len(gaps)
            text = (
                f"The midpoints were {_cents(mean)} apart on the mean, and {_cents(max(gaps))} at "
                "most. A gap pays only for what is left after each leg's spread and fee."
            )
            series = [Series(name, "price", own), Series(label, "theory", whole)]
            title, step = f"{day.name}: {name} against its parts", day.symbols[name].bar_seconds
            found.append((mean, Finding(title, text, "Seconds into the round", step, series)))
    return (finding for _, finding in sorted(found, key=lambda each: -each[0]))
