"""What the reports keep so as not to read a journal twice. It goes when its market does."""

from django.db import models

from sandbox.markets.models import Market


class SavedSummary(models.Model):
    """A `Summary` of the entries up to `seq`, packed."""

    market = models.OneToOneField(Market, models.CASCADE, primary_key=True, related_name="+")
    seq = models.BigIntegerField()
    version = models.PositiveSmallIntegerField()
    recent_until = models.DateTimeField()
    """Until then a student's page may use it, though the market has moved on."""
    body = models.BinaryField()

    def __str__(self) -> str:
        return f"Summary up to entry {self.seq}"


class SavedBook(models.Model):
    """The open orders after one entry, packed, so that any moment is a short read away."""

    pk = models.CompositePrimaryKey("market_id", "version", "seq")
    market = models.ForeignKey(Market, models.CASCADE, related_name="+", db_index=False)
    version = models.PositiveSmallIntegerField()
    seq = models.BigIntegerField()
    body = models.BinaryField()

    def __str__(self) -> str:
        return f"Book after entry {self.seq}"
