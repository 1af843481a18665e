"""A real PostgreSQL and a real Redis, each on a free loopback port and in a folder of its own.

`python -m tests.support.cluster COMMAND...` runs a server, or the tests, against them.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from importlib.util import find_spec
from itertools import count
from pathlib import Path

from tests.support.server import free_port, is_listening, wait_until


def postgres_program(name):
    debian = sorted(Path("/usr/lib/postgresql").glob(f"*/bin/{name}"))
    return str(debian[-1]) if debian else shutil.which(name)


def missing():
    """What a cluster needs and this machine lacks, if anything."""
    if not (find_spec("psycopg_pool") and find_spec("channels_redis")):
        return "the cluster extra is not installed"
    if not (postgres_program("initdb") and shutil.which("redis-server")):
        return "PostgreSQL or Redis is not installed"
    return None


class Postgres:
    def __init__(self):
        self.port = free_port()
        self._folder = Path(tempfile.mkdtemp(prefix="openbell-postgres-"))
        self._user = "postgres" if hasattr(os, "geteuid") and os.geteuid() == 0 else None
        self._names = count()
        if self._user:  # it refuses to run as root
            shutil.chown(self._folder, self._user)
        self._run("initdb", "-D", "data", "-U", "openbell", "-A", "trust", "-E", "UTF8", "-N")

    def start(self):
        settings = f"-p {self.port} -c listen_addresses=127.0.0.1 -c unix_socket_directories="
        self._run("pg_ctl", "start", "-w", "-D", "data", "-l", "log", "-o", settings)

    def stop(self):
        """As in a crash: nothing is flushed, and the next start recovers."""
        self._run("pg_ctl", "stop", "-D", "data", "-m", "immediate")

    def new_database(self):
        name = f"openbell{next(self._names)}"
        self._run("createdb", "-h", "127.0.0.1", "-p", str(self.port), "-U", "openbell", name)
        return f"postgres://openbell@127.0.0.1:{self.port}/{name}"

    def remove(self):
        shutil.rmtree(self._folder)

    def _run(self, name, *args):
        command = [postgres_program(name), *args]
        subprocess.run(command, cwd=self._folder, user=self._user, check=True, capture_output=True)


class Redis:
    def __init__(self):
        self.port = free_port()
        self.url = f"redis://127.0.0.1:{self.port}"

    def start(self):
        command = ["redis-server", "--bind", "127.0.0.1", "--port", str(self.port), "--save", ""]
        self._process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
        wait_until(lambda: is_listening(self.port), "Redis to start")

    def stop(self):
        self._process.kill()
        self._process.wait()


class Backends:
    def __init__(self, postgres, redis):
        self.postgres, self.redis = postgres, redis

    def new_environment(self):
        """What servers need to share one new, empty database."""
        return {
            "DATABASE_URL": self.postgres.new_database(),
            "REDIS_URL": self.redis.url,
            "OPENBELL_SECRET_KEY": "the same on every server of this test",
        }


@contextmanager
def running_backends():
    postgres, redis = Postgres(), Redis()
    postgres.start()
    redis.start()
    try:
        yield Backends(postgres, redis)
    finally:
        redis.stop()
        postgres.stop()
        postgres.remove()


if __name__ == "__main__":
    with running_backends() as backends:
        environment = os.environ | backends.new_environment()
        environment["OPENBELL_TEST_DATABASE_URL"] = environment["DATABASE_URL"]
        status = subprocess.call(sys.argv[1:], env=environment)
    sys.exit(status)
