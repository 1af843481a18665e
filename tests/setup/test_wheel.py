"""The wheel, away from the checkout."""

import subprocess
import sys
import zipfile

import httpx
import pytest

from tests.support.server import ROOT, Server


def test_the_wheel_serves_its_own_templates_and_static_files(tmp_path):
    pytest.importorskip("hatchling", reason="building the wheel needs hatchling")
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=ROOT, check=True)
    installed = tmp_path / "installed"
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(installed)
    assert {path.name for path in installed.iterdir() if not path.suffix} == {"engine", "sandbox"}

    openbell = (sys.executable, "-P", "-c", "from sandbox.cli import main; main()")
    with Server(tmp_path / "data", env={"PYTHONPATH": str(installed)}, command=openbell) as server:
        for path in ("/sign-in/", "/static/base/base.css"):
            assert httpx.get(server.url + path).status_code == 200
        assert "In a checkout" in server.manage("test", check=False).stderr
