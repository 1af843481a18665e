"""Writing a backup from one consistent view of the database, without holding up any writer."""

import gzip
import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import mkstemp

import msgspec
from django.db import connection
from django.db.migrations.recorder import MigrationRecorder

from sandbox.storage import archive, ids


def write_backup(path: Path) -> int:
    """The file appears whole or not at all, and only its owner can read it. Returns the rows."""
    encode = msgspec.json.Encoder().encode
    rows = 0
    handle, partial = mkstemp(dir=path.parent, prefix=f".{path.name}.")
    try:
        with open(handle, "wb") as raw:
            with gzip.GzipFile("", "wb", 4, raw) as file, _one_view():
                for line in _lines():
                    rows += isinstance(line, tuple)
                    file.write(encode(line) + b"\n")
                file.write(encode(archive.End(rows)) + b"\n")
            raw.flush()
            os.fsync(handle)
        os.replace(partial, path)
    finally:
        Path(partial).unlink(missing_ok=True)
    return rows


def _lines() -> Iterator[object]:
    applied = sorted(MigrationRecorder(connection).applied_migrations())
    yield archive.Header(archive.FORMAT, applied)
    used = ids.last_ids()
    for model in archive.tables(archive.models_at(applied)):
        columns = [field.attname for field in model._meta.concrete_fields]
        yield archive.Table(model._meta.label_lower, columns, used.get(model._meta.db_table, 0))
        yield from model._base_manager.order_by().values_list(*columns).iterator(500)


@contextmanager
def _one_view() -> Iterator[None]:
    # Not `atomic`, which on SQLite takes the write lock and would stop the trading.
    begin = "BEGIN"
    if connection.vendor == "postgresql":
        begin += " ISOLATION LEVEL REPEATABLE READ; SET idle_in_transaction_session_timeout = 0"
    with connection.cursor() as cursor:
        cursor.execute(begin)
        try:
            yield
        finally:
            cursor.execute("ROLLBACK")
