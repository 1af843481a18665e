"""Reading and writing rows beside a busy market.

SQLite's driver gives up the interpreter at every row, and a busy event loop is slow to hand it
back: a thousand rows can take half a second. Packed into one value, they take one turn.
"""

import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import cache
from typing import Any, TypeVar

import msgspec
from django.db import connection, transaction
from django.db.backends.base.base import BaseDatabaseWrapper
from django.db.models import Aggregate, Model, QuerySet, TextField, Value
from django.db.models.expressions import RawSQL
from django.db.models.functions import JSONArray
from django.db.models.sql.compiler import SQLCompiler

Row = TypeVar("Row", bound=Model)

_sqlite_turn = threading.Lock()


class _Argument(int):
    """Where a prepared query takes its caller's value of this index."""


class _Packed(Aggregate):
    function = "JSON_GROUP_ARRAY"
    output_field = TextField()

    def as_postgresql(self, compiler: SQLCompiler, connection: BaseDatabaseWrapper) -> Any:
        return self.as_sql(compiler, connection, template="JSON_AGG(%(expressions)s)::text")


def rows_at_once(rows: QuerySet[Any], *fields: str) -> list[list[Any]]:
    """These text, integer or boolean fields of each row, in no order. A boolean may be 0 or 1."""
    return _unpack(rows.aggregate(packed=_Packed(JSONArray(*fields)))["packed"])


def prepared_rows(
    choose: Callable[..., QuerySet[Any]], *fields: str
) -> Callable[..., list[list[Any]]]:
    """A function that gives `rows_at_once(choose(*values), *fields)`, but builds its SQL once.

    It is for what each of a hall's students asks: building takes far longer than answering.
    `choose` gets stand-ins for its integers and strings, and may only put them in filters.
    """

    @cache
    def statement(vendor: str, count: int) -> tuple[str, Sequence[Any]]:
        rows = choose(*(RawSQL("%s", [_Argument(n)]) for n in range(count)))
        one_group = rows.order_by().values(whole=Value(0))
        packed = one_group.annotate(packed=_Packed(JSONArray(*fields))).values_list("packed")
        sql, params = packed.query.sql_with_params()
        return sql, params

    def read(*values: int | str) -> list[list[Any]]:
        sql, params = statement(connection.vendor, len(values))
        with connection.cursor() as cursor:
            cursor.execute(sql, [values[p] if isinstance(p, _Argument) else p for p in params])
            return _unpack(cursor.fetchone()[0])

    return read


def _unpack(packed: str | None) -> list[list[Any]]:
    return msgspec.json.decode(packed or "[]", type=list[list[Any]])


def column_at_once(rows: QuerySet[Any], field: str) -> list[Any]:
    return [value for (value,) in rows_at_once(rows, field)]


def one_or_none(rows: QuerySet[Row]) -> Row | None:
    """For a unique key. `first` sorts, and Django's sorting looks at every column."""
    return next(iter(rows.order_by()[:1]), None)


def leave_pool() -> None:
    """Give this thread a connection of its own, so that keeping it takes nothing from the pool."""
    options = {k: v for k, v in connection.settings_dict["OPTIONS"].items() if k != "pool"}
    connection.settings_dict = connection.settings_dict | {"OPTIONS": options}


def stay_connected() -> None:
    """Keep this thread's SQLite connection between requests: a new one parses the whole schema."""
    if connection.vendor == "sqlite":
        connection.settings_dict = connection.settings_dict | {"CONN_MAX_AGE": None}


@contextmanager
def write_in_turn() -> Iterator[None]:
    """A transaction for a frequent writer. SQLite keeps no queue: a writer that finds it busy
    sleeps and tries again, and can miss every gap between another's transactions."""
    queues = connection.vendor == "sqlite" and not connection.in_atomic_block
    with _sqlite_turn if queues else nullcontext(), transaction.atomic():
        yield
