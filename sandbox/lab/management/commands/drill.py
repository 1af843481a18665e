"""`drill`: prints questions on one topic, with their answers."""

import json
import secrets
from argparse import ArgumentParser
from string import ascii_uppercase
from typing import Any

import msgspec

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.lab.drills import MAX_COUNT, TOPICS, DrillError, Question, make_drill
from sandbox.lab.management.file_command import FileCommand


class Command(FileCommand):
    help = "Print practice questions on one topic of the rules, with their answers."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("topic", type=str.lower, choices=TOPICS)
        parser.add_argument(
            "--rulebook", type=str.lower, choices=RULEBOOKS, default=DEFAULT_RULEBOOK.name
        )
        parser.add_argument("--seed", type=int, help="the same seed gives the same questions")
        parser.add_argument(
            "--count", type=int, default=5, help=f"how many questions, up to {MAX_COUNT}"
        )
        parser.add_argument("--json", action="store_true", help="print them for a program to read")

    def handle(self, *args: Any, **options: Any) -> None:
        seed = secrets.randbelow(10**9) if options["seed"] is None else options["seed"]
        try:
            questions = make_drill(options["topic"], options["rulebook"], seed, options["count"])
        except DrillError as error:
            self.stop(str(error))
        if options["json"]:
            self.stdout.write(json.dumps({"questions": msgspec.to_builtins(questions)}, indent=2))
        else:
            self.stdout.write("\n".join(_sheet(questions, seed)))


def _sheet(questions: list[Question], seed: int) -> list[str]:
    """The answers come last, so that the questions can be handed out without them."""
    lines, key = [], [f"Answers, for seed {seed}"]
    for number, question in enumerate(questions, 1):
        lines.append(f"{number}. " + question.text.replace("\n", "\n   "))
        key.append(f"{number}. {ascii_uppercase[question.answer]}. {question.explanation}")
        for letter, choice in zip(ascii_uppercase, question.choices, strict=False):
            lines.append(f"   {letter}) {choice.text}")
            if choice.mistake:
                key.append(f"   The mistake in {letter}: {choice.mistake}.")
        lines.append("")
    return [*lines, *key]
