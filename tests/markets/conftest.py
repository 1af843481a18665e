import pytest


@pytest.fixture
def market(course):
    """A market in the instructor's course, with one symbol and no seats."""
    made = course.markets.create(name="Week 3")
    made.symbols.create(name="XYZ")
    return made
