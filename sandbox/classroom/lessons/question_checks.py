"""The mistakes in a lesson's questions, and the ids that they go by."""

from collections.abc import Iterator
from decimal import Decimal

from msgspec.structs import replace

from sandbox.classroom.lessons.format import Lesson, Question, Round

_MAX_QUESTIONS = 100
_LARGEST = 10**12
_Mistakes = Iterator[tuple[str, str]]


def is_plain_number(number: Decimal) -> bool:
    """Small enough to be compared, stored and shown whole."""
    return number.is_finite() and number.copy_abs() < _LARGEST and number == round(number, 8)


def with_ids(lesson: Lesson) -> Lesson:
    """A question with no id of its own is q1, q2 and so on, by its place in the file."""
    places = iter(range(1, sum(len(each.questions) for each in lesson.rounds) + 1))

    def named(played: Round) -> Round:
        pairs = zip(played.questions, places, strict=False)
        return replace(played, questions=tuple(replace(x, id=x.id or f"q{n}") for x, n in pairs))

    return replace(lesson, rounds=tuple(map(named, lesson.rounds)))


def repeats(played: Round) -> Iterator[Round]:
    """A round that repeats asks each question once: with its first playing, or after its last."""
    for number in range(1, played.repeat + 1):
        asked = (
            x for x in played.questions if number == (played.repeat if x.when == "after" else 1)
        )
        yield replace(played, repeat=1, questions=tuple(asked))


def question_mistakes(lesson: Lesson) -> _Mistakes:
    ids: set[str] = set()
    for number, played in enumerate(lesson.rounds, 1):
        for place, question in enumerate(played.questions, 1):
            key = f"rounds[{number}].questions[{place}]"
            if question.id in ids:
                yield f"{key}.id", f"an id of its own, but {question.id} is taken"
            ids.add(question.id)
            if len(ids) > _MAX_QUESTIONS:
                yield key, f"at most {_MAX_QUESTIONS} questions in a lesson"
            for name, expected in _question(lesson, question):
                yield f"{key}.{name}", expected


def _question(lesson: Lesson, question: Question) -> _Mistakes:
    sources = [
        name for name in ("answer", "work_out", "drill") if getattr(question, name) is not None
    ]
    if not sources:
        yield "answer", "the right choice's words or a number; or else work_out, or drill"
    if len(sources) > 1:
        yield sources[1], f"this key to be left out, since the question has {sources[0]}"
    if question.drill:
        for name in ("text", "choices", "tolerance", "explanation"):
            if getattr(question, name):
                yield name, "this key to be left out, since a drill makes its own"
        return
    for name in ("text", "explanation"):
        if not getattr(question, name).strip():
            yield name, "some text in quotes"
    if not (is_plain_number(question.tolerance) and question.tolerance >= 0):
        yield "tolerance", "a number from 0 up, such as 0.01"
    if question.work_out:
        yield from _worked(lesson, question)
    elif question.choices:
        yield from _choices(question)
    elif not (isinstance(number := question.number, Decimal) and is_plain_number(number)):
        yield "answer", "a number, such as 22.50, since the question has no choices"


def _choices(question: Question) -> _Mistakes:
    distinct = {" ".join(each.split()) for each in question.choices} - {""}
    if len(distinct) < max(2, len(question.choices)):
        yield "choices", "two or more choices that differ, none of them blank"
    if question.answer not in question.choices:
        yield "answer", "the words of the right choice, in quotes, just as they are in choices"
    if question.tolerance:
        yield "tolerance", "this key to be left out, since the question has choices"


def _worked(lesson: Lesson, question: Question) -> _Mistakes:
    name = question.work_out or ""
    if question.choices:
        yield "choices", "this key to be left out, since work_out gives a number"
    if name in ("dividends-to-come", "holding-value"):
        if not lesson.dividends:
            yield "work_out", "another key: this one needs a lesson with dividends"
    elif question.when != "after":
        yield "when", f'"after", since {name} comes from the round\'s trading'
    elif name.startswith("equilibrium") and not lesson.private_values:
        yield "work_out", "another key: this one needs a lesson with private values"
    elif lesson.private_values and not name.startswith("equilibrium") and name != "vwap":
        yield "work_out", "another key: this one does not fit a lesson with private values"
