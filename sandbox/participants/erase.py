"""Deleting a course so that its students' data is gone from the disk too."""

from django.db import connection, transaction

from sandbox.participants.models import Course


def erase_course(course: Course) -> None:
    course.delete()
    if connection.vendor == "sqlite":
        transaction.on_commit(_empty_write_ahead_log)


def _empty_write_ahead_log() -> None:
    """`secure_delete` blanks the rows in the database, but the log still has old copies."""
    with connection.cursor() as cursor:
        cursor.execute("PRAGMA wal_checkpoint(TRUNCATE)")
