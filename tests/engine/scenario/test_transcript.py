import pytest

from engine.day import Phase
from engine.rulebooks import NSX_2010
from engine.scenario.outcomes import BookRow, same_outcome
from engine.scenario.parse import parse
from engine.scenario.play import play_case
from engine.scenario.transcript import differences, transcript

SELF_TRADE = "open\nb ann buy 100 22 stp=N\ns ann sell 100 22 stp=N\n"


def printed(text, *args, **kwargs):
    return "".join(f"{line}\n" for line in transcript(parse(text), *args, **kwargs))


def test_outcomes_are_replaced_and_comments_and_layout_kept():
    written = """\
> stray
  OPEN   # start
  > trade x y 1 1  # a wrong guess

b ann buy 100 22
s bob sell 300 22 ioc
  # what happens?
  > TRADE b s 100 $22  # right
book
"""
    real = """\
  OPEN   # start
# a wrong guess

b ann buy 100 22
s bob sell 300 22 ioc
  # what happens?
  > trade b s 100 22.00  # right
  > cancelled s 200 ioc
book
> empty
"""
    assert printed(written) == real
    assert differences(parse(real)) == []


def test_a_given_rulebook_overrides_even_a_cases_own():
    text = "rulebook nyse-2013\ncase A\nrulebook arca-2009\n" + SELF_TRADE
    assert printed(text) == text + "> cancelled s 100 stp\n"
    assert printed(text, NSX_2010) == text + "> rejected s stp\n"


def test_explanations_are_renewed_rather_than_piled_up():
    explained = printed(SELF_TRADE, explain=True)
    assert explained.splitlines()[-1].startswith("#: Your sell order met")
    assert printed(explained, explain=True) == explained
    assert printed(explained) == printed(SELF_TRADE)
    assert differences(parse(explained), explain=True) == []


@pytest.mark.parametrize(
    ("outcomes", "changes"),
    [
        ("", ["+> cancelled s 100 stp"]),
        ("> cancelled b 100 stp", ["-> cancelled b 100 stp", "+> cancelled s 100 stp"]),
        ("> cancelled s 100 stp\n> empty", ["-> empty"]),
        (">CANCELLED  s 100 STP # why", []),
    ],
)
def test_differences(outcomes, changes):
    diff = differences(parse(SELF_TRADE + outcomes))
    assert [line for line in diff if line[1:2] == ">" and line[0] in "+-"] == changes


@pytest.mark.parametrize(
    ("typed", "actual", "same"),
    [
        ("> Trade b s 1,000 @ $22.5", "trade b s 1000 22.50", True),
        ("> trade B s 1000 22.50", "trade b s 1000 22.50", False),
        ("> trade 01 2 1 1", "trade 1 2 1 1.00", False),
        ("> trade b s 1000 22.50001", "trade b s 1000 22.50", False),
        ("> REJECTED OPEN WRONG-PHASE", "rejected open wrong-phase", True),
        ("> indicative 22 100 BUY 1,000", "indicative 22.00 100 buy 1000", True),
        ("> bid b 1 1", "bid b 1 1.00 hidden", False),
        (">", "empty", False),
    ],
)
def test_a_typed_outcome_is_compared_by_meaning(typed, actual, same):
    assert same_outcome(typed, actual) is same


def test_each_step_shows_the_book_after_it():
    steps = list(play_case(parse("b ann buy 100 22\nopen\ncancel b").cases[0], books=True))
    bid = BookRow("bid", "b", 100, 220_000, hidden=False)
    assert [(p.step.line, p.phase, p.book) for p in steps] == [
        (1, Phase.PRE_OPEN, [bid]),
        (2, Phase.CONTINUOUS, [bid]),
        (3, Phase.CONTINUOUS, []),
    ]


def test_a_late_stake_applies_to_orders_that_already_rest():
    marks = "22 stp=N level=affiliate"
    text = f"open\nb ann buy 9 {marks}\ns bob sell 1 {marks}\nowns ANN BOB 75\nt bob sell 1 {marks}"
    outcomes = [line for line in transcript(parse(text)) if line.startswith(">")]
    assert outcomes == ["> trade b s 1 22.00", "> cancelled t 1 stp"]


@pytest.mark.parametrize("seconds", ["-1", "1.5"])
def test_a_wait_that_cannot_happen_says_so(seconds):
    assert transcript(parse(f"wait {seconds}"))[-1] == "> rejected wait bad-quantity"
