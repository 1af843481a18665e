"""Gives a checkout its dependencies, in `.venv`. Uses the standard library alone."""

import importlib
import importlib.metadata
import operator
import os
import re
import signal
import subprocess
import sys
import tomllib
import venv
from pathlib import Path
from typing import NoReturn

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
UNFINISHED = VENV / "unfinished-install"
"""Exists while pip runs: a package that was cut short can look installed."""
HANDED_OVER = "OPENBELL_HANDED_OVER"
COMPARISONS = {">=": operator.ge, "<": operator.lt}


def ensure_dependencies() -> None:
    """Return in an interpreter that has what the command needs, installing it if need be."""
    needed = requirements(testing=sys.argv[1:2] == ["test"])
    in_venv = Path(sys.prefix).resolve() == VENV.resolve()
    handed_over = os.environ.pop(HANDED_OVER, None)
    if all(map(is_installed, needed)) and not (in_venv and UNFINISHED.exists()):
        return
    try:
        if in_venv:
            install(needed)
        elif handed_over:
            sys.exit(f"{VENV} is damaged. Delete it and run this command again.")
        else:
            create_venv()
            hand_over()
    except KeyboardInterrupt:
        sys.exit("Set-up was stopped. Run the same command again to finish it.")
    except OSError as error:
        sys.exit(f"Cannot set up {VENV} ({error.strerror}). Is this a folder of your own?")


def requirements(*, testing: bool) -> list[str]:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    needed: list[str] = project["dependencies"]
    extras = project["optional-dependencies"]
    if os.environ.get("DATABASE_URL", "").startswith(("postgres", "pgsql")):
        needed += extras["cluster"]
    return needed + (extras["test"] if testing else [])


def is_installed(requirement: str) -> bool:
    """Whether a requirement such as "django>=5.2,<5.3" is met. Only those two signs are read."""
    try:
        version = importlib.metadata.version(re.split(r"[^\w.-]", requirement)[0])
    except importlib.metadata.PackageNotFoundError:
        return False
    return bool(version) and all(
        COMPARISONS[sign](_release(version), _release(bound))
        for sign, bound in re.findall(r"(>=|<)\s*([\d.]+)", requirement)
    )


def _release(version: str) -> list[int]:
    numbers = [int(part) for part in re.split(r"[^\d.]", version)[0].split(".") if part]
    return numbers + [0] * (4 - len(numbers))


def create_venv() -> None:
    """Make `.venv`, or make it anew if the Python that it was made from has gone."""
    if not (PYTHON.exists() and (VENV / "pyvenv.cfg").exists()):
        print(f"Creating {VENV}", file=sys.stderr, flush=True)
        venv.create(VENV, clear=True, symlinks=os.name != "nt")


def hand_over() -> NoReturn:
    """Run the same command in `.venv`."""
    os.environ[HANDED_OVER] = "1"
    command = [str(PYTHON), str(ROOT / "manage.py"), *sys.argv[1:]]
    if os.name != "nt":
        os.execv(PYTHON, command)
    # Windows has no exec. Its Ctrl-C reaches both processes, and is the child's to handle.
    child = subprocess.Popen(command)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    sys.exit(child.wait())


def install(needed: list[str]) -> None:
    print("Installing Openbell's dependencies. This happens once.", file=sys.stderr, flush=True)
    repairing = UNFINISHED.exists()
    UNFINISHED.touch()
    if not (_run("pip", "--version", quiet=True) or _run("ensurepip", quiet=True)):
        sys.exit("This Python has no pip. On Debian or Ubuntu: sudo apt install python3-venv")
    afresh = ["--ignore-installed"] if repairing else []
    if not _run("pip", "install", "--disable-pip-version-check", *afresh, *needed):
        if not repairing:
            # pip fetches everything before it changes anything, so what worked still does.
            UNFINISHED.unlink(missing_ok=True)
        sys.exit("The install failed. Check the internet connection, and run this command again.")
    UNFINISHED.unlink(missing_ok=True)
    importlib.invalidate_caches()


def _run(*module_and_args: str, quiet: bool = False) -> bool:
    """Whether a module's command succeeds. Standard output stays free for the user's own."""
    chatter = subprocess.DEVNULL if quiet else sys.stderr
    command = [sys.executable, "-m", *module_and_args]
    status = subprocess.call(command, stdin=subprocess.DEVNULL, stdout=chatter, stderr=chatter)
    if status < 0:  # ended by a signal
        raise KeyboardInterrupt
    return status == 0
