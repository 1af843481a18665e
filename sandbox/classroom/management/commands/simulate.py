"""`simulate`: runs a lesson with robots in every seat."""

import json
from argparse import ArgumentParser
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from msgspec.structs import asdict
from rich.console import Console
from rich.progress import Progress

from engine.rulebooks import RULEBOOKS
from sandbox.classroom.lessons.flow import Flow, pack_flow, shortfall
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.order_rules import rulebook_caveats
from sandbox.classroom.lessons.reader import BUILTIN_NAMES, builtin_source, read_lesson
from sandbox.classroom.lessons.results import by_round
from sandbox.classroom.lessons.simulation import RoundCount, count_rounds, lesson_exchange, play
from sandbox.markets.core.entries import Entry
from sandbox.markets.management.file_command import FileCommand


class Command(FileCommand):
    help = "Run a lesson with robots in every seat, and count what happens in each round."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "lesson", metavar="LESSON", help=f"a TOML file, or one of {', '.join(BUILTIN_NAMES)}"
        )
        parser.add_argument("--seed", type=int, default=0, help="the same seed, the same result")
        parser.add_argument("--rulebook", choices=list(RULEBOOKS), help="in place of the lesson's")
        parser.add_argument("--flow", metavar="FILE", help="a LOBSTER message file to replay")
        parser.add_argument("--json", action="store_true", help="print the figures as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        lesson = self.read_lesson(options["lesson"])
        flow = self.read_flow(lesson, options["flow"])
        exchange = lesson_exchange(lesson, options["seed"], options["rulebook"], flow)
        for caveat in rulebook_caveats(lesson, exchange.rulebook):
            self.say(caveat)
        counts = count_rounds(exchange, self.with_progress(lesson, play(exchange)))
        if options["json"]:
            self.stdout.write(json.dumps({"rounds": [asdict(count) for count in counts]}))
        else:
            self.stdout.write(f"{lesson.title}: {exchange.rulebook.name}, seed {options['seed']}")
            self.stdout.write(_table(lesson, counts))

    def read_lesson(self, name: str) -> Lesson:
        if name in BUILTIN_NAMES:
            return read_lesson(builtin_source(name))
        if name != "-" and not Path(name).exists():
            self.stop(f"{name}: no such lesson or file. Try one of {', '.join(BUILTIN_NAMES)}.")
        with self.reading(name) as file:
            return read_lesson(file.read())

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
        """A bar on a terminal; elsewhere, a line for each round."""
        console = Console(stderr=True)
        with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
            task = bar.add_task("Starting", total=lesson.minutes * 60)
            beat = shown = 0
            for number, entry in by_round(entries):
                if number != shown:
                    shown, label = number, f"Round {number} of {len(lesson.rounds)}"
                    bar.update(task, description=label)
                    if bar.disable:
                        self.say(f"{label}: {lesson.rounds[number - 1].title}")
                if entry.beat != beat:
                    beat = entry.beat
                    bar.update(task, completed=beat)
                yield entry

    def say(self, text: str) -> None:
        self.stderr.write(text, str)


def _table(lesson: Lesson, counts: list[RoundCount]) -> str:
    rows = [("Round", "Trades", "Self-trades", "Prevented", "Efficiency")]
    for number, (played, count) in enumerate(zip(lesson.rounds, counts, strict=True), 1):
        efficiency = "-" if count.efficiency is None else f"{count.efficiency:.1f}%"
        figures = f"{count.trades:,}", f"{count.self_trades:,}", f"{count.prevented:,}"
        rows.append((f"{number}. {played.title}", *figures, efficiency))
    width = max(len(row[0]) for row in rows)
    return "\n".join(row[0].ljust(width) + "".join(x.rjust(13) for x in row[1:]) for row in rows)
