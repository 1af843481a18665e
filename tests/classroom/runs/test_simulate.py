import json
import os
import subprocess
import sys

import pytest
from django.core.management import call_command

from sandbox.classroom.lessons.reader import builtin_source
from sandbox.cli import ROOT


def test_a_seed_gives_one_result_whatever_the_hash_seed_and_needs_no_database(tmp_path):
    def simulate(seed, hash_seed):
        command = [sys.executable, "manage.py", "simulate", "affiliates", "--json", "--seed", seed]
        env = os.environ | {"PYTHONHASHSEED": hash_seed, "OPENBELL_DATA": str(tmp_path)}
        return subprocess.run(command, cwd=ROOT, env=env, capture_output=True, check=True)

    first = simulate("7", "1")
    assert first.stdout == simulate("7", "2").stdout != simulate("8", "1").stdout
    rounds = json.loads(first.stdout)["rounds"]
    assert list(rounds[0]) == [
        *("trades", "self_trades", "prevented", "efficiency", "spread", "depth", "desks")
    ]
    assert [each["efficiency"] for each in rounds] == [None] * 3
    assert b"Round 3 of 3" in first.stderr
    assert not list(tmp_path.glob("*.sqlite*"))


def test_a_file_is_simulated_and_printed_as_a_table(tmp_path, capsys):
    path = tmp_path / "mine.toml"
    path.write_bytes(builtin_source("double-auction").replace(b"First trades", b"My round"))
    call_command("simulate", path)
    _, heading, first, *_ = capsys.readouterr().out.splitlines()
    assert heading.split() == [
        "Round",
        "Trades",
        "Self-trades",
        "Prevented",
        "Efficiency",
        "Spread",
        "Depth",
    ]
    assert first.startswith("1. My round")
    assert first.split()[-3].endswith("%")


def test_without_a_file_real_flow_says_that_it_is_synthetic(capsys):
    call_command("simulate", "real-flow", "--json")
    out, err = capsys.readouterr()
    assert "synthetic" in err
    assert all(each["trades"] > 100 for each in json.loads(out)["rounds"])


@pytest.mark.parametrize(
    ("args", "says"),
    [
        (["two-disks"], "Try one of first-orders"),
        (["bad.toml"], "bad.toml: sets: expected a whole number"),
        (["real-flow", "--flow", "bad.toml"], "bad.toml:1:"),
        (["two-desks", "--flow", "bad.toml"], "replays no order flow"),
        (["two-desks", "--students", "0"], "from 1 to 1,000"),
        (["two-desks", "--students", "1001"], "from 1 to 1,000"),
    ],
)
def test_bad_input_ends_with_a_message(args, says, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "bad.toml").write_text("sets = 0", encoding="utf-8")
    with pytest.raises(SystemExit, match="2"):
        call_command("simulate", *args)
    assert says in capsys.readouterr().err
