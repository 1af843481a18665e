"""Where a homework is played."""

from django.urls import reverse

from sandbox.classroom.models import Homework, Student


def link_to(homework: Homework, student: Student | None) -> str:
    """A path. Practice has the same one for everyone."""
    if student is None or not homework.graded:
        return reverse("practice", args=[homework.key])
    return reverse(
        "drill-link" if homework.topics else "homework-link", args=[student.key, homework.pk]
    )
