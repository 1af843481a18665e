"""`backup` and `restore`, by the real commands."""

import gzip

import pytest

from tests.support.crowd import AUDIT, Crowd
from tests.support.server import Server
from tests.support.trading import Client, create_market

EVERY_ROW = """
    from django.apps import apps
    for model in apps.get_models(include_auto_created=True):
        for row in model._base_manager.order_by("pk").values_list():
            print(model._meta.label, [bytes(v) if isinstance(v, memoryview) else v for v in row])
"""


@pytest.fixture
def stopped(tmp_path):
    return Server(tmp_path / "restored", migrated=False)


@pytest.mark.slow
def test_a_backup_taken_under_load_holds_all_that_was_acknowledged(server, stopped, tmp_path):
    with Crowd(server, server) as crowd:
        acknowledged = set(crowd.traders[0].accepted)
        server.manage("backup", tmp_path / "class.backup")
        crowd.keeps_trading()
        assert not any(trader.errors for trader in crowd.traders)
    stopped.manage("restore", tmp_path / "class.backup")
    assert stopped.shell(AUDIT % crowd.market["code"])
    with stopped, Client(stopped, crowd.market) as trader:
        answers = (trader.order(each, "buy", 1, "1.00") for each in acknowledged)
        assert {answer["reason"] for answer in answers} == {"duplicate-id"}


@pytest.mark.slow
def test_a_laptop_moves_to_postgres_and_back_unchanged(server, stopped, backends, tmp_path):
    with Crowd(server, server) as crowd:
        pass
    server.stop()
    server.manage("backup", tmp_path / "laptop.backup")
    campus = Server(tmp_path / "campus", env=backends.new_environment())
    campus.manage("restore", tmp_path / "laptop.backup")
    campus.manage("backup", tmp_path / "campus.backup")
    stopped.manage("restore", tmp_path / "campus.backup")
    assert stopped.shell(EVERY_ROW) == server.shell(EVERY_ROW)
    with campus, Client(campus, crowd.market) as trader:
        assert trader.order("new", "buy", 1, "1.00")["type"] == "accepted"
        assert create_market(campus)["code"] != crowd.market["code"]
        refused = campus.manage("restore", tmp_path / "laptop.backup", "--replace", check=False)
        assert "Stop it" in refused.stderr


def test_restore_refuses_whatever_would_lose_data(server, tmp_path):
    def refusal(*args):
        done = server.manage(*args, check=False)
        assert done.returncode
        assert "Traceback" not in done.stderr
        return done.stderr

    whole, cut = tmp_path / "whole.backup", tmp_path / "cut.backup"
    create_market(server)
    server.manage("backup", whole)
    later = create_market(server)["code"]
    assert "there already" in refusal("backup", whole)
    assert "Stop it" in refusal("restore", whole, "--replace")
    server.stop()
    before = server.shell(EVERY_ROW)
    assert "--replace" in refusal("restore", whole)
    text = gzip.decompress(whole.read_bytes())
    for content in (whole.read_bytes()[:-9], gzip.compress(text[: text.rindex(b"{")]), b"hello"):
        cut.write_bytes(content)
        assert "not a whole" in refusal("restore", cut, "--replace")
    cut.write_bytes(gzip.compress(text.replace(b"0001_initial", b"0099_future", 1)))
    assert "later Openbell" in refusal("restore", cut, "--replace")
    assert server.shell(EVERY_ROW) == before

    server.manage("restore", whole, "--replace")
    assert later not in server.shell(EVERY_ROW)
    server.manage("restore", next(server.data.glob("replaced-*")), "--replace")
    assert server.shell(EVERY_ROW) == before


@pytest.mark.parametrize("database", ["SQLite", pytest.param("PostgreSQL", marks=pytest.mark.slow)])
def test_a_restore_keeps_the_dropped_and_uses_no_id_twice(request, tmp_path, database):
    def site(name):
        cluster = database == "PostgreSQL"
        env = request.getfixturevalue("backends").new_environment() if cluster else {}
        return Server(tmp_path / name, env=env, migrated=False)

    first, second = site("first"), site("second")
    first.shell("""
        from sandbox.storage.database import migrate
        migrate()
        from sandbox.participants.access import first_instructor
        from sandbox.people.rosters.saving import erase_student, remove_students
        students = first_instructor().courses.create(name="FIN").students
        remove_students([students.create(name="Dropped")])
        erase_student(students.create(name="Erased"))
    """)
    first.manage("backup", tmp_path / "term.backup")
    second.manage("restore", tmp_path / "term.backup")
    found = second.shell("""
        from sandbox.classroom.models import Student
        Student.objects.create(course=Student.everyone.get().course, name="New")
        print(*Student.everyone.values_list("pk", flat=True))
    """)
    assert found.split() == ["1", "3"]
