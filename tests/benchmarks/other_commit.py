"""A benchmark's module, loaded a second time on another commit's engine."""

import io
import subprocess
import sys
import zipfile
from importlib import import_module
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

ROOT = Path(__file__).resolve().parents[2]


def on_engine_of(commit, module_name):
    """Both engines then share one process, so they can take turns on the same heap."""
    command = ["git", "archive", "--format=zip", "--end-of-options", commit, "engine"]
    archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=False)
    if archive.returncode:
        sys.exit(f"Git has no engine at '{commit}'. Give a commit, branch or tag of this checkout.")
    with TemporaryDirectory() as folder:
        zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(folder)
        with patch.dict(sys.modules), patch.object(sys, "path", [folder, *sys.path]):
            for name in list(sys.modules):
                if name.partition(".")[0] in ("engine", "tests"):
                    del sys.modules[name]
            module = import_module(module_name)
            assert Path(sys.modules["engine"].__file__).is_relative_to(folder)
    return module
