"""Another commit's engine or server, to race against this checkout's."""

import io
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from tests.support.server import ROOT, Server


@contextmanager
def files_of(commit, *paths):
    command = ["git", "archive", "--format=zip", "--end-of-options", commit, *paths]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        sys.exit(f"Git has no engine at '{commit}'. Give a commit, branch or tag of this checkout.")
    with TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
        yield folder


def on_engine_of(commit, module_name):
    """Both engines then share one process, so they can take turns on the same heap."""
    with (
        files_of(commit, "engine") as folder,
        patch.dict(sys.modules),
        patch.object(sys, "path", [folder, *sys.path]),
    ):
        for name in list(sys.modules):
            if name.partition(".")[0] in ("engine", "tests"):
                del sys.modules[name]
        module = import_module(module_name)
        assert Path(sys.modules["engine"].__file__).is_relative_to(folder)
    return module


@contextmanager
def server_of(commit=None):
    """A running server on fresh data. With no commit, it is this checkout's."""
    with TemporaryDirectory() as data:
        if commit is None:
            with Server(data) as server:
                yield server
            return
        with files_of(commit) as folder:
            manage = sys.executable, str(Path(folder, "manage.py"))
            with Server(data, migrated=False, command=manage) as server:
                yield server
