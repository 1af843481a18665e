from decimal import Decimal

from hypothesis import given
from hypothesis import strategies as st

from engine.identity import Affiliations, Identity, Level, Stake
from tests.engine.reference.checks import are_affiliates


def stakes(*holdings):
    """`"AB 75"` is A's stake of 75% in B."""
    return tuple(Stake(text[0], text[1], Decimal(text[3:])) for text in holdings)


def test_a_group_says_which_stakes_took_each_firm_in():
    ab, ac, bc, cd = held = stakes("AB 100", "AC 40", "BC 35", "CD 74.99")
    assert Affiliations(held).group("A") == {"A": (), "B": (ab,), "C": (ac, bc)}
    assert Affiliations([cd]).group("C") == {"C": ()}


def test_the_head_is_one_of_the_two_firms_where_it_can_be():
    affiliations = Affiliations(stakes("AB 80", "BC 80", "AD 80"))
    assert affiliations.common_head("C", "B") == "B"
    assert affiliations.common_head("C", "D") == "A"
    assert affiliations.common_head("C", "E") is None


def test_firms_that_own_each_other_are_affiliates():
    assert Affiliations(stakes("AB 75", "BA 75")).common_head("B", "A") == "A"


def test_a_firm_cannot_help_to_take_itself_in():
    assert Affiliations(stakes("AB 50", "BC 100", "CB 50")).common_head("A", "B") is None


firms = st.sampled_from("ABCDE")
any_stake = st.builds(Stake, firms, firms, st.sampled_from([25, 35, 40, 75]).map(Decimal))


@given(st.lists(any_stake, max_size=9), firms, firms)
def test_affiliation_agrees_with_the_reference(held, one, other):
    head = Affiliations(held).common_head(one, other)
    assert (head is not None) == are_affiliates(held, one, other)


def test_affiliation_goes_by_the_firm():
    owner = Identity("ALPHA", "ALFA", "LINE1", "ann", client="FUND")
    assert [owner.at(level) for level in Level] == [
        "ALPHA",
        "ALFA",
        "FUND",
        "LINE1",
        "ann",
        "ALPHA",
    ]
