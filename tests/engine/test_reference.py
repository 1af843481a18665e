"""The reference market is only worth comparing with if it passes the scenarios itself."""

from pathlib import Path

import pytest

from engine.commands import SetStakes
from engine.scenario.parse import parse
from tests.engine.reference.market import ReferenceMarket

FILES = sorted((Path(__file__).parents[1] / "scenarios").glob("*/*.scenario"))


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_the_reference_passes_the_scenarios(path):
    scenario = parse(path.read_text(encoding="utf-8"))
    for case in scenario.cases:
        market = ReferenceMarket(case.rulebook.name, case.listing)
        market.apply(SetStakes(case.stakes))
        for step in case.steps:
            query = isinstance(step.command, str)
            lines = getattr(market, step.command)() if query else market.apply(step.command)
            expected = [scenario.lines[n - 1] for n in scenario.expected.get(step.line, [])]
            assert [f"> {line}" for line in lines] == expected, f"{case.title}: {step.text}"
