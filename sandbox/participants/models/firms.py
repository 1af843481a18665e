"""Firms, and their stakes in each other."""

from collections import defaultdict
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import models

from engine import identity
from engine.identity import Level
from engine.modifiers import Modifier
from sandbox.participants.models.checked import Checked, market_field, unique_code
from sandbox.participants.models.courses import Course

WHOLE = Decimal(100)
MODIFIERS = {each.value: f"{each}: {each.rule.name}" for each in Modifier}
LEVELS = {
    Level.FIRM.value: "Firm (ETP ID)",
    Level.MPID.value: "MPID",
    Level.CLIENT.value: "Client ID",
    Level.AFFILIATE.value: "Affiliate",
    Level.SESSION.value: "Session",
    Level.PARTY.value: "Party",
}
letters_and_digits = RegexValidator(r"\A[A-Z0-9]+\Z", "Use only the letters A to Z and digits.")


def modifier_choices() -> dict[str, str]:
    """A function, so that a new modifier needs no migration."""
    return MODIFIERS


class Firm(Checked):
    course = models.ForeignKey(Course, models.CASCADE, related_name="firms")
    market = market_field("firms")
    name = models.CharField(max_length=100)
    etp_id = models.CharField(
        "ETP ID",
        max_length=12,
        validators=[letters_and_digits],
        help_text="The firm's Equity Trading Permit: its membership of the exchange. "
        "One ETP ID covers all of the firm's MPIDs.",
    )
    default_stp = models.CharField(
        "default STP modifier",
        max_length=1,
        blank=True,
        choices=modifier_choices,
        help_text="Pre-fills the ticket of this firm's traders, where the rulebook offers it. "
        "Self-trade prevention needs a modifier on both orders; the incoming order's decides.",
    )
    default_level = models.CharField(
        "default STP level",
        max_length=10,
        blank=True,
        choices=LEVELS,
        help_text="Which identifier two orders must share to count as the same trader's. "
        "Left empty, it is the rulebook's own default.",
    )
    clearing_firm = models.CharField(
        max_length=4,
        blank=True,
        validators=[letters_and_digits],
        help_text="The number or mnemonic of the firm that settles this one's trades. "
        "It makes no difference to matching.",
    )

    codes = ("etp_id", "clearing_firm")

    class Meta:
        ordering = ["name", "pk"]
        constraints = unique_code("etp_id", "one_etp_id")

    def __str__(self) -> str:
        return f"{self.name} ({self.etp_id})"

    def clean(self) -> None:
        if other := self.twin(course=self.course_id, market=self.market_id, etp_id=self.etp_id):
            raise ValidationError({"etp_id": f"{other.name} has this ETP ID. Choose another."})


class Stake(Checked):
    course = models.ForeignKey(Course, models.CASCADE, related_name="stakes", editable=False)
    market = market_field("stakes")
    owner = models.ForeignKey(Firm, models.CASCADE, related_name="holdings")
    owned = models.ForeignKey(
        Firm, models.CASCADE, related_name="owners", verbose_name="firm owned"
    )
    percent = models.DecimalField(
        max_digits=5,
        decimal_places=2,
        default=Decimal(0),
        blank=True,
        validators=[MinValueValidator(Decimal(0)), MaxValueValidator(WHOLE)],
        help_text="The share of the firm that the owner holds. 75 or more makes them affiliates.",
    )
    control = models.BooleanField(
        default=False,
        help_text="The owner directs the firm, whatever its share. This makes them affiliates.",
    )

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["owner", "owned"], name="one_stake_per_pair"),
            models.CheckConstraint(
                condition=~models.Q(owner=models.F("owned")),
                name="no_firm_owns_itself",
                violation_error_message="A firm cannot own itself. Choose another firm.",
            ),
        ]

    def __str__(self) -> str:
        holds = "controls" if self.control else f"holds {percent_text(self.percent)} of"
        return f"{self.owner.name} {holds} {self.owned.name}"

    def save(self, *args: Any, **kwargs: Any) -> None:
        self.course_id = self.owned.course_id
        self.market_id = self.owned.market_id or self.owner.market_id
        super().save(*args, **kwargs)

    def clean(self) -> None:
        """The total of a firm's stakes is for `refuse_excess`, which can weigh several changes."""
        self.percent = self.percent or Decimal(0)
        owner, owned = getattr(self, "owner", None), getattr(self, "owned", None)
        if owner is None or owned is None:
            return
        if owner == owned:
            raise ValidationError("A firm cannot own itself. Choose another firm.")
        stored, other = (owner, owned) if owner.pk else (owned, owner)
        self.refuse_other_course(stored, other.course_id)
        if owned.market_id:
            self.refuse_other_market(owner, owned.market_id)
        if self.twin(owner=owner.pk, owned=owned.pk):
            raise ValidationError(
                f"{owner.name} already has a stake in {owned.name}. Change that one."
            )


def refuse_excess(changed: Sequence[Stake], deleted: Sequence[Stake] = ()) -> None:
    """Refuse changes after which the stakes in a firm would come to more than the whole."""
    replaced = [stake.pk for stake in (*changed, *deleted) if stake.pk]
    by_owned: dict[int | None, list[Stake]] = defaultdict(list)
    for stake in changed:
        by_owned[stake.owned.pk].append(stake)
    markets = {None, *(stake.owned.market_id or stake.owner.market_id for stake in changed)}
    for kept in Stake.objects.filter(owned__in=list(by_owned)).exclude(pk__in=replaced):
        if kept.market_id in markets:
            by_owned[kept.owned_id].append(kept)
    for stakes in by_owned.values():
        total = sum((stake.percent for stake in stakes), Decimal(0))
        if total > WHOLE:
            parts = ", ".join(f"{s.owner.name} {percent_text(s.percent)}" for s in stakes)
            raise ValidationError(
                f"The stakes in {stakes[0].owned.name} would come to {percent_text(total)} "
                f"({parts}). Lower them to 100% or less in total."
            )


def percent_text(percent: Decimal) -> str:
    return f"{Decimal(percent).normalize():f}%"


def course_stakes(course_id: int) -> tuple[identity.Stake, ...]:
    """A course's own stakes as the engine takes them: firms by ETP ID, control as 100."""
    rows = Stake.objects.filter(course_id=course_id, market=None).values_list(
        "owner__etp_id", "owned__etp_id", "percent", "control"
    )
    return tuple(
        identity.Stake(owner, owned, WHOLE if control else percent)
        for owner, owned, percent, control in rows
    )
