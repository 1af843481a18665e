"""A course's students, and the seats that their personal links have taken them to."""

from collections import Counter
from collections.abc import Sequence

from django.db import models
from django.utils import timezone

from sandbox.markets.models import Ending, Market, Seat, new_key
from sandbox.participants.models import Course, Mpid, Trader


class _OnRoster(models.Manager["Student"]):
    def get_queryset(self) -> models.QuerySet["Student"]:
        return super().get_queryset().filter(dropped=None)


class Student(models.Model):
    class System(models.TextChoices):
        CANVAS = "canvas", "Canvas"
        MOODLE = "moodle", "Moodle"
        BLACKBOARD = "blackboard", "Blackboard"
        BRIGHTSPACE = "brightspace", "Brightspace"
        GOOGLE = "google", "Google Classroom"
        OTHER = "other", "another list"

    course = models.ForeignKey(Course, models.CASCADE, related_name="students")
    name = models.CharField(max_length=100)
    student_id = models.CharField("student ID", max_length=100, blank=True)
    email = models.CharField(max_length=254, blank=True)
    login = models.CharField(max_length=254, blank=True)
    group = models.CharField(max_length=100, blank=True)
    system = models.CharField(max_length=12, choices=System, default=System.OTHER)
    identity = models.JSONField(default=list)
    """[heading, cell] for each of that system's identity columns, as they came and in order."""
    key = models.CharField(max_length=32, unique=True, default=new_key, editable=False)
    """The secret in the personal link."""
    trader = models.OneToOneField(Trader, models.SET_NULL, null=True, related_name="student")
    """The student's place among the course's firms."""
    other_identities = models.JSONField(default=dict)
    """The same as `identity`, for each other system that a list has come from."""
    section = models.CharField(max_length=100, blank=True, default="")
    added = models.DateTimeField(null=True, default=timezone.now)
    """None for a student who was stored before this was."""
    dropped = models.DateTimeField(null=True)
    """When she left the roster. All that is hers is kept, in case she comes back."""
    away = models.JSONField(default=list)
    """[dropped, came back] for each earlier time off the roster, as ISO 8601 text."""

    objects = _OnRoster()
    """`course.students` leaves out the dropped too."""
    everyone = models.Manager["Student"]()

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return self.name

    def identity_in(self, system: str) -> list[list[str]]:
        """Empty if no list has come from that system."""
        kept: list[list[str]] = (self.other_identities | {self.system: self.identity}).get(
            system, []
        )
        return kept


def told_apart(students: Sequence[Student]) -> list[str]:
    """Their names for the instructor, with what else is known of those who share one."""
    totals = Counter(student.name.casefold() for student in students)
    marks = (s.student_id or s.email or s.login or f"row {n}" for n, s in enumerate(students, 1))
    return [
        student.name if totals[student.name.casefold()] == 1 else f"{student.name} ({mark})"
        for student, mark in zip(students, marks, strict=True)
    ]


class GroupFirm(models.Model):
    """The firm that a group became, whatever the instructor has renamed it since."""

    mpid = models.OneToOneField(Mpid, models.CASCADE, related_name="+")
    group = models.CharField(max_length=100)

    def __str__(self) -> str:
        return self.group


class Attendance(models.Model):
    """Whose a seat is. It is decided once, and everything else looks it up here."""

    class Reason(models.TextChoices):
        LINK = "link", "By personal link"
        NAME = "name", "By the name typed"
        PLACE = "place", "By a place on Who is who"
        INSTRUCTOR = "instructor", "By the instructor"
        EARLIER = "earlier", "By an earlier version of Openbell"

    student = models.ForeignKey(Student, models.CASCADE, related_name="attendances")
    market = models.ForeignKey(Market, models.CASCADE, related_name="attendances")
    seat = models.OneToOneField(Seat, models.CASCADE, related_name="+")
    reason = models.CharField(max_length=20, choices=Reason, default=Reason.LINK)
    """How it was decided."""
    opened = models.BooleanField(default=True)
    """Her personal link may have given a browser the seat's key."""

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["student", "market"], name="one_seat_per_student")
        ]

    def __str__(self) -> str:
        return f"{self.student} in {self.market}"


class DetachedSeat(models.Model):
    """A seat that was taken from a student, which the matcher leaves to the instructor."""

    seat = models.OneToOneField(Seat, models.CASCADE, primary_key=True, related_name="detachment")

    def __str__(self) -> str:
        return str(self.seat)


class FinalRoster(models.Model):
    """The roster as it stood when a market finished. Only earlier releases wrote these."""

    ending = models.OneToOneField(Ending, models.CASCADE, primary_key=True, related_name="+")
    students = models.JSONField()
    """Each student's `KEPT_FIELDS`, and under "seat" the id of a seat that is surely theirs."""

    KEPT_FIELDS = (
        "id",
        "name",
        "student_id",
        "email",
        "login",
        "group",
        "system",
        "identity",
        "other_identities",
    )

    def __str__(self) -> str:
        return f"Roster of {self.ending.market}"
