"""`replay`: sends a LOBSTER or Databento file through the engine."""

import json
from argparse import ArgumentParser
from typing import Any

from engine.lobster import read_messages
from engine.replay import Summary, replay
from sandbox.lab.management.file_command import FileCommand

_JSON_FIELDS = ("messages", "executions", "same_order", "shares", "open_orders")


class Command(FileCommand):
    help = "Replay a LOBSTER message file or a Databento MBO file (CSV), and compare the fills."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "file", metavar="FILE", help="plain, gzip or zip, or - for standard input"
        )
        parser.add_argument("--json", action="store_true", help="print the figures as JSON")

    def handle(self, *args: Any, **options: Any) -> None:
        with self.reading(options["file"]) as file:
            summary = replay(read_messages(file))
        if not summary.messages:
            self.stop(f"{options['file']}: This file has no messages. Give a LOBSTER message file.")
        if options["json"]:
            self.stdout.write(json.dumps({name: getattr(summary, name) for name in _JSON_FIELDS}))
        else:
            self.stdout.write(_table(summary))
        if summary.rejected:
            self.stderr.write(
                f"Orders rejected: {summary.rejected:,}. An order needs an id that is not in use, "
                "at least one share, and a price of dollars times 10,000 that is a whole tick.",
                self.style.WARNING,
            )


def _table(summary: Summary) -> str:
    share = f"  ({summary.same_order / summary.executions:.1%})" if summary.executions else ""
    rows = [
        ("Messages read", summary.messages, ""),
        ("Executions replayed", summary.executions, ""),
        ("  on the same order as Nasdaq's", summary.same_order, share),
        ("Shares traded", summary.shares, ""),
        ("Orders open at the end", summary.open_orders, ""),
    ]
    return "\n".join(f"{label:<32}{number:>12,}{note}" for label, number, note in rows)
