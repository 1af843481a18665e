"""The shape of `sandbox`, and the released names of the modules that have moved."""

import importlib
import pickle
import subprocess
import sys
from collections import Counter

import pytest

from sandbox.moved import _MOVED
from tests.support.server import ROOT

SANDBOX = ROOT / "sandbox"


def moved_modules():
    for old, new in _MOVED.items():
        yield old, new
        for path in sorted(SANDBOX.joinpath(*new.split(".")).glob("[!_]*.py")):
            if f"{old}.{path.stem}" not in _MOVED:
                yield f"{old}.{path.stem}", f"{new}.{path.stem}"


@pytest.mark.parametrize(("old", "new"), list(moved_modules()))
def test_an_old_name_gives_the_same_module(old, new):
    module = importlib.import_module(f"sandbox.{new}")
    package, _, name = f"sandbox.{old}".rpartition(".")
    assert getattr(__import__(package, fromlist=[name]), name) is module
    assert importlib.import_module(f"sandbox.{old}") is module
    assert module.__name__ == module.__spec__.name == f"sandbox.{new}"


def test_a_name_that_never_was_is_not_found():
    with pytest.raises(ModuleNotFoundError):
        importlib.import_module("sandbox.classroom.rosters.nothing")


def test_a_pickle_and_python_m_find_an_old_name():
    from sandbox.reports.exports.cells import Table

    assert pickle.loads(b"csandbox.cells\nTable\n.") is Table
    subprocess.run([sys.executable, "-m", "sandbox.network"], cwd=ROOT, check=True)


def test_our_own_source_uses_no_old_name():
    old_names = [f"sandbox.{old}{end}" for old in _MOVED for end in ' ."']
    for path in [*SANDBOX.rglob("*.py"), *(ROOT / "docs").glob("*.md")]:
        text = path.read_text(encoding="utf-8")
        assert not [name for name in old_names if name in text], path


def test_the_top_is_small_and_no_package_holds_over_a_quarter():
    assert len(list(SANDBOX.glob("*.py"))) <= 11
    lines = Counter()
    for path in SANDBOX.rglob("*.py"):
        if "migrations" not in path.parts:
            lines[path.relative_to(SANDBOX).parts[0]] += path.read_bytes().count(b"\n")
    assert max(lines.values()) <= lines.total() / 4
