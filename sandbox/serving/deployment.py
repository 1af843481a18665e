"""Whether this server can work beside the others on its database, for `start` and `check --deploy`.

Each running server shares two advisory locks. Their numbers say whether it has Redis, and which
secret key it has, so that a newcomer can see them in `pg_locks`.
"""

import hashlib
import os
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from typing import Any

from django.conf import settings
from django.core import checks
from django.core.management import CommandError
from django.db import DatabaseError, connection, connections

_HAS_REDIS, _HAS_KEY = 0x0BE11_003, 0x0BE11_004
DYING_SECONDS = 3
"""A server that was just killed may hold its locks for a moment more."""
_OTHERS = """SELECT DISTINCT classid::bigint, objid::bigint FROM pg_locks
    WHERE locktype = 'advisory' AND objsubid = 2 AND classid IN (%s, %s) AND pid <> pg_backend_pid()
    AND database = (SELECT oid FROM pg_database WHERE datname = current_database())"""

NO_REDIS = "Another server uses this database. Give every server the same REDIS_URL, or stop it."
OTHER_KEY = "Another server on this database has another key. Give all one OPENBELL_SECRET_KEY."


def own_connection() -> Any:
    """One that is not the pool's, which would wait for a database that is down."""
    made = connections.create_connection("default")
    options = {name: x for name, x in made.settings_dict["OPTIONS"].items() if name != "pool"}
    made.settings_dict = made.settings_dict | {"OPTIONS": options}
    return made


def database_answers() -> bool:
    try:
        with closing(own_connection()) as own, own.cursor() as cursor:
            cursor.execute("SELECT 1")
    except DatabaseError:
        return False
    return True


def _marks() -> dict[int, int]:
    digest = hashlib.sha256(f"servers {settings.SECRET_KEY}".encode()).digest()
    return {_HAS_REDIS: int(bool(settings.REDIS_URL)), _HAS_KEY: int.from_bytes(digest[:3])}


def _others(cursor: Any) -> set[tuple[int, int]]:
    cursor.execute(_OTHERS, [_HAS_REDIS, _HAS_KEY])
    return set(cursor.fetchall())


def _clash(others: set[tuple[int, int]]) -> str:
    if others and (not settings.REDIS_URL or (_HAS_REDIS, 0) in others):
        return NO_REDIS
    return OTHER_KEY if others - set(_marks().items()) else ""


def _redis_fault() -> str:
    if not settings.REDIS_URL:
        return ""
    if connection.vendor != "postgresql":
        return "REDIS_URL does nothing without PostgreSQL. Set DATABASE_URL too, or unset it."
    import redis

    try:
        with redis.from_url(
            settings.REDIS_URL, socket_connect_timeout=5, socket_timeout=5
        ) as client:
            client.ping()
    except (redis.RedisError, ValueError) as error:
        return f"Cannot use the Redis of REDIS_URL: {' '.join(str(error).split())}"
    return ""


def _cannot_connect(error: DatabaseError) -> str:
    reason = " ".join(str(error).split())
    return f"Cannot use the database {connection.settings_dict['NAME']}: {reason}"


@contextmanager
def among_servers() -> Iterator[bool]:
    """Count as a running server, and say whether there are others. Raises CommandError."""
    if connection.vendor != "postgresql":
        yield False
        return
    with closing(own_connection()) as own:
        try:
            cursor, deadline = own.cursor(), time.monotonic() + DYING_SECONDS
            for mark in _marks().items():
                cursor.execute("SELECT pg_advisory_lock_shared(%s, %s)", mark)
            while _clash(others := _others(cursor)) and time.monotonic() < deadline:
                time.sleep(0.1)
        except DatabaseError as error:
            raise CommandError(_cannot_connect(error)) from error
        if fault := _clash(others) or _redis_fault():
            raise CommandError(fault)
        yield bool(others)


def warnings() -> list[str]:
    """Of a set-up that works for now, but perhaps not as was meant."""
    if connection.vendor != "postgresql":
        return [_redis_fault()] if settings.REDIS_URL else []
    if not settings.REDIS_URL:
        return ["Without REDIS_URL, only one server can use this database."]
    if not os.environ.get("OPENBELL_SECRET_KEY"):
        return ["Without OPENBELL_SECRET_KEY, a server with another data folder cannot join."]
    return []


def check(**_: object) -> list[checks.CheckMessage]:
    faults = []
    if connection.vendor == "postgresql":
        try:
            with closing(own_connection()) as own, own.cursor() as cursor:
                faults = [_clash(_others(cursor)), _redis_fault()]
        except DatabaseError as error:
            faults = [_cannot_connect(error)]
    found: list[checks.CheckMessage] = [checks.Error(x, id="openbell.E001") for x in faults if x]
    return found + [checks.Warning(each, id="openbell.W001") for each in warnings()]
