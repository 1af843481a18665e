"""Long jobs as short writes, so that no market waits for one and a kill spoils nothing.

A job is a generator that yields after each write. Whoever runs it decides how long to go on.
"""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from django.db import IntegrityError, connection, models
from django.db.models import QuerySet
from django.db.models.deletion import get_candidate_relations_to_delete

from sandbox.storage.rows import write_in_turn

Job = Iterator[None]

_ROWS = 300
_LARGE_ROWS = 20
_TRIES = 5


@contextmanager
def piece() -> Iterator[None]:
    """One short transaction, and then a rest as long, in which other writers get their turn."""
    with write_in_turn():
        began = time.monotonic()
        yield
    if not connection.in_atomic_block:
        time.sleep(time.monotonic() - began)


def work_on(job: Job, seconds: float | None = None) -> bool:
    """Do a job, or as much as fits in the time. True if it is done."""
    began = time.monotonic()
    return all(seconds is None or time.monotonic() - began < seconds for _ in job)


def delete_in_pieces(rows: QuerySet[Any]) -> Job:
    """Delete rows and all that cascades from them, leaves first. It sends no signal."""
    model = rows.model
    is_large = any(isinstance(field, models.BinaryField) for field in model._meta.fields)
    some = rows.order_by()[: _LARGE_ROWS if is_large else _ROWS]
    if not (relations := _relations(model)):
        while rows.exists():
            with piece():
                # Skipping what another server is deleting keeps the two from a deadlock.
                _delete(some.select_for_update(skip_locked=True))
            yield
        return
    failures = 0
    while keys := list(some.values_list("pk", flat=True)):
        for relation in relations:
            yield from _let_go(relation, keys)
        try:
            with piece():
                _delete(model._base_manager.filter(pk__in=keys))
        except IntegrityError:  # a writer that had not heard yet has added a row
            if (failures := failures + 1) == _TRIES:
                raise
        yield


def _relations(model: type[models.Model]) -> list[Any]:
    """Markets come first, and then their seats, which would not let their traders go."""

    def place(relation: Any) -> tuple[bool, bool]:
        meta = relation.related_model._meta
        rules = [field.remote_field.on_delete for field in meta.fields if field.is_relation]
        return meta.model_name != "market", models.RESTRICT not in rules

    return sorted(get_candidate_relations_to_delete(model._meta), key=place)


def _let_go(relation: Any, keys: list[Any]) -> Job:
    name = relation.field.name
    children = relation.related_model._base_manager.filter(**{f"{name}__in": keys})
    if relation.on_delete is models.CASCADE:
        yield from delete_in_pieces(children)
    elif relation.on_delete is models.SET_NULL and children.exists():
        with piece():
            children.update(**{name: None})
        yield


def _delete(rows: QuerySet[Any]) -> None:
    """Django would load each row for its signals, and on SQLite drops a limit on a key of two."""
    meta, quote = rows.model._meta, connection.ops.quote_name
    chosen, values = rows.values_list(*(f.attname for f in meta.pk_fields)).query.sql_with_params()
    key = ", ".join(quote(field.column) for field in meta.pk_fields)
    with connection.cursor() as cursor:
        cursor.execute(f"DELETE FROM {quote(meta.db_table)} WHERE ({key}) IN ({chosen})", values)
