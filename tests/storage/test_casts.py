"""Upgrading a course that bef2a39 stored, in which markets had come to share firms and traders.

`shared-casts-1` is its data folder, its backup, and its reports as that release gave them. It has
two lessons, and two free markets in which Sam and Lee landed in the first lesson's firms. The
instructor made Oak, Pine, Una and Vic, and put a trader Pat in the second lesson's Keel.
"""

import json
import sqlite3
from contextlib import closing

import pytest

from tests.storage.sample import HERE
from tests.support.server import Server

LOOK = """
    import json
    from sandbox.storage.database import migrate
    migrate()
    from sandbox.markets.seating import join
    from sandbox.participants.models import Course
    from tests.storage.reports import all_reports, reports

    course, found = Course.objects.get(), {"reports": all_reports()}
    hers = {"firms": course.firms, "traders": course.traders, "clients": course.client_ids}
    found |= {name: sorted(map(str, rows.filter(market=None))) for name, rows in hers.items()}
    for mpid in course.mpids.filter(market=None):
        mpid.code = "X" + mpid.code[1:]
        mpid.save()
    found["after edits"] = all_reports()
    market = course.markets.create(name="New")
    found["joined"] = [join(market, name).trader.mpid.code for name in ("Sam", "Una")]
    course.markets.get(name="First lesson").delete()
    found["after a deletion"] = reports(course.markets.get(name="Closed market"))
    print(json.dumps(found))
"""


@pytest.fixture(
    params=["folder", "backup", pytest.param("backup on PostgreSQL", marks=pytest.mark.slow)]
)
def upgraded(request, tmp_path):
    env = request.getfixturevalue("backends").new_environment() if "SQL" in request.param else {}
    server = Server(tmp_path, env=env, migrated=False)
    if request.param == "folder":
        with closing(sqlite3.connect(tmp_path / "openbell.sqlite3")) as database:
            database.executescript((HERE / "shared-casts-1.sql").read_text(encoding="utf-8"))
    else:
        server.manage("restore", HERE / "shared-casts-1.backup")
    return json.loads(server.shell(LOOK))


def test_the_reports_are_the_same_and_only_her_rows_are_left_to_the_course(upgraded):
    known = json.loads((HERE / "shared-casts-1.json").read_text(encoding="utf-8"))
    for market, reports in known.items():
        for name, text in reports.items():
            lines = upgraded["reports"][market][name].splitlines()
            for old, new in zip(text.splitlines(), lines, strict=True):
                gained_last_columns = name in ("results", "trades", "wash-sales")
                assert new.startswith(old) if gained_last_columns else new == old, (market, name)

    assert upgraded["firms"] == [
        "Acme (ACM0)",  # tied by its stake to the firm in which she put Pat
        "Keel (KEE0)",
        "Oak Holdings (OAKH)",
        "Pine Trading (PINE)",
    ]
    assert upgraded["traders"] == ["Pat", "Una", "Vic"]
    assert upgraded["clients"] == []
    assert upgraded["joined"] == ["SAMX", "XAKH"]
    for market in ("First lesson", "Second lesson", "Closed market"):
        assert upgraded["after edits"][market] == upgraded["reports"][market]
    assert upgraded["after a deletion"] == upgraded["reports"]["Closed market"]
