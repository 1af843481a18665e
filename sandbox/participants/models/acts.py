"""What instructors have just done, so that a second press does not do it again."""

from django.db import models
from django.utils import timezone


class Act(models.Model):
    key = models.CharField(max_length=64, primary_key=True)
    """A digest of who acted, where, and the id that her page gave it."""
    began = models.DateTimeField(default=timezone.now, db_index=True)
    answer = models.JSONField(null=True)
    """None while it is being done."""

    def __str__(self) -> str:
        return f"Act at {self.began}"
