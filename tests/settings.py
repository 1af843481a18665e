"""The project's settings, on a data folder that lasts for one test run."""

import atexit
import os
import shutil
import tempfile

os.environ["OPENBELL_DATA"] = tempfile.mkdtemp(prefix="openbell-tests-")
atexit.register(shutil.rmtree, os.environ["OPENBELL_DATA"], ignore_errors=True)
for name in ("DATABASE_URL", "OPENBELL_URL", "OPENBELL_SECRET_KEY"):
    os.environ.pop(name, None)

from sandbox.settings import *  # noqa: E402, F403
from sandbox.settings import DATA_DIR, DATABASES  # noqa: E402

# A file, unlike the default in memory, can be shared with other threads.
DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
