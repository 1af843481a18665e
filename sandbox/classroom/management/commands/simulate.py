"""`simulate`: runs a lesson with robots, with a class of bots, or with a bot file at a desk."""

import json
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, redirect_stdout
from functools import partial
from pathlib import Path
from typing import Any

from msgspec.structs import asdict
from rich.console import Console
from rich.progress import Progress

from engine.prices import DOLLAR, format_price
from engine.rulebooks import RULEBOOKS
from sandbox.classroom.bots.proposal import needs_par, with_par
from sandbox.classroom.bots.running import run_class
from sandbox.classroom.bots.whole_class import Rehearsal, RoundFigures, rehearse_class, who_plays
from sandbox.classroom.lessons.flow import Flow, pack_flow, shortfall
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.notes import StageBegan, fact_of
from sandbox.classroom.lessons.order_rules import rulebook_caveats
from sandbox.classroom.lessons.reader import (
    BUILTIN_NAMES,
    MAX_LESSON_BYTES,
    builtin_source,
    lesson_text,
    new_lesson,
    parse_lesson,
)
from sandbox.classroom.scoring import words
from sandbox.classroom.scoring.grade import (
    LOWEST_PERCENT,
    Answer,
    by_par,
    by_questions,
    by_taking_part,
    whole_grade,
)
from sandbox.classroom.scoring.scorer import scorer_of
from sandbox.classroom.scoring.sums import RoundScore, total_score
from sandbox.client import BotError, load_bot
from sandbox.lab.management.file_command import FileCommand
from sandbox.markets.core.entries import Entry
from sandbox.markets.core.exchange import Exchange

_MOST_STUDENTS = 1000


class Command(FileCommand):
    help = "Run a lesson with robots, or with your bot at a desk, and count what happens."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "lesson", metavar="LESSON", help=f"a TOML file, or one of {', '.join(BUILTIN_NAMES)}"
        )
        parser.add_argument("--seed", type=int, default=0, help="the same seed, the same result")
        parser.add_argument("--rulebook", choices=list(RULEBOOKS), help="in place of the lesson's")
        parser.add_argument("--flow", metavar="FILE", help="a LOBSTER or Databento file to replay")
        parser.add_argument(
            "--bot", metavar="FILE", help="a Python file that defines trade(market)"
        )
        parser.add_argument("--desk", type=int, metavar="N", help="the bot's desk (default: 1)")
        parser.add_argument("--students", type=int, metavar="N", help="rehearse a class of N")
        self._add_encoding(parser)
        parser.add_argument("--json", action="store_true", help="print the figures as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        text = self._lesson_text(options["lesson"], options.get("encoding"))
        lesson = parse_lesson(text)
        flow = self.read_flow(lesson, options["flow"])
        rulebook = RULEBOOKS[options["rulebook"] or lesson.rulebook]
        for caveat in rulebook_caveats(lesson, rulebook):
            self.say(caveat)
        students, with_bot = self._class_size(lesson, options), options["bot"] is not None
        if not with_bot and options["desk"] is not None:
            self.stop("--desk says where a bot sits. Add --bot FILE.")
        if with_bot and options["json"] and needs_par(lesson):
            self.say("This file has no par for its terms, so the reference players set one.")
            lesson = parse_lesson(with_par(text))
        run, sums = self._rehearse(lesson, flow, options), list[RoundScore]()
        graded: dict[str, object] = {}
        if with_bot:
            book, seat = scorer_of(run.exchange).book, run.seats[self._desk(lesson, options)]
            sums = book.sums(seat)
            graded = {"grade": _grade(sums, book.polls.answers(seat), lesson)}
        if options["json"]:
            rounds = [_as_json(each) for each in run.rounds]
            for figures, each in zip(rounds, sums, strict=False):
                figures |= {"score": each.score / DOLLAR, "points": each.points / DOLLAR}
                figures |= {
                    "practice": each.practice,
                    "done": each.done,
                    "luck": each.luck / DOLLAR,
                }
            self.stdout.write(json.dumps({"rounds": rounds} | graded))
        else:
            size = f", {students:,} student{'s' * (students > 1)}" if students else ""
            self.stdout.write(f"{lesson.title}: {rulebook.name}, seed {options['seed']}{size}")
            tables = [_table(lesson, run.rounds), "", _desk_table(lesson, run.rounds)]
            self.stdout.write("\n".join([*tables, *_scores(sums)]))

    def _class_size(self, lesson: Lesson, options: dict[str, Any]) -> int:
        if (students := options.get("students")) is None:
            return 0
        if not 1 <= students <= _MOST_STUDENTS:
            self.stop(f"--students takes a class size from 1 to {_MOST_STUDENTS:,}.")
        for sentence in who_plays(lesson, students):
            self.say(sentence)
        return int(students)

    def _desk(self, lesson: Lesson, options: dict[str, Any]) -> int:
        """The bot's, counting from 0."""
        desks, number = lesson.desks, 1 if options["desk"] is None else int(options["desk"])
        if not 1 <= number <= len(desks):
            listed = "; ".join(f"{n}, {desk.name}" for n, desk in enumerate(desks, 1))
            self.stop(f"This lesson has no desk {number}. Its desks are: {listed}.")
        return number - 1

    def _rehearse(self, lesson: Lesson, flow: Flow | None, options: dict[str, Any]) -> Rehearsal:
        desk, file = self._desk(lesson, options), options["bot"]
        with self._running(lesson) as watch:
            return rehearse_class(
                lesson,
                options.get("students") or 0,
                options["seed"],
                rulebook=options["rulebook"],
                flow=flow,
                own_bots=None if file is None else {desk: load_bot(file)},
                watch=watch,
            )

    @contextmanager
    def _running(self, lesson: Lesson) -> Iterator[Callable[[Entry], None]]:
        try:
            # What a bot prints must not spoil the JSON.
            with redirect_stdout(sys.stderr), self.progress(lesson) as watch:
                yield watch
        except BotError as error:
            self.stop(str(error))

    def run_bot(
        self, lesson: Lesson, flow: Flow | None, options: dict[str, Any]
    ) -> tuple[Exchange, list[Entry], int]:
        """The bot alone in a class of robots: the market, its entries and the bot's seat."""
        desk = self._desk(lesson, options)
        with self._running(lesson) as watch:
            bots = [*[None] * desk, load_bot(options["bot"])]
            seed, rulebook = options["seed"], options["rulebook"]
            run = run_class(lesson, bots, seed, rulebook=rulebook, flow=flow, watch=watch)
        return run.exchange, run.entries, run.seats[desk]

    def read_lesson(self, name: str, encoding: str | None = None) -> Lesson:
        return parse_lesson(self._lesson_text(name, encoding))

    def _lesson_text(self, name: str, encoding: str | None) -> str:
        """Of a lesson that has no mistake."""
        if name in BUILTIN_NAMES:
            return builtin_source(name).decode()
        if name != "-" and not Path(name).exists():
            self.stop(f"{name}: no such lesson or file. Try one of {', '.join(BUILTIN_NAMES)}.")
        with self.reading(name) as file:
            source = file.read(MAX_LESSON_BYTES + 1)
            new_lesson(text := lesson_text(source, encoding, partial(self._guessed, name)))
        return text

    def read_flow(self, lesson: Lesson, name: str | None) -> Flow | None:
        if name is None:
            if lesson.uses_flow:
                self.say("With no --flow FILE, the order flow is synthetic, made from the seed.")
            return None
        if not lesson.uses_flow:
            self.stop("This lesson replays no order flow. Leave out --flow, or try real-flow.")
        with self.reading(name) as file:
            flow = pack_flow(file)
        if warning := shortfall(lesson, flow):
            self.say(warning)
        return flow

    def with_progress(self, lesson: Lesson, entries: Iterable[Entry]) -> Iterator[Entry]:
        with self.progress(lesson) as watch:
            for entry in entries:
                watch(entry)
                yield entry

    @contextmanager
    def progress(self, lesson: Lesson) -> Iterator[Callable[[Entry], None]]:
        """A bar on a terminal; elsewhere, a line for each round."""
        console = Console(stderr=True)
        with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
            task = bar.add_task("Starting", total=lesson.minutes * 60)

            def watch(entry: Entry) -> None:
                fact = fact_of(entry)
                if isinstance(fact, StageBegan) and fact.stage == "pre-open":
                    label = f"Round {fact.round} of {len(lesson.rounds)}"
                    bar.update(task, description=label)
                    if bar.disable:
                        self.say(f"{label}: {lesson.rounds[fact.round - 1].title}")
                if entry.beat != bar.tasks[0].completed:
                    bar.update(task, completed=entry.beat)

            yield watch

    def say(self, text: str) -> None:
        self.stderr.write(text, str)


def _as_json(figures: RoundFigures) -> dict[str, Any]:
    spread = figures.liquidity.spread
    return asdict(figures.counts) | {
        "spread": None if spread is None else spread / DOLLAR,
        "depth": figures.liquidity.depth,
        "desks": {desk: score / DOLLAR for desk, score in figures.scores.items()},
    }


def _table(lesson: Lesson, rounds: list[RoundFigures]) -> str:
    rows = [("Round", "Trades", "Self-trades", "Prevented", "Efficiency", "Spread", "Depth")]
    for number, (played, each) in enumerate(zip(lesson.rounds, rounds, strict=True), 1):
        count, spread, depth = each.counts, each.liquidity.spread, each.liquidity.depth
        efficiency = "-" if count.efficiency is None else f"{count.efficiency:.1f}%"
        figures = f"{count.trades:,}", f"{count.self_trades:,}", f"{count.prevented:,}"
        quoted = ("-", "-") if spread is None else (f"{spread / DOLLAR:,.4f}", f"{depth:,}")
        rows.append((f"{number}. {played.title}", *figures, efficiency, *quoted))
    return _aligned(rows)


def _desk_table(lesson: Lesson, rounds: list[RoundFigures]) -> str:
    desks = list(dict.fromkeys(desk for each in rounds for desk in each.scores))
    rows = [("Mean score", *desks)]
    for number, (played, each) in enumerate(zip(lesson.rounds, rounds, strict=True), 1):
        scores = (f"{each.scores[x] / DOLLAR:,.2f}" if x in each.scores else "-" for x in desks)
        rows.append((f"{number}. {played.title}{' (practice)' * played.practice}", *scores))
    return _aligned(rows)


def _aligned(rows: Sequence[Sequence[str]]) -> str:
    first, *widths = (max(map(len, column)) for column in zip(*rows, strict=True))
    return "\n".join(
        row[0].ljust(first) + "".join(x.rjust(n + 3) for x, n in zip(row[1:], widths, strict=True))
        for row in rows
    )


def _grade(
    sums: list[RoundScore], answers: list[Answer], lesson: Lesson
) -> dict[str, float | None]:
    """In percent, as for a first attempt at homework."""
    counted = [each for each in sums if not each.practice]
    share = by_par(counted, LOWEST_PERCENT)
    trading, questions = by_taking_part(counted) if share is None else share, by_questions(answers)
    total = whole_grade(trading, questions, lesson.questions_percent)
    parts = {"trading": trading, "questions": questions, "total": total}
    return {name: None if x is None else float(round(100 * x, 2)) for name, x in parts.items()}


def _scores(sums: list[RoundScore]) -> Iterator[str]:
    for each in sums:
        yield f"\nRound {each.round}{' (practice)' * each.practice}: {format_price(each.points)}"
        for label, working, amount in words.lines(each):
            yield f"  {format_price(amount):>12}  {label}: {working}"
        yield from (f"  {text}" for text in (words.luck_line(each), *words.remarks(each)) if text)
    if sums:
        yield f"\nScore: {format_price(total_score(sums))}"
