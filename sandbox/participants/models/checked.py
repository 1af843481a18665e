"""What the models share in checking an instructor's input."""

from collections.abc import Collection
from typing import Any, ClassVar, Self

from django.core.exceptions import ValidationError
from django.db import models


class Checked(models.Model):
    codes: ClassVar[tuple[str, ...]] = ()
    """The fields that are kept in capitals, however they were typed."""

    class Meta:
        abstract = True

    def clean_fields(self, exclude: Collection[str] | None = None) -> None:
        for name in self.codes:
            setattr(self, name, getattr(self, name).strip().upper())
        super().clean_fields(exclude)

    def validate_constraints(self, exclude: Collection[str] | None = None) -> None:
        """Left to `clean`: Django skips a constraint on a field that the form does not show."""

    def twin(self, **same: Any) -> Self | None:
        """Another row with these values."""
        return type(self)._default_manager.filter(**same).exclude(pk=self.pk).first()

    def refuse_other_course(self, chosen: Any, course_id: int | None) -> None:
        if course_id and chosen.course_id and chosen.course_id != course_id:
            raise ValidationError(
                f"{chosen} belongs to another course, {chosen.course}. Choose from the same course."
            )
