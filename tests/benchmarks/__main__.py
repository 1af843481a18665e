"""`python -m tests.benchmarks [NAME...]` runs the named benchmarks, or all of them."""

import argparse
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
RACES = ("engine", "hall", "homework", "join", "orders", "waits")


def main():
    known = sorted(path.stem.removeprefix("bench_") for path in HERE.glob("bench_*.py"))
    parser = argparse.ArgumentParser(prog="python -m tests.benchmarks")
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"any of: {', '.join(known)}")
    parser.add_argument("--against", metavar="COMMIT", help=f"a rival for {', '.join(RACES)}")
    args = parser.parse_args()
    names = [name.removeprefix("bench_") for name in args.names] or known
    if args.against and not set(RACES) & set(names):
        parser.error(f"Only {', '.join(RACES)} take --against. Add one to the names.")
    if unknown := [name for name in names if name not in known]:
        parser.error(f"There is no benchmark '{unknown[0]}'. Choose from {', '.join(known)}.")
    failed = []
    for name in names:
        print(f"\n== {name} ==", flush=True)
        # A process each, so that one's heap and Django settings cannot sway the next.
        command = [sys.executable, "-m", f"tests.benchmarks.bench_{name}"]
        if args.against and name in RACES:
            command.append(f"--against={args.against}")
        if subprocess.run(command, cwd=HERE.parents[1], check=False).returncode:
            failed.append(name)
    if failed:
        sys.exit(f"These benchmarks failed: {', '.join(failed)}.")


if __name__ == "__main__":
    main()
