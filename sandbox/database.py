"""Bringing the database up to date, for the server and for commands that run without it."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, nullcontext
from typing import Any

from django.conf import settings
from django.core.management import BaseCommand, CommandError, call_command
from django.db import DatabaseError, connection, transaction
from django.db.migrations.executor import MigrationExecutor

from sandbox import data

SERVERS_LOCK = 0x0BE11_0001
"""On PostgreSQL, every running server holds a share of this advisory lock."""
_SETUP_LOCK = 0x0BE11_0002
_sqlite_turn = threading.Lock()


def leave_pool() -> None:
    """Give this thread a connection of its own, so that keeping it takes nothing from the pool."""
    options = {k: v for k, v in connection.settings_dict["OPTIONS"].items() if k != "pool"}
    connection.settings_dict = connection.settings_dict | {"OPTIONS": options}


@contextmanager
def write_in_turn() -> Iterator[None]:
    """A transaction for a frequent writer. SQLite keeps no queue: a writer that finds it busy
    sleeps and tries again, and can miss every gap between another's transactions."""
    queues = connection.vendor == "sqlite" and not connection.in_atomic_block
    with _sqlite_turn if queues else nullcontext(), transaction.atomic():
        yield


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
    try:
        with one_at_a_time():
            executor = MigrationExecutor(connection)
            if executor.migration_plan(executor.loader.graph.leaf_nodes()):
                call_command("migrate", verbosity=0, interactive=False, skip_checks=True)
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
