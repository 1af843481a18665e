"""An upgrade that is killed is finished by the next start, and later data is refused."""

import gzip
import json
import sqlite3
from contextlib import closing

import pytest
from django.core.management import CommandError
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from engine import text
from sandbox.storage import archive
from sandbox.storage.database import migrate
from tests.storage.sample import HERE
from tests.support.server import Server

OLD = HERE / "shared-casts-1.backup"
LOAD_UNMIGRATED = f"""
from pathlib import Path
from sandbox.storage.restore import restore_backup
restore_backup(Path({str(OLD)!r}))
"""
KILLED = """
import os, signal
from django.core.management import call_command
from django.db import connection
from sandbox.storage.database import migrate
def die(execute, sql, params, *rest):
    if {mark!r} in f"{{sql}} {{params}}":
        os.kill(os.getpid(), signal.SIGKILL)
    return execute(sql, params, *rest)
with connection.execute_wrapper(die):
    {work}
"""
CONTENTS = """
import json
from django.apps import apps
from django.db.migrations.recorder import MigrationRecorder
from sandbox.markets.models import Ending
from sandbox.participants.models import Trader
from sandbox.storage import ids
from sandbox.storage.database import migrate
migrate()
print(json.dumps([
    {model._meta.label: model._base_manager.count() for model in apps.get_models()},
    sorted(MigrationRecorder.Migration.objects.values_list("app", "name")),
    sorted(Ending.objects.values_list("market__code", "cast")),
    sorted(Trader.objects.values_list("name", "mpid__code")),
]))
"""


def kill(server, mark, work="migrate()"):
    code = KILLED.format(mark=mark, work=work)
    killed = server.manage("shell", "--no-imports", "-c", f"exec({code!r}, {{}})", check=False)
    assert killed.returncode == -9, killed.stderr


@pytest.fixture(params=["sqlite", "postgresql"])
def old_data(request, tmp_path):
    def make(name):
        on_postgres = request.param == "postgresql"
        env = request.getfixturevalue("backends").new_environment() if on_postgres else {}
        server = Server(tmp_path / name, env=env, migrated=False)
        server.shell(LOAD_UNMIGRATED)
        return server

    return make


@pytest.mark.slow
def test_kills_in_mid_upgrade_and_mid_restore_lose_nothing(old_data):
    expected, server = json.loads(old_data("whole").shell(CONTENTS)), old_data("killed")
    kill(server, "'classroom', '0003_market_cast'")  # its tables are made, and it is not recorded
    kill(server, "'classroom', '0004_move_casts'", f"call_command('backup', {str(server.data)!r})")
    kill(server, 'INSERT INTO "markets_ending"')  # after the last migration
    assert json.loads(server.shell(CONTENTS)) == expected
    restore = f"call_command('restore', {str(OLD)!r}, replace=True)"
    for mark in ('INSERT INTO "markets_seat"', "'classroom', '0003_market_cast'"):
        kill(server, mark, restore)
        assert json.loads(server.shell(CONTENTS)) == expected
    assert not list(server.data.glob(".*restoring*"))


@pytest.mark.slow
def test_a_migration_that_an_earlier_release_left_unrecorded_is_not_made_twice(old_data):
    server = old_data("stuck")
    server.shell("""
        from django.db import connection
        from django.db.migrations.executor import MigrationExecutor
        executor = MigrationExecutor(connection)
        executor.migrate([("classroom", "0003_market_cast")])
        executor.recorder.record_unapplied("classroom", "0003_market_cast")""")
    assert "Saved" in server.manage("backup", server.data).stdout
    _, migrations, endings, _ = json.loads(server.shell(CONTENTS))
    assert migrations.count(["classroom", "0003_market_cast"]) == 1
    assert endings


@pytest.mark.slow
def test_later_data_is_refused_in_one_line_and_left_alone(tmp_path):
    server = Server(tmp_path)
    with closing(sqlite3.connect(tmp_path / "openbell.sqlite3")) as database:
        database.executescript(
            "INSERT INTO django_migrations VALUES (NULL, 'markets', '9999_later', '2099-01-01')"
        )
        before = list(database.iterdump())
        for command in (
            ("start", "--port", server.port),
            ("backup", tmp_path),
            ("restore", OLD, "--replace"),
        ):
            refused = server.manage(*command, check=False, timeout=60)
            assert (refused.returncode, refused.stderr.count("\n")) == (1, 1)
            assert "later Openbell" in refused.stderr
        assert list(database.iterdump()) == before


def test_a_migration_that_we_do_not_know_means_later_data(db):
    MigrationRecorder(connection).record_applied("axes", "9999_a_library_s_own")
    migrate()
    MigrationRecorder(connection).record_applied("a_new_app", "0001_initial")
    with pytest.raises(CommandError, match="later Openbell"):
        migrate()


def test_sqlite_before_3_35_is_named(monkeypatch):
    monkeypatch.setattr(type(connection.features), "can_return_rows_from_bulk_insert", False)
    monkeypatch.setitem(vars(connection.features), "can_return_rows_from_bulk_insert", False)
    with pytest.raises(CommandError, match=r"needs SQLite 3\.35 or later"):
        migrate()


@pytest.mark.parametrize("header", [b"", b'{"is":"header","format":1,"migrations":[]}\n'])
def test_a_backup_with_one_huge_line_is_refused_unread(header, tmp_path):
    bomb = tmp_path / "bomb.backup"
    bomb.write_bytes(gzip.compress(header) + gzip.compress(b"0" * 2**20) * 2000)
    with pytest.raises(CommandError, match=f"over {text.MAX_GROWTH} times its size"):
        list(archive.read(bomb))
