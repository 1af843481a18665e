"""Traders, and the identifiers that their orders carry."""

from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from sandbox.participants.models.checked import Checked, market_field, unique_code
from sandbox.participants.models.courses import Course
from sandbox.participants.models.firms import Firm, letters_and_digits


class Mpid(Checked):
    course = models.ForeignKey(Course, models.CASCADE, related_name="mpids", editable=False)
    market = market_field("mpids")
    firm = models.ForeignKey(Firm, models.CASCADE, related_name="mpids")
    code = models.CharField(
        "MPID",
        max_length=4,
        validators=[RegexValidator(r"\A[A-Z0-9]{4}\Z", "An MPID is four letters or digits.")],
        help_text="The Market Participant Identifier on a firm's orders: four letters or digits, "
        "such as ACME. A firm may have one for each line of business.",
    )

    codes = ("code",)

    class Meta:
        verbose_name = "MPID"
        ordering = ["code", "pk"]
        constraints = unique_code("code", "one_mpid")

    def __str__(self) -> str:
        return self.code

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.course_id, self.market_id = self.firm.course_id, self.firm.market_id
        super().save(*args, **kwargs)

    def clean(self) -> None:
        if not hasattr(self, "firm"):
            return
        self.refuse_other_course(self.firm, self.course_id)
        if self.pk and self.firm.market_id != self.market_id:
            home = self.market or "the course"
            raise ValidationError(
                {"firm": f"This MPID belongs to {home}. Choose a firm that does."}
            )
        # For the traders that are being added with it.
        self.course_id, self.market_id = self.firm.course_id, self.firm.market_id
        if other := self.twin(course=self.course_id, market=self.market_id, code=self.code):
            raise ValidationError({"code": f"{other.firm.name} has this MPID. Choose another."})


class SubIdentifier(Checked):
    course = models.ForeignKey(Course, models.CASCADE, related_name="subs", editable=False)
    market = market_field("subs")
    mpid = models.ForeignKey(Mpid, models.CASCADE, related_name="subs", verbose_name="MPID")
    code = models.CharField(
        max_length=4,
        validators=[letters_and_digits],
        help_text="Up to four letters or digits that name a desk. Under the NYSE National "
        "rulebook, two desks with different sub-identifiers may trade with each other.",
    )

    codes = ("code",)

    class Meta:
        verbose_name = "sub-identifier"
        ordering = ["code", "pk"]
        constraints = [models.UniqueConstraint(fields=["mpid", "code"], name="one_sub_per_mpid")]

    def __str__(self) -> str:
        return f"{self.mpid.code}/{self.code}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.course_id, self.market_id = self.mpid.course_id, self.mpid.market_id
        super().save(*args, **kwargs)

    def clean(self) -> None:
        if self.twin(mpid=self.mpid_id, code=self.code):
            raise ValidationError({"code": f"{self.mpid} already has this sub-identifier."})


class ClientId(Checked):
    course = models.ForeignKey(Course, models.CASCADE, related_name="client_ids")
    market = market_field("client_ids")
    code = models.CharField(
        "Client ID",
        max_length=12,
        validators=[letters_and_digits],
        help_text="Names one customer. Under the NYSE National rulebook it can keep that "
        "customer's orders from trading with each other, even through different firms.",
    )
    name = models.CharField(max_length=100, blank=True, help_text="Who the customer is.")

    codes = ("code",)

    class Meta:
        verbose_name = "Client ID"
        ordering = ["code", "pk"]
        constraints = unique_code("code", "one_client_id")

    def __str__(self) -> str:
        return f"{self.code} ({self.name})" if self.name else self.code

    def clean(self) -> None:
        if self.twin(course=self.course_id, market=self.market_id, code=self.code):
            home = "market" if self.market_id else "course"
            raise ValidationError({"code": f"The {home} has this Client ID. Choose another."})


IDENTIFIERS = ("mpid_id", "sub_id", "client_id", "party", "badge")


class Trader(Checked):
    course = models.ForeignKey(Course, models.CASCADE, related_name="traders")
    market = market_field("traders")
    name = models.CharField(max_length=100)
    mpid = models.ForeignKey(
        Mpid,
        models.CASCADE,
        related_name="traders",
        verbose_name="MPID",
        help_text="The MPID on this trader's orders. It decides the trader's firm.",
    )
    sub = models.ForeignKey(
        SubIdentifier,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="traders",
        verbose_name="sub-identifier",
        help_text="The trader's desk within that MPID. "
        "A trader with none counts as the same as every desk.",
    )
    client = models.ForeignKey(
        ClientId,
        models.SET_NULL,
        null=True,
        blank=True,
        related_name="traders",
        verbose_name="Client ID",
        help_text="The customer for whom this trader acts, if any.",
    )
    party = models.CharField(
        max_length=20,
        blank=True,
        validators=[letters_and_digits],
        help_text="Give two traders the same party to make them one user under the NSX rulebook. "
        "Left empty, the trader is a party of its own.",
    )
    badge = models.CharField(
        max_length=4,
        blank=True,
        validators=[RegexValidator(r"\A[0-9]+\Z", "A badge is a number of up to four digits.")],
        help_text="A floor broker's badge number. Leave it empty for everyone else.",
    )
    follows = models.ForeignKey(
        "self", models.SET_NULL, null=True, editable=False, related_name="followers"
    )
    """The course's trader that this one stands for in its market, and whose changes it takes."""
    party_number = models.BigIntegerField(null=True, editable=False)
    """The id of the trader whose seat this one took over, so that the seat's party stays."""

    codes = ("party",)

    class Meta:
        ordering = ["name", "pk"]

    def __str__(self) -> str:
        return self.name

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.course_id = self.course_id or self.mpid.course_id
        if self.pk is None:
            self.market_id = self.market_id or self.mpid.market_id
        elif self.market_id is None:
            self._lead_followers()
        super().save(*args, **kwargs)

    def _lead_followers(self) -> None:
        """Only what has changed is passed on, so that a console's corrections stand."""
        stored = Trader.objects.filter(pk=self.pk).values(*IDENTIFIERS).first() or {}
        changed = {name for name, value in stored.items() if getattr(self, name) != value}
        if changed & {"mpid_id", "sub_id"}:
            changed |= {"mpid_id", "sub_id"}
        self.followers.update(**{name: getattr(self, name) for name in changed})

    def clean(self) -> None:
        if not hasattr(self, "mpid"):
            return
        market_id = self.market_id if self.pk else self.market_id or self.mpid.market_id
        for chosen in filter(None, (self.mpid, self.client)):
            self.refuse_other_market(chosen, market_id)
        self.refuse_other_course(self.mpid, self.course_id)
        if self.client:
            self.refuse_other_course(self.client, self.mpid.course_id)
        if self.sub and self.sub.mpid_id != self.mpid.pk:
            raise ValidationError(
                {
                    "sub": f"Sub-identifier {self.sub.code} is under MPID {self.sub.mpid}, but "
                    f"this trader is under {self.mpid}. Choose one of {self.mpid}'s, or none."
                }
            )
