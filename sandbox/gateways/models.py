"""Who may log on over FIX or binary, and what each of those sessions must remember."""

import secrets
from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.db import models

from engine.rulebooks import RULEBOOKS
from sandbox.markets.models import CODE_ALPHABET, Market, Seat, new_code, new_key
from sandbox.participants.models import Firm
from sandbox.participants.models.firms import LEVELS


class Kind(models.TextChoices):
    FIX = "fix", "FIX session"
    DROP_COPY = "drop-copy", "drop copy"
    BINARY = "binary", "binary login"


class Login(models.Model):
    """A seat's FIX session or binary login, or a firm's drop copy."""

    kind = models.CharField(max_length=10, choices=Kind, editable=False)
    name = models.CharField("SenderCompID", max_length=12, unique=True, editable=False)
    market = models.ForeignKey(Market, models.CASCADE, related_name="logins")
    seat = models.ForeignKey(Seat, models.CASCADE, null=True, related_name="logins")
    firm = models.ForeignKey(Firm, models.CASCADE, null=True, related_name="+")
    cancel_on_disconnect = models.BooleanField(
        default=False,
        help_text="Cancel this session's open orders whenever its connection ends.",
    )
    stp_level = models.CharField(
        "STP level",
        max_length=10,
        blank=True,
        choices=LEVELS,
        help_text="For every order of this login, since a binary message cannot name one. "
        "Left empty, it is the firm's default, or else the rulebook's.",
    )

    own_kind: ClassVar[Kind]

    class Meta:
        ordering = ["pk"]

    def __str__(self) -> str:
        return f"{self.get_kind_display()} of {self.seat or self.firm}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.kind = self.kind or self.own_kind
        if self.seat:
            self.market_id = self.seat.market_id
        self.name = self.name or self.new_name()
        super().save(*args, **kwargs)

    def new_name(self) -> str:
        if self.kind == Kind.BINARY:  # its logon has no password, so the name is the secret
            return "".join(secrets.choice(CODE_ALPHABET) for _ in range(12))
        return f"{self.seat.trader.mpid.code if self.seat else 'DROP'}-{new_code()}"

    def clean(self) -> None:
        market = self.seat.market if self.seat else getattr(self, "market", None)
        if market is None:
            return
        if not (market.programs or self.pk):
            raise ValidationError("This market forbids programs. Allow them on its console first.")
        if self.firm and self.firm.course_id != market.course_id:
            raise ValidationError({"firm": "Choose a firm from this market's course."})
        levels = RULEBOOKS[market.rulebook].levels
        if self.stp_level and self.stp_level not in levels:
            offered = ", ".join(LEVELS[level] for level in levels)
            raise ValidationError({"stp_level": f"This market's rulebook offers: {offered}."})


class FixSession(Login):
    own_kind = Kind.FIX

    class Meta:
        proxy = True
        verbose_name = "FIX session"


class DropCopy(Login):
    own_kind = Kind.DROP_COPY

    class Meta:
        proxy = True
        verbose_name = "drop-copy session"


class BinaryLogin(Login):
    own_kind = Kind.BINARY

    class Meta:
        proxy = True


class Progress(models.Model):
    """How far a session has got. It is apart from `Login`, so that the admin never rewinds it."""

    login = models.OneToOneField(Login, models.CASCADE, primary_key=True, related_name="progress")
    next_in = models.BigIntegerField(default=1)
    next_out = models.BigIntegerField(default=1)
    followed = models.BigIntegerField(default=0)
    """The last journal entry whose reports are stored."""
    holder = models.CharField(max_length=100, blank=True, db_index=True)
    """The process, and the connection in it, that alone may write here."""
    held_until = models.BigIntegerField(default=0)
    """Seconds since 1970. A holder that has not renewed by then is taken for dead."""
    owes_cancel = models.BooleanField(default=False)
    """Cancel on disconnect is armed, and has not yet been carried out."""

    def __str__(self) -> str:
        return f"In {self.next_in}, out {self.next_out}"


class SentMessage(models.Model):
    """A message as it first went out, kept for resending."""

    pk = models.CompositePrimaryKey("login_id", "seq")
    login = models.ForeignKey(Login, models.CASCADE, related_name="+", db_index=False)
    seq = models.BigIntegerField()
    body = models.BinaryField()

    def __str__(self) -> str:
        return f"Message {self.seq}"


class ReportedOrder(models.Model):
    """An order as its session's last report left it, as JSON."""

    pk = models.CompositePrimaryKey("login_id", "order_id")
    login = models.ForeignKey(Login, models.CASCADE, related_name="+", db_index=False)
    order_id = models.CharField(max_length=90)
    body = models.TextField()

    def __str__(self) -> str:
        return self.order_id


class UsedRef(models.Model):
    """A ClOrdID that a session has used up, and the order that it spoke of, if any."""

    pk = models.CompositePrimaryKey("login_id", "ref")
    login = models.ForeignKey(Login, models.CASCADE, related_name="+", db_index=False)
    ref = models.CharField(max_length=64)
    order_id = models.CharField(max_length=90, blank=True)

    def __str__(self) -> str:
        return self.ref


class ReadKey(models.Model):
    """A spreadsheet's key to what a seat can see. It cannot trade."""

    seat = models.OneToOneField(Seat, models.CASCADE, primary_key=True, related_name="+")
    key = models.CharField(max_length=32, unique=True, default=new_key)

    def __str__(self) -> str:
        return f"Read-only key of {self.seat}"
