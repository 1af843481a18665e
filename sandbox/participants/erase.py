"""Deleting: a row that markets have used, or a course so that it is gone from the disk too."""

from django.dispatch import Signal
from django.utils import timezone

from sandbox.participants.models import Course
from sandbox.storage import space
from sandbox.storage.pieces import Job, delete_in_pieces, work_on
from sandbox.storage.rows import write_in_turn

before_delete = Signal()
"""Sent with a firm, identifier or trader as `row`, so that finished markets can let go of it."""
course_deleted = Signal()
"""Sent with `course_id`, in the transaction that hides a course."""

PAGE_SECONDS = 3
"""How long a page works at a deletion before it leaves the rest to the server's upkeep."""


def erase_course(course: Course, seconds: float | None = None) -> None:
    """Hide it at once. Then erase its rows: all, or as many as these seconds allow."""
    with write_in_turn():
        Course.objects.filter(pk=course.pk).update(deleted=timezone.now())
        course.instructors.clear()
        course.invitations.all().delete()
        course_deleted.send(Course, course_id=course.pk)
    work_on(erase_deleted_courses(), seconds)


def erase_deleted_courses() -> Job:
    deleted = Course._base_manager.filter(deleted__isnull=False)
    if deleted.exists():
        yield from delete_in_pieces(deleted)
        space.empty_log()
