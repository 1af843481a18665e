"""Queries whose SQL is built once, for what each of a hall's students asks.

Django takes several times longer to build a query than SQLite takes to answer it. Each `prepared_`
function is given `choose`, which makes a QuerySet, and returns a function of the same arguments.
`choose` is called with stand-ins for its integers and strings, and may only put them in filters.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import cache
from typing import Any, TypeVar, cast

from django.core.exceptions import ObjectDoesNotExist
from django.db import connection
from django.db.models import Model, QuerySet
from django.db.models.expressions import RawSQL
from django.db.models.query import get_related_populators  # type: ignore[attr-defined]

from sandbox.storage.rows import packed, unpack

Row = TypeVar("Row", bound=Model)
Choice = Callable[..., QuerySet[Any, Any]]


class _Argument(int):
    """Where a statement takes its caller's value of this index."""


class _Statement:
    def __init__(self, choose: Choice, arguments: int) -> None:
        rows = choose(*(RawSQL("%s", [_Argument(n)]) for n in range(arguments)))
        # `connection` stands for that of whichever thread is asking.
        self._compiler = compiler = rows.query.get_compiler(connection=connection)
        self._sql, self._params = compiler.as_sql()
        self._converters = compiler.get_converters([column for column, *_ in compiler.select])
        self._model, self._related = rows.model, []
        if rows.query.select_related:
            self._related = get_related_populators(compiler.klass_info, compiler.select, rows.db)

    def rows(self, values: Sequence[int | str]) -> list[Sequence[Any]]:
        params = [values[each] if isinstance(each, _Argument) else each for each in self._params]
        with connection.cursor() as cursor:
            cursor.execute(self._sql, params)
            return list(self._compiler.apply_converters(cursor.fetchall(), self._converters))

    def get(self, values: Sequence[int | str]) -> Any:
        if not (rows := self.rows(values)):
            raise self._model.DoesNotExist
        row = rows[0]
        names = [field.attname for field in self._model._meta.concrete_fields]
        found = self._model.from_db(connection.alias, names, row[: len(names)])
        for related in self._related:
            related.populate(row, found)
        return found


_statement = cache(_Statement)


def prepared_values(choose: Choice) -> Callable[..., list[Sequence[Any]]]:
    """For a `values_list` of a few rows."""
    return lambda *values: _statement(choose, len(values)).rows(values)


def prepared_rows(choose: Choice, *fields: str) -> Callable[..., list[list[Any]]]:
    """For any number of rows, as `rows_at_once` gives them."""
    read = prepared_values(lambda *stand_ins: packed(choose(*stand_ins), *fields))
    return lambda *values: unpack(read(*values)[0][0])


def prepared_get(choose: Callable[..., QuerySet[Row]]) -> Callable[..., Row]:
    """Like `get`, for a unique key: a whole model, with any `select_related`."""
    return lambda *values: cast(Row, _statement(choose, len(values)).get(values))


def or_none(get: Callable[..., Row]) -> Callable[..., Row | None]:
    def find(*values: int | str) -> Row | None:
        with suppress(ObjectDoesNotExist):
            return get(*values)
        return None

    return find
