import pytest

from sandbox.markets import seating


@pytest.fixture
def market(course):
    market = course.markets.create(name="Free trading")
    market.symbols.create(name="XYZ")
    market.symbols.create(name="ABC", previous_close=50)
    return market


@pytest.fixture
def ada(market):
    return seating.join(market, "Ada")
