"""Deleting: a row that markets have used, or a course so that it is gone from the disk too."""

from django.db import connection, transaction
from django.dispatch import Signal

from sandbox.participants.models import Course

before_delete = Signal()
"""Sent with a firm, identifier or trader as `row`, so that finished markets can let go of it."""


def erase_course(course: Course) -> None:
    course.delete()
    if connection.vendor == "sqlite":
        transaction.on_commit(_empty_write_ahead_log)


def _empty_write_ahead_log() -> None:
    """`secure_delete` blanks the rows in the database, but the log still has old copies."""
    with connection.cursor() as cursor:
        (usual_ms,) = cursor.execute("PRAGMA busy_timeout").fetchone()
        # Other courses' markets cannot commit while this waits for a long read to end.
        cursor.execute("PRAGMA busy_timeout=2000")
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
        cursor.execute(f"PRAGMA busy_timeout={usual_ms}")
