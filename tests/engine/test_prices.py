from fractions import Fraction

import pytest
from hypothesis import given
from hypothesis import strategies as st

from engine import prices
from engine.prices import MAX_PRICE, RPI_TICK, UNFIT
from tests.engine.reference.ticks import Ticks

any_price = st.integers(1, 20_000) | st.integers(1, MAX_PRICE)


@pytest.mark.parametrize(
    ("text", "price"),
    [
        ("22.5", 225_000),
        (" @ $1,022.50 ", 10_225_000),
        (".0001", 1),
        ("8.20", 82_000),
        ("22.", 220_000),
        ("-$5", -50_000),
        ("0.00001", UNFIT),
        ("9" * 30, UNFIT),
    ],
)
def test_prices_are_read_exactly(text, price):
    assert prices.parse_price(text) == price


@pytest.mark.parametrize("text", ["", "$", "1e3", "nan", "1/2", "1_000", "2 2", "٢٢", "9" * 5000])
def test_what_is_not_a_number_is_refused(text):
    with pytest.raises(ValueError, match="is not a number"):
        prices.parse_price(text)


@pytest.mark.parametrize("text", ["22,50", "0,500", "1,00,000", "1.000,50"])
def test_a_decimal_comma_is_never_read_as_thousands(text):
    with pytest.raises(ValueError, match="Use a point for decimals"):
        prices.parse_price(text)


@pytest.mark.parametrize(("text", "qty"), [("1,000", 1000), ("100.0", 100), ("1.5", UNFIT)])
def test_quantities_are_whole(text, qty):
    assert prices.parse_quantity(text) == qty


@pytest.mark.parametrize(
    ("price", "text"),
    [(220_000, "22.00"), (219_550, "21.955"), (1, "0.0001"), (-5_000, "-0.50"), (0, "0.00")],
)
def test_prices_have_two_to_four_decimals(price, text):
    assert prices.format_price(price) == text


@given(any_price)
def test_a_written_price_reads_back(price):
    assert prices.parse_price(prices.format_price(price)) == price


def test_the_tick_changes_at_a_dollar():
    tried = [0, 1, 9_999, 10_000, 10_001, 10_010, 10_100, MAX_PRICE, MAX_PRICE + 100]
    assert list(filter(prices.is_price, tried)) == [1, 9_999, 10_000, 10_100, MAX_PRICE]
    assert prices.is_price(10_010, RPI_TICK)
    assert (prices.tick_below(10_000), prices.tick_above(10_000)) == (9_999, 10_100)
    assert (prices.nearest_tick(10_049), prices.nearest_tick(10_050)) == (10_000, 10_100)
    assert prices.nearest_tick(Fraction(19_999, 2)) == 10_000


@given(any_price, st.fractions(0, 1, max_denominator=4), st.sampled_from([0, 0, 100, 300, 2_500]))
def test_rounding_agrees_with_the_reference(price, part, wide):
    ticks = Ticks(wide)
    assert prices.tick_above(price, wide) == ticks.above(price)
    assert prices.tick_below(price, wide) == ticks.below(price)
    assert prices.floor_tick(price + part, wide) == ticks.down(price + part)
    assert prices.ceil_tick(price + part, wide) == ticks.up(price + part)
    assert prices.nearest_price(price + part, wide) == ticks.nearest(price + part)
