"""How long a trader on another server waits when a market's owner is killed, or frozen."""

import os
import signal
import tempfile
import time
from pathlib import Path

from tests.benchmarks.timing import machine
from tests.support import cluster
from tests.support.crowd import Crowd
from tests.support.server import Server

FAULTS = {"killed": "SIGKILL", "frozen": "SIGSTOP"}
ROUNDS = 3


def seconds_to_take_over(backends, signal_name):
    env = backends.new_environment()
    with (
        tempfile.TemporaryDirectory() as folder,
        Server(Path(folder, "one"), env=env) as owner,
        Server(Path(folder, "two"), env=env) as other,
        Crowd(owner, other) as crowd,
    ):
        start = time.perf_counter()
        os.kill(owner.pid, getattr(signal, signal_name))
        crowd.is_told(crowd.traders[1:])
        crowd.keeps_trading(crowd.traders[1:], orders=1)
        elapsed = time.perf_counter() - start
        owner.kill()
        owner.start()
    return elapsed


def main():
    if reason := cluster.missing():
        return print(f"Skipped: {reason}.")
    print(f"{machine()}; from the fault to the next accepted order, the worst of {ROUNDS}")
    with cluster.running_backends() as backends:
        for name, signal_name in FAULTS.items():
            worst = max(seconds_to_take_over(backends, signal_name) for _ in range(ROUNDS))
            print(f"Owner {name}: {worst:.1f} s")


if __name__ == "__main__":
    main()
