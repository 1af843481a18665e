"""Bringing the database up to date, for the server and for commands that run without it."""

import sqlite3
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError
from django.db import DatabaseError, connection

from sandbox.storage import data
from sandbox.storage.rows import leave_pool as leave_pool
from sandbox.storage.rows import write_in_turn as write_in_turn
from sandbox.storage.upgrading import upgrade

SERVERS_LOCK = 0x0BE11_0001
"""On PostgreSQL, every running server holds a share of this advisory lock."""
_SETUP_LOCK = 0x0BE11_0002


@contextmanager
def one_at_a_time() -> Iterator[None]:
    """Take turns with every other process that is setting this database up."""
    with data.locked(settings.DATA_DIR / "migrate.lock"), ExitStack() as held:
        if connection.vendor == "postgresql":
            cursor = held.enter_context(connection.cursor())
            cursor.execute("SELECT pg_advisory_lock(%s)", [_SETUP_LOCK])
            held.callback(cursor.execute, "SELECT pg_advisory_unlock(%s)", [_SETUP_LOCK])
        yield


def migrate() -> None:
    """Apply any missing migrations, quietly, one process at a time."""
    if not connection.features.can_return_rows_from_bulk_insert:
        raise CommandError(
            f"Openbell needs SQLite 3.35 or later, and this Python has {sqlite3.sqlite_version}. "
            "Use a Python from python.org, uv or conda-forge, or set DATABASE_URL to PostgreSQL."
        )
    try:
        with one_at_a_time():
            upgrade()
    except OSError as error:
        raise unusable_folder(error) from error
    except DatabaseError as error:
        reason = " ".join(str(error).split())
        name = connection.settings_dict["NAME"]
        raise CommandError(f"Cannot use the database {name}: {reason}.") from error


def unusable_folder(error: OSError) -> CommandError:
    return CommandError(
        f"Cannot write to the data folder {settings.DATA_DIR} ({error.strerror}). "
        "Set OPENBELL_DATA to a folder of your own."
    )


class DatabaseCommand(BaseCommand):
    """A command that works on a fresh data folder, whether or not a server is running."""

    requires_system_checks = []

    def execute(self, *args: Any, **options: Any) -> str | None:
        migrate()
        return super().execute(*args, **options)
