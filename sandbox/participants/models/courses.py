"""Courses, and the one-time links that let instructors in."""

import hashlib
import secrets
from datetime import timedelta
from typing import ClassVar, Self

from django.contrib.auth.models import AnonymousUser, User
from django.db import models
from django.utils import timezone

LINK_LIFETIME = timedelta(days=7)


class CourseManager(models.Manager["Course"]):
    def get_queryset(self) -> models.QuerySet["Course"]:
        return super().get_queryset().filter(deleted=None)

    def taught_by(self, user: User | AnonymousUser) -> models.QuerySet["Course"]:
        return self.filter(instructors=user) if user.is_authenticated else self.none()


class Course(models.Model):
    name = models.CharField(max_length=100, help_text="For example, FIN 412, Spring.")
    instructors = models.ManyToManyField(User, related_name="courses")
    deleted = models.DateTimeField(null=True, editable=False)
    """From then on `objects` leaves it out, while its rows are erased."""

    objects: ClassVar[CourseManager] = CourseManager()

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    @property
    def course_id(self) -> int:
        """As on everything that a course holds."""
        return self.pk

    def unused_invitations(self) -> int:
        return Invitation.live().filter(course=self).count()


def _digest(token: str) -> str:
    return hashlib.sha256(token.encode()).hexdigest()


class OneTimeLink(models.Model):
    """Only a digest of the token is stored, so a copy of the database signs nobody in."""

    digest = models.CharField(max_length=64, unique=True)
    expires = models.DateTimeField()

    class Meta:
        abstract = True

    @classmethod
    def live(cls) -> models.QuerySet[Self]:
        return cls._default_manager.filter(expires__gt=timezone.now())

    @classmethod
    def find(cls, token: str) -> Self | None:
        return cls.live().filter(digest=_digest(token)).first()

    def activate(self) -> str:
        """Store the link and give its token, which cannot be had again."""
        token = secrets.token_urlsafe(24)
        self.digest, self.expires = _digest(token), timezone.now() + LINK_LIFETIME
        self.save()
        return token

    def spend(self) -> bool:
        """End the link. False if someone else got there first."""
        return bool(self.live().filter(pk=self.pk).update(expires=timezone.now()))


class SignInLink(OneTimeLink):
    """What `start` prints. The newest stays after use, as the record that a start has happened."""

    user = models.ForeignKey(User, models.CASCADE, related_name="+")

    def __str__(self) -> str:
        return f"Sign-in link for {self.user}"

    @classmethod
    def issue(cls, user: User, *, alone: bool = True) -> str:
        """A token for a new link. It ends the user's earlier ones, unless other servers run."""
        if alone:
            cls.objects.filter(user=user).delete()
        return cls(user=user).activate()


class Invitation(OneTimeLink):
    course = models.ForeignKey(Course, models.CASCADE, related_name="invitations")

    def __str__(self) -> str:
        return f"Invitation to {self.course}"
