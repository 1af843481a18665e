"""Giving SQLite's free pages back to the disk. PostgreSQL's autovacuum does its own."""

import shutil
import threading
import time
from pathlib import Path

from django.db import DatabaseError, connection

from sandbox.storage.pieces import Job
from sandbox.storage.rows import turn_to_write

_INCREMENTAL = 2
_PAGES_A_STEP = 256
_log_has_old_rows = threading.Event()


def _pragma(text: str) -> int:
    with connection.cursor() as cursor:
        row = cursor.execute(f"PRAGMA {text}").fetchone()
    return int(row[0]) if row else 0


def allow_shrinking() -> list[str]:
    """A file can shrink in steps only once it has been rewritten with a map of its pages.

    That is one long transaction, so it is done at a start, before any market opens. It gives
    the lines to print if that failed.
    """
    if connection.vendor != "sqlite" or _pragma("auto_vacuum") == _INCREMENTAL:
        return []
    needed = 2 * _pragma("page_size") * (_pragma("page_count") - _pragma("freelist_count"))
    if needed > 200e6:
        print("Rewriting the database, once, so that it can shrink. Please wait.", flush=True)
    reason = f"that needs {needed / 1e6:,.0f} MB of free disk"
    if shutil.disk_usage(Path(connection.settings_dict["NAME"]).parent).free > needed:
        try:
            _pragma(f"auto_vacuum={_INCREMENTAL}")
            with connection.cursor() as cursor:
                cursor.execute("VACUUM")
            empty_log()
            return []
        except DatabaseError as error:
            reason = str(error)
    return [f"The database was not rewritten to let it shrink: {reason}. The next start tries."]


def give_back() -> Job:
    """Cut the free pages off the file, a megabyte at a time."""
    if connection.vendor != "sqlite":
        return
    while _pragma("auto_vacuum") == _INCREMENTAL and _pragma("freelist_count") >= _PAGES_A_STEP:
        with turn_to_write():
            began = time.monotonic()
            # `execute` would stop after the first page.
            connection.connection.executescript(f"PRAGMA incremental_vacuum({_PAGES_A_STEP})")
        _log_has_old_rows.set()
        time.sleep(time.monotonic() - began)
        yield
    if _log_has_old_rows.is_set():
        empty_log()


def empty_log() -> None:
    """`secure_delete` blanks deleted rows in the database, but the log still has old copies.

    No market can commit while this waits for a reader, so it soon leaves the job to `give_back`.
    """
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        return
    _log_has_old_rows.clear()
    usual_ms = _pragma("busy_timeout")
    _pragma("wal_checkpoint(PASSIVE)")
    _pragma("busy_timeout=100")
    try:
        with turn_to_write():
            if _pragma("wal_checkpoint(TRUNCATE)"):
                _log_has_old_rows.set()
    finally:
        _pragma(f"busy_timeout={usual_ms}")
