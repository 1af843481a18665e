"""Seeing that an id is never used twice, though its row was deleted and its table rebuilt."""

from collections.abc import Mapping

from django.db import connection


def last_ids() -> dict[str, int]:
    """The highest id that each table has given out, by the table's name."""
    with connection.cursor() as cursor:
        if connection.vendor == "postgresql":
            cursor.execute(
                "SELECT owner.relname, pg_sequence_last_value(counter.oid) FROM pg_class counter "
                "JOIN pg_depend ON objid = counter.oid AND deptype IN ('a', 'i') "
                "AND classid = 'pg_class'::regclass JOIN pg_class owner ON owner.oid = refobjid "
                "WHERE counter.relkind = 'S' AND pg_table_is_visible(owner.oid) "
                "AND owner.relname = ANY(%s)",
                [connection.introspection.django_table_names()],
            )
        elif cursor.execute(
            "SELECT 1 FROM sqlite_master WHERE name = 'sqlite_sequence'"
        ).fetchone():
            cursor.execute("SELECT name, seq FROM sqlite_sequence")
        return {table: last for table, last in cursor.fetchall() if last}


def skip_ids(used: Mapping[str, int]) -> None:
    """Have each of these tables give out only ids above its number."""
    now, tables = last_ids(), set(connection.introspection.table_names())
    with connection.cursor() as cursor:
        for table, last in used.items():
            if table not in tables or last <= now.get(table, 0):
                continue
            if connection.vendor == "postgresql":
                for each in connection.introspection.get_sequences(cursor, table):
                    cursor.execute("SELECT setval(%s, %s)", [each["name"], last])
                continue
            cursor.execute("UPDATE sqlite_sequence SET seq = %s WHERE name = %s", [last, table])
            if not cursor.rowcount:
                cursor.execute("INSERT INTO sqlite_sequence VALUES (%s, %s)", [table, last])
