import json

import pytest

from engine.rulebooks import RULEBOOKS
from engine.scenario.parse import parse
from engine.scenario.play import play_case
from sandbox.lab import answers, gallery

EXAMPLES = {example.slug: example for example in gallery.examples()}
AGREEING = {"trades-stand", "auction", "replace", "short-sale", "band", "routed", "reserve"}
AGREEING |= {"stops", "pause"}
AGREEING |= {slug for slug, each in EXAMPLES.items() if each.topic == "Guards and re-openings"}


def play(slug, **fields):
    example = EXAMPLES[slug]
    ask = answers.Ask(example.scenario, rulebooks=gallery.compared(example), **fields)
    return json.loads(answers.play(ask))


def lines(text, rulebook="national"):
    (case,) = parse(text).cases
    steps = play_case(case, RULEBOOKS[rulebook])
    return "; ".join(outcome.line for step in steps for outcome in step.outcomes)


def test_slugs_are_unique_and_each_topic_is_in_one_place():
    assert len(EXAMPLES) == len(gallery.examples())
    topics = [each.topic for each in EXAMPLES.values()]
    assert topics == sorted(topics, key=topics.index)


def test_the_first_example_shows_three_outcomes_among_all_the_rulebooks():
    answer = play(next(iter(EXAMPLES)), grouped=True)
    assert answer["rulebooks"] == list(RULEBOOKS)
    assert [x["rulebooks"] for x in answer["endings"][1:]] == [
        ["cme-globex", "binance"],
        ["coinbase"],
    ]


@pytest.mark.parametrize("slug", EXAMPLES)
def test_an_example_has_only_the_rejections_that_it_teaches(slug):
    answer = play(slug, grouped=True)
    assert answer["refusing"] == list(EXAMPLES[slug].rejected_by)
    assert (len(answer["endings"]) == 1) is (slug in AGREEING)
    assert parse(EXAMPLES[slug].scenario).cases[0].rulebook.name in answer["rulebooks"]


@pytest.mark.parametrize("slug", EXAMPLES)
def test_an_example_makes_a_quiz_with_choices(slug):
    (case,) = parse(EXAMPLES[slug].scenario).cases
    actual = {each.step.line: [x.line for x in each.outcomes] for each in play_case(case)}
    predictions = []
    while question := (quiz := play(slug, quiz="own", predictions=predictions)["quiz"])["question"]:
        assert actual[question["line"]] in question["choices"]
        assert len(question["choices"]) > 1
        predictions.append("\n".join(actual[question["line"]]))
    assert [verdict["right"] for verdict in quiz["verdicts"]] == [True] * quiz["total"] != []


@pytest.mark.parametrize(
    ("slug", "venue", "there", "other", "elsewhere"),
    [
        (
            "cancel-smallest",
            "cboe-bzx",
            "cancelled s1 100 stp; cancelled b1 400 stp; trade b2 s2 200 22.00",
            "national",
            "rejected s1 stp-not-allowed; rejected s2 stp-not-allowed",
        ),
        (
            "decrement-consent",
            "cboe-bzx",
            "cancelled b1 800 stp; cancelled s1 300 stp",
            "nasdaq",
            "reduced b1 300 stp; cancelled s1 300 stp",
        ),
        ("trading-groups", "cboe-bzx", "trade b1 s1 300 22.00", "nasdaq", "cancelled s1 300 stp"),
        (
            "no-cancel-both",
            "nasdaq",
            "rejected s1 stp-not-allowed",
            "national",
            "cancelled b1 300 stp; cancelled s1 100 stp",
        ),
        (
            "one-id-two-brokers",
            "cme-globex",
            "cancelled s1 200 stp; trade b1 s2 100 22.06",
            "national",
            "trade b1 s1 100 22.05",
        ),
        (
            "one-price",
            "xetra-2020",
            "cancelled s1 200 stp; reduced b1 200 stp; trade b1 s2 100 22.10; cancelled b1 300 stp",
            "national",
            "cancelled s1 200 stp; reduced b1 200 stp; trade b1 s2 100 22.10; "
            "trade b1 s3 300 22.11",
        ),
        (
            "always-on",
            "coinbase",
            "reduced b1 100 stp; cancelled s1 100 stp",
            "nasdaq",
            "trade b1 s1 100 22.00",
        ),
        (
            "unmarked-resting",
            "binance",
            "cancelled b1 200 stp; trade b2 s1 200 21.99",
            "coinbase",
            "trade b1 s1 200 22.00",
        ),
    ],
    ids=lambda value: value[:18],
)
def test_a_venues_example_shows_its_difference(slug, venue, there, other, elsewhere):
    example = EXAMPLES[slug]
    assert {venue, other} <= set(gallery.compared(example))
    assert (lines(example.scenario, venue), lines(example.scenario, other)) == (there, elsewhere)


@pytest.mark.parametrize(
    ("slug", "shown", "cause", "without"),
    [
        (
            "price-protection",
            "rejected b1 price-protection; rejected b2 price-protection; trade b3 s1 100 22.00",
            (" protect=5", ""),
            "trade b1 s1 100 22.00",
        ),
        (
            "trading-collar",
            "trade b2 s1 100 21.00; cancelled s1 300 no-liquidity",
            (" protect=5", ""),
            "trade b3 s1 300 0.01",
        ),
        (
            "freeze",
            "rejected s1 frozen; rejected s2 frozen; auction close 22.00 800",
            ("freeze", ""),
            "cancelled s1 800 user",
        ),
        ("far-collar", "user; auction reopen 21.00 200", ("21.00", "20.89"), "user; extended"),
        (
            "unfilled-market",
            "paused; extended; auction reopen 23.10 200",
            ("900 market", "900 23.10"),
            "paused; auction reopen 23.10 200",
        ),
        ("away-limit-state", "paused", ("away 23.10", "away 23.09"), "bands 20.90 23.10"),
    ],
    ids=lambda value: str(value)[:18],
)
def test_a_guards_example_turns_on_that_guard(slug, shown, cause, without):
    text = EXAMPLES[slug].scenario
    assert shown in lines(text)
    changed = lines(text.replace(*cause))
    assert (shown in changed, without in changed) == (False, True)
