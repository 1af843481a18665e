"""The base of the commands that read a user's files and need no database."""

import io
import os
import sys
from argparse import ArgumentParser
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import IO, Any, NoReturn

from django.core.management.base import BaseCommand

from engine.text import TextError

UNREADABLE = 2


class FileCommand(BaseCommand):
    requires_system_checks = []

    def execute(self, *args: Any, **options: Any) -> str | None:
        # Windows would write a pipe or a file in its code page, which cannot hold every name.
        for stream in (sys.stdout, sys.stderr):
            if isinstance(stream, io.TextIOWrapper):
                stream.reconfigure(encoding="utf-8", errors="backslashreplace")
        try:
            return super().execute(*args, **options)
        except BrokenPipeError:
            # The reader, such as `head`, has had enough. Python would fail again as it exits.
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
            sys.exit(1)

    @contextmanager
    def reading(self, name: str) -> Iterator[IO[bytes]]:
        """Open a file, or standard input for `-`. A fault in it ends the run with a message."""
        try:
            with nullcontext(sys.stdin.buffer) if name == "-" else Path(name).open("rb") as file:
                yield file
        except TextError as error:
            self.stop(error.located(name))
        except OSError as error:
            self.stop(f"{name}: {error.strerror}. Give the path of a file that you can read.")

    def _add_encoding(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "--encoding", help="the code page of a file that is not Unicode, such as cp1250"
        )

    def _guessed(self, name: str, code_page: str) -> None:
        self.stderr.write(
            f"{name} is not UTF-8, and was read as {code_page}. "
            "If letters look wrong, name its code page with --encoding.",
            self.style.WARNING,
        )

    def stop(self, message: str) -> NoReturn:
        """Unlike `CommandError`, this leaves `FILE:LINE:` first, where editors look for it."""
        self.stderr.write(message)
        sys.exit(UNREADABLE)
