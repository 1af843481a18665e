"""Every case of every scenario file in this folder, each as a test of its own."""

from pathlib import Path

import pytest
from msgspec import structs

from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from engine.scenario.play import play_case
from engine.scenario.transcript import differences, transcript
from engine.text import decode

HERE = Path(__file__).parent
FILES = {p.stem: parse(decode(p.read_bytes())) for p in sorted(HERE.glob("*/*.scenario"))}
CASES = [
    pytest.param(scenario, case, id=f"{name}: {case.title}")
    for name, scenario in FILES.items()
    for case in scenario.cases
]


@pytest.mark.parametrize(("scenario", "case"), CASES)
def test_case(scenario, case):
    expected = {
        s.line: scenario.expected[s.line] for s in case.steps if s.line in scenario.expected
    }
    diff = differences(structs.replace(scenario, cases=[case], expected=expected))
    assert not diff, "\n".join(diff)


@pytest.mark.parametrize("name", FILES)
def test_a_correct_file_prints_back_unchanged(name):
    assert transcript(FILES[name]) == FILES[name].lines


@pytest.mark.parametrize("rulebook", RULEBOOKS)
@pytest.mark.parametrize("name", FILES)
def test_every_outcome_has_two_or_three_sentences_of_explanation(name, rulebook):
    explanations = [
        played.why(outcome)
        for case in FILES[name].cases
        for played in play_case(case, RULEBOOKS[rulebook])
        for outcome in played.outcomes
    ]
    assert explanations
    for text in explanations:
        assert text.endswith("."), text
        assert len(text.split(". ")) in (2, 3), text
