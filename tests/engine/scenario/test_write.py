from decimal import Decimal
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from msgspec import UNSET

from engine import commands as c
from engine.day import Listing
from engine.identity import Identity, Stake
from engine.market import Market
from engine.orders import Terms
from engine.rulebooks import NATIONAL
from engine.scenario.parse import parse
from engine.scenario.transcript import differences
from engine.scenario.words import FLAGS, SIDES
from engine.scenario.write import command_line, write_case

FILES = sorted((Path(__file__).parents[2] / "scenarios").glob("*/*.scenario"))

numbers = st.integers(-(10**12), 10**12)
maybe = st.none() | numbers
ids = st.sampled_from(["b1", "B1", "open", "buy", "17", "owns", "$"])
modifiers = st.sampled_from([None, "N", "B", "WHAT"])
terms = st.builds(
    Terms,
    **dict.fromkeys((*FLAGS, "retail_only"), st.booleans()),
    **dict.fromkeys(("min", "show", "stop", "offset"), maybe),
    peg=st.sampled_from([None, "primary", "market", "mid"]),
)
any_command = st.one_of(
    st.builds(
        c.NewOrder,
        ids,
        ids.map(Identity.alone),
        st.sampled_from(list(SIDES)),
        numbers,
        maybe,
        terms,
        modifiers,
        st.sampled_from([None, "mpid", "desk"]),
    ),
    st.builds(c.Cancel, ids, st.booleans()),
    st.builds(c.Replace, ids, maybe, maybe, modifiers | st.just(UNSET)),
    st.builds(c.SetAway, maybe, maybe),
    st.builds(c.Return, ids, numbers),
    st.builds(c.SetBands, numbers, numbers),
    st.builds(c.SetPriceTest, st.booleans()),
    st.builds(c.Wait, numbers),
    st.sampled_from([c.Open(), c.Halt(), c.Resume(), c.Freeze(), c.Close(), c.NextDay()]),
)


def export(commands, rulebook=NATIONAL, listing=None, **options):
    listing = listing or Listing()
    market = Market(rulebook, listing)
    history = ((command, market.apply(command)) for command in commands)
    return "\n".join(write_case("Export #1\nof 2", rulebook, listing, history, **options))


@given(any_command)
def test_a_written_command_reads_back_the_same(command):
    assert [step.command for step in parse(command_line(command)).cases[0].steps] == [command]


@pytest.mark.parametrize("generate_names", [True, False])
@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_an_exported_case_plays_to_the_same_outcomes(path, generate_names):
    for case in parse(path.read_text("utf-8")).cases:
        commands = [step.command for step in case.steps if not isinstance(step.command, str)]
        text = export(
            [c.SetStakes(case.stakes), *commands],
            case.rulebook,
            case.listing,
            generate_names=generate_names,
        )
        exported = parse(text)
        assert differences(exported) == [], text
        [again] = exported.cases
        assert (again.rulebook, again.listing) == (case.rulebook, case.listing)
        if not generate_names:
            assert [step.command for step in again.steps] == commands


@pytest.mark.parametrize("generate_names", [True, False])
def test_names_that_the_notation_cannot_hold_stay_distinct(generate_names):
    one = Identity("Firm #1", "alfa", "a seat", "Ann Lee")
    two = Identity("Firm_#1", "ALFA", "a\nseat", "Ann Lee")
    text = export(
        [
            c.Open(),
            c.NewOrder("case", one, "buy", 100, 220_000, stp="N"),
            c.NewOrder("> x", two, "sell", 60, 220_000, stp="N"),
            c.NewOrder("a b", two, "sell", 1, 220_000, stp="", level="x #"),
            c.Replace("case", stp="NONE"),
        ],
        generate_names=generate_names,
    )
    assert differences(parse(text)) == []
    assert [line.split()[1] for line in text.splitlines() if line[0] == ">"] == [
        "trade",
        "rejected",
        "rejected",
    ]
    assert ("Ann" in text) is not generate_names


def test_a_stake_that_ends_is_written_as_zero():
    kept, ended = Stake("A", "B", Decimal("1E+2")), Stake("A", "C", Decimal("74.99"))
    text = export([c.SetStakes((kept, ended)), c.Open(), c.SetStakes((kept,))])
    assert text.splitlines()[3:] == ["owns A B 100", "owns A C 74.99", "open", "owns A C 0"]
