"""What the models share in checking an instructor's input."""

from collections.abc import Collection
from typing import Any, ClassVar, Self

from django.core.exceptions import ValidationError
from django.db import models


def market_field(related_name: str) -> "models.ForeignKey[Any]":
    """The market whose own cast a row is in. With none, the row is the course's."""
    return models.ForeignKey(
        "markets.Market", models.CASCADE, null=True, editable=False, related_name=related_name
    )


def unique_code(field: str, name: str) -> list[models.BaseConstraint]:
    """Once among the course's rows, and once in each market's cast."""
    return [
        models.UniqueConstraint(
            fields=["course", field], condition=models.Q(market=None), name=f"{name}_per_course"
        ),
        models.UniqueConstraint(fields=["market", field], name=f"{name}_per_market"),
    ]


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

    def refuse_other_market(self, chosen: Any, market_id: int | None) -> None:
        """A market's cast may use the course's rows, but nothing else may use the cast's."""
        if chosen.market_id not in (None, market_id):
            raise ValidationError(
                f"{chosen} belongs to the market {chosen.market} alone. "
                "Choose one of the course's own."
            )

    def refuse_other_course(self, chosen: Any, course_id: int | None) -> None:
        if course_id and chosen.course_id and chosen.course_id != course_id:
            raise ValidationError(
                f"{chosen} belongs to another course, {chosen.course}. Choose from the same course."
            )
