"""Every rulebook, modifier, level and reason has words on each screen, at each door and in each
report. The lists come from the engine, so a new one fails here until it has them."""

import re
from typing import get_args, get_type_hints

import msgspec
import pytest

from engine import events as e
from engine.identity import Identity, Level
from engine.modifiers import MODIFIER_SPELLINGS
from engine.orders import Parking
from engine.rulebooks import RULEBOOKS
from engine.scenario.explain import explain
from sandbox.classroom.lessons.format import Round
from sandbox.gateways.sessions import letters, reporter
from sandbox.lab.tables import tables
from sandbox.markets.core.setup import SeatInfo
from sandbox.markets.feed import private
from sandbox.markets.models import rulebook_choices
from sandbox.participants.models.firms import LEVELS, MODIFIERS
from sandbox.reports.debrief.timeline import happening
from sandbox.reports.surveillance import wording
from sandbox.reports.whatif.views import _stp_choices
from tests.support.server import ROOT
from tests.support.trading import make_exchange, place

OFFERS = [(name, letter) for name, book in RULEBOOKS.items() for letter in book.letters]
MOVES = [
    each for part in get_args(get_type_hints(e.Repriced)["moved_by"]) for each in get_args(part)
]


def screen_words(table):
    """The keys of one of the trading screen's tables of words."""
    source = (ROOT / "static/markets/screen/wording.js").read_text(encoding="utf-8")
    body = re.search(rf"const {table} = {{(.*?)}};", source, re.DOTALL)[1]
    return set(re.findall(r'^  "?([\w-]+)"?:', body, re.MULTILINE))


@pytest.mark.parametrize(("name", "letter"), OFFERS)
def test_a_rulebooks_modifier_is_named_everywhere(name, letter):
    rulebook, modifier = RULEBOOKS[name], MODIFIER_SPELLINGS[letter]
    identity = Identity("ACME", "ACME", "seat-1", "ann", client="FUND")
    seat = SeatInfo(id=1, name="Ann", identity=identity)
    assert all(private.seat_details(seat, rulebook)["modifier_words"][letter].values())
    assert rulebook.title in rulebook_choices()[name]
    assert modifier.rule.name in MODIFIERS[modifier.value]
    assert modifier.rule.name in _stp_choices(rulebook)[rulebook.letter(modifier)]
    assert msgspec.convert({"title": "A day", "stp": letter}, Round).stp == letter
    assert letters.read_modifier(letter.lower()) == letter
    assert re.fullmatch(r". \(.+\)", wording.modifier_name(modifier, rulebook))
    assert any(letter in x.letters and rulebook.title in x.offered_by for x in tables().modifiers)

    exchange = make_exchange(rulebook=name)
    exchange.configure(msgspec.structs.replace(exchange.setup, seats={1: seat}))
    exchange.handle(place(1, "b", "buy", 300, "22.00", stp=letter))
    (entry,) = exchange.handle(place(1, "s", "sell", 100, "22.00", stp=letter))
    met = next(event for event in entry.events if isinstance(event, e.Prevented))
    assert rulebook.source.split()[0] in explain(met, rulebook)
    told = [message for _, message in private.outcomes(entry, rulebook) if "met" in message]
    assert {message["met"]["modifier"] for message in told} == {rulebook.letter(modifier)}


@pytest.mark.parametrize("level", Level)
def test_a_level_is_named_everywhere(level):
    assert level.value in screen_words("LEVELS")
    assert LEVELS[level.value]
    assert wording.level_name(level)
    assert msgspec.convert({"title": "A day", "level": level.value}, Round).level == level


@pytest.mark.parametrize("reason", get_args(e.CancelReason))
def test_a_cancels_reason_has_words(reason):
    assert reason in screen_words("CANCELLED_FOR") | {"stp"}  # that one tells of the meeting
    assert reporter._WHY_CANCELLED[reason]
    for rulebook in RULEBOOKS.values():
        assert "because" in explain(e.Cancelled("1:a", 100, reason), rulebook)


@pytest.mark.parametrize("cause", MOVES)
def test_a_re_pricings_cause_has_words(cause):
    assert cause in screen_words("MOVED_BY")
    event = e.Repriced(id="1:a", price=220_000, old_price=219_000, moved_by=cause, incoming=False)
    assert "22.00" in explain(event, RULEBOOKS["national"])


def test_each_parking_and_each_way_past_stp_has_words():
    assert set(get_args(Parking)) == private._PARKED_FOR.keys()
    assert set(get_args(get_type_hints(e.SelfTrade)["why"])) == wording.REASONS.keys()


def test_the_guards_show_in_the_debrief():
    assert "frozen" in happening(e.FreezeBegan())[1]
    assert "upper band" in happening(e.LimitStateChanged("bid"))[1]
