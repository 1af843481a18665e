"""Where LOBSTER's free sample is looked for. It is never part of the project."""

from pathlib import Path

AAPL_HOUR = (
    Path(__file__).resolve().parents[3]
    / "shared/data/lobster/AAPL_2012-06-21_34200000_37800000_message_50.csv.gz"
)
