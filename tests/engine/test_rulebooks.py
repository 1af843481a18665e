"""Rulebooks and modifiers are records: one that no code has heard of works, and has words."""

import pytest
from msgspec.structs import replace

from engine.identity import Level
from engine.modifiers import Modifier
from engine.rulebooks import NASDAQ, RULEBOOKS, Rulebook
from engine.scenario.differences import differences
from engine.scenario.parse import parse
from engine.scenario.play import play_case

SWITCHES = [name for name in Rulebook.__struct_fields__ if getattr(NASDAQ, name) is False]
SWITCHES.remove("client_id_is_mpid")  # a gateway's affair, which changes no match


def test_an_eleventh_rulebook_is_one_record():
    eleventh = Rulebook(
        name="eleventh",
        title="Eleventh Exchange",
        source="Eleventh Rule 1",
        letters=("S",),
        levels=(Level.PARTY,),
        default_stp=Modifier.CANCEL_SMALLEST,
    )
    (case,) = parse("open\nb ann buy 100 22\ns ann sell 300 22").cases
    *_, played = play_case(case, eleventh)
    assert [outcome.line for outcome in played.outcomes] == ["cancelled b 100 stp"]
    assert "The rule is in Eleventh Rule 1" in played.why(played.outcomes[0])


@pytest.mark.parametrize("switch", SWITCHES)
def test_each_difference_has_a_sentence_and_a_rulebook_that_uses_it(switch):
    assert differences(NASDAQ) == []
    assert len(differences(replace(NASDAQ, **{switch: True}))) == 1
    assert any(getattr(rulebook, switch) for rulebook in RULEBOOKS.values())


@pytest.mark.parametrize("modifier", Modifier)
@pytest.mark.parametrize("sizes", [(100, 300), (300, 300), (300, 100)])
def test_every_modifier_ends_one_of_the_orders_so_that_matching_goes_on(modifier, sizes):
    lost = modifier.rule.losses(*sizes)
    assert all(0 <= qty <= size for qty, size in zip(lost, sizes, strict=True))
    assert lost.incoming == sizes[0] or lost.resting == sizes[1]
