"""The real server in a process of its own, on a free port and its own data folder."""

import atexit
import os
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
MANAGE = (sys.executable, str(ROOT / "manage.py"))


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def wait_until(condition, what="the condition", timeout=60):
    """Poll until `condition()` gives something true, and return that."""
    deadline = time.monotonic() + timeout
    while not (result := condition()):
        assert time.monotonic() < deadline, f"Waited {timeout} s for {what}"
        time.sleep(0.02)
    return result


@cache
def migrated_database():
    folder = Path(tempfile.mkdtemp(prefix="openbell-migrated-"))
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    Server(folder, migrated=False).shell(
        "from django.db import connection; from sandbox.storage.database import migrate;"
        "migrate(); connection.close()"
    )
    return folder / "openbell.sqlite3"


class Server:
    """`manage.py start` with extra `args` and `env`. Call `start`, or use it in a `with`."""

    def __init__(self, data, *args, env=None, migrated=True, command=MANAGE):
        self.data = Path(data)
        self.args = [str(arg) for arg in args]
        self.command = command
        self.env = {**os.environ, "OPENBELL_DATA": str(data), "PYTHONUTF8": "1", **(env or {})}
        self.port = free_port()
        self.url = f"http://127.0.0.1:{self.port}"
        self.process = None
        self.data.mkdir(parents=True, exist_ok=True)
        self._log = self.data / f"output-{self.port}.log"
        if migrated and not (self.data / "openbell.sqlite3").exists():
            shutil.copy(migrated_database(), self.data)

    def __enter__(self):
        return self.start()

    def __exit__(self, *exception):
        self.stop()

    @property
    def pid(self):
        return self.process.pid

    @property
    def output(self):
        """All that the latest start has printed, on either stream."""
        return self._log.read_text(encoding="utf-8", errors="replace")

    @property
    def sign_in_link(self):
        return re.search(r"http\S+/sign-in/\S+", self.output)[0]

    def start(self, timeout=120):
        with self._log.open("wb") as log:
            self.process = subprocess.Popen(
                [*self.command, "start", "--port", str(self.port), *self.args],
                env=self.env,
                cwd=self.data,
                stdin=subprocess.DEVNULL,
                stdout=log,
                stderr=log,
            )
        try:
            wait_until(self._ready, "the server to start", timeout)
        except BaseException:
            self.kill()
            raise
        return self

    def _ready(self):
        assert self.process.poll() is None, f"The server ended:\n{self.output}"
        return "Press Ctrl-C" in self.output

    def kill(self):
        self.process.kill()
        self.process.wait()

    def stop(self):
        """Press Ctrl-C, and give the exit status."""
        if self.process is None:
            return None
        if self.process.poll() is None:
            self.process.send_signal(signal.SIGINT if os.name == "posix" else signal.SIGTERM)
        try:
            return self.process.wait(30)
        except subprocess.TimeoutExpired:
            self.kill()
            raise

    def manage(self, *args, check=True, timeout=300):
        """Run a command on the same data. Gives the CompletedProcess, with text output."""
        done = subprocess.run(
            [*self.command, *map(str, args)],
            env=self.env,
            capture_output=True,
            encoding="utf-8",
            timeout=timeout,
        )
        assert not (check and done.returncode), done.stdout + done.stderr
        return done

    def shell(self, code):
        """Run Python with Django set up on the same data. Gives what it printed."""
        setup = "import textwrap; exec(textwrap.dedent(%r), {})" % code  # noqa: UP031
        return self.manage("shell", "--no-imports", "-c", setup).stdout.strip()
