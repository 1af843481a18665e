"""The instructor's forms for setting up a market."""

from collections.abc import Callable
from contextlib import suppress
from decimal import Decimal
from hashlib import sha256
from typing import Any, cast

from django import forms
from django.contrib.auth.models import User
from django.db import transaction

from engine.code_pages import CODE_PAGES
from engine.prices import DOLLAR, MAX_PRICE, MAX_QTY, parse_price
from engine.rulebooks import RULEBOOKS
from engine.text import TextError
from sandbox.classroom.bots.proposal import needs_par, with_par
from sandbox.classroom.lessons.errors import LessonError
from sandbox.classroom.lessons.order_rules import rulebook_caveats
from sandbox.classroom.lessons.reader import (
    MAX_LESSON_BYTES,
    builtin_source,
    lesson_text,
    new_lesson,
    parse_lesson,
)
from sandbox.classroom.lessons.tuning import LessonText
from sandbox.classroom.models import OwnLesson, has_private_values
from sandbox.classroom.runs.starting import add_robots, start_lesson
from sandbox.classroom.scoring.par import desk_pars
from sandbox.coursework.library import keep_lesson
from sandbox.markets.forms import tick_problem
from sandbox.markets.models import FEE_FIELDS, Market, Symbol
from sandbox.participants.models import Course
from sandbox.people.rosters.forms import carry, uncarry
from sandbox.serving import workers
from sandbox.teach.changes_form import ChangesForm
from sandbox.teach.fields import PriceField, WholeField

MAX_SYMBOLS = 12
MAX_DOLLARS = 1_000_000_000
FIRST_COURSE = "My class"
BUYING_POWER = Decimal(2)


class CourseForm(forms.Form):
    """Which of the instructor's courses a new market goes in."""

    course: "forms.ModelChoiceField[Course]" = forms.ModelChoiceField(
        Course.objects.none(), required=False, empty_label=None
    )

    def __init__(self, user: User, *args: Any, **options: Any) -> None:
        super().__init__(*args, **options)
        self.user = user
        self._preferred: Course | None = None
        self.courses = Course.objects.taught_by(user)
        latest = Market.objects.filter(course__in=self.courses, solo=False).first()
        self.fields["course"].queryset = self.courses  # type: ignore[attr-defined]
        self.initial.setdefault("course", latest and latest.course_id)

    def prefer(self, course: Course | None) -> None:
        """Offer this course first, and use it if none is chosen."""
        self._preferred = course
        if course:
            self.initial["course"] = course.pk

    def chosen_course(self) -> Course:
        """An instructor who has no course yet is given one."""
        course: Course | None = self.cleaned_data["course"] or self._preferred
        return course or self.courses.first() or self.user.courses.create(name=FIRST_COURSE)


class LessonForm(CourseForm):
    """The built-in lesson with this `name`, or one of her `own`, or else an uploaded file."""

    file = forms.FileField(label="Lesson file", widget=forms.FileInput({"accept": ".toml,.txt"}))
    rulebook = forms.ChoiceField(
        required=False,
        choices={"": "As the file says"} | {name: each.title for name, each in RULEBOOKS.items()},
        help_text="Whose self-trade prevention applies. Nothing else differs between them.",
    )
    flow = forms.FileField(
        label="LOBSTER message file, or Databento MBO file",
        required=False,
        help_text="CSV, gzip or zip. With none, a lesson that replays order flow makes its own.",
    )

    def __init__(
        self, user: User, *args: Any, name: str | None, own: OwnLesson | None = None
    ) -> None:
        super().__init__(user, *args)
        self.name, self.text = name, own.text if own else name and builtin_source(name).decode()
        self.lesson = parse_lesson(self.text) if self.text else None
        self.changes = ChangesForm(self.text, *args[:1]) if self.text else None
        self._own, self._with_par = own, ""
        self.unchecked: dict[str, object] = {}
        self.fields["file"].required = not self.data.get("carried")
        if own:
            self.initial["course"] = own.course_id
        if self.lesson:
            del self.fields["file"]
            rulebooks = cast(forms.ChoiceField, self.fields["rulebook"])
            rulebooks.choices = [(key, each.title) for key, each in RULEBOOKS.items()]
            self.initial["rulebook"] = self.lesson.rulebook
            if not self.lesson.uses_flow:
                del self.fields["flow"]

    def clean_file(self) -> None:
        """A file that is not Unicode is shown first, if the page asks for that with `check`."""
        file, named = self.cleaned_data["file"], self.data.get("encoding", "")
        source = file.read(MAX_LESSON_BYTES + 1) if file else uncarry(self.data["carried"])
        guesses: list[str] = []
        try:
            known = named if named in CODE_PAGES and not file else None
            self.text = lesson_text(source, known, guesses.append)
            new_lesson(self.text)
        except LessonError as error:
            raise forms.ValidationError(str(error)) from error
        if "again" in self.data or (guesses and "check" in self.data):
            accented = [line[:200] for line in self.text.split("\n") if not line.isascii()]
            self.unchecked = {"alphabet": guesses[0] if guesses else named, "alphabets": CODE_PAGES}
            self.unchecked |= {"lines": accented[:5], "carried": carry(source)}

    def clean(self) -> None:
        if self.changes and not self.changes.is_valid():
            problems = self.changes.non_field_errors() or "Correct what is marked below."
            raise forms.ValidationError(problems)  # type: ignore[arg-type]

    @property
    def chosen_text(self) -> str:
        """The lesson as the valid form has it."""
        return self._with_par or (self.changes.text if self.changes else self.text or "")

    @property
    def version(self) -> str:
        """Her own lesson's page posts this back, to show which text she changed."""
        return sha256((self.text or "").encode()).hexdigest()[:16]

    def keep(self) -> OwnLesson:
        """Save what the form shows. Her own lesson is saved over, unless she gave it a new title
        or course, or it has changed since her page was drawn."""
        file, course, own = LessonText(self.chosen_text), self.chosen_course(), self._own
        lesson = parse_lesson(self.chosen_text)
        if self.cleaned_data["rulebook"] not in ("", lesson.rulebook):
            file.set_rulebook(self.cleaned_data["rulebook"])
        same = own and (own.course, own.title) == (course, lesson.title)
        if own and same and self.data.get("version") == self.version:
            own.text = str(file)
            own.save(update_fields=["text"])
            return own
        return keep_lesson(course, str(file))

    def propose_par(self, tell: Callable[[str], object]) -> None:
        """Wait for a worker to give the valid form's lesson a par, if it needs one."""
        if needed := needs_par(parse_lesson(self.chosen_text)):
            with suppress(workers.WorkError):  # she is told below that it has none
                job = workers.brief.start(with_par, self.chosen_text)
                self._with_par = str(job.result())
        has_par = desk_pars(parse_lesson(self.chosen_text))
        if has_par and needed:
            tell("Par was worked out for this lesson. You can edit it on a saved copy's page.")
        elif not has_par and (needed or (self.lesson and desk_pars(self.lesson))):
            tell("This lesson has no par, so it is graded by taking part until you type one.")

    def start(self, warn: Callable[[str], object]) -> Market | None:
        """The new market, or None with the mistake set against the file that holds it."""
        chosen, course, text = self.cleaned_data, self.chosen_course(), self.chosen_text
        try:
            market = start_lesson(
                course, text.encode(), chosen["rulebook"], chosen.get("flow"), warn=warn
            )
        except LessonError as error:
            self.add_error("file" if "file" in self.fields else None, str(error))
        except TextError as error:
            self.add_error("flow", error.located(chosen["flow"].name))
        else:
            if "file" in self.fields:
                keep_lesson(course, text)
            for caveat in rulebook_caveats(parse_lesson(text), RULEBOOKS[market.rulebook]):
                warn(caveat)
            return market
        return None


class SymbolForm(forms.Form):
    name = forms.CharField(label="Symbol", max_length=8)
    previous_close = PriceField(label="Previous close, $")
    tick = forms.CharField(
        label="Tick, $",
        required=False,
        widget=forms.TextInput({"inputmode": "decimal", "placeholder": "Usual"}),
    )

    def clean_tick(self) -> int | None:
        if not (text := self.cleaned_data["tick"]):
            return None
        try:
            tick = parse_price(text)
        except ValueError as error:
            raise forms.ValidationError(f"{error} Give dollars, such as 0.05.") from None
        if problem := tick_problem(tick, self.cleaned_data.get("previous_close") or MAX_PRICE):
            raise forms.ValidationError(problem)
        return tick

    def clean_name(self) -> str:
        name = str(self.cleaned_data["name"]).upper()
        Symbol._meta.get_field("name").run_validators(name)
        return name

    def has_changed(self) -> bool:
        """A row that was emptied is left out, like one that was never filled in."""
        return any(str(field.data or "").strip() for field in self)


class BaseSymbolForms(forms.BaseFormSet):  # type: ignore[type-arg]
    def rows(self) -> list[dict[str, Any]]:
        return [form.cleaned_data for form in self.forms if form.cleaned_data]

    def clean(self) -> None:
        if any(self.errors):
            return
        names = [row["name"] for row in self.rows()]
        if not names:
            raise forms.ValidationError("List at least one symbol, such as XYZ at 22.00.")
        if twice := next((name for name in names if names.count(name) > 1), None):
            raise forms.ValidationError(f"{twice} is listed twice. Rename one, or empty its row.")


SymbolForms = forms.formset_factory(
    SymbolForm, BaseSymbolForms, extra=MAX_SYMBOLS, max_num=MAX_SYMBOLS, validate_max=True
)


class LimitsForm(forms.ModelForm):  # type: ignore[type-arg]
    """What can change while a market runs."""

    max_order_qty = WholeField(
        1, MAX_QTY, label="Largest order", required=False, help_text="Shares. Empty for no limit."
    )
    max_position = WholeField(
        1,
        MAX_DOLLARS,
        label="Position limit",
        required=False,
        help_text="Shares long or short in each symbol. Empty for no limit.",
    )

    class Meta:
        model = Market
        fields = [
            *("max_order_qty", "max_position", "short_sales", "short_exempt", "away_market"),
            "buying_power",
        ]

    def clean_buying_power(self) -> Decimal | None:
        """A post that knows nothing of it leaves it as it is."""
        posted: Decimal | None = self.cleaned_data["buying_power"]
        return posted if "buying_power" in self.data else self.instance.buying_power


def limits_form(market: Market, posted: Any = None) -> LimitsForm:
    """With only the settings that this market offers."""
    form = LimitsForm(posted, instance=market)
    if has_private_values(market):
        del form.fields["away_market"], form.fields["buying_power"]
    return form


class MarketForm(LimitsForm):
    starting_cash = WholeField(0, MAX_DOLLARS, label="Starting cash, $")
    starting_shares = WholeField(0, MAX_QTY, label="Starting shares of each symbol")
    bands = forms.BooleanField(
        label="LULD bands (tier 1)",
        required=False,
        initial=True,
        help_text="No trade more than 5% from the recent average; 15 seconds at a band pauses it.",
    )
    collars = forms.BooleanField(
        label="10% auction collars",
        required=False,
        initial=True,
        help_text="An auction's price stays within 10% of the last sale.",
    )
    protection = forms.BooleanField(
        label="10% price protection",
        required=False,
        initial=True,
        help_text="A limit more than 10% through the market is rejected, and a market order "
        "stops there.",
    )
    price_test = forms.BooleanField(
        label="Short-sale price test",
        required=False,
        initial=True,
        help_text="After a fall of 10%, short sales are held above the bid.",
    )
    robots = forms.BooleanField(
        required=False,
        initial=True,
        help_text="A market maker and other robots trade, so that there is always a price.",
    )

    class Meta(LimitsForm.Meta):
        fields = [
            *("name", "rulebook", "starting_cash", "starting_shares", "speed"),
            *LimitsForm.Meta.fields,
            *FEE_FIELDS,
        ]

    @transaction.atomic
    def create(self, course: Course, symbols: list[dict[str, Any]]) -> Market:
        chosen = self.cleaned_data
        self.instance.course = course
        market: Market = self.save()
        for row in symbols:
            market.symbols.create(
                name=row["name"],
                previous_close=Decimal(row["previous_close"]) / DOLLAR,
                luld_tier=1 if chosen["bands"] else None,
                collar_percent=Decimal(10) if chosen["collars"] else None,
                price_test=chosen["price_test"],
                protect_percent=Decimal(10) if chosen["protection"] else None,
                tick=Decimal(row["tick"]) / DOLLAR if row.get("tick") else None,
            )
        if chosen["robots"]:
            add_robots(market)
        return market
