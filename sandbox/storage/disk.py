"""Knowing a full disk from other faults."""

import errno
import shutil
import time
from contextlib import suppress

from django.conf import settings
from django.db import connection

_NO_ROOM = {errno.ENOSPC, errno.EDQUOT, errno.EFBIG}
_SQLITE_NO_ROOM = {"SQLITE_FULL", "SQLITE_IOERR_WRITE", "SQLITE_IOERR_SHMSIZE"}
"""SQLite reports a used-up quota as a write that failed."""
_POSTGRESQL_NO_ROOM = "53100"
_LEAST_FREE_BYTES = 1024 * 1024
_REMEMBERED_SECONDS = 5
"""Longer than a stopped market waits before it tries to write again."""

_full_until = 0.0


def is_out_of_room(error: BaseException | None) -> bool:
    """Whether a full disk caused this error. If so, `is_full` says so for a while."""
    global _full_until
    while error:
        if (
            (isinstance(error, OSError) and error.errno in _NO_ROOM)
            or getattr(error, "sqlite_errorname", "") in _SQLITE_NO_ROOM
            or getattr(error, "sqlstate", "") == _POSTGRESQL_NO_ROOM
        ):
            _full_until = time.monotonic() + _REMEMBERED_SECONDS
            return True
        error = error.__cause__ or error.__context__
    return False


def is_full() -> bool:
    if time.monotonic() < _full_until:
        return True
    if connection.vendor == "sqlite":
        with suppress(OSError):
            folder = settings.DATA_DIR.joinpath(connection.settings_dict["NAME"]).parent
            return shutil.disk_usage(folder).free < _LEAST_FREE_BYTES
    return False
