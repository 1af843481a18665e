"""`python -m tests.support.lowest FOLDER` makes an environment with each of Openbell's own
dependencies at its lower bound, and today's tools for testing."""

import re
import subprocess
import sys
import venv

from sandbox.bootstrap import requirements


def main(folder):
    own = requirements(testing=False)
    pinned = [re.sub(r">=([\d.]+).*", r"==\1", each) for each in own]
    tools = [each for each in requirements(testing=True) if each not in own]
    venv.create(folder, with_pip=True)
    install = [f"{folder}/bin/python", "-m", "pip", "install", "-q", "--disable-pip-version-check"]
    subprocess.run(
        [*install, *pinned, *(x for x in tools if not x.startswith("schemathesis"))], check=True
    )


if __name__ == "__main__":
    main(sys.argv[1])
