"""A course's own lessons, the homework that is set from any lesson, and each attempt at it."""

from datetime import datetime, timedelta

from django.db import models
from django.utils import timezone

from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.reader import parse_lesson
from sandbox.classroom.models.rosters import Student
from sandbox.markets.models import Market, Seat, new_key
from sandbox.participants.models import Course


class LessonCopy(models.Model):
    title = models.CharField(max_length=80)
    text = models.TextField()
    created = models.DateTimeField(auto_now_add=True)

    class Meta:
        abstract = True

    def __str__(self) -> str:
        return self.title

    @property
    def lesson(self) -> Lesson:
        return parse_lesson(self.text)


class OwnLesson(LessonCopy):
    course = models.ForeignKey(Course, models.CASCADE, related_name="lessons")

    class Meta:
        ordering = ["title", "pk"]


class Homework(LessonCopy):
    """Without a grade it is practice, which anyone with its link may play."""

    class Counts(models.TextChoices):
        BEST = "best", "The best attempt"
        LAST = "last", "The last attempt"

    course = models.ForeignKey(Course, models.CASCADE, related_name="homework")
    rulebook = models.CharField(max_length=20, blank=True)
    graded = models.BooleanField(default=True)
    key = models.CharField(max_length=32, unique=True, default=new_key, editable=False)
    """The secret in a practice link."""
    due = models.DateTimeField(null=True, blank=True)
    zone = models.CharField(max_length=64)
    """The instructor's time zone, in which the due date is typed and shown."""
    allowed = models.PositiveSmallIntegerField(default=2)
    counts = models.CharField(max_length=4, choices=Counts, default=Counts.BEST)
    opens = models.DateTimeField(null=True, blank=True)
    programs = models.BooleanField(default=True)
    desk = models.PositiveSmallIntegerField(null=True, blank=True, default=1)
    """Counted from 1 through one set. With None, each attempt's seed deals one."""
    topics = models.JSONField(default=list, blank=True)
    """With any, this is a drill: it has no lesson, and its attempts are `DrillAttempt`s."""
    per_topic = models.PositiveSmallIntegerField(default=0)
    """A drill's number of questions on each topic."""

    class Meta:
        ordering = ["pk"]

    @property
    def is_waiting(self) -> bool:
        return self.opens is not None and timezone.now() < self.opens

    @property
    def is_past_due(self) -> bool:
        return self.due is not None and timezone.now() > self.due

    @property
    def closes(self) -> datetime | None:
        """An attempt that was begun in time is ended then, unless its student has longer."""
        return self.due and self.due + self.time_to_finish

    @property
    def time_to_finish(self) -> timedelta:
        return timedelta(minutes=(self.question_count or self.lesson.minutes) + 10)

    @property
    def question_count(self) -> int:
        """Of a drill, which allows a minute for each."""
        return len(self.topics) * self.per_topic


class Attempt(models.Model):
    """One student's own market for a homework. Its grade is made from its seat's `Result`."""

    homework = models.ForeignKey(Homework, models.CASCADE, related_name="attempts")
    student = models.ForeignKey(Student, models.SET_NULL, null=True, related_name="attempts")
    market = models.OneToOneField(Market, models.CASCADE, related_name="attempt")
    seat = models.OneToOneField(Seat, models.CASCADE, related_name="+")
    started = models.DateTimeField(auto_now_add=True)
    finished = models.DateTimeField(null=True)
    excused = models.BooleanField(default=False)
    """The instructor has set it aside: it is not graded, and uses up no attempt."""
    orders = models.PositiveIntegerField(default=0)
    profit = models.BigIntegerField(default=0)
    rounds = models.JSONField(default=list)
    """The score of each round that counts."""
    ends = models.DateTimeField(null=True, db_index=True)
    """When it is ended, if it has not finished by then."""
    late = models.BooleanField(default=False)
    """It ran past its time without being ended, and earns nothing."""
    cut_off = models.BooleanField(default=False)
    """Its time ran out, so it was ended as it stood."""
    expires = models.DateTimeField(null=True, db_index=True)
    """When a practice run is deleted. One that an earlier release stored has no such time."""
    browser = models.CharField(max_length=16, default="", db_default="")
    address = models.CharField(max_length=16, default="", db_default="")
    """With `browser`, digests of who began a practice run, so that each visitor gets a share."""

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Attempt in {self.market}"

    @property
    def score(self) -> int:
        return int(sum(self.rounds))


class DrillAttempt(models.Model):
    """One student's run of a drill's questions. It has no market."""

    homework = models.ForeignKey(Homework, models.CASCADE, related_name="drill_attempts")
    student = models.ForeignKey(Student, models.CASCADE, related_name="drill_attempts")
    seed = models.CharField(max_length=32, default=new_key, editable=False)
    """A secret, since the answers follow from it."""
    questions = models.JSONField(default=list)
    """Those that she has reached, whole, so that a later release cannot change them."""
    picks = models.JSONField(default=list)
    """[choice, topic, mistake] for each that she has answered. A right one has no mistake."""
    score = models.PositiveSmallIntegerField(default=0)
    """How many of those are right."""
    started = models.DateTimeField(auto_now_add=True)
    completed = models.DateTimeField(null=True)
    """When she answered the last question."""
    ends = models.DateTimeField(null=True)
    """When it ends as it stands, if she has not completed it."""
    excused = models.BooleanField(default=False)
    """The instructor has set it aside: it is not graded, and uses up no attempt."""

    late = False
    """No answer is taken after its time, so none is late."""

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"Attempt at {self.homework}"

    @property
    def cut_off(self) -> bool:
        return not self.completed and self.ends is not None and self.ends < timezone.now()

    @property
    def finished(self) -> datetime | None:
        return self.ends if self.cut_off else self.completed
