"""A term that 627c525 stored has every grade and total that it had there.

It has typed names, an attached one, a stranger, a removed student and two late ones, a class left
part-way, overrides, and attempts that were late or left. `term-2.csv` is that release's gradebook.
"""

import gzip
import sqlite3
from contextlib import closing

import pytest

from tests.storage.sample import HERE
from tests.support.server import Server


@pytest.mark.parametrize(
    "source",
    ["a folder", *(pytest.param(x, marks=pytest.mark.slow) for x in ("a backup", "PostgreSQL"))],
)
def test_every_grade_is_as_it_was(source, request, tmp_path):
    env = request.getfixturevalue("backends").new_environment() if source == "PostgreSQL" else {}
    server = Server(tmp_path, env=env, migrated=False)
    if source == "a folder":
        with closing(sqlite3.connect(tmp_path / "openbell.sqlite3")) as database:
            database.executescript(gzip.decompress((HERE / "term-2.sql.gz").read_bytes()).decode())
    else:
        server.manage("restore", HERE / "term-2.backup")
    expected = (HERE / "term-2.csv").read_text(encoding="utf-8")
    assert server.manage("gradebook").stdout == expected
    with server:  # which ends overdue attempts
        assert server.manage("gradebook").stdout == expected
