"""`play` and `replay`, run as a user runs them."""

import gzip
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

MANAGE = Path(__file__).parents[2] / "manage.py"
SCENARIO = "case 自己\nopen\nb Łucja buy 100 22 stp=N\ns Łucja sell 100 22 stp=N\n"
ROWS = b"34200.1,1,11,100,220000,1\r\n34200.2,4,11,40,220000,1\r\n"


@pytest.fixture
def run(tmp_path):
    """Runs with a Windows code page for output, and checks that no data folder appears."""
    env = os.environ | {"OPENBELL_DATA": str(tmp_path / "data"), "PYTHONIOENCODING": "cp1252"}

    def run(*args, stdin=b""):
        done = subprocess.run(
            [sys.executable, MANAGE, *args],
            cwd=tmp_path,
            env=env,
            input=stdin,
            capture_output=True,
            timeout=120,
        )
        out, err = (data.decode().replace("\r\n", "\n") for data in (done.stdout, done.stderr))
        return done.returncode, out, err

    yield run
    assert not (tmp_path / "data").exists()


def test_play_prints_utf_8(run, tmp_path):
    (tmp_path / "a.scenario").write_text(SCENARIO, "utf-16")
    assert run("play", "*.scenario") == (0, SCENARIO + "> cancelled s 100 stp\n", "")


def test_play_explains_under_another_rulebook(run):
    _, out, _ = run("play", "-", "--rulebook", "NSX-2010", "--explain", stdin=SCENARIO.encode())
    assert out.startswith(SCENARIO + "> rejected s stp\n#: Your sell order met")


def test_check_exits_1_with_a_diff_only_where_outcomes_differ(run, tmp_path):
    (tmp_path / "good.scenario").write_text(SCENARIO + "> cancelled s 100 stp", "utf-8")
    (tmp_path / "bad.scenario").write_text(SCENARIO + "> trade b s 100 22.00", "utf-8")
    assert run("play", "--check", "good.scenario")[:2] == (0, "")
    status, out, _ = run("play", "--check", ".")
    assert status == 1
    assert out.startswith("--- bad.scenario\n")
    assert out.endswith("-> trade b s 100 22.00\n+> cancelled s 100 stp\n")


@pytest.mark.parametrize("command", ["play", "replay"])
def test_what_cannot_be_read_exits_2(run, tmp_path, command):
    (tmp_path / "bad").write_text("\n1,2,3\n", "utf-8")
    for name, start in [("bad", "bad:2: "), ("missing", "missing: No such file")]:
        status, out, err = run(command, name)
        assert (status, out) == (2, "")
        assert err.startswith(start)


def test_replay(run, tmp_path):
    (tmp_path / "day.csv.gz").write_bytes(gzip.compress(ROWS))
    figures = {"messages": 2, "executions": 1, "same_order": 1, "shares": 40, "open_orders": 1}
    assert json.loads(run("replay", "day.csv.gz", "--json")[1]) == figures
    assert "1  (100.0%)" in run("replay", "-", stdin=ROWS)[1]
