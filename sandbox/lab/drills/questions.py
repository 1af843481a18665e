"""Makes a run of questions from a seed. The engine marks every choice."""

from collections.abc import Callable
from itertools import combinations
from random import Random

from msgspec import Struct

from engine.rulebooks import RULEBOOKS, Rulebook
from engine.scenario.play import Played
from sandbox.lab.drills import _auctions, _identifiers, _matching, _moving, _words
from sandbox.lab.drills._dealer import Dealer
from sandbox.lab.drills._situation import Draft

MAX_COUNT = 50
"""Questions in one run."""
_TRIES_FOR_LENGTH = 25

_TOPICS: dict[str, tuple[str, Callable[[Dealer], Draft]]] = {
    "priority": ("Who trades first", _matching.priority),
    "modifiers": ("STP modifiers", _matching.modifiers),
    "identifiers": ("Who counts as self", _identifiers.identifiers),
    "pegs": ("Pegged orders", _moving.pegs),
    "short-sales": ("Short sales", _moving.short_sales),
    "luld": ("LULD bands", _moving.luld),
    "auctions": ("Auctions", _auctions.auctions),
    "routing": ("Routed orders", _moving.routing),
}
TOPICS = {name: title for name, (title, _) in _TOPICS.items()}
"""Each topic's name, and its title."""


class DrillError(ValueError):
    """A drill that cannot be made. The message says what to ask for instead."""


class Choice(Struct, frozen=True):
    text: str
    lines: list[str]
    """The outcomes, as `play` prints them."""
    mistake: str = ""
    """The false belief that leads here. Empty for the right choice."""


class Question(Struct, frozen=True):
    text: str
    """A line for each thing that has happened, and a last one that asks."""
    scenario: str
    """One case in the notation, with no outcomes. Its last line is the command asked about."""
    choices: list[Choice]
    answer: int
    explanation: str
    topic: str = ""


def topics_for(rulebook: Rulebook | str) -> list[str]:
    """A peg can meet only an order that displays nothing, so that must be able to carry STP."""
    book = _rulebook(rulebook) if isinstance(rulebook, str) else rulebook
    return [name for name in TOPICS if name != "pegs" or "hidden" not in book.refuses_stp_on]


def make_drill(topic: str, rulebook_name: str, seed: int | str, count: int) -> list[Question]:
    """The same arguments give the same questions, and a longer run starts with the shorter."""
    rulebook = _rulebook(rulebook_name)
    if topic not in (offered := topics_for(rulebook)):
        raise DrillError(
            f"There is no topic '{topic[:40]}' under {rulebook.name}. Choose from: "
            f"{', '.join(offered)}."
        )
    if not 1 <= count <= MAX_COUNT:
        raise DrillError(f"A drill has from 1 to {MAX_COUNT} questions, not {count}.")
    random = Random(f"{topic} {rulebook.name} {seed}")
    questions: dict[str, Question] = {}
    while len(questions) < count:
        question = _fair_question(topic, rulebook, random)
        questions.setdefault(question.scenario, question)
    return list(questions.values())


def _rulebook(name: str) -> Rulebook:
    if name not in RULEBOOKS:
        raise DrillError(
            f"There is no rulebook '{name[:40]}'. Choose from: {', '.join(RULEBOOKS)}."
        )
    return RULEBOOKS[name]


def _fair_question(topic: str, rulebook: Rulebook, random: Random) -> Question:
    """First draws how long the right choice will be beside the others, so length tells nothing."""
    place, tries = random.random(), 0
    while True:
        draft = _TOPICS[topic][1](Dealer(random, rulebook))
        played = draft.situation.play()[-1]
        right, *wrong = _choices(draft, played)
        if len(wrong) < 2:
            continue
        sets = [[right, *some] for size in (2, 3) for some in combinations(wrong, size)]
        fair = [each for each in sets if _by_length(each, random)[int(place * len(each))] is right]
        tries += 1
        if fair or tries == _TRIES_FOR_LENGTH:
            choices = random.choice(fair or sets)
            random.shuffle(choices)
            return Question(
                text=draft.situation.text,
                scenario=draft.situation.scenario,
                choices=choices,
                answer=choices.index(right),
                explanation=_words.explanation(draft, played),
                topic=topic,
            )


def _by_length(choices: list[Choice], random: Random) -> list[Choice]:
    return sorted(choices, key=lambda choice: (len(choice.text), random.random()))


def _choices(draft: Draft, played: Played) -> list[Choice]:
    """The right choice, and then one for each mistake that gives something else."""
    outcomes = [("", _lines(played))]
    for mistake in draft.mistakes:
        outcomes.append((mistake.name, mistake.amend(_lines(mistake.believed.play()[-1]))))
    choices: dict[tuple[str, ...], Choice] = {}
    for name, lines in outcomes:
        text = _words.choice_text(lines)
        # The same outcomes in another order are too near to be a fair wrong answer.
        choices.setdefault(tuple(sorted(f"{text} ".split(". "))), Choice(text, lines, name))
    return list(choices.values())


def _lines(played: Played) -> list[str]:
    return [outcome.line for outcome in played.outcomes]
