"""A column's questions: how they were answered, and the instructor's word on marking them."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from django import forms
from django.template.loader import render_to_string

from sandbox.classroom.runs.own_markets import is_solo_class, own_markets
from sandbox.classroom.scoring.grade import Answer
from sandbox.coursework.record.history import Setting, change
from sandbox.coursework.record.sheet import Sheet
from sandbox.coursework.record.stored import SeatRecord
from sandbox.coursework.record.tasks import Task
from sandbox.markets.models import Market
from sandbox.participants.models import Course
from sandbox.serving.posted import Posted, RefusedError, read

_COMMONEST = 6


class _Asked(NamedTuple):
    question: Answer
    students: int
    right: int
    wrong: list[tuple[str, int, bool]]
    """The commonest, each with how many gave it and whether it is accepted."""
    voided: bool


def asked_in(task: Task) -> list[_Asked]:
    return _asked_of(task.sources.values(), task)


def _asked_of(results: Iterable[SeatRecord], task: Task) -> list[_Asked]:
    by_id: dict[str, list[Answer]] = {}
    for source in results:
        for answer in source.showing.answers:
            by_id.setdefault(answer.id, []).append(answer)
    found = []
    for id, answers in by_id.items():
        given = Counter(x.said for x in answers if x.said is not None and not x.right)
        wrong = [(x, n, [id, x] in task.terms.accepted) for x, n in given.most_common(_COMMONEST)]
        right = sum(each.right for each in answers)
        found.append(_Asked(answers[0], len(answers), right, wrong, id in task.terms.voided))
    return found


def mark(course: Course, task: Task, posted: Posted) -> str:
    """Void a question, accept an answer, or take either back. Or else set how questions count."""
    terms, asked = task.terms, {each.question.id: each.question for each in asked_in(task)}
    said = read(
        posted,
        question=forms.ChoiceField(required=False, choices={id: id for id in asked}),
        answer=forms.CharField(required=False, strip=False, max_length=2000),
        on=forms.BooleanField(required=False),
        percent=forms.IntegerField(label="Weight", required=False, min_value=0, max_value=100),
        must_be_right=forms.BooleanField(required=False),
    )
    id, on = said["question"], said["on"]
    if id and said["answer"]:
        others = [each for each in terms.accepted if each != [id, said["answer"]]]
        state = {"accepted": others + [[id, said["answer"]]] * on}
        text = f"“{said['answer']}” is {'accepted' if on else 'wrong'} for “{asked[id].text}”"
        was = "It was wrong" if on else "It was accepted"
    elif id:
        state = {"voided": [each for each in terms.voided if each != id] + [id] * on}
        text = f"“{asked[id].text}” {'is void' if on else 'counts again'}"
        was = "It counted" if on else "It was void"
    elif "percent" in posted:
        state = {"questions_percent": said["percent"], "must_be_right": said["must_be_right"]}
        text = _how(task, said["percent"], said["must_be_right"])
        was = _how(task, terms.questions_percent, terms.must_be_right).capitalize()
    else:
        raise RefusedError("Choose a question.")
    setting = Setting("reports.column", {"pk": terms.pk}, state)
    only = terms.market or terms.homework
    return change(course, f"In {task.title}, {text}.", [setting], posted, was=was, only=only)


def _how(task: Task, percent: int | None, must_be_right: bool) -> str:
    weight = "what the lesson says" if percent is None else f"{percent}%"
    earns = "answering" if task.markets and not must_be_right else "a right answer"
    return f"the questions weigh {weight}, and {earns} earns the points"


def solo_section(market: Market) -> str:
    """For the debrief of a solo lesson's class, in whose own market nobody trades."""
    if not is_solo_class(market):
        return ""
    sheet = Sheet(market.course, only=market)
    played, (task,) = sheet.results_in(market), sheet.tasks
    codes = dict(own_markets(market).values_list("pk", "code"))
    context = {
        "asked": _asked_of(played, task),
        "played": [(each, codes[each.results.pk]) for each in played],
    }
    return render_to_string("coursework/grades/solo_class.html", context)
