"""A server that is set up wrongly says so in one line, before it serves anyone."""

import sys

import httpx
import pytest

from sandbox.storage import configured
from tests.support.server import ROOT, Server, free_port, wait_until

POSTGRES = "postgres://openbell:secret@127.0.0.1:{}/openbell"


def refusal(tmp_path, *command, **env):
    # Not by manage.py, which would install the cluster extra under the other tests' feet.
    openbell = sys.executable, "-c", "from sandbox.cli import main; main()"
    env = {"PYTHONPATH": str(ROOT), **env}
    other = Server(tmp_path / "other", env=env, migrated=False, command=openbell)
    done = other.manage(*command, check=False)
    assert done.returncode
    assert "Traceback" not in done.stderr
    assert "secret@" not in done.stderr
    return done.stderr


def test_a_backup_of_nothing_is_refused_and_makes_no_database(tmp_path):
    assert "no Openbell data" in refusal(tmp_path, "backup", tmp_path / "x.backup")
    assert not list(tmp_path.rglob("*.backup")) + list(tmp_path.rglob("*.sqlite3"))


@pytest.mark.parametrize(
    "url", ["postgres://me:pa#ss@host/db", "postgres://me:p/w@host/db", "mysql://h/db", "db"]
)
def test_a_database_address_that_cannot_be_read(tmp_path, url):
    said = refusal(tmp_path, "start", DATABASE_URL=url)
    assert (said.count("\n"), "write # as %23" in said) == (1, True)


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setenv("DATABASE_URL", url := POSTGRES.format(5432))
    monkeypatch.setattr(configured, "find_spec", lambda name: None)
    with pytest.raises(SystemExit, match="needs the cluster extra"):
        configured.database(url)


@pytest.mark.slow
def test_a_second_server_must_share_redis_and_the_key(backends, tmp_path):
    env = backends.new_environment()
    wrong = {
        "the same REDIS_URL": {"REDIS_URL": ""},
        "one OPENBELL_SECRET_KEY": {"OPENBELL_SECRET_KEY": "another"},
        "Cannot use the Redis": {"REDIS_URL": f"redis://127.0.0.1:{free_port()}"},
    }
    with Server(tmp_path / "one", env=env) as one:
        for says, change in wrong.items():
            started = refusal(tmp_path, "start", "--port", free_port(), **env | change)
            assert (started.count("\n"), says in started) == (1, True)
            assert says in refusal(tmp_path, "check", "--deploy", **env | change)
        with Server(tmp_path / "two", env=env):
            answer = httpx.get(one.sign_in_link, trust_env=False)
            assert answer.headers["location"] == "/teach/"


def test_the_health_check_follows_the_database(backends, tmp_path):
    with Server(tmp_path, env=backends.new_environment()) as server:

        def status():
            return httpx.get(f"{server.url}/healthz", timeout=60, trust_env=False).status_code

        assert status() == 200
        backends.postgres.stop()
        try:
            assert status() == 503
        finally:
            backends.postgres.start()
        wait_until(lambda: status() == 200)
