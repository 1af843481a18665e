"""`manage.py` in a small checkout, with the real venv and pip and a folder of wheels."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

from sandbox.bootstrap import is_installed
from tests.support.server import ROOT

CLI = """
import sys

def main():
    import clapper
    print(clapper.VERSION, *sys.argv[1:])
"""


class Checkout:
    def __init__(self, folder):
        self.root, self.wheels = folder / "my checkout", folder / "wheels"
        (self.root / "sandbox").mkdir(parents=True)
        self.wheels.mkdir()
        package = [f"sandbox/{name}.py" for name in ("__init__", "moved", "bootstrap")]
        for name in ("manage.py", *package):
            shutil.copy(ROOT / name, self.root / name)
        (self.root / "sandbox/cli.py").write_text(CLI, encoding="utf-8")

    def require(self, requirement):
        text = f"[project]\ndependencies = ['{requirement}']\noptional-dependencies.test = ['rope']"
        (self.root / "pyproject.toml").write_text(text, encoding="utf-8")

    def publish(self, name, version):
        with zipfile.ZipFile(self.wheels / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
            info = f"{name}-{version}.dist-info"
            wheel.writestr(f"{name}.py", f"VERSION = {version}")
            wheel.writestr(
                f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}"
            )
            wheel.writestr(f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true")
            wheel.writestr(f"{info}/RECORD", f"{name}.py,,\n{info}/METADATA,,\n{info}/RECORD,,")

    def run(self, *args):
        env = os.environ | {"PIP_NO_INDEX": "1", "PIP_FIND_LINKS": self.wheels.as_uri()}
        command = [sys.executable, self.root / "manage.py", *args]
        return subprocess.run(command, env=env, capture_output=True, text=True, timeout=300)


@pytest.fixture
def checkout(tmp_path):
    return Checkout(tmp_path)


def test_the_life_of_a_checkout(checkout):
    checkout.require("clapper>=1")
    checkout.publish("clapper", 1)
    first = checkout.run("start", "a b")
    assert (first.stdout, "Installing" in first.stderr) == ("1 start a b\n", True)

    offline = checkout.run("test")
    assert (offline.returncode, "The install failed" in offline.stderr) == (1, True)
    again = checkout.run("start")
    assert (again.stdout, again.stderr) == ("1 start\n", "")

    checkout.require("clapper>=2")
    checkout.publish("clapper", 2)
    checkout.publish("rope", 1)
    assert checkout.run("test").stdout == "2 test\n"
    assert list(checkout.root.glob(".venv/**/rope.py"))

    # As an interrupted install leaves things: a package that is listed but not all there.
    next(checkout.root.glob(".venv/**/clapper.py")).unlink()
    (checkout.root / ".venv/unfinished-install").touch()
    assert checkout.run("start").stdout == "2 start\n"


def test_an_environment_that_has_everything_is_used_as_it_is(checkout):
    checkout.require("django>=5.2")
    (checkout.root / "clapper.py").write_text("VERSION = 0", encoding="utf-8")
    done = checkout.run("start")
    assert (done.stdout, done.stderr) == ("0 start\n", "")
    assert not (checkout.root / ".venv").exists()


@pytest.mark.parametrize(
    ("requirement", "met"),
    [
        ("django>=5.2,<5.3", True),
        ("Django[argon2] >= 5.2.0", True),
        ("django>=5.10", False),
        ("django<5.2", False),
        ("clapper", False),
    ],
)
def test_a_requirement_is_compared_with_what_is_installed(requirement, met):
    assert is_installed(requirement) is met


def test_an_old_python_is_told_so():
    code = "import sys; sys.version_info = (3, 9, 6); exec(open('manage.py').read())"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 1
    assert done.stderr.startswith("Openbell needs Python 3.11 or later")
