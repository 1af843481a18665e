"""Reading and writing rows beside a busy market.

SQLite's driver releases the GIL at every row, and a busy event loop is slow to hand it
back: a thousand rows can take half a second. Packed into one value, they take one turn.
"""

import threading
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import Any

import msgspec
from django.db import connection, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Aggregate, QuerySet, TextField, Value
from django.db.models.functions import JSONArray
from django.db.models.sql.compiler import SQLCompiler

_sqlite_turn = threading.Lock()


class _Packed(Aggregate):
    function = "JSON_GROUP_ARRAY"
    output_field = TextField()

    def as_postgresql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Any:
        return self.as_sql(compiler, connection, template="JSON_AGG(%(expressions)s)::text")


def rows_at_once(rows: QuerySet[Any], *fields: str) -> list[list[Any]]:
    """These text, integer or boolean fields of each row, in no order. A boolean may be 0 or 1."""
    found = list(packed(rows, *fields))
    return unpack(found[0][0] if found else None)


def packed(rows: QuerySet[Any], *fields: str) -> Any:
    """The query of `rows_at_once`, whose one value is for `unpack`."""
    one_group = rows.order_by().values(whole=Value(0))
    return one_group.annotate(packed=_Packed(JSONArray(*fields))).values_list("packed")


def unpack(value: str | None) -> list[list[Any]]:
    return msgspec.json.decode(value or "[]", type=list[list[Any]])


def column_at_once(rows: QuerySet[Any], field: str) -> list[Any]:
    return [value for (value,) in rows_at_once(rows, field)]


def leave_pool() -> None:
    """Give this thread a connection of its own, so that keeping it takes nothing from the pool."""
    options = {k: v for k, v in connection.settings_dict["OPTIONS"].items() if k != "pool"}
    connection.settings_dict = connection.settings_dict | {"OPTIONS": options}


def stay_connected() -> None:
    """Keep this thread's SQLite connection between requests: a new one parses the whole schema."""
    if connection.vendor == "sqlite":
        connection.settings_dict = connection.settings_dict | {"CONN_MAX_AGE": None}


def turn_to_write() -> AbstractContextManager[object]:
    """SQLite keeps no queue: a writer that finds it busy sleeps and tries again, and can miss
    every gap between another's transactions. So this process's frequent writers queue here."""
    queues = connection.vendor == "sqlite" and not connection.in_atomic_block
    return _sqlite_turn if queues else nullcontext()


@contextmanager
def write_in_turn() -> Iterator[None]:
    """A transaction for a frequent writer."""
    with turn_to_write(), transaction.atomic():
        yield
