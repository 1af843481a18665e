"""Reading a lesson file, and finding those that come with Openbell."""

import re
import tomllib
from collections.abc import Callable
from decimal import Decimal
from functools import cache, lru_cache
from importlib.resources import files
from itertools import chain

import msgspec
from msgspec.structs import replace

from engine.text import TextError, decode
from sandbox.classroom.lessons.checks import mistakes
from sandbox.classroom.lessons.design_checks import design_mistakes, mistakes_on_saving
from sandbox.classroom.lessons.errors import LessonError, explain
from sandbox.classroom.lessons.format import Lesson
from sandbox.classroom.lessons.predictions import with_predictions
from sandbox.classroom.lessons.question_checks import question_mistakes, repeats, with_ids
from sandbox.classroom.lessons.script_checks import script_mistakes

MAX_LESSON_BYTES = 256 * 1024
MAX_KEY_PARTS, MAX_DIGITS = 8, 100
SYLLABUS = {
    "How prices are made": ("first-orders", "double-auction", "zero-intelligence"),
    "Auctions and self-trade prevention": (
        "open-and-close",
        "sealed-bids",
        "two-desks",
        "which-modifier",
        "orders-that-move",
        "affiliates",
    ),
    "Liquidity and information": (
        "market-making",
        "price-discovery",
        "insider",
        "tick-size",
        "real-flow",
    ),
    "Trading for a living": ("block-trades", "arbitrage"),
    "When markets go wrong": ("flash-crash", "bubble"),
}
"""The built-in lessons, in an order in which to teach them."""
BUILTIN_NAMES = tuple(name for names in SYLLABUS.values() for name in names)


def builtin_source(name: str) -> bytes:
    if name not in BUILTIN_NAMES:
        raise KeyError(name)
    return (files("sandbox.classroom.lessons") / "files" / f"{name}.toml").read_bytes()


@cache
def builtin_lessons() -> dict[str, Lesson]:
    return {name: new_lesson(builtin_source(name).decode()) for name in BUILTIN_NAMES}


def read_lesson(source: bytes) -> Lesson:
    """Raises `LessonError`, which names the key and what was expected."""
    return new_lesson(lesson_text(source))


def new_lesson(text: str) -> Lesson:
    """As `parse_lesson`, which opens what is stored, with the checks that came later."""
    lesson = parse_lesson(text)
    for key, expected in mistakes_on_saving(lesson):
        raise LessonError(key, f"expected {expected}.")
    return lesson


def lesson_text(
    source: bytes, encoding: str | None = None, on_guess: Callable[[str], object] | None = None
) -> str:
    try:
        text = decode(source[: MAX_LESSON_BYTES + 1], encoding, on_guess, MAX_LESSON_BYTES)
    except TextError as error:
        if len(source) <= MAX_LESSON_BYTES:
            raise LessonError("", str(error)) from None
        text = ""
    if max(len(source), len(text.encode())) > MAX_LESSON_BYTES:
        raise LessonError("", f"A lesson is at most {MAX_LESSON_BYTES >> 10} KB. Shorten it.")
    return text


@lru_cache(maxsize=32)
def parse_lesson(text: str) -> Lesson:
    _check_size_of_parts(text)
    try:
        tables = tomllib.loads(text, parse_float=Decimal)
    except (ValueError, ArithmeticError, RecursionError) as error:
        raise _not_toml(text, error) from None
    try:
        lesson = with_ids(_carry_units_forward(msgspec.convert(tables, Lesson)))
    except msgspec.ValidationError as error:
        raise explain(error, tables) from None
    for key, expected in chain(
        mistakes(lesson),
        design_mistakes(lesson),
        question_mistakes(lesson),
        script_mistakes(lesson),
    ):
        raise LessonError(key, f"expected {expected}.")
    rounds = (played for each in lesson.rounds for played in repeats(each))
    return with_predictions(replace(lesson, rounds=tuple(rounds)))


_QUOTED = re.compile(
    r'"""(?:[^"\\]|\\.|"(?!""))*+(?:"{3,5})?'
    r"|'''(?:[^']|'(?!''))*+(?:'{3,5})?"
    r'|"(?:[^"\\\n]|\\.)*+"?'
    r"|'[^'\n]*+'?|#[^\n]*+",
    re.DOTALL,
)
_DEEP_KEY = re.compile(rf"(?<![\w-])(?:[\w-]++[ \t]*+\.[ \t]*+){{{MAX_KEY_PARTS}}}")
_LONG_NUMBER = re.compile(rf"(?<![\w.])\d[\w.]{{{MAX_DIGITS}}}")


def _check_size_of_parts(text: str) -> None:
    """A dotted key costs the reader the square of its parts, and a long number breaks `int`."""
    bare = _QUOTED.sub("s", text)
    if _DEEP_KEY.search(bare):
        raise LessonError(
            "", f"A key has over {MAX_KEY_PARTS} parts with dots between. Is this a lesson?"
        )
    if number := _LONG_NUMBER.search(bare):
        key = re.search(r"[\w-]*\Z", bare[: number.start()].rpartition("=")[0].rstrip()[-60:])
        raise LessonError(
            key[0] if key else "", "found a number that is far too large. Shorten it."
        )


_ADVICE = {
    r"[“”‘’]": 'Use straight quotes (") around text.',
    r"[^\S \t]": "This line has a no-break space. Type its spaces again.",
    r"=\s*(?!true|false)(?i:true|false|yes|no)\s*$": "Expected true or false, in small letters.",
    r"=\s*[-+]?(\$\d|\d[\d.]*(,\d|\s*%))": (
        "Expected a plain number, such as 5000 or 22.50, with no $, % or comma."
    ),
    r"^[\w-]+\s*=\s*(?!true\b|false\b)[^\W\d]": 'Expected text in quotes, such as "My lesson".',
    r"^[\w-]+\s*:": "Expected = after the key, in place of the colon.",
    r"^[^=\[{]*\w \w[^=]*$": 'If this is part of a long text, check the """ before and after it.',
    r"": 'Expected lines such as title = "My lesson" or seconds = 300.',
}
"""By the look of the line that cannot be read. The first that fits is given."""


def _not_toml(text: str, error: Exception) -> LessonError:
    place = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(place[1]) - 1].strip() if place else ""
    key = re.match(r"([\w-]+)\s*[=:]", line)
    advice = next(words for look, words in _ADVICE.items() if re.search(look, line[:200]))
    if "overwrite" in str(error):
        advice = "A key can stand only once in a table. Remove one of the two."
    shown = f" The line reads: {line[:60]}" if line else ""
    return LessonError(key[1] if key else "", f"This is not valid TOML: {error}. {advice}{shown}")


def _carry_units_forward(lesson: Lesson) -> Lesson:
    """A round that names no values, or no costs, has those of the round before."""
    rounds = [lesson.rounds[0]]
    for each in lesson.rounds[1:]:
        last = rounds[-1]
        if not (each.values or each.value_range):
            each = replace(each, values=last.values, value_range=last.value_range)
        if not (each.costs or each.cost_range):
            each = replace(each, costs=last.costs, cost_range=last.cost_range)
        rounds.append(each)
    return replace(lesson, rounds=tuple(rounds))
