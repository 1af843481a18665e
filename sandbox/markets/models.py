"""Markets, their symbols and seats, and the tables of the journal."""

import hashlib
import secrets
from decimal import Decimal
from typing import Any, ClassVar

from django.core.exceptions import ValidationError
from django.core.validators import MaxValueValidator, MinValueValidator, RegexValidator
from django.db import connection, models

from engine.rulebooks import DEFAULT_RULEBOOK, RULEBOOKS
from sandbox.markets.remembered import MarketCast, decode_cast
from sandbox.participants.models import Course, Trader
from sandbox.storage.prepared import prepared_get, prepared_rows

CODE_ALPHABET = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"
"""No letters or digits that look alike from the back of a hall."""
FEE_FIELDS = ("taker_fee", "maker_rebate", "auction_fee")


def new_code() -> str:
    return "".join(secrets.choice(CODE_ALPHABET) for _ in range(6))


def new_key() -> str:
    return secrets.token_urlsafe(16)


def token_digest(token: str) -> str:
    return hashlib.sha256(token.encode(errors="replace")).hexdigest()


def rulebook_choices() -> dict[str, str]:
    """A function, so that a new rulebook needs no migration."""
    return {name: f"{book.title} ({name})" for name, book in RULEBOOKS.items()}


def _rate(name: str) -> "models.DecimalField[Decimal, Decimal]":
    return models.DecimalField(
        f"{name}, $ a share",
        max_digits=5,
        decimal_places=4,
        default=Decimal(0),
        blank=True,
        validators=[MinValueValidator(Decimal(0)), MaxValueValidator(Decimal(1))],
    )


class _Undeleted(models.Manager["Market"]):
    def get_queryset(self) -> models.QuerySet["Market"]:
        return super().get_queryset().filter(deleted=None)


class Market(models.Model):
    course = models.ForeignKey(Course, models.CASCADE, related_name="markets")
    name = models.CharField(max_length=100)
    code = models.CharField(
        "join code", max_length=6, unique=True, default=new_code, editable=False
    )
    created = models.DateTimeField(auto_now_add=True)
    rulebook = models.CharField(
        max_length=20,
        default=DEFAULT_RULEBOOK.name,
        choices=rulebook_choices,
        help_text="Whose self-trade prevention applies. Nothing else differs between them.",
    )
    starting_cash = models.PositiveIntegerField(
        default=100_000, help_text="Whole dollars, for each trader."
    )
    starting_shares = models.PositiveIntegerField(
        default=1000, help_text="Of each symbol, for each trader."
    )
    speed = models.FloatField(
        default=1,
        validators=[MinValueValidator(0.1), MaxValueValidator(120)],
        help_text="Seconds of market time in each real second.",
    )
    away_market = models.BooleanField(
        "simulated away market",
        default=False,
        help_text="Other exchanges quote too, and orders that reach their quote are routed there.",
    )
    max_order_qty = models.PositiveIntegerField(
        "largest order", null=True, blank=True, help_text="In shares. Leave it empty for no limit."
    )
    max_position = models.PositiveIntegerField(
        "position limit",
        null=True,
        blank=True,
        help_text="Shares long or short in each symbol, counting open orders. Empty for no limit.",
    )
    short_sales = models.BooleanField("allow short sales", default=True)
    short_exempt = models.BooleanField(
        "allow short-exempt sales", default=False, help_text="These ignore the price test."
    )
    max_open_orders = models.PositiveIntegerField(
        "open orders a trader", default=1000, validators=[MinValueValidator(1)]
    )
    messages_per_second = models.PositiveIntegerField(
        "messages a second from a trader", default=50, validators=[MinValueValidator(1)]
    )
    locked = models.BooleanField(default=False, help_text="Nobody new can join.")
    roster_only = models.BooleanField(
        default=False, help_text="Only students on the course's roster can join."
    )
    buying_power = models.DecimalField(
        max_digits=5,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal(1))],
        help_text="Positions and open orders may come to this multiple of an account's worth. "
        "Empty for no limit.",
    )
    taker_fee = _rate("taker's fee")
    maker_rebate = _rate("maker's rebate")
    auction_fee = _rate("auction fee")
    scored = models.BooleanField(default=True, editable=False)
    """False for a market that was stored before there were scores."""
    score_rules = models.PositiveSmallIntegerField(default=2, editable=False)
    """See `Setup.score_rules`."""
    solo = models.BooleanField(default=False, editable=False)
    """One student's own, for homework or practice. Nobody joins it, and lists leave it out."""
    revision = models.BigIntegerField(default=0, editable=False)
    programs = models.BooleanField(
        "allow programs",
        default=True,
        help_text="Students can get tokens and FIX or binary logins.",
    )
    links_only = models.BooleanField(
        "personal links only", default=False, help_text="Nobody can join by typing a name."
    )
    demo = models.BooleanField(default=False, editable=False)
    """It counts in the gradebook only if the instructor says so."""
    deleted = models.DateTimeField(null=True, editable=False)
    """From then on `objects` leaves it out, while its rows are erased."""
    packed_bytes = models.BigIntegerField(null=True, editable=False)
    """About how much room it took when it was last packed."""

    objects: ClassVar[_Undeleted] = _Undeleted()

    class Meta:
        ordering = ["-created"]

    def __str__(self) -> str:
        return f"{self.name} ({self.code})"

    def save(self, *args: Any, **options: Any) -> None:
        # Among a term's thousands of attempts, two codes are now and then drawn alike.
        while self.pk is None and Market._base_manager.filter(code=self.code).exists():
            self.code = new_code()
        super().save(*args, **options)

    def clean(self) -> None:
        for name in FEE_FIELDS:
            setattr(self, name, getattr(self, name) or Decimal(0))
        if self.maker_rebate > self.taker_fee:
            raise ValidationError(
                "A rebate above the taker's fee would pay two friends for trading back and forth. "
                "Lower the rebate, or raise the fee."
            )

    def touch(self) -> None:
        """Have the running market read its set-up again before its next order.

        Saving or deleting a row does this already; call it after a bulk change.
        """
        touch(Market.objects.filter(pk=self.pk))


_locked_market = prepared_get(
    lambda market: Market.objects.select_for_update(no_key=True).filter(pk=market)
)


def lock_market(market_id: int) -> Market:
    """The market as it now is. Nobody else changes its seats or cast until the transaction ends."""
    return _locked_market(market_id)


_NEWCOMER_BITS = 20


def fresh_revision() -> int:
    """A revision's high bits name the last edit, and its low bits count the newcomers since.

    The name is random, so that saving a stale row cannot repeat one.
    """
    return secrets.randbits(62 - _NEWCOMER_BITS) << _NEWCOMER_BITS


def touch(markets: models.QuerySet[Market]) -> None:
    markets.update(revision=fresh_revision())


def count_newcomer(market_id: int) -> None:
    """Like `touch`, but the market may take up several newcomers together."""
    sql = f"UPDATE {Market._meta.db_table} SET revision = revision + 1 WHERE id = %s"
    with connection.cursor() as cursor:
        cursor.execute(sql, [market_id])


def only_newcomers(old_revision: int, new_revision: int) -> bool:
    same_edit = old_revision >> _NEWCOMER_BITS == new_revision >> _NEWCOMER_BITS
    return same_edit and new_revision > old_revision


class Symbol(models.Model):
    market = models.ForeignKey(Market, models.CASCADE, related_name="symbols")
    name = models.CharField(
        "symbol",
        max_length=8,
        validators=[
            RegexValidator(
                r"\A[A-Z][A-Z0-9.]*\Z", "A symbol is capital letters, digits and dots, such as XYZ."
            )
        ],
    )
    previous_close = models.DecimalField(
        max_digits=11,
        decimal_places=4,
        default=Decimal("22.00"),
        validators=[MinValueValidator(Decimal("0.0001")), MaxValueValidator(Decimal(1_000_000))],
    )
    luld_tier = models.PositiveSmallIntegerField(
        "LULD bands",
        null=True,
        blank=True,
        default=1,
        choices={1: "Tier 1 (5%)", 2: "Tier 2 (10%)"},
        help_text="Leave it empty for no bands.",
    )
    collar_percent = models.DecimalField(
        "auction collar, %",
        max_digits=5,
        decimal_places=2,
        null=True,
        blank=True,
        default=Decimal(10),
        validators=[MinValueValidator(Decimal(0)), MaxValueValidator(Decimal(100))],
        help_text="Leave it empty for no collars.",
    )
    price_test = models.BooleanField(
        "short-sale price test", default=True, help_text="A fall of 10% turns it on."
    )
    protect_percent = models.DecimalField(
        "price protection, %",
        max_digits=5,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal(0)), MaxValueValidator(Decimal(100))],
        help_text="An order priced further than this through the market is rejected, and a market "
        "order stops there. Leave it empty for no protection.",
    )
    tick = models.DecimalField(
        "wider tick, $",
        max_digits=9,
        decimal_places=2,
        null=True,
        blank=True,
        validators=[MinValueValidator(Decimal("0.01")), MaxValueValidator(Decimal(1_000_000))],
        help_text="Every price is a multiple of it, such as 0.05. Leave it empty for the usual "
        "ticks: a cent, and less under $1.00.",
    )

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["market", "name"], name="one_symbol_per_market")
        ]

    def __str__(self) -> str:
        return self.name


class Seat(models.Model):
    """A trader's place in one market. The journal names seats, so they are removed, not deleted."""

    market = models.ForeignKey(Market, models.CASCADE, related_name="seats")
    trader = models.ForeignKey(Trader, models.RESTRICT, related_name="seats")
    key = models.CharField(max_length=32, unique=True, default=new_key, editable=False)
    """The secret in the student's cookie and personal link."""
    token_digest = models.CharField(max_length=64, blank=True, db_index=True, editable=False)
    claimed = models.BooleanField(default=False, help_text="A student has taken this seat.")
    vacant = models.BooleanField(
        default=False, help_text="The next student to join takes this seat, and gives it a name."
    )
    robot = models.BooleanField(default=False, editable=False)
    role = models.CharField(max_length=20, blank=True, default="", editable=False)
    """The seat's part in a lesson. Companions give it meaning."""
    muted = models.BooleanField(default=False, help_text="Can cancel orders, but not send them.")
    removed = models.BooleanField(default=False, help_text="Out of the market; its record stays.")
    joined_from = models.CharField(max_length=64, blank=True, default="", editable=False)
    """Lets the browser that took the seat by name find it again, if the answer was lost."""
    ungraded = models.BooleanField(default=False, editable=False)
    """An instructor's rehearsal, or a name that she has dismissed. It is in no grade or file."""

    class Meta:
        ordering = ["pk"]
        constraints = [
            models.UniqueConstraint(fields=["market", "trader"], name="one_seat_per_trader")
        ]

    def __str__(self) -> str:
        return self.name

    @property
    def name(self) -> str:
        """The trader's name, as the market remembers it."""
        final = final_cast(self.market_id)
        return final.seats[self.pk].name if final and self.pk in final.seats else self.trader.name

    def new_token(self) -> str:
        """A token for the student's programs, in place of the last. Save the seat to keep it."""
        token = secrets.token_hex(20)
        self.token_digest = token_digest(token)
        return token


class Ending(models.Model):
    """A market has this row for as long as it is finished."""

    market = models.OneToOneField(Market, models.CASCADE, primary_key=True, related_name="ending")
    last_seq = models.BigIntegerField(null=True)
    """Where its reports stop, if it is over for good. A free market can have another day."""
    cast = models.TextField()
    """A `MarketCast` as JSON."""

    def __str__(self) -> str:
        return f"Ending of {self.market}"


_stored_casts = prepared_rows(lambda market: Ending.objects.filter(pk=market), "cast")


def final_cast(market_id: int) -> MarketCast | None:
    return next((decode_cast(stored) for (stored,) in _stored_casts(market_id) if stored), None)


class JournalEntry(models.Model):
    """An `Entry` as JSON. The key stops two writers from both taking the next number."""

    pk = models.CompositePrimaryKey("market_id", "seq")
    market = models.ForeignKey(Market, models.CASCADE, related_name="entries", db_index=False)
    seq = models.BigIntegerField()
    version = models.PositiveSmallIntegerField()
    body = models.TextField()

    def __str__(self) -> str:
        return f"Entry {self.seq}"


class JournalBlock(models.Model):
    """Entries that were once rows, joined and compressed with zlib.

    A trigger refuses a `JournalEntry` whose number a block has reached, as the row's key once did.
    """

    SEPARATOR = "\0"
    """JSON never holds one."""

    pk = models.CompositePrimaryKey("market_id", "last_seq")
    market = models.ForeignKey(Market, models.CASCADE, related_name="+", db_index=False)
    first_seq = models.BigIntegerField()
    last_seq = models.BigIntegerField()
    version = models.PositiveSmallIntegerField()
    body = models.BinaryField()

    def __str__(self) -> str:
        return f"Entries {self.first_seq} to {self.last_seq}"


class Mention(models.Model):
    """The journal's index: an entry speaks of a trader's order. Robots' orders are left out."""

    pk = models.CompositePrimaryKey("market_id", "seat", "order_id", "seq")
    market = models.ForeignKey(Market, models.CASCADE, related_name="+", db_index=False)
    seat = models.BigIntegerField()
    order_id = models.CharField(max_length=64)
    seq = models.BigIntegerField()
    placed = models.BooleanField()

    def __str__(self) -> str:
        return f"Order {self.order_id} in entry {self.seq}"


class SavedState(models.Model):
    """A `Checkpoint` or a `Patch` as JSON. A new checkpoint replaces all before it."""

    pk = models.CompositePrimaryKey("market_id", "number")
    market = models.ForeignKey(Market, models.CASCADE, related_name="+", db_index=False)
    number = models.BigIntegerField()
    version = models.PositiveSmallIntegerField()
    is_checkpoint = models.BooleanField()
    body = models.TextField()

    def __str__(self) -> str:
        return f"State {self.number}"
