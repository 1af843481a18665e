"""Many rows to a statement, so that a whole roster is one short write. No signal is sent.

Django's own ways take a second or more for 5,000 rows, and every market would wait for that.
"""

import json
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from django.db import connection, connections, models
from django.db.models import QuerySet, RestrictedError
from django.db.models.deletion import get_candidate_relations_to_delete
from django.db.models.expressions import RawSQL

_Row = TypeVar("_Row", bound=models.Model)

_MOST_VALUES = 30_000
"""SQLite takes 32,766 in a statement."""
_PLAIN = models.CharField, models.TextField, models.IntegerField, models.BooleanField


def among(ids: Iterable[int]) -> RawSQL:
    """For an `__in` of any length."""
    if connection.vendor == "postgresql":
        return RawSQL("SELECT unnest(%s::bigint[])", [list(ids)])
    return RawSQL("SELECT value FROM json_each(%s)", [json.dumps(list(ids))])


def insert_all(new: Iterable[_Row]) -> list[_Row]:
    """Rows of one model, which are given their ids."""
    if not (rows := list(new)):
        return rows
    meta, quote = rows[0]._meta, connection.ops.quote_name
    fields = [field for field in meta.concrete_fields if not field.primary_key]
    columns = ", ".join(quote(field.column) for field in fields)
    slots = f"({', '.join(['%s'] * len(fields))})"
    with connection.cursor() as cursor:
        for chunk, values in _chunks(rows, fields, adding=True):
            cursor.execute(
                f"INSERT INTO {quote(meta.db_table)} ({columns}) "
                f"VALUES {', '.join([slots] * len(chunk))} RETURNING id",
                values,
            )
            # Ids rise in the order of the rows, in whatever order they are returned.
            for row, (pk,) in zip(chunk, sorted(cursor.fetchall()), strict=True):
                row.pk, row._state.adding, row._state.db = pk, False, "default"
    return rows


def update_all(changed: Iterable[models.Model], *names: str) -> None:
    """Store these fields of rows of one model."""
    if rows := list(changed):
        meta = rows[0]._meta
        for _, values in _chunks(rows, [meta.pk, *map(meta.get_field, names)], adding=False):
            _update(type(rows[0]), names, values)


def link_all(model: type[models.Model], name: str, ids: Mapping[int, int]) -> None:
    """Set a foreign key of the rows with these ids, without the cost of building their models."""
    values = [each for pair in ids.items() for each in pair]
    for start in range(0, len(values), _MOST_VALUES):
        _update(model, [name], values[start : start + _MOST_VALUES])


def _update(model: type[models.Model], names: Sequence[str], values: list[Any]) -> None:
    """`values` has each row's id, followed by its fields."""
    quote, sets = connection.ops.quote_name, []
    fields: list[Any] = [model._meta.get_field(name) for name in names]
    for number, field in enumerate(fields, 2):
        kind = field.db_type(connection).partition("(")[0]
        cast = "" if connection.vendor == "sqlite" else f"::{kind}"
        sets.append(f"{quote(field.column)} = new.column{number}{cast}")
    table, width = quote(model._meta.db_table), 1 + len(names)
    slots = ", ".join([f"({', '.join(['%s'] * width)})"] * (len(values) // width))
    with connection.cursor() as cursor:
        cursor.execute(
            f"UPDATE {table} SET {', '.join(sets)} FROM (VALUES {slots}) AS new "
            f"WHERE {table}.id = new.column1",
            values,
        )


def delete_all(rows: QuerySet[Any]) -> None:
    """With all that cascades from them, in the caller's transaction. Raises RestrictedError."""
    if not (ids := list(rows.order_by().values_list("pk", flat=True))):
        return
    relations: Iterable[Any] = get_candidate_relations_to_delete(rows.model._meta)
    for relation in relations:
        name = relation.field.name
        children = relation.related_model._base_manager.filter(**{f"{name}__in": among(ids)})
        if relation.on_delete is models.SET_NULL:
            children.update(**{name: None})
        elif relation.on_delete is not models.CASCADE:
            if in_the_way := set(children[:100]):
                raise RestrictedError("Other rows depend on these.", in_the_way)
        elif any(get_candidate_relations_to_delete(relation.related_model._meta)):
            delete_all(children)
        else:
            children._raw_delete("default")
    rows.model._base_manager.filter(pk__in=among(ids))._raw_delete("default")


def _chunks(
    rows: Sequence[_Row], fields: Sequence[Any], *, adding: bool
) -> Iterator[tuple[Sequence[_Row], list[Any]]]:
    readers, size = [_reader(field, adding) for field in fields], _MOST_VALUES // len(fields)
    for start in range(0, len(rows), size):
        chunk = rows[start : start + size]
        yield chunk, [read(row) for row in chunk for read in readers]


def _reader(field: Any, adding: bool) -> Callable[[Any], Any]:
    name, database = field.attname, connections["default"]
    if field.is_relation:

        def related_id(row: Any) -> Any:
            """The related row may have been given its id since it was assigned."""
            if related := field.get_cached_value(row, None):
                vars(row)[name] = related.pk
            return getattr(row, name)

        return related_id
    if isinstance(field, _PLAIN):
        return lambda row: getattr(row, name)
    return lambda row: field.get_db_prep_save(field.pre_save(row, adding), database)
