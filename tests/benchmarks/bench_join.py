"""300 students join an open lesson by name, all in the same instant."""

import argparse

import psutil

from tests.benchmarks.joiners import join_at_once, screen_files
from tests.benchmarks.open_lesson import open_lesson
from tests.benchmarks.other_commit import server_of
from tests.benchmarks.timing import machine

JOINERS = 300
ROUNDS = 3


def cpu_seconds(server):
    process = psutil.Process(server.pid)
    return sum(sum(each.cpu_times()[:2]) for each in (process, *process.children()))


def seat_a_hall(commit):
    with server_of(commit) as server:
        code = open_lesson(server)["code"]
        before = cpu_seconds(server)
        print(f"{commit or 'This checkout'}: ", end="")
        last = join_at_once(server.port, code, screen_files(server), JOINERS)
        print(f"  The server worked for {cpu_seconds(server) - before:.1f} s")
    return last


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("--against", metavar="COMMIT")
    against = parser.parse_args().against
    print(f"{machine()}; SQLite")
    for _ in range(ROUNDS):
        ours = seat_a_hall(None)
        if against:
            print(f"{seat_a_hall(against) / ours:.2f} times as fast as {against}")


if __name__ == "__main__":
    main()
