"""The server gives disk back by itself, and a kill at any point of that loses nothing."""

import json
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from tests.support.server import ROOT, Server, wait_until
from tests.support.trading import Client, create_market

pytestmark = pytest.mark.slow

PRELUDE = f"""
import sys; sys.path.insert(0, {str(ROOT)!r})
import hashlib, json, os, signal
from sandbox.markets import history, packing
from sandbox.markets.models import *
from sandbox.participants.models import Course
from sandbox.participants.erase import erase_course
from sandbox.storage.pieces import work_on
"""
FILL = """
from sandbox.participants.access import first_instructor
from tests.support.term import play_attempt
for name in ("Kept", "Doomed"):
    play_attempt(first_instructor().courses.create(name=name), "first-orders", students=2)
"""
REPORTS = """
from sandbox.reports.models import SavedBook, SavedSummary
from tests.storage.reports import reports
SavedSummary.objects.all().delete(); SavedBook.objects.all().delete()
markets = Market.objects.exclude(course__name="Doomed").exclude(name="Demo market").order_by("pk")
print(json.dumps([reports(market) for market in markets]))
"""
DIE = """
from django.db import connection
packing._BLOCK_BYTES, deletes = 2000, []
def die(execute, sql, *rest):
    result = execute(sql, *rest)
    deletes.extend([sql] * sql.startswith("DELETE"))
    if len(deletes) == {at}:
        os.kill(os.getpid(), signal.SIGKILL)
    return result
with connection.execute_wrapper(die):
    {work}
"""
LEFT = """
from sandbox.participants.models import Trader
loose = [each for each in packing.unpacked_markets() if each.finished]
doomed = Course._base_manager.filter(name="Doomed").count()
print(len(loose) + doomed + Trader.objects.filter(course__name="Doomed").count())
"""


def run(server, code):
    return server.shell(PRELUDE + code)


@pytest.fixture(params=["sqlite", "postgresql"])
def stopped(request, tmp_path):
    on_postgres = request.param == "postgresql"
    env = request.getfixturevalue("backends").new_environment() if on_postgres else {}
    server = Server(tmp_path, env=env)
    server.shell("from sandbox.storage.database import migrate; migrate()")
    return server


def test_kills_inside_packing_and_deleting_lose_nothing_and_a_start_finishes_both(stopped):
    run(stopped, FILL)
    before = run(stopped, REPORTS)
    packs = "work_on(packing.pack(Market.objects.get(course__name='Kept').pk))"
    erases = "erase_course(Course.objects.get(name='Doomed'))"
    for work, at in ((packs, 1), (packs, 6), (erases, 6)):
        code = PRELUDE + DIE.format(work=work, at=at)
        killed = stopped.manage("shell", "--no-imports", "-c", f"exec({code!r}, {{}})", check=False)
        assert killed.returncode == -9, killed.stderr
        assert run(stopped, REPORTS) == before
    assert int(run(stopped, LEFT)) >= 2
    with stopped:
        wait_until(lambda: run(stopped, LEFT) == "0", "the upkeep", 90)
    assert run(stopped, REPORTS) == before
    assert "Traceback" not in stopped.output

    stopped.manage("backup", stopped.data / "packed.backup")
    stopped.manage("restore", stopped.data / "packed.backup", "--replace")
    assert run(stopped, REPORTS) == before


def test_a_course_deleted_under_traders_tells_them_so(server):
    market = create_market(server, 1, "--open")
    with Client(server, market) as trader:
        run(server, f"Market.objects.get(code={market['code']!r}).course.delete()")
        assert "deleted" in trader.expect("error")["text"]
    assert "Traceback" not in server.output


@pytest.mark.parametrize(
    "sample", sorted((ROOT / "tests/storage").glob("format-*.sql")), ids=lambda x: x.stem
)
def test_an_older_release_s_data_is_packed_and_its_file_shrinks(sample: Path, tmp_path):
    file = tmp_path / "openbell.sqlite3"
    with closing(sqlite3.connect(file)) as database:
        database.executescript(sample.read_text(encoding="utf-8"))
    with Server(tmp_path) as server:
        before = json.loads(run(server, REPORTS))
        run(server, "for each in Market.objects.all(): work_on(packing.pack(each.pk))")
        assert run(server, "print(JournalBlock.objects.exists())") == "True"
        assert json.loads(run(server, REPORTS)) == before
        with closing(sqlite3.connect(file, timeout=30)) as database:
            database.executescript(
                "CREATE TABLE bulk AS SELECT zeroblob(30000000); PRAGMA wal_checkpoint(FULL);"
            )
            assert file.stat().st_size > 30e6
            database.executescript("DROP TABLE bulk")
        wait_until(lambda: file.stat().st_size < 5e6, "the file to shrink")
