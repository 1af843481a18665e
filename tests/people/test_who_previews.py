"""A preview is worked out in memory. With random sheets, saving must do just what it listed."""

import random

import pytest

from sandbox.markets.cast import cast_of
from sandbox.markets.models import Ending
from sandbox.markets.remembered import encode_cast
from sandbox.people.who import sheet, upload
from sandbox.people.who.directory import Directory

NAMES = ["Ann Lee", "Bob Ray", "Cy Fox", "Di Poe", "Ed Guest", "Flo Guest"]
CODES = ["AAAA", "BBBB", "CCCC", "DDDD"]


def random_sheet(chance):
    firm_of = {mpid: chance.choice(CODES) for mpid in CODES}
    columns = ["Student", "ETP ID", "MPID"]
    columns += [each for each in ("Sub", "Client ID", "Party", "Owned by") if chance.random() < 0.7]
    rows, named = [], chance.sample(NAMES, chance.randint(1, len(NAMES)))
    mpids = [chance.choice(CODES) for _ in named]
    for name, mpid in zip(named, mpids, strict=True):
        others = {firm_of[each] for each in mpids} - {firm_of[mpid]}
        cells = {"Student": name, "ETP ID": firm_of[mpid], "MPID": mpid}
        cells |= {each: chance.choice(["", "X", "Y"]) for each in ("Sub", "Client ID", "Party")}
        owner = cells["Owned by"] = chance.choice(["", *sorted(others)])
        rows.append(",".join([*(cells[each] for each in columns), "yes" * bool(owner)]))
    if "Owned by" not in columns:
        rows = [row.rpartition(",")[0] + "," for row in rows]
    return sheet.read_sheet("\n".join([",".join([*columns, "Control"]), *rows]).encode(), None)


def stored_facts(course, read):
    return upload._Merge(Directory(course), read, False).facts()


@pytest.mark.parametrize("seed", range(4))
def test_saving_does_what_the_preview_listed(course, seed):
    chance, saved = random.Random(seed), 0
    for name in NAMES[:4]:
        course.students.create(name=name)
    for _ in range(12):
        read, remove = random_sheet(chance), chance.random() < 0.6
        facts = stored_facts(course, read)
        preview = upload.merge(course, read, remove_absent=remove)
        assert stored_facts(course, read) == facts
        if preview.mistakes:
            assert "still running" in preview.mistakes[0]
            for market in course.markets.filter(ending=None):
                Ending.objects.create(market=market, cast=encode_cast(cast_of(market)))
            continue
        outcome = upload.merge(course, read, remove_absent=remove, agreed=preview.digest)
        assert (outcome.mistakes, outcome.saved) == ([], True)
        facts |= {each.what: each.after for each in preview.differences}
        assert stored_facts(course, read) == {what: x for what, x in facts.items() if x}
        saved += 1
        seated = chance.choice(course.traders.filter(market=None).order_by("name"))
        course.markets.create(name="Free").seats.create(trader=seated)
    assert saved >= 6
