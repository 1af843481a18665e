"""Replacing the database with a backup's, all at once or not at all.

The tables are built as they were when the backup was made. Migrating afterwards brings them up to
date, so an old backup takes the same tested path as an old data folder.
"""

import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from itertools import groupby, islice
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.core.management.color import no_style
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.models import Field, Model

from sandbox.storage import archive, data, ids
from sandbox.storage.database import SERVERS_LOCK


@contextmanager
def no_server_running() -> Iterator[None]:
    refusal = CommandError("Openbell is running on this data. Stop it, then restore.")
    if connection.vendor == "postgresql":
        with connection.cursor() as cursor:
            cursor.execute("SELECT pg_try_advisory_lock(%s)", [SERVERS_LOCK])
            if not cursor.fetchone()[0]:
                raise refusal
        yield
        return
    try:
        with data.locked(settings.DATA_DIR / "server.lock", wait=False):
            yield
    except BlockingIOError:
        raise refusal from None


def restore_backup(path: Path) -> None:
    with _empty_database():
        lines = archive.read(path)
        header = next(lines)
        assert isinstance(header, archive.Header)
        _migrate_to(header.migrations)
        apps = archive.models_at(header.migrations)
        with transaction.atomic():
            table = archive.Table("", [])
            used = {}
            for is_row, group in groupby(lines, key=lambda line: isinstance(line, list)):
                if is_row:
                    _load(apps.get_model(table.model), table.columns, group)
                else:
                    for table in (line for line in group if isinstance(line, archive.Table)):
                        used[apps.get_model(table.model)._meta.db_table] = table.last_id
            with connection.cursor() as cursor:
                for sql in connection.ops.sequence_reset_sql(no_style(), archive.tables(apps)):
                    cursor.execute(sql)
            ids.skip_ids(used)


def _migrate_to(migrations: list[archive.Migration]) -> None:
    executor = MigrationExecutor(connection)
    everything = executor.migration_plan(executor.loader.graph.leaf_nodes())
    plan = [step for step in everything if (step[0].app_label, step[0].name) in migrations]
    executor.migrate(migrations, plan)


def _load(model: type[Model], columns: list[str], rows: Iterator[Any]) -> None:
    by_column: dict[str, Field[Any, Any]] = {f.attname: f for f in model._meta.concrete_fields}
    fields = [by_column[column] for column in columns]
    for field in fields:  # these models are this restore's own, so they may be changed
        vars(field).update(auto_now=False, auto_now_add=False)
    while chunk := list(islice(rows, 500)):
        model._base_manager.bulk_create(
            model(**{f.attname: f.to_python(value) for f, value in zip(fields, row, strict=True)})
            for row in chunk
        )


@contextmanager
def _empty_database() -> Iterator[None]:
    """An empty database, which takes the real one's place only if the block succeeds."""
    if connection.vendor == "postgresql":
        ours = set(connection.introspection.django_table_names()) | {"django_migrations"}
        with transaction.atomic(), connection.cursor() as cursor:
            cursor.execute("SET LOCAL idle_in_transaction_session_timeout = 0")
            for table in ours & set(connection.introspection.table_names()):
                cursor.execute(f"DROP TABLE {connection.ops.quote_name(table)} CASCADE")
            yield
        return
    real = Path(connection.settings_dict["NAME"])
    for left_by_a_kill in real.parent.glob(f".{real.name}.restoring-*"):
        shutil.rmtree(left_by_a_kill, ignore_errors=True)
    with TemporaryDirectory(dir=real.parent, prefix=f".{real.name}.restoring-") as folder:
        built = Path(folder, real.name)
        connection.close()
        connection.settings_dict["NAME"] = built
        try:
            yield
        finally:
            connection.close()
            connection.settings_dict["NAME"] = real
        # SQLite's own copy is one transaction, and knows about the write-ahead log.
        with closing(sqlite3.connect(built)) as source, closing(sqlite3.connect(real)) as target:
            source.backup(target)
