"""The project's settings, on a data folder that lasts for one test run.

With OPENBELL_TEST_DATABASE_URL, the tests' own database is made on that PostgreSQL server.
"""

import atexit
import os
import shutil
import tempfile

os.environ["OPENBELL_DATA"] = tempfile.mkdtemp(prefix="openbell-tests-")
atexit.register(shutil.rmtree, os.environ["OPENBELL_DATA"], ignore_errors=True)
for name in ("REDIS_URL", "OPENBELL_URL", "OPENBELL_SECRET_KEY"):
    os.environ.pop(name, None)
os.environ["DATABASE_URL"] = os.environ.pop("OPENBELL_TEST_DATABASE_URL", "")

from sandbox.settings import *  # noqa: E402, F403
from sandbox.settings import DATA_DIR, DATABASES  # noqa: E402

# The servers that tests start have databases of their own.
if not os.environ.pop("DATABASE_URL"):
    # A file, unlike the default in memory, can be shared with other threads.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
