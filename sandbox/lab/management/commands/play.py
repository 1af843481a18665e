"""`play`: runs scenario files, and prints or checks their outcomes."""

import glob
import os
import sys
from argparse import ArgumentParser
from functools import partial
from pathlib import Path
from typing import Any

from engine.rulebooks import RULEBOOKS, Rulebook
from engine.scenario.parse import Scenario, parse
from engine.scenario.transcript import differences, transcript
from engine.text import MAX_FILE_BYTES, decode
from sandbox.lab.management.file_command import FileCommand


class Command(FileCommand):
    help = "Play scenario files, and print each back with the outcomes that really result."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "files", nargs="+", metavar="FILE", help="a scenario, a folder of them, or - for input"
        )
        parser.add_argument(
            "--check",
            action="store_true",
            help="compare with the files' own > lines; show a diff and exit 1 where they differ",
        )
        parser.add_argument(
            "--rulebook", type=str.lower, choices=RULEBOOKS, help="play every case under this one"
        )
        parser.add_argument(
            "--explain", action="store_true", help="add a comment that says why to each outcome"
        )
        self._add_encoding(parser)

    def handle(self, *args: Any, **options: Any) -> None:
        rulebook = RULEBOOKS.get(options["rulebook"])
        scenarios = []
        for name in [name for given in options["files"] for name in _file_names(given)]:
            with self.reading(name) as file:
                text = decode(
                    file.read(MAX_FILE_BYTES + 1), options["encoding"], partial(self._guessed, name)
                )
                scenarios.append((name, parse(text)))
        if options["check"]:
            self._check(scenarios, rulebook, options["explain"])
        else:
            for _, scenario in scenarios:
                self._print(transcript(scenario, rulebook, explain=options["explain"]))

    def _check(
        self, scenarios: list[tuple[str, Scenario]], rulebook: Rulebook | None, explain: bool
    ) -> None:
        failed = 0
        for name, scenario in scenarios:
            diff = differences(scenario, rulebook, name, explain=explain)
            self._print(diff)
            failed += bool(diff)
        if failed:
            self.stderr.write(f"Outcomes differ in {failed} of {_count(len(scenarios), 'file')}.")
            sys.exit(1)
        cases = sum(len(scenario.cases) for _, scenario in scenarios)
        self.stderr.write(f"Played {_count(cases, 'case')}: all as expected.", self.style.SUCCESS)

    def _print(self, lines: list[str]) -> None:
        self.stdout.write("".join(f"{line}\n" for line in lines), ending="")


def _file_names(given: str) -> list[str]:
    """A folder stands for its scenarios. Windows shells leave wildcards for us to expand."""
    if os.path.isdir(given):
        return sorted(map(str, Path(given).rglob("*.scenario"))) or [given]
    return [given] if os.path.exists(given) else sorted(glob.glob(given)) or [given]


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 else 's'}"
