"""Doing the slow part of a change without the write lock, which on SQLite every market needs."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

from django.db import connection, transaction
from django.db.models import QuerySet

from sandbox.storage.rows import packed, write_in_turn

_Plan = TypeVar("_Plan")

_TRIES = 3
_WRITE = re.compile(r'\s*(?:INSERT(?: OR IGNORE)? INTO|UPDATE|DELETE FROM) "?(\w+)')


@contextmanager
def planned(
    owner: QuerySet[Any], sources: Sequence[QuerySet[Any]], plan: Callable[[], _Plan]
) -> Iterator[_Plan]:
    """Make a plan from the rows of `sources`, and give it in a transaction that holds `owner`.

    If those rows changed meanwhile, it plans again: the last time, inside the transaction.
    """
    for _ in range(_TRIES):
        before, made = _contents(sources), plan()
        with _holding(owner):
            if _contents(sources) == before:
                yield made
                return
    with _holding(owner):
        yield plan()


@contextmanager
def _holding(owner: QuerySet[Any]) -> Iterator[None]:
    with write_in_turn():
        owner.select_for_update(no_key=True).get()
        yield


def _contents(sources: Sequence[QuerySet[Any]]) -> list[object]:
    return [
        list(packed(rows, *(field.attname for field in rows.model._meta.concrete_fields)))
        for rows in sources
    ]


@contextmanager
def rehearsal() -> Iterator[None]:
    """Writes that only this block sees, and that are then thrown away.

    On SQLite, each table is copied to a temporary one of the same name before its first write.
    Statements then find the copy, so the database itself is only read.
    """
    if connection.vendor != "sqlite" or connection.in_atomic_block:
        with transaction.atomic():
            yield
            transaction.set_rollback(True)
        return
    copied: set[str] = set()

    def on_a_copy(execute: Any, sql: str, *rest: Any) -> Any:
        if (write := _WRITE.match(sql)) and write[1] not in copied:
            copied.add(write[1])
            _copy(write[1])
        return execute(sql, *rest)

    database: Any = connection
    with connection.constraint_checks_disabled():  # a copy cannot refer to a table that has none
        usual, database.transaction_mode = database.transaction_mode, "DEFERRED"
        try:
            with transaction.atomic(), connection.execute_wrapper(on_a_copy):
                yield
                transaction.set_rollback(True)
        finally:
            database.transaction_mode = usual


def _copy(table: str) -> None:
    run = connection.connection.execute
    listed = "SELECT sql FROM main.sqlite_master WHERE tbl_name = ? AND type = ? AND sql NOT NULL"
    ((definition,),) = run(listed, [table, "table"]).fetchall()
    run(definition.replace("CREATE TABLE", "CREATE TEMP TABLE", 1))
    run(f'INSERT INTO temp."{table}" SELECT * FROM main."{table}"')
    for (index,) in run(listed, [table, "index"]).fetchall():
        run(index.replace(" INDEX ", " INDEX temp.", 1))
