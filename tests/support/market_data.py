"""Real order flow, which may not be redistributed. OPENBELL_MARKET_DATA names its folder."""

import os
from pathlib import Path

import pytest

AAPL_HOUR = "lobster/AAPL_2012-06-21_34200000_37800000_message_50.csv.gz"


def find(name):
    folder = os.environ.get("OPENBELL_MARKET_DATA")
    path = Path(folder, name) if folder else None
    return path if path and path.exists() else None


def how_to_supply(name):
    return f"Set OPENBELL_MARKET_DATA to a folder that holds {name}."


def open_or_skip(name):
    return (find(name) or pytest.skip(how_to_supply(name))).open("rb")
