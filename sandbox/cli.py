"""The `openbell` command, which `manage.py` also runs."""

import atexit
import gc
import io
import os
import sys
from contextlib import suppress
from pathlib import Path

import django
from django.core.management import execute_from_command_line, get_commands, load_command_class

from sandbox.storage import data

ROOT = Path(__file__).resolve().parent.parent
MOST_TEST_WORKERS = 4
DJANGO_DATABASE_COMMANDS = {"changepassword", "dbshell", "makemigrations", "migrate", "shell"}


def main() -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "sandbox.settings"
    # The collector would go through Django again and again as it loads, and once more at the end.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    if isinstance(sys.stdout, io.TextIOWrapper) and not sys.stdout.isatty():
        # Windows would write a redirected export in a code page that lacks many students' names.
        sys.stdout.reconfigure(encoding="utf-8")
    try:
        run(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:  # the reader, such as `head`, has had enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)


def run(args: list[str]) -> None:
    program = "python manage.py" if Path(sys.argv[0]).name == "manage.py" else "openbell"
    match args:
        case [] | ["help" | "--help" | "-h"]:
            print(overview(program))
        case ["test", *pytest_args]:
            sys.exit(run_tests(pytest_args))
        case ["runserver", *_]:
            sys.exit(f"Django's own server cannot run a market. Use: {program} start")
        case [command, *_]:
            if command in DJANGO_DATABASE_COMMANDS:
                with suppress(OSError):
                    data.create(data.locate())
            execute_from_command_line(sys.argv)


def overview(program: str) -> str:
    """Openbell's own commands, without the thirty that Django brings."""
    django.setup()
    helps = {
        name: load_command_class(app, name).help.strip().partition("\n")[0]
        for name, app in get_commands().items()
        if app.startswith("sandbox.")
    }
    if (ROOT / "manage.py").exists():
        helps["test"] = "Run the tests. Takes pytest's arguments."
    names = sorted(helps, key=lambda name: (name != "start", name))
    return "\n".join(
        [
            f"Usage: {program} COMMAND [--help]\n",
            *(f"  {name:<17}{helps[name]}" for name in names),
            f"\nData is kept in {data.locate()}. Set OPENBELL_DATA to use another folder.",
        ]
    )


def run_tests(args: list[str]) -> int:
    if not (ROOT / "manage.py").exists():
        sys.exit("The tests come with the source. In a checkout, run: python manage.py test")
    import pytest

    if not Path.cwd().is_relative_to(ROOT):
        os.chdir(ROOT)
    # One more than the cores, since a test often waits for a browser or a market's clock.
    workers = str(min(MOST_TEST_WORKERS, (os.cpu_count() or 1) + 1))
    return pytest.main(args or ["--numprocesses", workers, "--dist", "worksteal"])
