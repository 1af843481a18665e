import pytest

from sandbox.people.rosters.reader import read_roster
from sandbox.people.rosters.saving import save_roster


@pytest.fixture
def enrol(course):
    """Import a list into `course`. Gives the summary."""

    def save(data, **choices):
        data = data.encode() if isinstance(data, str) else data
        return str(save_roster(course, read_roster(data), **choices))

    return save


@pytest.fixture
def new_market(course):
    def create(name="Free trading"):
        market = course.markets.create(name=name)
        market.symbols.create(name="XYZ")
        return market

    return create
