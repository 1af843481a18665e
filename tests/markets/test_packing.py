"""Packing changes where a market's record is kept, and nothing that anyone can read of it."""

from random import Random

import pytest
from django.db import IntegrityError

from engine import commands as c
from sandbox.markets import ending, history, packing, upkeep
from sandbox.markets.core.requests import Control, Note
from sandbox.markets.live.journal import Journal, OfflineMarket, load_offline
from sandbox.markets.models import JournalBlock, JournalEntry, SavedState
from sandbox.reports.models import SavedBook, SavedSummary
from sandbox.storage.pieces import work_on
from tests.markets import test_journal
from tests.markets.test_journal import random_request, step, whole_state
from tests.storage.reports import reports
from tests.support.lessons import Offline
from tests.support.term import play_attempt

pytestmark = pytest.mark.django_db
market = test_journal.market


@pytest.fixture(autouse=True)
def small_blocks(monkeypatch):
    monkeypatch.setattr(packing, "_BLOCK_BYTES", 6000)
    monkeypatch.setattr(packing, "_ENTRIES_A_CALL", 90)
    monkeypatch.setattr(history, "PAGE", 25)


def trade(running, random, numbers):
    seats, made = list(running.exchange.setup.seats), []
    for number in numbers:
        entries = step(running.exchange, random_request(random, seats, number))
        running.commit(entries)
        made += entries
    return made


def readings(market):
    SavedSummary.objects.all().delete()
    SavedBook.objects.all().delete()
    seats, random = list(market.seats.values_list("pk", flat=True)), Random(0)
    last, journal = history.last_seq(market.pk), Journal(market.code)
    exchange = journal.load()
    spans = [sorted(random.sample(range(last + 9), 2)) for _ in range(12)]
    sent = [(seat, f"o{n}") for seat in seats for n in range(60)]
    return {
        "state": whole_state(exchange),
        "spans": [list(history.read_entries(market.pk, *span)) for span in spans],
        "some": list(history.entries_at(market.pk, random.sample(range(last + 9), 60))),
        "seats": [list(history.seat_entries(market.pk, seat, latest=20)) for seat in seats],
        "fills": [list(history.fill_entries(market.pk, seat, 20)) for seat in seats],
        "pages": [history.seat_page(market.pk, seat, 30, 10) for seat in seats],
        "repeats": journal.look_up(exchange.setup.revision, sent).placed,
        "phases": [history.has_text_after(market.pk, n, '"phase"') for n in range(0, last, 9)],
    } | reports(market)


@pytest.mark.parametrize("seed", range(2))
def test_every_reading_is_the_same_and_the_market_trades_on(market, seed):
    running, random = OfflineMarket(market.code), Random(seed)
    for day in range(2):
        trade(running, random, range(300 * day, 300 * day + 300))
        before = readings(market)
        assert before["repeats"]
        work_on(packing.pack(market.pk))
        assert (JournalEntry.objects.count(), SavedState.objects.count()) == (1, 1)
        assert JournalBlock.objects.count() > 5
        assert readings(market) == before
        assert packing.unpacked_markets() == []
    trade(running, random, range(600, 650))
    assert whole_state(load_offline(market.code)) == whole_state(running.exchange)


def test_a_finished_lesson_is_the_same_and_small(course, monkeypatch):
    monkeypatch.undo()
    market = play_attempt(course, "two-desks", students=2)
    before, loose = readings(market), packing.course_bytes(course.pk)
    work_on(packing.pack(market.pk))
    assert readings(market) == before
    assert 0 < packing.course_bytes(course.pk) < 200_000 < loose
    assert ending.has_finished(Offline(market).exchange)


@pytest.mark.parametrize("seed", range(2))
def test_two_packers_a_reader_and_the_market_take_turns_at_random(market, seed):
    running, random = OfflineMarket(market.code), Random(seed)
    made = trade(running, random, range(300))
    first, read, reader = list(made), [], history.read_entries(market.pk, 0, len(made))
    packers = [packing.pack(market.pk), packing.pack(market.pk)]
    for number in range(300, 335):
        next(random.choice(packers), None)
        read += [entry for _, entry in zip(range(random.randrange(9)), reader, strict=False)]
        made += trade(running, random, [number])
        assert list(history.read_entries(market.pk)) == made
        assert whole_state(load_offline(market.code)) == whole_state(running.exchange)
    assert [*read, *reader] == first
    assert JournalBlock.objects.count() > 5


def test_a_former_owner_cannot_take_a_number_that_is_in_a_block(market):
    stale, fresh = OfflineMarket(market.code), OfflineMarket(market.code)
    made = trade(fresh, Random(0), range(20))
    work_on(packing.pack(market.pk))
    with pytest.raises(IntegrityError, match="number is taken"):
        stale.commit(stale.exchange.handle(Note("too late")))
    assert list(history.read_entries(market.pk)) == made


def test_a_later_format_is_neither_packed_nor_read(market):
    trade(OfflineMarket(market.code), Random(0), range(20))
    work_on(packing.pack(market.pk))
    JournalBlock.objects.update(version=history.FORMAT_VERSION + 1)
    with pytest.raises(history.NewerFormatError):
        list(history.read_entries(market.pk))
    trade(running := OfflineMarket(market.code), Random(1), range(20, 40))
    JournalEntry.objects.update(version=history.FORMAT_VERSION + 1)
    with pytest.raises(history.NewerFormatError):
        work_on(packing.pack(market.pk))
    assert JournalEntry.objects.filter(seq=running.exchange.seq - 1).exists()


def test_a_finished_market_is_due_at_once_and_another_when_it_has_been_left(market):
    running, keeper = OfflineMarket(market.code), upkeep._Upkeep()
    for now in (0, 100, 200):
        running.commit(running.exchange.handle(Control(c.Open(), "XYZ")) + running.exchange.beat())
        running.commit(running.exchange.handle(Note("busy")))
        assert keeper._due(now) == []
    assert (keeper._due(319), keeper._due(320)) == ([], [market.pk])
    running.commit(running.exchange.handle(Control(c.Open())))
    running.commit(running.exchange.handle(Control(c.Close())))
    assert keeper._due(321) == [market.pk]
